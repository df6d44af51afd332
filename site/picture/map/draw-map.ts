// The map from the ground up: reaches, routes, masts, their names, and the scale. It has no backdrop, since
// that would tell another host where the masts are.

import { SERVICES } from "../../../src/proof/hearing.ts";
import { figure } from "../../../src/words/numbers.ts";
import { textWidth } from "../canvas-painter.ts";
import { drawHollow, drawKey, drawLabel, drawMark, type Look } from "../marks.ts";
import { roundestBetween } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import type { MapMast } from "./map-layout.ts";
import { fullHeight, type MapScene, mapKey, markRadius, mastsInView } from "./map-scene.ts";

/** Past this many reaches in view, their paints would say nothing, and drawing them would be slow. */
const MOST_REACHES = 3000;
const MOST_NAMED = 80;
const LONGEST_NAME = 24;

function drawReaches(painter: Painter, scene: MapScene): void {
  const { layout, transform, width, height, pointed } = scene;
  const chosen = new Set(pointed?.points);
  const discs = layout.masts.flatMap(({ point, reach }) => {
    const [x, y] = transform.apply([reach.x, reach.y]);
    const radius = reach.radius * transform.k;
    const away = Math.hypot(x - width / 2, y - height / 2);
    const colour = layout.hearing.colourOf(point);
    const isSeen = radius > 2 && Number.isFinite(radius) && away < radius + Math.hypot(width, height) / 2;
    const paint = colour > 0 ? layout.paints(colour) : painter.theme.stem;
    return isSeen ? [{ point, x, y, radius, isOn: colour > 0, paint }] : [];
  });
  const all = discs.length > MOST_REACHES ? [] : discs;
  const lit = all.filter(({ isOn }) => isOn);
  const depth = lit.reduce(
    (sum, { radius }) => sum + Math.min(1, (Math.PI * radius ** 2) / (width * height)),
    0,
  );
  painter.translucent(Math.max(0.01, Math.min(0.11, 0.3 / depth)), () => {
    for (const { x, y, radius, paint } of lit) painter.disc(x, y, radius, paint);
  });
  for (const isOn of [false, true]) {
    painter.translucent((isOn ? 0.55 : 0.3) / (pointed ? 2 : 1), () => {
      for (const disc of all)
        if (disc.isOn === isOn) painter.ring(disc.x, disc.y, disc.radius, disc.paint, 1);
    });
  }
  for (const { point, x, y, radius, paint } of discs)
    if (chosen.has(point)) painter.ring(x, y, radius, paint, 1.75);
}

function drawRoutes(painter: Painter, { layout, transform }: MapScene): void {
  const { theme } = painter;
  const legs = layout.legs.map(({ state, path }) => ({
    state,
    path: path.map(([x, y]) => transform.apply([x, y])),
  }));
  for (const { path } of legs) painter.line(path, theme.paper, 7);
  for (const state of SERVICES) {
    for (const { path } of legs.filter((leg) => leg.state === state)) {
      painter.line(path, state === "served" ? theme.route : theme[state], state === "served" ? 3 : 5);
      // A fault shorter than a pixel must still show.
      if (state !== "served") painter.disc(...path[0], 3.5, theme[state]);
    }
  }
  for (const [x, y] of layout.faults) {
    const [across, down] = transform.apply([x, y]);
    painter.disc(across, down, 6.5, theme.failing);
    for (const slope of [2.5, -2.5]) {
      const stroke = [
        [across - 2.5, down - slope],
        [across + 2.5, down + slope],
      ] as const;
      painter.line(stroke, theme.paper, 1.25);
    }
  }
}

