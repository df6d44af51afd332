// A coloured stop is a mast whose height is its colour. Too many to tell apart become a histogram per colour.

import { colourOf, faded, inkOn } from "../palette.ts";
import { clamp } from "./frame.ts";
import type { Painter } from "./painter.ts";
import type { Scene } from "./scene.ts";
import { isUnique } from "./track.ts";

const BIN = 4;
const FULL_RADIUS = 11;
const LEAST_NUMBERED_RADIUS = 6.5;

function drawHistograms(painter: Painter, scene: Scene): void {
  const { track, frame, visible, length } = scene;
  const { place } = scene.spacing;
  // Bins are fixed to the line and not to the screen, so that panning does not make them shimmer.
  const firstBin = Math.floor((place[visible.first] * length) / BIN);
  const bins = Math.floor((place[visible.last] * length) / BIN) - firstBin + 1;
  const counts = new Int32Array(frame.lanes * bins);
  const laneOf = new Int32Array(track.colours + 1).map((_, colour) => scene.laneOf(colour));
  let most = 1;
  for (let stop = visible.first; stop <= visible.last; stop++) {
    if (track.colour[stop] === 0) continue;
    const cell = laneOf[track.colour[stop]] * bins + Math.floor((place[stop] * length) / BIN) - firstBin;
    if (++counts[cell] > most) most = counts[cell];
  }
  for (let lane = 0; lane < frame.lanes; lane++) {
    const paint = colourOf(laneOf.indexOf(lane, 1));
    for (let bin = 0; bin < bins; bin++) {
      const count = counts[lane * bins + bin];
      if (count === 0) continue;
      const height = 2 + ((frame.laneHeight - 6) * count) / Math.max(4, most);
      const x = scene.xAt(((firstBin + bin) * BIN) / length);
      painter.box(x, scene.laneY(lane) - height / 2, BIN - 1, height, paint);
    }
  }
}

/** As large as the stop's neighbours allow. */
function radiusOf(scene: Scene, stop: number): number {
  const { previous, next, colour } = scene.track;
  const away = (other: number): number =>
    colour[other] > 0 ? Math.abs(scene.x(other) - scene.x(stop)) : Infinity;
  const inLane = Math.min(away(previous[stop]), away(next[stop]));
  const nearby = Math.hypot(Math.min(away(stop - 1), away(stop + 1)), scene.frame.laneHeight);
  const usual = 3 + scene.room / 2;
  return clamp(Math.min(inLane / 2 - 0.5, nearby / 2, usual), 2, FULL_RADIUS);
}

function drawMast(painter: Painter, scene: Scene, stop: number, look: "plain" | "ringed" | "faded"): void {
  const { theme } = scene;
  const colour = scene.track.colour[stop];
  const [x, y] = [scene.x(stop), scene.laneY(scene.laneOf(colour))];
  const radius = look === "ringed" ? Math.max(8, radiusOf(scene, stop)) : radiusOf(scene, stop);
  const paint = look === "faded" ? faded(colourOf(colour), theme.paper, 0.3) : colourOf(colour);
  if (look === "ringed") {
    painter.disc(x, y, radius + 3.5, theme.ink);
    painter.disc(x, y, radius + 1.5, theme.paper);
  }
  painter.disc(x, y, radius, paint);
  if (radius < LEAST_NUMBERED_RADIUS) return;
  const size = Math.round(Math.min(radius + 2, (2.9 * radius) / String(colour).length));
  painter.text(String(colour), x, y, { fill: inkOn(paint), size, align: "middle", bold: true });
}

function drawMasts(painter: Painter, scene: Scene): void {
  const { track, frame, theme, visible, room, chosenStretch: chosen } = scene;
  for (let stop = visible.first; stop <= visible.last; stop++) {
    const x = scene.x(stop);
    if (track.colour[stop] > 0) {
      const y = scene.laneY(scene.laneOf(track.colour[stop]));
      painter.box(x - 0.5, y, 1, frame.axis - y, room < 12 ? theme.bar : theme.stem);
    } else if (room >= 6) {
      painter.disc(x, frame.axis, Math.min(4.5, room / 2.5), theme.muted);
      painter.disc(x, frame.axis, Math.min(4.5, room / 2.5) - 1.3, theme.paper);
    }
  }
  for (let stop = visible.first; stop <= visible.last; stop++) {
    if (track.colour[stop] === 0) continue;
    const clashes = chosen && chosen.first <= stop && stop <= chosen.last && !isUnique(track, stop, chosen);
    drawMast(painter, scene, stop, clashes ? "faded" : "plain");
  }
}

export function drawStops(painter: Painter, scene: Scene): void {
  const { track, frame, visible, chosenStretch: chosen } = scene;
  if (scene.isCrowded) drawHistograms(painter, scene);
  else drawMasts(painter, scene);
  if (!chosen) return;
  let drawnAt = -Infinity;
  for (
    let stop = Math.max(chosen.first, visible.first);
    stop <= Math.min(chosen.last, visible.last);
    stop++
  ) {
    if (!isUnique(track, stop, chosen) || (track.colours > frame.lanes && scene.x(stop) - drawnAt < 4))
      continue;
    drawMast(painter, scene, stop, "ringed");
    drawnAt = scene.x(stop);
  }
}
