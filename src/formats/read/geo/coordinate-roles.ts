// Which columns of a table hold coordinates, and whether its masts are placed by them. A position along a line
// comes first, unless the caller chooses the coordinates or gives a route, or the rows are points on a map.

import type { Surface } from "../../../problem/geography/surface.ts";
import type { Options } from "../../../problem/options.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import { advise, type Context } from "../reader.ts";
import { type Layout, mostly } from "../table/layout/layout.ts";
import { NONE } from "../table/roles/forms.ts";
import {
  COORDINATE_HEADERS,
  folded,
  GRID_HEADERS,
  HEADERS,
  impliedUnit,
  matching,
  statedUnit,
  unitInCell,
} from "../table/roles/headers.ts";
import { absentColumn, columnError, named, type Roles, rivalColumns } from "../table/roles/roles.ts";
import { isNumber } from "../text/numbers.ts";
import { AXES, LONGITUDE_FIRST, packingOf } from "./degree-columns.ts";
import { type Axis, isCoordinatePair, parseAngle } from "./degrees.ts";

type FlatAxis = "x" | "y";

const FLAT_AXES = ["x", "y"] as const;

function only(layout: Layout, axis: Axis | FlatAxis, found: readonly number[]): number | undefined {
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

/** Whether a column's header, or the row beneath it, gives it a unit of length. */
const isInLengths = ({ columns, units }: Layout, column: number): boolean =>
  (statedUnit(columns[column]) ?? unitInCell(units?.[column] ?? "")) !== undefined;

function gridColumns({ columns }: Layout): Record<FlatAxis, number> | undefined {
  const [[x], [y]] = FLAT_AXES.map((axis) => matching(columns, GRID_HEADERS[axis]));
  return x === undefined || y === undefined ? undefined : { x, y };
}

/** Map programs write degrees under X and Y too. Those have no unit, are small, and are as finely given as degrees need to be. */
function gridCoordinates(layout: Layout, context: Context): Roles | undefined {
  const grid = gridColumns(layout);
  if (!grid || context.options.unit) return grid;
  const { columns } = layout;
  const areDegrees = FLAT_AXES.every(
    (axis) =>
      GRID_HEADERS[axis][0].test(folded(columns[grid[axis]])) &&
      !isInLengths(layout, grid[axis]) &&
      mostly(layout, grid[axis], (cell) => /^-?1?\d?\d[.,]\d{3,}°?$/.test(cell)),
  );
  if (!areDegrees) return grid;
  advise(context, notice("readAsDegrees", { x: columns[grid.x], y: columns[grid.y] }), ["unit", "m"]);
  return { latitude: grid.y, longitude: grid.x };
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

/** The coordinates that the table shows by itself. Throws an `InputError` if they are in doubt. */
export function guessCoordinates(layout: Layout, context: Context): Roles | undefined {
  const known = knownCoordinates(layout);
  if (!known) return gridCoordinates(layout, context);
  const [latitude = 0, longitude = 0] = AXES.map((axis) => only(layout, axis, known[axis]));
  if (latitude === longitude) warnOfOrder(layout, latitude, context.warnings);
  return { latitude, longitude };
}

/** The coordinates of a second file, which goes with masts on a surface. */
export function coordinatesOn({ isFlat }: Surface, layout: Layout, context: Context): Roles | undefined {
  return (isFlat && gridColumns(layout)) || guessCoordinates(layout, context);
}

/** The column that an option names for an axis, if it does. */
function chosenColumn(layout: Layout, axis: Axis | FlatAxis, options: Options): number | undefined {
  const wanted = options[`${axis}Column`];
  const column = wanted === undefined ? undefined : only(layout, axis, named(layout.columns, wanted));
  if (wanted === undefined || column !== undefined) return column;
  throw absentColumn(axis, wanted, layout.columns);
}

function chosenGrid(layout: Layout, options: Options): Roles {
  const [x, y] = FLAT_AXES.map((axis) => {
    const column =
      chosenColumn(layout, axis, options) ?? only(layout, axis, matching(layout.columns, GRID_HEADERS[axis]));
    if (column !== undefined) return column;
    throw absentColumn(axis, undefined, layout.columns);
  });
  if (x === y) throw columnError(notice("sameXAndY"), "yColumn", layout.columns);
  return { x, y };
}

/** One option is enough, if its column holds both or the other's header is known. */
function chosenCoordinates(layout: Layout, options: Options): Roles {
  const { columns } = layout;
  const given = AXES.map((axis) => chosenColumn(layout, axis, options));
  const length = given.find((column) => column !== undefined && isInLengths(layout, column));
  if (length !== undefined)
    throw columnError(notice("lengthsAsDegrees", { header: columns[length] }), "xColumn", columns);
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
  const grid = Object.values(gridColumns(layout) ?? {});
  return layout.columns.filter(
    (header, column) =>
      impliedUnit(header) && !isRange(header) && !grid.includes(column) && mostly(layout, column, isNumber),
  );
}

/** A survey needs no places, so it does without columns that are in doubt. Those too large for degrees are a grid's. */
function surveyCoordinates(layout: Layout, context: Context): Roles | undefined {
  const known = knownCoordinates(layout);
  if (!known) return gridCoordinates(layout, context);
  const {
    latitude: [latitude, other],
    longitude: [longitude],
  } = known;
  const isDegrees = (cell: string): boolean => Math.abs(parseAngle(cell)?.degrees ?? Infinity) <= 90;
  if (other !== undefined) return undefined;
  if (mostly(layout, latitude, isDegrees) || packingOf(layout, { latitude, longitude }))
    return { latitude, longitude };
  return mostly(layout, latitude, isNumber) ? { x: longitude, y: latitude } : undefined;
}

/** The columns that place a table's masts on the ground. Nothing for a table that is read in another way. */
export function coordinateRoles(layout: Layout, context: Context): Roles | undefined {
  const { options, route } = context;
  const { kind = "masts", latitudeColumn, longitudeColumn, positionColumn, startColumn, endColumn } = options;
  const grid = [options.xColumn, options.yColumn];
  if (kind === "intervals") return undefined;
  if (grid.some((header) => (header ?? NONE) !== NONE)) return chosenGrid(layout, options);
  if (latitudeColumn === NONE || longitudeColumn === NONE) return undefined;
  if (grid.includes(NONE) && !knownCoordinates(layout) && !(latitudeColumn ?? longitudeColumn))
    return undefined;
  if ((latitudeColumn ?? longitudeColumn) !== undefined) return chosenCoordinates(layout, options);
  if ([positionColumn, startColumn, endColumn].some((header) => (header ?? NONE) !== NONE)) return undefined;
  if (kind === "survey") return surveyCoordinates(layout, context);
  const isWanted = layout.isMap || route !== undefined || positionColumn === NONE;
  if (isWanted) return guessCoordinates(layout, context);
  const rivals = mayBePositions(layout, options);
  // A range without a unit suits only a line.
  if (hasPlaceOnLine(layout, options) || (rivals.length > 0 && typeof options.range === "number"))
    return undefined;
  const roles = guessCoordinates(layout, context);
  if (roles && rivals.length > 0) {
    advise(
      context,
      notice("placedByCoordinates", { names: listing(rivals) }),
      ...[...rivals.slice(0, 4), NONE].map((header) => ["positionColumn", header] as const),
    );
  }
  return roles;
}
