// Which columns of a table hold coordinates, and whether its masts are placed by them. A position along a line
// comes first, unless the caller chooses the coordinates or gives a route, or the rows are points on a map.

import type { Options } from "../../../problem/options.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import { advise, type Context } from "../reader.ts";
import type { Layout } from "../table/layout/layout.ts";
import { NONE } from "../table/roles/forms.ts";
import { COORDINATE_HEADERS, folded, HEADERS, impliedUnit, matching } from "../table/roles/headers.ts";
import { absentColumn, columnError, named, rivalColumns } from "../table/roles/roles.ts";
import { isNumber } from "../text/numbers.ts";
import { type Axis, isCoordinatePair, parseAngle } from "./degrees.ts";

/** The same column twice if it holds both. */
export type CoordinateRoles = Record<Axis, number>;

const AXES = ["latitude", "longitude"] as const;

/** Headers that stand over degrees in some files, and over a national grid or a site plan in others. */
const GRID_HEADERS: Record<Axis, RegExp[]> = {
  latitude: [/^((point|coord|pos|geo)?y(coord(inate)?)?|(north(ing)?|hochwert|n)(m)?)$/],
  longitude: [/^((point|coord|pos|geo)?x(coord(inate)?)?|(east(ing)?|rechtswert|e)(m)?)$/],
};

/** For the folded header of a column of pairs. */
export const LONGITUDE_FIRST = /(lon|lng).*lat|^xy$/;

/** Whether most of the first cells that are not empty pass a test. */
function mostly({ sample }: Layout, column: number, test: (cell: string) => boolean): boolean {
  const cells = sample.map(({ cells }) => cells[column] ?? "").filter(Boolean);
  return 2 * cells.filter(test).length > cells.length;
}

function only(layout: Layout, axis: Axis, found: readonly number[]): number | undefined {
  if (found.length < 2) return found[0];
  throw rivalColumns(axis, found, layout.columns);
}

function fitting(layout: Layout, axis: Axis): number[] {
  return matching(layout.columns, COORDINATE_HEADERS[axis]).filter(
    (column) => !mostly(layout, column, isCoordinatePair),
  );
}

/** The columns whose headers, or whose cells, say that they hold latitudes and longitudes. */
export function knownCoordinates(layout: Layout): Record<Axis, number[]> | undefined {
  if (layout.isMap) return { latitude: [0], longitude: [1] };
  const [latitude, longitude] = AXES.map((axis) => fitting(layout, axis));
  if (latitude.length > 0 && longitude.length > 0) return { latitude, longitude };
  const pairs = [...layout.columns.keys()].filter((column) => mostly(layout, column, isCoordinatePair));
  const headed = matching(layout.columns, COORDINATE_HEADERS.pair).filter((column) => pairs.includes(column));
  const found = headed.length > 0 ? headed : pairs;
  return found.length > 0 ? { latitude: found, longitude: found } : undefined;
}

/** X and Y are taken for degrees only if they are small, and as finely given as degrees need to be. */
function gridCoordinates(layout: Layout, warnings: Notice[]): CoordinateRoles | undefined {
  const [[latitude], [longitude]] = AXES.map((axis) => matching(layout.columns, GRID_HEADERS[axis]));
  if (latitude === undefined || longitude === undefined) return undefined;
  const isDegrees = (cell: string): boolean => /^-?1?\d?\d[.,]\d{3}/.test(cell);
  if (![latitude, longitude].every((column) => mostly(layout, column, isDegrees))) {
    throw columnError(
      notice("projectedColumns", { x: layout.columns[longitude], y: layout.columns[latitude] }),
      "latitudeColumn",
      layout.columns,
    );
  }
  warnings.push(notice("readAsDegrees", { x: layout.columns[longitude], y: layout.columns[latitude] }));
  return { latitude, longitude };
}

/** The latitude usually comes first, but not in the lists of GeoJSON, nor always under a header that is not known. */
function warnOfOrder(layout: Layout, column: number, warnings: Notice[]): void {
  const header = layout.columns[column];
  const isSaid = /lat/.test(folded(header)) || mostly(layout, column, (cell) => /[NS]/i.test(cell));
  const isUsual =
    matching([header], COORDINATE_HEADERS.pair).length > 0 &&
    !mostly(layout, column, (cell) => cell.startsWith("["));
  if (isSaid || isUsual || LONGITUDE_FIRST.test(folded(header))) return;
  warnings.push(notice("orderOfPair", { header }));
}

