// Latitudes and longitudes as people write them, one cell at a time.

import { MOST_DEGREES, type Position } from "../../../problem/geography/ground.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { decimalValue, isNumber } from "../text/numbers.ts";

export type Axis = keyof typeof MOST_DEGREES;

interface Angle {
  readonly degrees: number;
  /** What a letter such as N says it is. */
  readonly axis?: Axis;
}

const NUMBER = String.raw`\d+(?:[.,]\d*)?|[.,]\d+`;
const DECIMAL = new RegExp(`^(?:${NUMBER})(?:e[+-]?\\d+)?$`, "i");
const SEXAGESIMAL = new RegExp(
  String.raw`^(\d{1,3})(?:\s*[°d:-]\s*|\s+)(?:(\d{1,2})(?:\s*['m:-]\s*|\s+)(${NUMBER})\s*(?:"|'')?|(${NUMBER})\s*'?)$`,
);
const LETTERED = /^(?:([NSEW])\s*(.+)|(.+?)\s*([NSEW]))$/i;
const WELL_KNOWN_TEXT = /^(?:SRID=4326;)?POINT\s*Z?\s*\(\s*(\S+)\s+(\S+)(?:\s+\S+)?\s*\)$/i;

/** Longer cells are no coordinates, and are not worth matching. */
const LONGEST = 100;

/** The plain signs for those that word processors and East Asian keyboards put in their place. */
function plain(cell: string): string {
  return cell
    .replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/[º˚]/g, "°")
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]/g, '"')
    .trim();
}

function unsigned(text: string): number | undefined {
  const bare = text.replace(/\s*(°|deg)$/, "");
  if (DECIMAL.test(bare)) return decimalValue(bare);
  const [, degrees, wholeMinutes, seconds = "0", minutes = wholeMinutes] = SEXAGESIMAL.exec(text) ?? [];
  if (degrees === undefined || decimalValue(minutes) >= 60 || decimalValue(seconds) > 60) return undefined;
  return Number((Number(degrees) + decimalValue(minutes) / 60 + decimalValue(seconds) / 3600).toFixed(10));
}

/** `-2.7466`, `-2,7466`, `2.7466° W`, `W 2°44.8'` or `2°44'47.8"W`. A mark is always a decimal mark. */
export function parseAngle(cell: string): Angle | undefined {
  if (cell.length > LONGEST) return undefined;
  if (/^-?\d+\.\d+$/.test(cell)) return { degrees: Number(cell) || 0 };
  const text = plain(cell);
  const [, before, after, body = after, letter = before] = LETTERED.exec(text) ?? [];
  const size = unsigned(letter ? body : text.replace(/^[+-]\s*/, ""));
  if (size === undefined || !Number.isFinite(size)) return undefined;
  const degrees = (letter ? /[SW]/i.test(letter) : text.startsWith("-")) ? 0 - size : size;
  return letter ? { degrees, axis: /[NS]/i.test(letter) ? "latitude" : "longitude" } : { degrees };
}

/** Degrees whose digits are run together with those of the minutes, and perhaps the seconds. */
export type Packing = "DDMM.M" | "DDMMSS";

/** NaN if the minutes or the seconds are too many. */
export function unpacked(packed: number, packing?: Packing): number {
  if (!packing) return packed;
  const size = Math.abs(packed);
  const [rest, seconds] = packing === "DDMMSS" ? [Math.floor(size / 100), size % 100] : [size, 0];
  if (rest % 100 >= 60 || seconds > 60) return Number.NaN;
  return (
    Math.sign(packed) * Number((Math.floor(rest / 100) + (rest % 100) / 60 + seconds / 3600).toFixed(10))
  );
}

/** Ways to cut a pair in two, the surest first. With decimal commas, the middle one of three parts it. */
const CUTS = [
  /^([^;/|]+)[;/|]([^;/|]+)$/,
  /^(.+?)\s*,\s+(.+)$/,
  /^(\S+)\s+(\S+)$/,
  /^([^,]*[^\d,-][^,]*),([^,]+)$/,
  /^([^,]+),([^,]*[^\d,][^,]*)$/,
  /^([^,]+,[^,]+),([^,]+,[^,]+)$/,
  /^(\d.*?[NSEW])\s*(\d.*[NSEW])$/i,
  /^([NSEW].*?)\s*([NSEW].*)$/i,
];

/** The position in a cell such as `52.709, -2.747`. Letters, or `POINT (…)`, overrule which comes `first`. */
export function parsePosition(cell: string, first: Axis): Position | undefined {
  if (cell.length > LONGEST) return undefined;
  const point = WELL_KNOWN_TEXT.exec(cell);
  if (point) return parsePosition(`${point[1]};${point[2]}`, "longitude");
  const text = plain(cell).replace(/^[([]\s*(.*?)\s*[)\]]$/, "$1");
  for (const cut of CUTS) {
    const [one, other] = (cut.exec(text) ?? []).slice(1).map(parseAngle);
    if (!one || !other || (one.axis === undefined) !== (other.axis === undefined)) continue;
    if (one.axis && one.axis === other.axis) continue;
    return (one.axis ?? first) === "longitude" ? [one.degrees, other.degrees] : [other.degrees, one.degrees];
  }
  return undefined;
}

/** Whether a cell is a position that could be nothing else: both its parts have fractions, or minutes. */
export function isCoordinatePair(cell: string): boolean {
  const isFine = /\d[.,°º]\s?\d.*\d[.,°º]\s?\d/.test(cell.slice(0, LONGEST));
  return isFine && parsePosition(cell, "latitude") !== undefined && !isNumber(cell);
}

/** Whether a cell holds coordinates that are no plain number. */
export function isCoordinates(cell: string): boolean {
  return (
    isCoordinatePair(cell) ||
    (/[°º]|\d[ .,-]\d.*[NSEW]$|^[NSEW] ?\d+[ .,]\d/.test(cell.slice(0, LONGEST)) &&
      parseAngle(cell) !== undefined)
  );
}

/** Why a position is not on the Earth, if it is not. `what` completes "Row 7 …". */
export function positionFault(
  [longitude, latitude]: Position,
  isTable = false,
): { what: Notice; mend: Notice } | undefined {
  const [across, up] = [Math.abs(longitude), Math.abs(latitude)];
  if (across <= MOST_DEGREES.longitude && up <= MOST_DEGREES.latitude) return undefined;
  const what = notice("offTheEarth", { cellLatitude: latitude, cellLongitude: longitude });
  if (Math.min(across, up) > 360) return { what, mend: notice("looksProjected", { isTable }) };
  if (up <= MOST_DEGREES.latitude)
    return { what, mend: notice("longitudeRange", { isEastward: longitude > 0 && longitude <= 360 }) };
  const isSwapped = up <= MOST_DEGREES.longitude && across <= MOST_DEGREES.latitude;
  return { what, mend: notice("latitudeRange", { isSwapped }) };
}
