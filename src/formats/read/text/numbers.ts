// Numbers as people write them, one cell at a time.

import { decimalSum } from "../../../coverage/decimal.ts";
import { type Unit, unitNamed } from "../../../problem/geography/units.ts";

export type Separator = "." | ",";

/** 12+345 and 12,3 + 45; 12+34.56; 10m 02ch and 10m 440y; 800m. */
export type Notation = "chainage" | "station" | "mileage" | "suffix";

export interface ParsedNumber {
  readonly value: number;
  /** The mark that can only be a decimal mark here. */
  readonly decimal?: Separator;
  /** The mark that can only group thousands here. */
  readonly grouping?: Separator;
  /** The mark that could be either, as in 1,250. `value` takes it for a decimal mark. */
  readonly doubtful?: Separator;
  /** How a length is written, unless as a plain number. Each way brings the `unit` that `value` is in. */
  readonly notation?: Notation;
  readonly unit?: Unit;
  /** The letters before a chainage. */
  readonly prefix?: string;
}

const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const DECIMAL = /^[+-]?(?:\d+(?:([.,])\d*)?|([.,])\d+)(?:e[+-]?\d+)?$/i;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const CHAINAGE = /^(?:(km|ch|[a-z]{0,3}\d?k|kp|пк|км)\.?\s?)?(-?\d+)\s?\+\s?(\d{3})(?:[.,](\d+))?$/i;
/** German: kilometres to a tenth, plus metres. Each part has its own sign. */
const HECTOMETRES = /^(?:km\s?)?(-?\d+[.,]\d{1,3})\s*\+\s*(-?\d+(?:[.,]\d+)?)$/i;
const STATION = /^(?:(sta|stn)\.?\s?)?(-?\d+)\s?\+\s?(\d{2})(?:[.,](\d+))?$/i;
const MILEAGE = /^(-?)(\d+)\s?(?:m|mi|miles?)\.?\s?(\d+(?:\.\d+)?)\s?(c|chs?|chains?|y|yds?|yards?)\.?$/i;
const SUFFIX = /^(.*\d)\s?(\p{L}+)\.?$/u;
const PREFIX = /^(km|pk|mp|mile)\.?\s?(-?\d.*)$/i;

/** Longer cells are no numbers, and are not worth matching. */
const LONGEST = 64;

const [MINUS, POINT, COMMA, ZERO] = [..."-.,0"].map((character) => character.charCodeAt(0));

/**
 * The usual cell, such as 12 or -3.25, read without a pattern. Up to 15 digits are an exact whole number, so one
 * division gives the nearest double. Any other cell gives nothing.
 */
function simple(cell: string): ParsedNumber | undefined {
  const first = cell.charCodeAt(0) === MINUS ? 1 : 0;
  if (cell.length === first || cell.length > 15) return undefined;
  let digits = 0;
  let scale = 1;
  let markAt = -1;
  for (let at = first; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = 10 * digits + (code - ZERO);
      if (markAt >= 0) scale *= 10;
    } else if ((code === POINT || code === COMMA) && markAt < 0 && at > first) markAt = at;
    else return undefined;
  }
  const value = (first === 1 ? 0 - digits : digits) / scale;
  const mark = markAt < 0 ? undefined : (cell[markAt] as Separator);
  const isAmbiguous = scale === 1000 && markAt - first <= 3 && cell.charCodeAt(first) !== ZERO;
  return isAmbiguous ? { value, doubtful: mark } : { value, decimal: mark };
}

/** Digits with a decimal point or a decimal comma. */
export const decimalValue = (text: string): number => Number(text.replace(",", "."));

function plain(text: string): ParsedNumber | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const value = decimalValue(text);
    const mark = (decimal[1] ?? decimal[2]) as Separator | undefined;
    return AMBIGUOUS.test(text) ? { value, doubtful: mark } : { value, decimal: mark };
  }
  const grouped = GROUPED.exec(text);
  if (grouped) {
    const [, whole, separator, mark, fraction = ""] = grouped;
    const value = Number(`${whole.replaceAll(separator, "")}.${fraction}`);
    const grouping = separator === "." || separator === "," ? separator : undefined;
    return { value, grouping, decimal: mark as Separator | undefined };
  }
  return undefined;
}

/** Miles and yards are held in yards, since a yard is no decimal part of a mile. */
function mileage([, sign, miles, part, word]: RegExpExecArray): ParsedNumber | undefined {
  const [unit, perMile] = /^c/i.test(word) ? (["ch", 80] as const) : (["yd", 1760] as const);
  const value = decimalSum(Number(miles) * perMile, Number(part));
  return Number(part) < perMile ? { value: sign ? -value : value, notation: "mileage", unit } : undefined;
}

function withUnit(digits: string, unit: Unit | undefined): ParsedNumber | undefined {
  const parsed = plain(digits);
  return parsed && unit && { ...parsed, notation: "suffix", unit };
}

function notated(text: string): ParsedNumber | undefined {
  const chainage = CHAINAGE.exec(text);
  if (chainage) {
    const [, prefix, km, metres, fraction = ""] = chainage;
    return { value: Number(`${km}.${metres}${fraction}`), notation: "chainage", unit: "km", prefix };
  }
  const hectometres = HECTOMETRES.exec(text);
  if (hectometres) {
    const value = decimalSum(decimalValue(hectometres[1]), decimalValue(`${hectometres[2]}e-3`));
    return { value, notation: "chainage", unit: "km" };
  }
  const station = STATION.exec(text);
  if (station) {
    const [, prefix, hundreds, feet, fraction = ""] = station;
    return { value: Number(`${hundreds}${feet}.${fraction}`), notation: "station", unit: "ft", prefix };
  }
  const miles = MILEAGE.exec(text);
  if (miles) return mileage(miles);
  const suffix = SUFFIX.exec(text);
  if (suffix) return withUnit(suffix[1], unitNamed(suffix[2]));
  const prefix = PREFIX.exec(text);
  return prefix ? withUnit(prefix[2], /^m/i.test(prefix[1]) ? "mi" : "km") : undefined;
}

/** An apostrophe before a sign is how `sheet.csv` keeps a spreadsheet from taking chainage for a formula. */
function parseAny(text: string): ParsedNumber | undefined {
  return plain(text) ?? (/\d/.test(text) ? notated(text.replace(/^'(?=-)/, "")) : undefined);
}

/** The number in a trimmed cell: plain, with a decimal comma, grouped in thousands, or as a length. */
export function parseNumber(cell: string): ParsedNumber | undefined {
  const usual = simple(cell);
  if (usual || cell.length > LONGEST) return usual;
  // Typeset minus signs, and the full-width digits of East Asian keyboards.
  const parsed = parseAny(
    /[−＋-９]/.test(cell)
      ? cell.replaceAll("−", "-").replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
      : cell,
  );
  if (!parsed || !Number.isFinite(parsed.value)) return undefined;
  return Object.is(parsed.value, -0) ? { ...parsed, value: 0 } : parsed;
}

/** Whether a spreadsheet has cut a long number down to six digits, as in 1.23457E+11. */
export function hasLostDigits(cell: string): boolean {
  return cell.length > 4 && cell[cell.length - 4] === "E" && /^\d([.,]\d{1,5})?E\+1[1-9]$/.test(cell);
}

export function isNumber(cell: string | undefined): boolean {
  return cell !== undefined && cell !== "" && parseNumber(cell) !== undefined;
}
