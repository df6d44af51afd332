// What hMETIS, PACE and DIMACS files share: comments, a header of counts, and rows of numbered points.

import { InputError, shown } from "../../../problem/input-error.ts";
import { rowError, textRows } from "../reader.ts";

export interface WordRow {
  readonly words: readonly string[];
  readonly row: number;
}

const COMMENT = /^(c(\s|$)|[%#])/;

/** The rows that are neither blank nor comments, split at white space. */
export function* wordRows(text: string): Generator<WordRow, undefined> {
  for (const [content, row] of textRows(text))
    if (!COMMENT.test(content)) yield { words: content.split(/\s+/), row };
}

/** The problem that an opening row such as `p edge 5 7` names, if the file has one. */
export function problemNamed(text: string): string | undefined {
  for (const [content] of textRows(text)) {
    if (!COMMENT.test(content)) return /^p\s+([a-z]+)\s+\d+\s+\d+(\s|$)/.exec(content)?.[1];
  }
  return undefined;
}

/** The first row, which `example` shows. */
export function headerOf(rows: Iterator<WordRow, undefined>, example: string): WordRow {
  const { value } = rows.next();
  if (!value) throw new InputError(`The file has no header. It must open with a row such as "${example}".`);
  return value;
}

/** A row's word as a whole number. `what` completes "… where … belongs". */
export function wholeAt({ words, row }: WordRow, index: number, what: string): number {
  if (/^\d{1,15}$/.test(words[index] ?? "")) return Number(words[index]);
  throw rowError(row, `has ${shown(words[index])} where ${what} belongs. Write a whole number.`);
}

/** A row's word as one of the points 1..`points` that the header announces. */
export function pointAt(record: WordRow, index: number, header: WordRow, points: number): number {
  const point = wholeAt(record, index, "a point");
  if (point >= 1 && point <= points) return point;
  throw rowError(
    record.row,
    `has the point ${point}, but the header in row ${header.row} allows 1 to ${points}.`,
  );
}

/** The error for a header that announces another number of things than the file has. */
export function miscounted(header: WordRow, announced: number, found: number, things: string): InputError {
  return rowError(
    header.row,
    `announces ${announced} ${things}, but the file has ${found}. Correct it, or restore the rows.`,
  );
}

/** Warns of any words of a header from `used` on. */
export function reportSurplus({ words, row }: WordRow, used: number, warnings: string[]): void {
  if (words.length > used)
    warnings.push(`Not used: ${shown(words.slice(used).join(" "))} at the end of the header in row ${row}.`);
}
