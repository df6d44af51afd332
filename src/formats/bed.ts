// BED: 0-based and half-open, so a feature holds the points start..end − 1 of its chromosome.

import { shown } from "../hypergraph/input-error.ts";
import type { Interval } from "../hypergraph/instance.ts";
import { isWhole } from "../hypergraph/validation.ts";
import { hasLostDigits, parseNumber } from "./numbers.ts";
import {
  type Context,
  detached,
  type Found,
  holdTo,
  instanceOf,
  orderedPair,
  rowError,
  Tally,
  textRows,
} from "./reader.ts";

/** Tabs or spaces by the standard; the others come from a spreadsheet. */
const SEPARATORS = ["\t", /\s+/, ";", ","];

function coordinate(cell: string): number | undefined {
  const spelt = hasLostDigits(cell) ? undefined : parseNumber(cell);
  const value = spelt?.doubtful ? Math.round(spelt.value * 1000) : spelt?.value;
  return isWhole(value) ? value : undefined;
}

/** The first three fields of a row, if it is a feature. */
export function parseFeature(content: string): [chromosome: string, start: number, end: number] | undefined {
  for (const separator of SEPARATORS) {
    const fields = content.split(separator, 3).map((field) => field.trim().replace(/^"(.*)"$/, "$1"));
    if (fields.length < 3 || fields[0] === "") continue;
    const [start, end] = [coordinate(fields[1]), coordinate(fields[2])];
    if (start !== undefined && end !== undefined) return [fields[0], start, end];
  }
  return undefined;
}

/** Whether a row is a `track` or `browser` line. */
export function isTrackRow(content: string): boolean {
  return /^"?(track|browser)(["\s,;]|$)/i.test(content);
}

/** Whether a row that is no feature still has a number after its first field, as a mistyped feature has. */
function isMistyped(content: string): boolean {
  return /^[^\s,;]+[\s,;]+"?-?\d[\d.]*"?([\t,;]| +-?\d|$)/.test(content.slice(0, 200));
}

export function readBed(text: string, context: Context): Found {
  const chromosomes = new Map<string, Interval[]>();
  const [titles, empty] = [new Tally(), new Tally()];
  let [rows, count] = [0, 0];
  let firstTitle: readonly [string, number] | undefined;
  const noFeature = (content: string, row: number): Error =>
    rowError(
      row,
      `is ${shown(content)}. A BED row needs a chromosome, then a start and an end as whole numbers.`,
    );
  for (const [content, row] of textRows(text)) {
    if (/^"?#/.test(content) || isTrackRow(content) || !/[^\s,;"]/.test(content)) continue;
    const feature = parseFeature(content);
    if (!feature) {
      if (rows > 0 || isMistyped(content)) throw noFeature(content, row);
      titles.add(row, content);
      firstTitle ??= [content, row];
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
    else chromosomes.set(detached(feature[0]), [[start, end - 1]]);
  }
  if (firstTitle && rows === 0) throw noFeature(...firstTitle);
  titles.report(context.warnings, "Skipped as a title or header");
  empty.report(context.warnings, "Skipped, since a feature of length zero holds no point");
  return {
    instance: instanceOf(Array.from(chromosomes, ([name, intervals]) => ({ name, intervals }))),
    rows,
  };
}
