// The map from the ground up: reaches, routes, masts, their names, and the scale. It has no backdrop, since
// that would tell another host where the masts are.

import { SERVICES } from "../../../src/proof/hearing.ts";
import { figure } from "../../../src/words/numbers.ts";
import { textWidth } from "../canvas-painter.ts";
import { drawHollow, drawKey, drawMark, type Look } from "../marks.ts";
import type { Painter } from "../painter.ts";
import { roundestBetween } from "../round.ts";
import type { Site } from "./chart.ts";
import { fullHeight, mapKey, markRadius, type Sheet, sitesInView } from "./sheet.ts";

/** Past this many reaches in view, their paints would say nothing, and drawing them would be slow. */
const MOST_REACHES = 3000;
const MOST_NAMED = 80;
const LONGEST_NAME = 24;

function drawReaches(painter: Painter, sheet: Sheet): void {
  const { chart, transform, theme, width, height, pointed } = sheet;
  const chosen = new Set(pointed?.points);
  const discs = chart.sites.flatMap(({ point, reach }) => {
    const [x, y] = transform.apply([reach.x, reach.y]);
    const radius = reach.radius * transform.k;
    const away = Math.hypot(x - width / 2, y - height / 2);
    const colour = chart.hearing.colourOf(point);
    const isSeen = radius > 2 && Number.isFinite(radius) && away < radius + Math.hypot(width, height) / 2;
    return isSeen
      ? [{ point, x, y, radius, isOn: colour > 0, paint: colour > 0 ? chart.paints(colour) : theme.stem }]
      : [];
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

function drawRoutes(painter: Painter, { chart, transform, theme }: Sheet): void {
  const legs = chart.legs.map(({ state, path }) => ({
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
  for (const [x, y] of chart.faults) {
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

function drawSites(painter: Painter, sheet: Sheet, sites: readonly Site[], radius: number): void {
  const { chart, transform, theme, pointed } = sheet;
  const [chosen, unique] = [pointed?.points, chart.hearing.of(pointed?.points ?? []).unique].map(
    (points) => new Set(points),
  );
  const lookOf = (point: number): Look =>
    unique.has(point) ? "ringed" : chosen.has(point) ? "faded" : "plain";
  const layerOf = ({ point }: Site): number =>
    Math.sign(chart.hearing.colourOf(point)) + Number(chosen.has(point));
  for (const site of sites.filter(({ point }) => chart.bottleneck.has(point))) {
    const [x, y] = transform.apply([site.x, site.y]);
    painter.disc(x, y, radius + 3.5, theme.bottleneckBand);
    painter.ring(x, y, radius + 3.5, theme.bottleneck, 2);
  }
  for (const site of sites.toSorted((a, b) => layerOf(a) - layerOf(b))) {
    const [x, y] = transform.apply([site.x, site.y]);
    const colour = chart.hearing.colourOf(site.point);
    if (colour === 0) drawHollow(painter, theme, x, y, Math.min(4.5, 0.8 * radius));
    else drawMark(painter, theme, { x, y, radius, colour, paint: chart.paints(colour) }, lookOf(site.point));
  }
}

/** Each name goes beside its mast, unless it would cover a mast or another name. */
function drawNames(painter: Painter, sheet: Sheet, sites: readonly Site[], radius: number): void {
  const { chart, transform, theme, width } = sheet;
  if (sites.length > MOST_NAMED) return;
  const taken = sites
    .map((site) => transform.apply([site.x, site.y]))
    .map(([x, y]) => [x - radius, x + radius, y]);
  // The scale bar's corner.
  taken.push([0, 165, sheet.height - 12], [0, 165, sheet.height - 24]);
  for (const site of sites) {
    const whole = chart.line.masts?.[site.point - 1].name ?? "";
    const letters = [...whole.slice(0, 2 * LONGEST_NAME + 1)];
    const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : whole;
    const [x, y] = transform.apply([site.x, site.y]);
    const wide = textWidth(name);
    const isFree = (from: number): boolean =>
      from > 0 &&
      from + wide < width &&
      taken.every(([left, right, at]) => Math.abs(at - y) > 13 || right < from || left > from + wide);
    const start = [x + radius + 6, x - radius - 6 - wide].find(isFree);
    if (name === "" || start === undefined) continue;
    taken.push([start, start + wide, y]);
    const style = {
      fill: theme.muted,
      size: 11,
      halo: theme.paper,
      whole: name === whole ? undefined : whole,
    };
    if (start > x) painter.text(name, start, y, { ...style, align: "start" });
    else painter.text(name, start + wide, y, { ...style, align: "end" });
  }
}

function drawScale(painter: Painter, { chart, transform, theme, width, height }: Sheet): void {
  const pixelsPerKm = transform.k * chart.plane.scaleAt(...transform.invert([width / 2, height / 2]));
  const km = roundestBetween(55 / pixelsPerKm, 140 / pixelsPerKm);
  const [left, right, y] = [14, 14 + km * pixelsPerKm, height - 12];
  const bar = [
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ] as const;
  painter.line(bar, theme.paper, 4.5);
  painter.line(bar, theme.ink, 1.5);
  const label = km < 1 ? `${figure(Number((km * 1000).toPrecision(1)))} m` : `${figure(km)} km`;
  painter.text(label, (left + right) / 2, y - 11, {
    fill: theme.ink,
    size: 11,
    align: "middle",
    halo: theme.paper,
  });
}

export function drawMap(painter: Painter, sheet: Sheet): void {
  const { width, height, theme, transform, pointed } = sheet;
  const sites = sitesInView(sheet);
  const radius = markRadius(sheet, sites);
  painter.box(0, 0, width, height, theme.paper);
  drawReaches(painter, sheet);
  drawRoutes(painter, sheet);
  drawNames(painter, sheet, sites, radius);
  drawSites(painter, sheet, sites, radius);
  if (pointed?.at) painter.ring(...transform.apply([...pointed.at]), 4, theme.ink, 2);
  drawScale(painter, sheet);
  painter.box(0, height, width, fullHeight(sheet) - height + 2, theme.paper);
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
  drawKey(painter, theme, mapKey(sheet), 0, height + 6, width);
}
