// The strip under the picture: the whole line, how crowded it is along its length, where it is unserved, and the part
// in view.

import { countBelow } from "../../../src/problem/numbered/ranking.ts";
import { part } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import type { LineLayout } from "./line-layout.ts";
import type { LineScene, View } from "./line-scene.ts";

const HEIGHT = 36;
const COLUMN = 2;

/** How many intervals hold each stop, or how many masts are heard at it. */
function depths({ first, last, point, position, coverage }: LineLayout): Int32Array {
  const depth = new Int32Array(point.length + 1);
  const add = (from: number, after: number): void => {
    depth[from]++;
    depth[after]--;
  };
  if (coverage)
    for (const { from, to } of coverage.reaches) add(countBelow(position, from), countBelow(position, to));
  else for (let bar = 0; bar < first.length; bar++) add(first[bar], last[bar] + 1);
  for (let stop = 1; stop < depth.length; stop++) depth[stop] += depth[stop - 1];
  return depth;
}

export class Overview {
  private readonly strip = part("div", "overview");
  private readonly canvas = part("canvas", "overview-canvas");
  private readonly window = part("div", "overview-window");

  constructor(onPick: (place: number) => void) {
    const pick = (event: PointerEvent): void => {
      const { left, width } = this.canvas.getBoundingClientRect();
      if (this.strip.hasPointerCapture(event.pointerId)) onPick((event.clientX - left) / width);
    };
    this.strip.addEventListener("pointerdown", (event) => {
      this.strip.setPointerCapture(event.pointerId);
      pick(event);
    });
    this.strip.addEventListener("pointermove", pick);
  }

  draw({ layout, spacing: { place, placeOf }, dimensions: { width } }: LineScene): void {
    const painter = canvasPainter(this.canvas, width, HEIGHT);
    const depthAt = depths(layout);
    const heights = new Float64Array(Math.ceil(width / COLUMN)).map((_, column) => {
      const [from, to] = [column, column + 1].map((edge) => countBelow(place, (edge * COLUMN) / width));
      if (from < to) return depthAt.subarray(from, to).reduce((sum, depth) => sum + depth) / (to - from);
      const along = ((column * COLUMN) / width - place[from - 1]) / (place[from] - place[from - 1]);
      const [before, after] = [depthAt[from - 1], depthAt[from]];
      return before + (after - before) * along || 0;
    });
    const deepest = Math.max(1, ...heights);
    painter.box(0, 0, width, HEIGHT, painter.theme.paper);
    for (const [column, depth] of heights.entries()) {
      const height = Math.ceil(((HEIGHT - 10) * depth) / deepest);
      if (depth > 0) painter.box(column * COLUMN, HEIGHT - height, COLUMN, height, painter.theme.bar);
    }
    const failing = layout.coverage?.pieces.filter(({ state }) => state === "failing") ?? [];
    const marks = failing.map(({ from, to }) => ({
      left: placeOf(from) * width,
      top: HEIGHT - 4,
      right: placeOf(to) * width,
      bottom: HEIGHT,
    }));
    painter.boxes(marks, painter.theme.failing);
    if (!layout.bottleneck) return;
    const [start, end] = [place[layout.bottleneck.first], place[layout.bottleneck.last]];
    const markWidth = Math.max(6, (end - start) * width);
    painter.box(Math.min(start * width, width - markWidth), 2, markWidth, 5, painter.theme.bottleneck);
  }

  mark([from, to]: View): void {
    this.window.style.left = `min(${100 * from}%, 100% - 6px)`;
    this.window.style.width = `max(6px, ${100 * (to - from)}%)`;
  }
}
