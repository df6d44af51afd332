// Each mast's reach in its channel's lane, and beneath the axis the clean channels at each spot.

import { SERVICES } from "../../../src/proof/hearing.ts";
import { drawKey } from "../marks.ts";
import type { Painter } from "../painter.ts";
import { clamp } from "../surface.ts";
import { type Cover, pieceAt } from "./cover.ts";
import { GUTTER, lineKey } from "./frame.ts";
import type { Scene } from "./scene.ts";

const GAP_HEIGHT = 5;

/** Two reaches that meet in a lane show darker, and that is where the channel is not clean. */
export function drawReaches(painter: Painter, scene: Scene, cover: Cover): void {
  const { track, frame, theme, focus } = scene;
  if (scene.isCrowded) return;
  const draw = (reaches: Cover["reaches"]): void => {
    for (const { stop, from, to } of reaches) {
      const [start, end] = [Math.max(0, scene.xOf(from)), Math.min(frame.width + 20, scene.xOf(to))];
      if (end < start) continue;
      const isOn = track.rank[stop] > 0;
      const height = isOn ? clamp(frame.laneHeight * 0.4, 3, 10) : 3;
      const width = Math.max(end - start, 4);
      const paint = isOn ? scene.paintOf(stop) : theme.stem;
      painter.box(
        (start + end - width) / 2,
        scene.y(stop) - height / 2,
        width,
        height,
        paint,
        Math.min(height, width) / 2,
      );
    }
  };
  painter.translucent(0.3, () => draw(cover.reaches));
  if (focus) painter.translucent(0.45, () => draw(cover.reaches.filter(({ stop }) => focus.stops.has(stop))));
}

/** For each column of pixels the worst state, from 1, and the fewest clean channels, so that no fault hides. */
function columnsOf(scene: Scene, cover: Cover): { state: Uint8Array; clean: Float64Array } {
  const width = Math.ceil(scene.frame.width);
  const state = new Uint8Array(width);
  const clean = new Float64Array(width).fill(Infinity);
  const [first, last] = [0, width].map((x) => pieceAt(cover, scene.positionAt(x)));
  for (const piece of cover.pieces.slice(first, last + 1)) {
    const margin = cover.sampled ? 2 : piece.state === "failing" ? 1 : 0;
    const start = Math.round(scene.xOf(piece.from)) - margin;
    const end = Math.max(
      Math.round(scene.xOf(piece.to)) + margin,
      piece.state === "served" ? start : start + 1,
    );
    for (let x = Math.max(0, start); x < Math.min(width, end); x++) {
      state[x] = Math.max(state[x], SERVICES.indexOf(piece.state) + 1);
      clean[x] = Math.min(clean[x], piece.clean);
    }
  }
  return { state, clean };
}

export function drawService(painter: Painter, scene: Scene, cover: Cover): void {
  const { frame, theme } = scene;
  const { top, bottom } = frame.strip;
  const { state, clean } = columnsOf(scene, cover);
  for (let start = 0, x = 1; x <= state.length; x++) {
    if (state[x] === state[start] && clean[x] === clean[start]) continue;
    const name = SERVICES[state[start] - 1];
    const y = Math.min(
      scene.cleanY(clean[start]),
      bottom - (name === "gap" || name === "failing" ? GAP_HEIGHT : 1),
    );
    const wash = name === "failing" ? theme.failingBand : name === "gap" ? theme.bar : undefined;
    if (wash) painter.box(start, top, x - start, bottom - top, wash);
    if (name) painter.box(start, y, x - start, bottom - y, theme[name]);
    start = x;
  }
  painter.box(0, bottom, frame.width, 1, theme.stem);
  for (let x = GUTTER; x < frame.width; x += 8) painter.box(x, scene.cleanY(cover.k), 4, 1, theme.muted);
}

export function drawServiceKey(painter: Painter, scene: Scene, cover: Cover): void {
  const { frame, theme } = scene;
  const style = { fill: theme.muted, size: 11, align: "middle" } as const;
  painter.text(`k=${cover.k}`, GUTTER / 2 - 1, scene.cleanY(cover.k), style);
  drawKey(painter, theme, lineKey(cover, theme), GUTTER, frame.strip.bottom + 5, frame.width - GUTTER);
}
