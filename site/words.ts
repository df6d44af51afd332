import type { Interval, Line, Mast } from "../src/problem/instance.ts";

const NUMBER = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 21 });

/** A number with thousands separators and every digit kept. */
export function figure(value: number): string {
  return NUMBER.format(value);
}

/** "1 mast", "2,000 masts". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

export function pointNoun(line: Line): string {
  return line.masts ? "mast" : "point";
}

function mastName({ name, position }: Mast): string {
  return name || (position === undefined ? "a mast" : `the mast at ${figure(position)}`);
}

/** "Ashby", "the mast at 12.5" or "point 3". */
export function pointName(line: Line, point: number): string {
  return line.masts ? mastName(line.masts[point - 1]) : `point ${figure(point)}`;
}

/** "Ashby to Corfe" or "points 1 to 4". */
export function stretchName(line: Line, [from, to]: Interval): string {
  if (from === to) return pointName(line, from);
  if (!line.masts) return `points ${figure(from)} to ${figure(to)}`;
  const [start, end] = [line.masts[from - 1], line.masts[to - 1]];
  if (start.name || end.name || start.position === undefined || end.position === undefined)
    return `${mastName(start)} to ${mastName(end)}`;
  return `the masts from ${figure(start.position)} to ${figure(end.position)}`;
}

/** "34 masts and 61 intervals on 2 lines". */
export function sizeInWords(lines: readonly Line[]): string {
  const total = (size: (line: Line) => number): number => lines.reduce((sum, line) => sum + size(line), 0);
  const masts = total((line) => line.masts?.length ?? 0);
  const intervals = total((line) => line.intervals.length);
  const onLines = lines.length > 1 ? ` on ${counted(lines.length, "line")}` : "";
  return `${masts > 0 ? `${counted(masts, "mast")} and ` : ""}${counted(intervals, "interval")}${onLines}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
