// What the reader points at on the map. Each function tells it in the readout, and returns what to mark.

import type { Spot } from "../../../src/problem/geography/ground.ts";
import { heardAt } from "../../../src/problem/geography/surface.ts";
import { figure } from "../../../src/words/numbers.ts";
import { onLineInWords, spotInWords, stretchInWords } from "../../../src/words/places.ts";
import { readHeard, readHints, readLevels, readPoint } from "../readout.ts";
import type { MapLayout } from "./map-layout.ts";
import type { Pointed } from "./map-scene.ts";
import type { MapSpots } from "./map-spots.ts";

export function pointAtNothing({ masts, spots, geography }: MapLayout): undefined {
  const marks = masts.some(({ sector }) => sector)
    ? "Each wedge is a sector, in the colour of its channel. A hollow one is off air."
    : geography.receivers === "spots"
      ? "Each dot is a spot that was measured. Where several coincide, it shows the worst."
      : "Each circle is a mast's reach, in the colour of its channel. A hollow mast is off air.";
  const up = geography.surface.isFlat ? "x runs to the right, and y up." : "North is up.";
  readHints(`${marks} ${up}`, `Point at a spot to see ${spots ? "its levels" : "what is heard there"}.`);
}

/** Masts that are heard together, by the rule for plain sets. */
export function pointAtSet(
  layout: MapLayout,
  name: string,
  points: readonly number[],
  at?: Pointed["at"],
): Pointed {
  readHeard(layout, name, points);
  return { points, clean: layout.hearing.of(points).unique, at };
}

/** A place among discs. */
export function pointAtPlace(layout: MapLayout, at: readonly [number, number], name?: string): Pointed {
  const { surface } = layout.geography;
  const place = surface.spotAt(layout.plane.invert(...at));
  return pointAtSet(
    layout,
    name ?? placeInWords(place),
    heardAt(surface, layout.line.masts ?? [], place),
    at,
  );
}

export function pointAtSpot(layout: MapLayout, { judged, x, y }: MapSpots, spot: number): Pointed {
  const { geography } = layout;
  const [place, stretch] = [geography.spotOf(spot), geography.stretchOf(spot)];
  const name = place
    ? placeInWords(place)
    : stretch && stretchInWords(stretch, geography.unit) + onLineInWords(geography, stretch.line);
  readLevels(layout, name ?? "", judged, spot);
  return { ...judged.serversAt(spot), at: [x[spot], y[spot]] };
}

export function pointAtMast(layout: MapLayout, point: number): Pointed {
  const mast = layout.line.masts?.[point - 1] ?? {};
  const { range, azimuth } = mast;
  const { unit = "" } = layout.geography.surface;
  const details = [
    layout.masts.length > 0 ? `at ${spotInWords(mast)}` : "whose place is not known",
    azimuth !== undefined && `facing ${figure(azimuth)}°`,
    range !== undefined && `reaching ${figure(Number(range.toPrecision(6)))} ${unit}`.trim(),
  ];
  readPoint(layout, point, details.filter(Boolean).join(", "));
  return { points: [point], clean: layout.hearing.of([point]).unique, mast: point };
}

/** As a heading, whose first letter is made a capital. */
function placeInWords(place: Spot): string {
  return `${place.x === undefined ? "" : "at "}${spotInWords(place)}`;
}