/** The coordinates that the table shows by itself. Throws an `InputError` if they are in doubt, or projected. */
export function guessCoordinates(layout: Layout, warnings: Notice[]): CoordinateRoles | undefined {
  const known = knownCoordinates(layout);
  if (!known) return gridCoordinates(layout, warnings);
  const [latitude = 0, longitude = 0] = AXES.map((axis) => only(layout, axis, known[axis]));
  if (latitude === longitude) warnOfOrder(layout, latitude, warnings);
  return { latitude, longitude };
}

/** One option is enough, if its column holds both or the other's header is known. */
function chosenCoordinates(layout: Layout, options: Options): CoordinateRoles {
  const { columns } = layout;
  const given = AXES.map((axis) => {
    const wanted = options[`${axis}Column`];
    const column = wanted === undefined ? undefined : only(layout, axis, named(columns, wanted));
    if (wanted === undefined || column !== undefined) return column;
    throw absentColumn(axis, wanted, columns);
  });
  const pair = given.find((column) => column !== undefined && mostly(layout, column, isCoordinatePair));
  const [latitude, longitude] = AXES.map((axis, index) => {
    const column = given[index] ?? pair ?? only(layout, axis, fitting(layout, axis));
    if (column !== undefined) return column;
    throw absentColumn(axis, undefined, columns);
  });
  return { latitude, longitude };
}

function hasPlaceOnLine(layout: Layout, { range }: Options): boolean {
  const holds = (role: keyof typeof HEADERS): boolean =>
    matching(layout.columns, HEADERS[role]).some(
      (column) => !knownCoordinates(layout) || layout.sample.some(({ cells }) => isNumber(cells[column])),
    );
  return (
    holds("position") ||
    (holds("start") && holds("end") && (range === undefined || !knownCoordinates(layout)))
  );
}

/** Headers such as "KM_L", which may stand over a position along a line although they are not known for one. */
function mayBePositions(layout: Layout, { rangeColumn }: Options): string[] {
  const isRange = (header: string): boolean =>
    header === rangeColumn || matching([header], HEADERS.range).length > 0;
  return layout.columns.filter(
    (header, column) => impliedUnit(header) && !isRange(header) && mostly(layout, column, isNumber),
  );
}

/** A survey needs no places, so it does without columns that are in doubt, or hold no degrees. */
function surveyCoordinates(layout: Layout): CoordinateRoles | undefined {
  const { latitude: [latitude, other] = [], longitude: [longitude] = [] } = knownCoordinates(layout) ?? {};
  const isDegrees = (cell: string): boolean => Math.abs(parseAngle(cell)?.degrees ?? Infinity) <= 90;
  const areSure = latitude !== undefined && other === undefined && mostly(layout, latitude, isDegrees);
  return areSure ? { latitude, longitude } : undefined;
}

/** The columns that place a table's masts on the ground. Nothing for a table that is read in another way. */
export function coordinateRoles(layout: Layout, context: Context): CoordinateRoles | undefined {
  const { options, route, warnings } = context;
  const { kind = "masts", latitudeColumn, longitudeColumn, positionColumn, startColumn, endColumn } = options;
  if (kind === "intervals" || latitudeColumn === NONE || longitudeColumn === NONE) return undefined;
  if ((latitudeColumn ?? longitudeColumn) !== undefined) return chosenCoordinates(layout, options);
  if ([positionColumn, startColumn, endColumn].some((header) => (header ?? NONE) !== NONE)) return undefined;
  if (kind === "survey") return surveyCoordinates(layout);
  const isWanted = layout.isMap || route !== undefined || positionColumn === NONE;
  if (isWanted) return guessCoordinates(layout, warnings);
  const rivals = mayBePositions(layout, options);
  // A range without a unit suits only a line.
  if (hasPlaceOnLine(layout, options) || (rivals.length > 0 && typeof options.range === "number"))
    return undefined;
  const roles = guessCoordinates(layout, warnings);
  if (roles && rivals.length > 0) {
    advise(
      context,
      notice("placedByCoordinates", { names: listing(rivals) }),
      ...[...rivals.slice(0, 4), NONE].map((header) => ["positionColumn", header] as const),
    );
  }
  return roles;
}
