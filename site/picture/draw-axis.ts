import { scaleLinear } from "d3-scale";
import { figure } from "../words.ts";
import { GUTTER, LETTER, NAME_SLANT } from "./frame.ts";
import type { Painter } from "./painter.ts";
import type { Scene } from "./scene.ts";

interface Tick {
  readonly x: number;
  readonly value: number;
}

/** The stops in view, thinned by a round stride so that the same ones stay while the view pans. */
function thinnedStops(scene: Scene, room: number): number[] {
  const { spacing, visible, track, frame } = scene;
  const count = visible.last - visible.first + 1;
  const crowding = spacing.toScale ? count / (4 * frame.width) : (spacing.place.length - 1) / scene.length;
  const least = Math.max(1, room * crowding);
  const decade = 10 ** Math.floor(Math.log10(least));
  const stride = decade * ([1, 2, 3, 5].find((step) => step * decade >= least) ?? 10);
  const stops: number[] = [];
  const start = visible.first + ((stride - ((visible.first + (track.point[0] % stride)) % stride)) % stride);
  for (let stop = start; stop <= visible.last; stop += stride) {
    if (stops.length === 0 || scene.x(stop) - scene.x(stops[stops.length - 1]) >= room - 0.5)
      stops.push(stop);
  }
  return stops;
}

function ticksOf(scene: Scene): Tick[] {
  const { track, spacing, frame, visible } = scene;
  const { position } = track;
  const sample = position.subarray(Math.max(0, visible.last - 20), visible.last + 2);
  const room = 14 + LETTER * Math.max(1, ...Array.from(sample, (value) => figure(value).length));
  if (!spacing.toScale)
    return thinnedStops(scene, room).map((stop) => ({ x: scene.x(stop), value: position[stop] }));
  const whole = scaleLinear([position[0], position[position.length - 1]], [0, 1]);
  const inView = [0, frame.width].map((x) => whole.invert(scene.placeAt(x)));
  return scaleLinear(inView, [0, 1])
    .ticks(frame.width / (1.6 * room + 20))
    .filter((value) => track.line.masts || (Number.isSafeInteger(value) && value >= 0))
    .map((value) => ({ x: scene.xAt(whole(value)), value }));
}

export function drawAxis(painter: Painter, scene: Scene): void {
  const { frame, theme } = scene;
  painter.box(0, frame.axis - 1, frame.width, 2, theme.stem);
  for (const { x, value } of ticksOf(scene)) {
    const label = figure(value);
    const half = (label.length * LETTER) / 2;
    if (x - half < GUTTER || x + half > frame.width) continue;
    painter.box(x - 0.5, frame.axis, 1, 7, theme.stem);
    painter.text(label, x, frame.axis + 17, { fill: theme.muted, size: 11, align: "middle" });
  }
}

export function drawNames(painter: Painter, scene: Scene): void {
  const { track, frame, theme, chosenStretch: chosen } = scene;
  const { masts } = track.line;
  if (!masts || frame.nameLength === 0) return;
  const letterAcross = LETTER * Math.cos((NAME_SLANT * Math.PI) / 180);
  const areLandmarks = scene.room < 6;
  for (const stop of thinnedStops(scene, areLandmarks ? 50 : 17)) {
    const { name } = masts[stop];
    const x = scene.x(stop);
    const fits = Math.min(frame.nameLength, Math.floor((frame.width - x) / letterAcross));
    if (!name || x < GUTTER || fits < Math.min(4, name.length)) continue;
    const isCut = name.length > fits;
    const isChosen = chosen !== undefined && chosen.first <= stop && stop <= chosen.last;
    const fill = isChosen ? theme.ink : theme.muted;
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
