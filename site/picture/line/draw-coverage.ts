// Each mast's reach in its channel's lane, and beneath the axis the clean channels at each spot.

import { GRADES } from "../grades.ts";
import { drawKey, drawLabel } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import { GUTTER, lineKey } from "./dimensions.ts";
import { type LineCoverage, pieceAt } from "./line-coverage.ts";
import { type LineScene, OVERSHOOT } from "./line-scene.ts";

const GAP_HEIGHT = 5;

/** Two reaches that meet in a lane show darker, and that is where the channel is not clean. */
export function drawReaches(painter: Painter, scene: LineScene, coverage: LineCoverage): void {
  const { layout, dimensions, focus } = scene;
  if (scene.isCrowded) return;
  const draw = (reaches: LineCoverage["reaches"]): void => {
    for (const { stop, from, to } of reaches) {
      const start = Math.max(0, scene.xOf(from));
      const end = Math.min(dimensions.width + OVERSHOOT, scene.xOf(to));
      if (end < start) continue;
      const isOn = layout.rank[stop] > 0;
      const height = isOn ? clamp(dimensions.laneHeight * 0.4, 3, 10) : 3;
      const width = Math.max(end - start, 4);
      const paint = isOn ? scene.paintOf(stop) : painter.theme.stem;
      const [left, top] = [(start + end - width) / 2, scene.y(stop) - height / 2];
      painter.box(left, top, width, height, paint, Math.min(height, width) / 2);
    }
  };
  painter.translucent(0.3, () => draw(coverage.reaches));
  if (focus)
    painter.translucent(0.45, () => draw(coverage.reaches.filter(({ stop }) => focus.stops.has(stop))));
}

/** For each column of pixels the worst state, from 1, and the fewest clean channels, so that no fault hides. */
function columnsOf(scene: LineScene, coverage: LineCoverage): { state: Uint8Array; clean: Float64Array } {
  const width = Math.ceil(scene.dimensions.width);
  const state = new Uint8Array(width);
  const clean = new Float64Array(width).fill(Infinity);
  const [first, last] = [0, width].map((x) => pieceAt(coverage, scene.positionAt(x)));
  for (const piece of coverage.pieces.slice(first, last + 1)) {
    const margin = coverage.sampled ? 2 : piece.state === "failing" ? 1 : 0;
    const start = Math.round(scene.xOf(piece.from)) - margin;
    const end = Math.max(
      Math.round(scene.xOf(piece.to)) + margin,
      piece.state === "served" ? start : start + 1,
    );
    for (let x = Math.max(0, start); x < Math.min(width, end); x++) {
      state[x] = Math.max(state[x], GRADES.indexOf(piece.state) + 1);
      clean[x] = Math.min(clean[x], piece.clean);
    }
  }
  return { state, clean };
}

export function drawService(painter: Painter, scene: LineScene, coverage: LineCoverage): void {
  const { dimensions } = scene;
  const { theme } = painter;
  const { top, bottom } = dimensions.strip;
  const { state, clean } = columnsOf(scene, coverage);
  for (let start = 0, x = 1; x <= state.length; x++) {
    if (state[x] === state[start] && clean[x] === clean[start]) continue;
    const name = GRADES[state[start] - 1];
    const y = Math.min(
      scene.cleanY(clean[start]),
      bottom - (name === "gap" || name === "failing" ? GAP_HEIGHT : 1),
    );
    const wash = name === "failing" ? theme.failingBand : name === "gap" ? theme.bar : undefined;
    if (wash) painter.box(start, top, x - start, bottom - top, wash);
    if (name) painter.box(start, y, x - start, bottom - y, theme[name]);
    start = x;
  }
  painter.box(0, bottom, dimensions.width, 1, theme.stem);
  for (let x = GUTTER; x < dimensions.width; x += 8)
    painter.box(x, scene.cleanY(coverage.k), 4, 1, theme.muted);
}

export function drawServiceKey(painter: Painter, scene: LineScene, coverage: LineCoverage): void {
  const { strip, width } = scene.dimensions;
  drawLabel(painter, `k=${coverage.k}`, GUTTER / 2 - 1, scene.cleanY(coverage.k));
  drawKey(painter, lineKey(coverage, painter.theme), GUTTER, strip.bottom + 5, width - GUTTER);
}
