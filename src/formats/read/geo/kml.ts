// KML: placemarks with points or lines, at any depth of folders.

import type { Position } from "../../../problem/geography/ground.ts";
import { notice } from "../../../words/notice.ts";
import type { ReadLimits } from "../limits.ts";
import { detached, rowError } from "../reader.ts";
import { Features } from "./features.ts";
import { type Element, walkXml } from "./xml.ts";

const UNUSED: ReadonlyMap<string, string> = new Map([
  ["Polygon", "a polygon"],
  ["Model", "a model"],
  ["GroundOverlay", "an image"],
  ["PhotoOverlay", "an image"],
  ["NetworkLink", "a link to another file, which is never followed"],
]);

interface Placemark {
  readonly row: number;
  readonly properties: Record<string, string>;
  /** The parts of its lines. */
  readonly parts: Position[][];
  hasGeometry: boolean;
}

/** Each "longitude,latitude[,height]". Some programs put spaces round the commas. */
function* tuples(text: string): Generator<string[]> {
  for (const [tuple] of text.matchAll(/[^\s,]+(?:\s{0,9},\s{0,9}[^\s,]*){0,9}/g))
    yield tuple.split(",").map((part) => part.trim());
}

/**
 * Some programs part a line's positions with commas too. Each has two numbers or three, whichever gives the shorter
 * line. Nothing if the text is not like that, or has no point to show that its commas are no decimal marks.
 */
function runTogether(text: string, { maxIntervals }: ReadLimits): string[][] | undefined {
  if (/[^\s,]\s+[^\s,]/.test(text) || !text.includes(".")) return undefined;
  const numbers = text.replace(/,$/, "").split(",", Math.min(6 * maxIntervals + 6, 2 ** 30));
  const lengthWith = (size: number): number =>
    numbers.reduce(
      (sum, number, at) => sum + (at < size || at % size > 1 ? 0 : Math.abs(+number - +numbers[at - size])),
      0,
    );
  const [size] = [3, 2]
    .filter((one) => numbers.length % one === 0 && numbers.length > one)
    .sort((a, b) => lengthWith(a) - lengthWith(b));
  return size
    ? Array.from({ length: numbers.length / size }, (_, at) => numbers.slice(size * at, size * (at + 1)))
    : undefined;
}

/** The name of the placemark's property that an element holds, if any. */
function fieldOf({ name, parent, attributes }: Element): string | undefined {
  if (parent?.name === "Placemark") return name === "name" || name === "description" ? name : undefined;
  if (parent?.name === "Data") return name === "value" ? parent.attributes.name : undefined;
  return name === "SimpleData" ? attributes.name : undefined;
}

export function readKml(text: string, limits: ReadLimits): Features {
  const features = new Features("Row", limits);
  let mark: Placemark | undefined;

  const open = ({ name, row, parent }: Element): void => {
    if (name === "Placemark") mark = { row, properties: Object.create(null), parts: [], hasGeometry: false };
    if (name === "Track") mark?.parts.push([]);
    const isRing = name === "LinearRing" && !parent?.name.endsWith("BoundaryIs");
    const unused = isRing ? "a polygon" : UNUSED.get(name);
    if (unused) features.leaveOut(unused, row);
    if (unused && mark) mark.hasGeometry = true;
  };

  const close = (element: Element, content: string): void => {
    if (!mark) return;
    const { name, row, parent } = element;
    const field = fieldOf(element);
    const { properties, parts } = mark;
    const position = ([longitude, latitude, , extra]: string[]): Position =>
      features.position(row, Number(longitude || "?"), Number((extra === undefined && latitude) || "?"));
    if (name === "coordinates" && parent?.name === "Point") {
      for (const tuple of tuples(content)) {
        if (tuple.length > 3) throw rowError(notice("longTuple", { row }));
        features.addPoint({
          longitude: detached(tuple[0]),
          latitude: detached(tuple[1] ?? ""),
          properties,
        });
        mark.hasGeometry = true;
      }
    } else if (name === "coordinates" && parent?.name === "LineString") {
      const guessed = runTogether(content, limits);
      if (guessed) features.guess ??= notice("positionsRunTogether", { row, size: guessed[0].length });
      parts.push(Array.from(guessed ?? tuples(content), position));
    }
    // An empty coord stands for a time at which the place is not known.
    else if (name === "coord" && parent?.name === "Track" && content !== "")
      parts.at(-1)?.push(position(content.split(/\s+/, 4)));
    else if (field) features.setProperty(properties, field, content);
    else if (name === "Placemark") {
      if (parts.length > 0) features.addLine(mark.row, properties, parts);
      else if (!mark.hasGeometry) features.leaveOut("a placemark with no geometry", mark.row);
      mark = undefined;
    }
  };

  walkXml(text, "kml", { open, close });
  return features;
}
