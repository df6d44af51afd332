// What hMETIS, PACE and DIMACS files share: comments, a header of counts, and rows of numbered points.

import { InputError } from "../../../problem/input-error.ts";
import { type Notice, notice } from "../../../words/notice.ts";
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
  if (!value) throw new InputError(notice("noHeaderRow", { example }));
  return value;
}

/** A row's word as a whole number. `what` completes "… where … belongs". */
export function wholeAt({ words, row }: WordRow, index: number, what: string): number {
  if (/^\d{1,15}$/.test(words[index] ?? "")) return Number(words[index]);
  throw rowError(notice("noWholeNumber", { row, word: words[index], what }));
}

/** A row's word as one of the points 1..`points` that the header announces. */
export function pointAt(record: WordRow, index: number, header: WordRow, points: number): number {
  const point = wholeAt(record, index, "a point");
  if (point >= 1 && point <= points) return point;
  throw rowError(notice("pointPastHeader", { row: record.row, point, headerRow: header.row, points }));
}

/** The error for a header that announces another number of things than the file has. */
export function miscounted(header: WordRow, announced: number, found: number, things: string): InputError {
  return rowError(notice("miscounted", { row: header.row, announced, things, found }));
}

/** Warns of any words of a header from `used` on. */
export function reportSurplus({ words, row }: WordRow, used: number, warnings: Notice[]): void {
  if (words.length > used)
    warnings.push(notice("surplusInHeader", { words: words.slice(used).join(" "), row }));
}
