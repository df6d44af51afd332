// Numbers, lengths and lists in a sentence.

import { runsOfPoints } from "../problem/numbered/runs.ts";
import type { Unserved } from "../problem/result.ts";

const NUMBER = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 21 });
const ROUNDED = new Intl.NumberFormat("en-GB", {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
} as Intl.NumberFormatOptions);
const LIST = new Intl.ListFormat("en-GB");

/** A number with thousands separators and every digit kept. */
export function figure(value: number): string {
  return NUMBER.format(value);
}

/** A length to three digits, or to the unit if that is finer: "437 km", "125 m". */
export function lengthInWords(length: number, unit?: string): string {
  if (unit === "km" && length < 1) return lengthInWords(1000 * length, "m");
  return `${ROUNDED.format(length)}${unit ? ` ${unit}` : ""}`;
}

/** "1 mast", "2,000 masts". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "A, B and C", or past `most` items "A, B and 7 more". */
export function listed<Item>(items: readonly Item[], name: (item: Item) => string, most = 6): string {
  if (items.length <= most) return LIST.format(items.map(name));
  return LIST.format([...items.slice(0, most - 1).map(name), `${figure(items.length - most + 1)} more`]);
}

/** "955–973" or "1, 6 and 11". They are in order. */
export function channelsInWords(channels: readonly number[]): string {
  const runs = runsOfPoints(channels);
  const parts = runs.flatMap(([from, to]) =>
    to - from > 1 ? `${from}–${to}` : [...new Set([from, to])].map(String),
  );
  return listed(parts, String, 12);
}

/** "12.5 km of 860 km", or "3 of 40 sets". */
export function unservedInWords({ amount, of, unit }: Unserved): string {
  if (unit === "sets" || unit === "spots") return `${figure(amount)} of ${counted(of, unit.slice(0, -1))}`;
  const shownUnit = unit.startsWith("length") ? undefined : unit;
  return `${shownUnit ? "" : unit === "length" ? "a length of " : "an area of "}${lengthInWords(amount, shownUnit)} of ${lengthInWords(of, shownUnit)}`;
}
