// Plain text with one pair a row.

import type { Interval } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { type Context, type Found, orderedPair, rowError, Tally, textRows } from "../reader.ts";

const PAIR = /^(\d+)(?:\s*(?:[,;–—-]|\.\.)\s*|\s+)(\d+)$/;

/** A row without its comment, and without the separators that a spreadsheet pads it with. */
export function bare(content: string): string {
  const comment = content.indexOf("#");
  let end = comment < 0 ? content.length : comment;
  while (end > 0 && /[\s,;]/.test(content[end - 1])) end--;
  return content.slice(0, end);
}

/** The two ends in a bare row, if it is a pair. */
export function parsePair(content: string): [number, number] | undefined {
  const wrapped = ["[]", "()", '""'].includes(content[0] + content[content.length - 1]);
  const match = PAIR.exec(wrapped ? content.slice(1, -1).trim() : content);
  return match ? [Number(match[1]), Number(match[2])] : undefined;
}

export function readPairs(text: string, context: Context): Found {
  const intervals: Interval[] = [];
  const titles = new Tally();
  const noPair = (content: string, row: number): Error => rowError(notice("noPair", { row, content }));
  for (const [whole, row] of textRows(text)) {
    const content = bare(whole);
    if (content === "") continue;
    const pair = parsePair(content);
    if (!pair) {
      if (intervals.length > 0 || !/^"?\p{L}/u.test(content)) throw noPair(content, row);
      titles.add(row, content);
      continue;
    }
    if (!pair.every(Number.isSafeInteger)) throw rowError(notice("endTooLarge", { row }));
    holdTo(context, "intervals", intervals.push(orderedPair(pair[0], pair[1], row)));
  }
  if (titles.first && intervals.length === 0) throw noPair(titles.first.cells, titles.first.row);
  titles.report(context.warnings, "skippedTitle");
  return { instance: { intervals }, rows: intervals.length };
}
