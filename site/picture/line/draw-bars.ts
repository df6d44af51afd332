import { firstWhere } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import { focusOn } from "./focus.ts";
import { isUnique, runOfBar, type StopRun } from "./line-layout.ts";
import type { LineScene } from "./line-scene.ts";

/** Bars are joined until they reach this width, which bounds the shapes in a row. */
const LEAST_WIDTH = 6;

function barHeight({ dimensions }: LineScene): number {
  return dimensions.rowPitch - Math.ceil(dimensions.rowPitch / 4);
}

function drawBar(painter: Painter, scene: LineScene, row: number, stops: StopRun, fill: string): void {
  const [start, end] = [scene.start(stops.first), scene.end(stops.last)];
  if (end < start) return;
  const height = barHeight(scene);
  const radius = scene.room >= LEAST_WIDTH ? Math.min(height, end - start) / 2 : 0;
  painter.box(start, scene.rowY(row) - height / 2, Math.max(1, end - start), height, fill, radius);
}

/** Marks on a bar the stops whose colour is unique in it. A set may pass stops by, so it shows its others too. */
function drawDots(painter: Painter, scene: LineScene, bar: number): void {
  const { layout, visible, dimensions, room } = scene;
  if (dimensions.rowPitch < 7 || room < 14) return;
  const run = runOfBar(layout, bar);
  const radius = Math.max(2.5, barHeight(scene) / 2 - 2);
  const y = scene.rowY(layout.rows.rowOf[bar]);
  const dot = (stop: number, paint: string): void => {
    painter.disc(scene.x(stop), y, radius + 1, painter.theme.paper);
    painter.disc(scene.x(stop), y, radius, paint);
  };
  if (layout.groups?.[bar].points) {
    const { stops, unique } = focusOn(layout, { kind: "bar", index: bar });
    for (const stop of stops) dot(stop, unique.includes(stop) ? scene.paintOf(stop) : painter.theme.paper);
    return;
  }
  const last = Math.min(run.last, visible.last);
  for (let stop = Math.max(run.first, visible.first); stop <= last; stop++)
    if (isUnique(layout, stop, run)) dot(stop, scene.paintOf(stop));
}

function drawRow(painter: Painter, scene: LineScene, row: number): void {
  const { layout, visible, length } = scene;
  const { theme } = painter;
  const { first, last, inProof, failing } = layout;
  const { place } = scene.spacing;
  const { members, start } = layout.rows;
  const from = firstWhere(start[row], start[row + 1], (slot) => last[members[slot]] >= visible.first);
  const to = firstWhere(from, start[row + 1], (slot) => first[members[slot]] > visible.last);
  for (let slot = from; slot < to; ) {
    const bar = members[slot];
    const reach = place[first[bar]] + LEAST_WIDTH / length;
    const after = firstWhere(slot + 1, to, (other) => place[last[members[other]]] > reach);
    const fails = failing.size > 0 && members.subarray(slot, after).some((joined) => failing.has(joined));
    const fill = fails ? theme.failing : inProof.has(bar) ? theme.bottleneckBar : theme.bar;
    drawBar(painter, scene, row, { first: first[bar], last: last[members[after - 1]] }, fill);
    drawDots(painter, scene, bar);
    slot = after;
  }
}

export function drawBars(painter: Painter, scene: LineScene): void {
  const { layout, dimensions, topRow, focus } = scene;
  for (let row = topRow; row < topRow + dimensions.rowsShown; row++) drawRow(painter, scene, row);
  if (focus?.kind !== "bar") return;
  const row = layout.rows.rowOf[focus.index];
  if (row < topRow || row >= topRow + dimensions.rowsShown) return;
  drawBar(painter, scene, row, focus, painter.theme.ink);
  drawDots(painter, scene, focus.index);
}
