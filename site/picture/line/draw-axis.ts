import { figure } from "../../../src/words/numbers.ts";
import { LETTER } from "../marks.ts";
import type { Painter } from "../painter.ts";
import { clamp } from "../surface.ts";
import { GUTTER, NAME_SLANT } from "./frame.ts";
import type { Scene } from "./scene.ts";
import { ticksBetween } from "./ticks.ts";

/** The stops in view, thinned by a round stride so that the same ones stay while the view pans. */
function thinnedStops(scene: Scene, room: number): number[] {
  const { spacing, visible, frame } = scene;
  const count = visible.last - visible.first + 1;
  const crowding = spacing.toScale ? count / (4 * frame.width) : (spacing.place.length - 1) / scene.length;
  const least = Math.max(1, room * crowding);
  const decade = 10 ** Math.floor(Math.log10(least));
  const stride = decade * ([1, 2, 3, 5].find((step) => step * decade >= least) ?? 10);
  const stops: number[] = [];
  const start = Math.ceil(visible.first / stride) * stride;
  for (let stop = start; stop <= visible.last; stop += stride) {
    if (stops.length === 0 || scene.x(stop) - scene.x(stops[stops.length - 1]) >= room - 0.5)
      stops.push(stop);
  }
  return stops;
}

function ticksOf(scene: Scene): number[] {
  const { track, spacing, frame, visible } = scene;
  const [from, to] = [0, frame.width].map((x) => clamp(scene.placeAt(x), -1e-9, 1 + 1e-9));
  const greatest = Math.max(
    ...[visible.first, visible.last].map((stop) => Math.abs(track.position[stop] ?? 0)),
  );
  const room = 22 + LETTER * figure(Math.round(greatest)).length;
  if (track.position.length === 1 && !track.cover) return [track.position[0]];
  return ticksBetween(spacing, from, to, room / scene.length).filter(
    (value) => track.line.masts || (Number.isSafeInteger(value) && value >= 0),
  );
}

export function drawAxis(painter: Painter, scene: Scene): void {
  const { frame, theme } = scene;
  painter.box(0, frame.axis - 1, frame.width, 2, theme.stem);
  let free = GUTTER;
  for (const value of ticksOf(scene)) {
    const [x, label] = [scene.xOf(value), figure(value)];
    const half = (label.length * LETTER) / 2;
    if (x - half < free || x + half > frame.width) continue;
    free = x + half + 2;
    painter.box(x - 0.5, frame.axis, 1, 7, theme.stem);
    painter.text(label, x, frame.axis + 17, { fill: theme.muted, size: 11, align: "middle" });
  }
}

export function drawNames(painter: Painter, scene: Scene): void {
  const { track, frame, theme, focus } = scene;
  const { masts } = track.line;
  if (!masts || frame.nameLength === 0) return;
  const letterAcross = LETTER * Math.cos((NAME_SLANT * Math.PI) / 180);
  const areLandmarks = scene.room < 6;
  for (const stop of thinnedStops(scene, areLandmarks ? 50 : 18)) {
    const { name } = masts[track.point[stop] - 1];
    const x = scene.x(stop);
    const fits = Math.min(frame.nameLength, Math.floor((frame.width - x) / letterAcross));
    if (!name || x < GUTTER || fits < Math.min(4, name.length)) continue;
    const isCut = name.length > fits;
    const fill = focus?.stops.has(stop) ? theme.ink : theme.muted;
    const style = {
      fill,
      size: 11,
      align: "start",
      slant: NAME_SLANT,
      whole: isCut ? name : undefined,
    } as const;
    painter.box(x - 0.5, frame.namesBottom + 2, 1, frame.axis - frame.namesBottom - 3, theme.rule);
    painter.text(
      isCut ? `${[...name.slice(0, 2 * fits)].slice(0, fits - 1).join("")}…` : name,
      x - 2,
      frame.namesBottom - 4,
      style,
    );
  }
}
