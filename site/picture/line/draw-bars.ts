import type { Painter } from "../painter.ts";
import { focusOn } from "./focus.ts";
import { firstWhere } from "./rows.ts";
import type { Scene } from "./scene.ts";
import { isUnique, stretchOf } from "./track.ts";

/** Bars are joined until they reach this width, which bounds the shapes in a row. */
const LEAST_WIDTH = 6;

function barHeight({ frame }: Scene): number {
  return frame.rowPitch - Math.ceil(frame.rowPitch / 4);
}

function drawBar(
  painter: Painter,
  scene: Scene,
  row: number,
  start: number,
  end: number,
  fill: string,
): void {
  if (end < start) return;
  const height = barHeight(scene);
  const radius = scene.room >= LEAST_WIDTH ? Math.min(height, end - start) / 2 : 0;
  painter.box(start, scene.rowY(row) - height / 2, Math.max(1, end - start), height, fill, radius);
}

/** Marks on a bar the stops whose colour is unique in it. A set may pass stops by, so it shows its others too. */
function drawDots(painter: Painter, scene: Scene, bar: number): void {
  const { track, visible, frame, room, theme } = scene;
  if (frame.rowPitch < 7 || room < 14) return;
  const stretch = stretchOf(track, bar);
  const radius = Math.max(2.5, barHeight(scene) / 2 - 2);
  const y = scene.rowY(track.rows.rowOf[bar]);
  const dot = (stop: number, paint: string): void => {
    painter.disc(scene.x(stop), y, radius + 1, theme.paper);
    painter.disc(scene.x(stop), y, radius, paint);
  };
  if (track.groups?.[bar].points) {
    const { stops, unique } = focusOn(track, { kind: "bar", index: bar });
    for (const stop of stops) dot(stop, unique.includes(stop) ? scene.paintOf(stop) : theme.paper);
    return;
  }
  const last = Math.min(stretch.last, visible.last);
  for (let stop = Math.max(stretch.first, visible.first); stop <= last; stop++)
    if (isUnique(track, stop, stretch)) dot(stop, scene.paintOf(stop));
}

function drawRow(painter: Painter, scene: Scene, row: number): void {
  const { track, theme, visible, length } = scene;
  const { first, last, inProof, failing } = track;
  const { place } = scene.spacing;
  const { members, start } = track.rows;
  const from = firstWhere(start[row], start[row + 1], (slot) => last[members[slot]] >= visible.first);
  const to = firstWhere(from, start[row + 1], (slot) => first[members[slot]] > visible.last);
  for (let slot = from; slot < to; ) {
    const interval = members[slot];
    const reach = place[first[interval]] + LEAST_WIDTH / length;
    const after = firstWhere(slot + 1, to, (other) => place[last[members[other]]] > reach);
    const fails = failing.size > 0 && members.subarray(slot, after).some((bar) => failing.has(bar));
    const fill = fails ? theme.failing : inProof.has(interval) ? theme.bottleneckBar : theme.bar;
    drawBar(painter, scene, row, scene.start(first[interval]), scene.end(last[members[after - 1]]), fill);
    drawDots(painter, scene, interval);
    slot = after;
  }
}

export function drawBars(painter: Painter, scene: Scene): void {
  const { track, frame, topRow, focus } = scene;
  for (let row = topRow; row < topRow + frame.rowsShown; row++) drawRow(painter, scene, row);
  if (focus?.kind !== "bar") return;
  const row = track.rows.rowOf[focus.index];
  if (row < topRow || row >= topRow + frame.rowsShown) return;
  const [start, end] = [scene.start(track.first[focus.index]), scene.end(track.last[focus.index])];
  drawBar(painter, scene, row, start, end, scene.theme.ink);
  drawDots(painter, scene, focus.index);
}
