// Masts on the map: their reaches, their discs or wedges, and their names.

import { faded, inkOn } from "../../palette.ts";
import { textWidth } from "../canvas-painter.ts";
import { drawHollow, drawLabel, drawMark, type Look } from "../marks.ts";
import type { Painter, Path } from "../painter.ts";
import type { Sector } from "./map-layout.ts";
import type { MapScene, MastMark } from "./map-scene.ts";

/** Past this many reaches in view, their paints would say nothing, and drawing them would be slow. */
const MOST_REACHES = 3000;
const MOST_NAMED = 80;
const LONGEST_NAME = 24;
const LEAST_NUMBERED_WEDGE = 24;

/** From its tip, round its rim, and back. */
function wedge(x: number, y: number, radius: number, { heading, width }: Sector): Path {
  const sides = Math.ceil(width * Math.min(12, Math.sqrt(radius)));
  const rim = Array.from({ length: sides + 1 }, (_, side) => {
    const angle = heading + width * (side / sides - 0.5);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)] as const;
  });
  return [[x, y], ...rim, [x, y]];
}

/** Where the ground is painted, a reach is only a rim. A sector has its reach only when it is pointed at. */
export function drawReaches(painter: Painter, scene: MapScene): void {
  const { layout, transform, width, height, pointed } = scene;
  const chosen = new Set(pointed?.points);
  const discs = layout.masts.flatMap(({ point, reach, sector }) => {
    const [x, y] = transform.apply([reach.x, reach.y]);
    const radius = reach.radius * transform.k;
    const away = Math.hypot(x - width / 2, y - height / 2);
    const colour = layout.hearing.colourOf(point);
    const isSeen = radius > 2 && Number.isFinite(radius) && away < radius + Math.hypot(width, height) / 2;
    const paint = colour > 0 ? layout.paints(colour) : painter.theme.stem;
    return isSeen ? [{ point, x, y, radius, sector, isOn: colour > 0, paint }] : [];
  });
  const all = discs.length > MOST_REACHES ? [] : discs.filter(({ sector }) => !sector);
  const lit = layout.spots?.patches || layout.ground.size > 0 ? [] : all.filter(({ isOn }) => isOn);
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
  for (const { point, x, y, radius, sector, paint } of discs) {
    if (!sector && chosen.has(point) && (!layout.spots || !pointed?.at))
      painter.ring(x, y, radius, paint, 1.75);
    else if (sector && point === pointed?.mast) painter.line(wedge(x, y, radius, sector), paint, 1.75);
  }
}

function drawWedge(
  painter: Painter,
  mast: MastMark,
  sector: Sector,
  colour: number,
  own: string,
  look: Look,
): void {
  const { x, y, radius } = mast;
  const { paper, ink, muted } = painter.theme;
  const paint = colour === 0 ? paper : look === "faded" ? faded(own, paper, 0.3) : own;
  const outline = wedge(x, y, radius, sector);
  painter.shape(outline, paint);
  if (look !== "plain" || colour === 0)
    painter.line(outline, look === "ringed" ? ink : muted, look === "ringed" ? 2 : 1);
  else if (radius > 10) painter.line(outline, paper, 1);
  if (colour === 0 || radius / sector.share < LEAST_NUMBERED_WEDGE) return;
  const [across, down] = [Math.cos, Math.sin].map((part) => (radius - 7) * part(sector.heading));
  drawLabel(painter, String(colour), x + across, y + down, { fill: inkOn(paint), size: 10, bold: true });
}

export function drawMasts(painter: Painter, { layout, pointed }: MapScene, masts: readonly MastMark[]): void {
  const [chosen, clean] = [new Set(pointed?.points), new Set(pointed?.clean)];
  const lookOf = (point: number): Look =>
    clean.has(point) ? "ringed" : chosen.has(point) ? "faded" : "plain";
  // A wedge must not cover those within it.
  const layerOf = ({ point, sector }: MastMark): number =>
    sector ? -sector.share : Math.sign(layout.hearing.colourOf(point)) + Number(chosen.has(point));
  for (const { x, y, radius, sector } of masts.filter(({ point }) => layout.bottleneck.has(point))) {
    if (!sector) painter.disc(x, y, radius + 3.5, painter.theme.bottleneckBand);
    painter.ring(x, y, radius / (sector?.share ?? 1) + 3.5, painter.theme.bottleneck, 2);
  }
  for (const mast of masts.toSorted((a, b) => layerOf(a) - layerOf(b))) {
    const { point, x, y, radius, sector } = mast;
    const colour = layout.hearing.colourOf(point);
    const paint = colour > 0 ? layout.paints(colour) : painter.theme.stem;
    if (sector) drawWedge(painter, mast, sector, colour, paint, lookOf(point));
    else if (colour === 0) drawHollow(painter, x, y, Math.min(4.5, 0.8 * radius));
    else drawMark(painter, { x, y, radius, colour, paint }, lookOf(point));
  }
}

/** Each name goes beside its mast, or off the rim of its wedge, unless it would cover a mast or another name. */
export function drawNames(painter: Painter, scene: MapScene, masts: readonly MastMark[]): void {
  const { layout, width } = scene;
  if (masts.length > MOST_NAMED) return;
  const taken = masts.map(({ x, y, radius }) => [x - radius, x + radius, y]);
  // The scale bar's corner.
  taken.push([0, 165, scene.height - 12], [0, 165, scene.height - 24]);
  for (const { point, x, radius, sector, ...mast } of masts) {
    const whole = layout.line.masts?.[point - 1].name ?? "";
    const letters = [...whole.slice(0, 2 * LONGEST_NAME + 1)];
    const name = letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : whole;
    const wide = textWidth(name);
    const [across, down] = sector ? [Math.cos(sector.heading), Math.sin(sector.heading)] : [0, 0];
    const y = mast.y + (radius + 11) * down;
    const isFree = (from: number): boolean =>
      from > 0 &&
      from + wide < width &&
      taken.every(([left, right, at]) => Math.abs(at - y) > 13 || right < from || left > from + wide);
    const offRim = x + (radius + 8 + wide / 2) * across - wide / 2;
    const start = (sector ? [offRim] : [x + radius + 6, x - radius - 6 - wide]).find(isFree);
    if (name === "" || start === undefined || (sector && sector.share < 1)) continue;
    taken.push([start, start + wide, y]);
    const style = { halo: painter.theme.paper, whole: name === whole ? undefined : whole };
    if (start > x) drawLabel(painter, name, start, y, { ...style, align: "start" });
    else drawLabel(painter, name, start + wide, y, { ...style, align: "end" });
  }
}
