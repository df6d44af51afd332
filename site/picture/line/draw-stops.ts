// A coloured stop is a mast whose height is its colour. Too many to tell apart become a histogram per colour.

import { drawHollow, drawMark, type Look } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import type { LineScene } from "./line-scene.ts";

const BIN = 4;
const FULL_RADIUS = 11;

function drawHistograms(painter: Painter, scene: LineScene): void {
  const { layout, dimensions, visible, length } = scene;
  const { place } = scene.spacing;
  // Bins are fixed to the line and not to the screen, so that panning does not make them shimmer.
  const firstBin = Math.floor((place[visible.first] * length) / BIN);
  const bins = Math.floor((place[visible.last] * length) / BIN) - firstBin + 1;
  const counts = new Int32Array(dimensions.lanes * bins);
  const laneOf = new Int32Array(layout.colours.length + 1).map((_, rank) => scene.laneOf(rank));
  let most = 1;
  for (let stop = visible.first; stop <= visible.last; stop++) {
    if (layout.rank[stop] === 0) continue;
    const cell = laneOf[layout.rank[stop]] * bins + Math.floor((place[stop] * length) / BIN) - firstBin;
    if (++counts[cell] > most) most = counts[cell];
  }
  for (let lane = 0; lane < dimensions.lanes; lane++) {
    const paint = layout.paints(layout.colours[laneOf.indexOf(lane, 1) - 1] ?? 1);
    for (let bin = 0; bin < bins; bin++) {
      const count = counts[lane * bins + bin];
      if (count === 0) continue;
      const height = 2 + ((dimensions.laneHeight - 6) * count) / Math.max(4, most);
      const x = scene.xAt(((firstBin + bin) * BIN) / length);
      painter.box(x, scene.laneY(lane) - height / 2, BIN - 1, height, paint);
    }
  }
}

/** As large as the stop's neighbours allow. */
function radiusOf(scene: LineScene, stop: number): number {
  const { previous, next, rank } = scene.layout;
  const away = (other: number): number =>
    rank[other] > 0 ? Math.abs(scene.x(other) - scene.x(stop)) : Infinity;
  const inLane = Math.min(away(previous[stop]), away(next[stop]));
  const nearby = Math.hypot(Math.min(away(stop - 1), away(stop + 1)), scene.dimensions.laneHeight);
  const usual = 3 + scene.room / 2;
  return clamp(Math.min(inLane / 2 - 0.5, nearby / 2, usual), 2, FULL_RADIUS);
}

function drawMast(painter: Painter, scene: LineScene, stop: number, look: Look): void {
  const colour = scene.layout.colours[scene.layout.rank[stop] - 1];
  const mark = {
    x: scene.x(stop),
    y: scene.y(stop),
    radius: radiusOf(scene, stop),
    colour,
    paint: scene.paintOf(stop),
  };
  drawMark(painter, mark, look);
}

function drawMasts(painter: Painter, scene: LineScene): void {
  const { layout, dimensions, visible, room, focus } = scene;
  const { bar, stem } = painter.theme;
  for (let stop = visible.first; stop <= visible.last; stop++) {
    const [x, y] = [scene.x(stop), scene.y(stop)];
    if (layout.rank[stop] > 0) painter.box(x - 0.5, y, 1, dimensions.axis - y, room < 12 ? bar : stem);
    else if (room >= 6) drawHollow(painter, x, y, Math.min(4.5, room / 2.5));
  }
  for (let stop = visible.first; stop <= visible.last; stop++)
    if (layout.rank[stop] > 0) drawMast(painter, scene, stop, focus?.stops.has(stop) ? "faded" : "plain");
}

export function drawStops(painter: Painter, scene: LineScene): void {
  const { layout, dimensions, visible, focus } = scene;
  if (scene.isCrowded) drawHistograms(painter, scene);
  else drawMasts(painter, scene);
  let drawnAt = -Infinity;
  for (const stop of focus?.unique ?? []) {
    const isHidden = layout.colours.length > dimensions.lanes && scene.x(stop) - drawnAt < 4;
    if (stop < visible.first || stop > visible.last || isHidden) continue;
    drawMast(painter, scene, stop, "ringed");
    drawnAt = scene.x(stop);
  }
}
