// A file from a map program as a table of its points, with its routes.

import type { Position } from "../../../problem/geography/ground.ts";
import { SizeError } from "../../../problem/input-error.ts";
import type { Reading } from "../../../problem/instance/reading.ts";
import { FIELD_OPTIONS, type Options, parseOptions } from "../../../problem/options.ts";
import { isRecord } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import type { ReadLimits } from "../limits.ts";
import { joined, tooMuchUnpacked } from "../packed/inflate.ts";
import { partsOfZip } from "../packed/zip.ts";
import type { Context } from "../reader.ts";
import { cellOf, layoutOfRecords } from "../table/layout/json-records.ts";
import { columnNames, type Layout } from "../table/layout/layout.ts";
import type { Row } from "../table/layout/records.ts";
import { type DrawnLine, drawnLines } from "./drawings.ts";
import type { Point } from "./features.ts";
import { readGeoJson } from "./geojson.ts";
import { readGpx } from "./gpx.ts";
import { readKml } from "./kml.ts";

const PARSERS = { geojson: readGeoJson, kml: readKml, gpx: readGpx };

export type MapFormat = keyof typeof PARSERS;

export function isMapFormat(format: Reading["format"]): format is MapFormat {
  return Object.hasOwn(PARSERS, format);
}

interface OpenMap {
  readonly layout: Layout;
  readonly lines: readonly DrawnLine[];
  /** What a `plan.geojson` says about its instance. */
  readonly stated: Options;
}

/** The options that a `plan.geojson` may state. */
const STATED = [
  ...FIELD_OPTIONS,
  "channelColumn",
  "lockedColumn",
  "allowedColumn",
  "siteColumn",
  "siteGap",
  "azimuthColumn",
  "slope",
  "step",
];

/** The characters of properties that the points of one feature may repeat, for each mast allowed. */
const REPEATS_PER_MAST = 100;

/** Each point of a feature gets its own copy of the properties, so a small file could fill any memory. */
function holdRepeats(points: readonly Point[], { maxMasts }: ReadLimits): void {
  let [size, repeated] = [0, 0];
  for (let index = 1; index < points.length; index++) {
    const { properties } = points[index];
    size = properties === points[index - 1].properties ? size || JSON.stringify(properties).length : 0;
    repeated += size;
  }
  if (repeated <= REPEATS_PER_MAST * maxMasts) return;
  throw new SizeError(notice("repeatedProperties", { maxMasts }), { field: "masts" });
}

/** The coordinates are the first two columns, and the properties follow. */
function layoutOfPoints(points: readonly Point[]): Layout {
  const properties = layoutOfRecords(points.map((point) => point.properties));
  const placed = ({ row, cells, typed = [] }: Row): Row => {
    const { latitude, longitude } = points[row - 1];
    return { row, cells: [cellOf(latitude), cellOf(longitude), ...cells], typed: [false, false, ...typed] };
  };
  function* rows(): Generator<Row> {
    for (const record of properties.rows()) yield placed(record);
  }
  const columns = columnNames(["latitude", "longitude", ...properties.columns]);
  return { ...properties, rows, columns, sample: properties.sample.map(placed), noun: "Point", isMap: true };
}

function placesOf(points: readonly Point[]): Position[] {
  return points
    .map(({ longitude, latitude }): Position => [Number(longitude), Number(latitude)])
    .filter((position) => position.every(Number.isFinite));
}

export function openMap(text: string, format: MapFormat, context: Context): OpenMap {
  const features = PARSERS[format](text, context);
  holdRepeats(features.points, context);
  features.report(context.warnings);
  const stated = isRecord(features.stated) ? features.stated : {};
  return {
    layout: layoutOfPoints(features.points),
    // The routes in a plan.geojson are known to be routes.
    lines: drawnLines(
      features.routes,
      features.stated || features.routes.length === 0 ? [] : placesOf(features.points),
    ),
    stated: parseOptions(Object.fromEntries(STATED.map((name) => [name, stated[name]]))),
  };
}

/** The KML in a KMZ archive, which is the first such file in it. Nothing for any other archive. */
export function kmlInZip(bytes: Uint8Array, limit: number): Uint8Array | undefined {
  const parts = partsOfZip(bytes);
  const part = parts.get("doc.kml") ?? [...parts].find(([name]) => name.endsWith(".kml"))?.[1];
  if (!part || parts.has("xl/workbook.xml")) return undefined;
  if (part.size > limit) throw tooMuchUnpacked("file", limit);
  return joined(part.pieces(), part.size);
}