function drawMasts(painter: Painter, scene: MapScene, masts: readonly MapMast[], radius: number): void {
  const { layout, pointed } = scene;
  const [chosen, unique] = [pointed?.points, layout.hearing.of(pointed?.points ?? []).unique].map(
    (points) => new Set(points),
  );
  const lookOf = (point: number): Look =>
    unique.has(point) ? "ringed" : chosen.has(point) ? "faded" : "plain";
  const layerOf = ({ point }: MapMast): number =>
    Math.sign(layout.hearing.colourOf(point)) + Number(chosen.has(point));
  for (const { x, y } of masts.filter(({ point }) => layout.bottleneck.has(point))) {
    painter.disc(x, y, radius + 3.5, painter.theme.bottleneckBand);
    painter.ring(x, y, radius + 3.5, painter.theme.bottleneck, 2);
  }
  for (const { point, x, y } of masts.toSorted((a, b) => layerOf(a) - layerOf(b))) {
    const colour = layout.hearing.colourOf(point);
    if (colour === 0) drawHollow(painter, x, y, Math.min(4.5, 0.8 * radius));
    else drawMark(painter, { x, y, radius, colour, paint: layout.paints(colour) }, lookOf(point));
  }
}

/** Each name goes beside its mast, unless it would cover a mast or another name. */
function drawNames(painter: Painter, scene: MapScene, masts: readonly MapMast[], radius: number): void {
  const { layout, width } = scene;
  if (masts.length > MOST_NAMED) return;
  const taken = masts.map(({ x, y }) => [x - radius, x + radius, y]);
  // The scale bar's corner.
  taken.push([0, 165, scene.height - 12], [0, 165, scene.height - 24]);
  for (const { point, x, y } of masts) {
    const whole = layout.line.masts?.[point - 1].name ?? "";
    const letters = [...whole.slice(0, 2 * LONGEST_NAME + 1)];
    const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : whole;
    const wide = textWidth(name);
    const isFree = (from: number): boolean =>
      from > 0 &&
      from + wide < width &&
      taken.every(([left, right, at]) => Math.abs(at - y) > 13 || right < from || left > from + wide);
    const start = [x + radius + 6, x - radius - 6 - wide].find(isFree);
    if (name === "" || start === undefined) continue;
    taken.push([start, start + wide, y]);
    const style = { halo: painter.theme.paper, whole: name === whole ? undefined : whole };
    if (start > x) drawLabel(painter, name, start, y, { ...style, align: "start" });
    else drawLabel(painter, name, start + wide, y, { ...style, align: "end" });
  }
}

function drawScale(painter: Painter, { layout, transform, width, height }: MapScene): void {
  const { ink, paper } = painter.theme;
  const pixelsPerKm = transform.k * layout.plane.scaleAt(...transform.invert([width / 2, height / 2]));
  const km = roundestBetween(55 / pixelsPerKm, 140 / pixelsPerKm);
  const [left, right, y] = [14, 14 + km * pixelsPerKm, height - 12];
  const bar = [
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ] as const;
  painter.line(bar, paper, 4.5);
  painter.line(bar, ink, 1.5);
  const label = km < 1 ? `${figure(Number((km * 1000).toPrecision(1)))} m` : `${figure(km)} km`;
  drawLabel(painter, label, (left + right) / 2, y - 11, { fill: ink, halo: paper });
}

export function drawMap(painter: Painter, scene: MapScene): void {
  const { width, height, transform, pointed } = scene;
  const { theme } = painter;
  const masts = mastsInView(scene);
  const radius = markRadius(masts);
  painter.box(0, 0, width, height, theme.paper);
  drawReaches(painter, scene);
  drawRoutes(painter, scene);
  drawNames(painter, scene, masts, radius);
  drawMasts(painter, scene, masts, radius);
  if (pointed?.at) painter.ring(...transform.apply([...pointed.at]), 4, theme.ink, 2);
  drawScale(painter, scene);
  painter.box(0, height, width, fullHeight(scene) - height + 2, theme.paper);
  painter.line(
    [
      [0.5, 0.5],
      [width - 0.5, 0.5],
      [width - 0.5, height],
      [0.5, height],
      [0.5, 0.5],
    ],
    theme.bar,
    1,
  );
  drawKey(painter, mapKey(scene, theme), 0, height + 6, width);
}
