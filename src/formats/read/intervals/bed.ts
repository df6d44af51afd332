// BED: 0-based and half-open, so a feature holds the points start..end − 1 of its chromosome.

import { type Interval, instanceOf } from "../../../problem/instance/instance.ts";
import { isWhole } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import {
  type Context,
  detached,
  type Found,
  isTotalLabel,
  orderedPair,
  rowError,
  Tally,
  textRows,
} from "../reader.ts";
import { hasLostDigits, isNumber, parseNumber } from "../text/numbers.ts";

/** How a row starts whose first field is surely a chromosome. */
export const CHROMOSOME = /^"?(chr(_?\d|Un|(MT?|[IVX]+|[YZW])\b)|(scaffold|contig|N[CTW])_?\d)/i;

/** Tabs or spaces by the standard; the others come from a spreadsheet. */
const SEPARATORS = ["\t", /\s+/, ";", ","];

/** In rows. A file with no feature this far down is no BED. */
const LONGEST_TITLE = 200;

function firstFields(content: string, separator: string | RegExp): string[] {
  return content.split(separator, 3).map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
}

function coordinate(cell: string): number | undefined {
  const parsed = hasLostDigits(cell) ? undefined : parseNumber(cell);
  const value = parsed?.doubtful ? Math.round(parsed.value * 1000) : parsed?.value;
  return isWhole(value) ? value : undefined;
}

/** The first three fields of a row, if it is a feature. */
export function parseFeature(content: string): [chromosome: string, start: number, end: number] | undefined {
  for (const separator of SEPARATORS) {
    const fields = firstFields(content, separator);
    if (fields.length < 3 || fields[0] === "") continue;
    const [start, end] = [coordinate(fields[1]), coordinate(fields[2])];
    if (start !== undefined && end !== undefined) return [fields[0], start, end];
    if (separator === "\t") break;
  }
  return undefined;
}

/** Whether a row is a `track` or `browser` line. */
export function isTrackRow(content: string): boolean {
  return /^"?(track|browser)(["\s,;]|$)/i.test(content);
}

/** Whether a row that is no feature is too like one to be skipped as a title. */
function isMistyped(content: string): boolean {
  return SEPARATORS.some((separator) => {
    const fields = firstFields(content, separator);
    const numbers = fields.filter(isNumber).length;
    const isSplit = typeof separator === "string" && fields.length === 3 && fields[2] !== "";
    return numbers > 1 || (fields.slice(1).some(isNumber) && (isSplit || CHROMOSOME.test(content)));
  });
}

function noFeature(content: string, row: number): Error {
  return rowError(notice("noBedFeature", { row, content }));
}

function hasOddQuotes(content: string): boolean {
  let isOdd = false;
  for (let at = content.indexOf('"'); at >= 0; at = content.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

export function readBed(text: string, context: Context): Found {
  const chromosomes = new Map<string, Interval[]>();
  const [titles, continued, totals, empty] = Array.from({ length: 4 }, () => new Tally());
  let [rows, count, isQuoted] = [0, 0, false];
  for (const [content, row] of textRows(text)) {
    if (/^"?#/.test(content) || isTrackRow(content) || !/[^\s,;]/.test(content)) continue;
    const feature = parseFeature(content);
    if (!feature && isQuoted && !isMistyped(content)) {
      continued.add(row, content);
      isQuoted = !hasOddQuotes(content);
      continue;
    }
    if (!feature) {
      if (!/[^\s,;"]/.test(content)) continue;
      if (rows > 0 || isMistyped(content)) throw noFeature(content, row);
      titles.add(row, content);
      if (titles.first && row > titles.first.row + LONGEST_TITLE) break;
      continue;
    }
    isQuoted = hasOddQuotes(content);
    if (isTotalLabel(feature[0])) {
      totals.add(row, content);
      continue;
    }
    rows++;
    const [start, end] = orderedPair(feature[1], feature[2], row);
    if (start === end) {
      empty.add(row, content);
      continue;
    }
    holdTo(context, "intervals", ++count);
    const intervals = chromosomes.get(feature[0]);
    if (intervals) intervals.push([start, end - 1]);
    else holdTo(context, "lines", chromosomes.set(detached(feature[0]), [[start, end - 1]]).size);
  }
  if (titles.first && rows === 0) throw noFeature(titles.first.cells, titles.first.row);
  titles.report(context.warnings, "skippedTitleOrHeader");
  continued.report(context.warnings, "skippedRestOfName");
  totals.report(context.warnings, "skippedTotal");
  empty.report(context.warnings, "skippedEmptyFeature");
  const lines = Array.from(chromosomes, ([name, intervals]) => ({ name, intervals }));
  return { instance: instanceOf(lines), rows };
}
