import { figure } from "../../../src/words/numbers.ts";
import { drawLabel, LETTER } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import { GUTTER, NAME_SLANT } from "./dimensions.ts";
import type { LineScene } from "./line-scene.ts";
import { ticksBetween } from "./ticks.ts";

/** The stops in view, thinned by a round stride so that the same ones stay while the view pans. */
function thinnedStops(scene: LineScene, room: number): number[] {
  const { spacing, visible, dimensions } = scene;
  const count = visible.last - visible.first + 1;
  const crowding = spacing.toScale
    ? count / (4 * dimensions.width)
    : (spacing.place.length - 1) / scene.length;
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

function ticksOf(scene: LineScene): number[] {
  const { layout, spacing, dimensions, visible } = scene;
  const [from, to] = [0, dimensions.width].map((x) => clamp(scene.placeAt(x), -1e-9, 1 + 1e-9));
  const greatest = Math.max(
    ...[visible.first, visible.last].map((stop) => Math.abs(layout.position[stop] ?? 0)),
  );
  const room = 22 + LETTER * figure(Math.round(greatest)).length;
  if (layout.position.length === 1 && !layout.coverage) return [layout.position[0]];
  return ticksBetween(spacing, from, to, room / scene.length).filter(
    (value) => layout.line.masts || (Number.isSafeInteger(value) && value >= 0),
  );
}

export function drawAxis(painter: Painter, scene: LineScene): void {
  const { dimensions } = scene;
  painter.box(0, dimensions.axis - 1, dimensions.width, 2, painter.theme.stem);
  let free = GUTTER;
  for (const value of ticksOf(scene)) {
    const [x, label] = [scene.xOf(value), figure(value)];
    const half = (label.length * LETTER) / 2;
    if (x - half < free || x + half > dimensions.width) continue;
    free = x + half + 2;
    painter.box(x - 0.5, dimensions.axis, 1, 7, painter.theme.stem);
    drawLabel(painter, label, x, dimensions.axis + 17);
  }
}

export function drawNames(painter: Painter, scene: LineScene): void {
  const { layout, focus } = scene;
  const { width, axis, namesBottom, nameLength } = scene.dimensions;
  const { masts } = layout.line;
  if (!masts || nameLength === 0) return;
  const letterAcross = LETTER * Math.cos((NAME_SLANT * Math.PI) / 180);
  const areLandmarks = scene.room < 6;
  for (const stop of thinnedStops(scene, areLandmarks ? 50 : 18)) {
    const { name } = masts[layout.point[stop] - 1];
    const x = scene.x(stop);
    const fits = Math.min(nameLength, Math.floor((width - x) / letterAcross));
    if (!name || x < GUTTER || fits < Math.min(4, name.length)) continue;
    const isCut = name.length > fits;
    const label = isCut ? `${[...name.slice(0, 2 * fits)].slice(0, fits - 1).join("")}…` : name;
    painter.box(x - 0.5, namesBottom + 2, 1, axis - namesBottom - 3, painter.theme.rule);
    drawLabel(painter, label, x - 2, namesBottom - 4, {
      fill: focus?.stops.has(stop) ? painter.theme.ink : painter.theme.muted,
      align: "start",
      slant: NAME_SLANT,
      whole: isCut ? name : undefined,
    });
  }
}
