// The page's vocabulary. A planner's masts get channels; a researcher's points get colours.

import type { Stretch } from "../src/problem/coverage.ts";
import type { Spot } from "../src/problem/ground.ts";
import { InputError } from "../src/problem/input-error.ts";
import { type Instance, type Line, linesOf, type Mast } from "../src/problem/instance.ts";
import { worded } from "../src/words/notice.ts";
import { PAGE_VOICE } from "../src/words/voices.ts";

const NUMBER = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 21 });
const ROUNDED = new Intl.NumberFormat("en-GB", {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
} as Intl.NumberFormatOptions);
const LIST = new Intl.ListFormat("en-GB");

export interface Terms {
  readonly isRadio: boolean;
  readonly point: string;
  readonly colour: string;
  /** Of a colour that occurs just once. */
  readonly unique: string;
  /** Of a point without a colour. */
  readonly none: string;
}

const RADIO: Terms = { isRadio: true, point: "mast", colour: "channel", unique: "clean", none: "off air" };
const PLAIN: Terms = {
  isRadio: false,
  point: "point",
  colour: "colour",
  unique: "unique",
  none: "no colour",
};

/** The named nodes of a hypergraph are listed as masts too, but stand nowhere. */
export function termsOf(instance: Instance): Terms {
  const stands = (mast?: Mast): boolean => (mast?.position ?? mast?.latitude) !== undefined;
  return instance.coverage || linesOf(instance).some(({ masts }) => stands(masts?.[0])) ? RADIO : PLAIN;
}

/** A number with thousands separators and every digit kept. */
export function figure(value: number): string {
  return NUMBER.format(value);
}

/** A length to three digits, or to the unit if that is finer: "437 km", "125 m". */
export function lengthInWords(length: number, unit?: string): string {
  if (unit === "km" && length < 1) return lengthInWords(1000 * length, "m");
  return `${ROUNDED.format(length)}${unit ? ` ${unit}` : ""}`;
}

/** "12.5 to 14 km", or "at 3 km" for a single spot. */
export function stretchInWords({ from, to }: Stretch, unit?: string): string {
  const [start, end] = [from, to].map((at) => figure(Number(at.toFixed(3))));
  return `${start === end ? `at ${start}` : `${start} to ${end}`}${unit ? ` ${unit}` : ""}`;
}

/** " on line A1", " on Shore road", or nothing where there is only one. */
export function onLineInWords({ coverage, lines, ground }: Instance, line?: string): string {
  if (line === undefined || (coverage?.tracks ?? lines ?? []).length < 2) return "";
  return ` on ${ground ? "" : "line "}${line}`;
}

/** "52.4153, -4.0829": latitude, then longitude, to about 10 m. */
export function spotInWords({ latitude, longitude }: Spot): string {
  return `${latitude.toFixed(4)}, ${longitude.toFixed(4)}`;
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

/** "Ashby", "the mast at 12.5", "mast 7" or "point 3". */
export function pointName({ masts }: Line, point: number): string {
  const { name, position, latitude } = masts?.[point - 1] ?? {};
  if (name) return name;
  if (position !== undefined) return `the mast at ${figure(position)}`;
  return `${latitude === undefined ? "point" : "mast"} ${figure(point)}`;
}

/** "Ashby to Corfe" or "points 1 to 4". */
export function stretchName(line: Line, from: number, to: number): string {
  if (from === to) return pointName(line, from);
  if (!line.masts) return `points ${figure(from)} to ${figure(to)}`;
  const [start, end] = [line.masts[from - 1], line.masts[to - 1]];
  if (start.name || end.name || start.position === undefined || end.position === undefined)
    return `${pointName(line, from)} to ${pointName(line, to)}`;
  return `the masts from ${figure(start.position)} to ${figure(end.position)}`;
}

/** "34 masts on 2 lines", "61 intervals" or "40 sets". */
export function sizeInWords(instance: Instance): string {
  const lines = linesOf(instance);
  const total = (size: (line: Line) => number): number => lines.reduce((sum, line) => sum + size(line), 0);
  const ways = Math.max(lines.length, instance.coverage?.tracks.length ?? 0);
  const onLines =
    ways > 1 ? (instance.ground ? ` and ${counted(ways, "route")}` : ` on ${counted(ways, "line")}`) : "";
  if (termsOf(instance).isRadio)
    return `${counted(
      total((line) => line.masts?.length ?? 0),
      "mast",
    )}${onLines}`;
  if (instance.sets) return counted(instance.sets.length, "set");
  return `${counted(
    total((line) => line.intervals.length),
    "interval",
  )}${onLines}`;
}

export function messageOf(error: unknown): string {
  if (error instanceof InputError) return worded(error.notice, PAGE_VOICE);
  return error instanceof Error ? error.message : String(error);
}
