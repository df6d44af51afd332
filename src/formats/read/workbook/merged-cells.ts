// A merged cell is stored once, at the top left of its range, and shows in all of it.

import { tooMuchUnpacked } from "../packed/inflate.ts";
import type { Layout } from "../table/layout/layout.ts";
import { MOST_COLUMNS, type Row } from "../table/layout/records.ts";
import { columnOf } from "./cells.ts";

export interface MergedRange {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)/g;

/** The ranges in some whole tags of a sheet. */
export function* rangesIn(xml: string): Generator<MergedRange> {
  for (const [, left, top, right, bottom] of xml.matchAll(MERGE))
    yield {
      top: Number(top),
      bottom: Number(bottom),
      left: columnOf(left),
      right: Math.min(columnOf(right), MOST_COLUMNS),
    };
}

/**
 * The rows with their ranges filled, within the table's columns. A title stays in its one cell, and so does a header,
 * unless it is merged down into the header's row. A row that has no cell of its own stays blank.
 */
export function* filledRows(
  { rows, headerRow, firstRow, columns }: Layout,
  ranges: readonly MergedRange[],
  limit: number,
): Generator<Row> {
  const waiting = ranges.toSorted((a, b) => b.top - a.top);
  let open: { range: MergedRange; from: Row }[] = [];
  let size = 0;
  for (const record of rows()) {
    const { row } = record;
    for (let range = waiting.at(-1); range && range.top <= row; range = waiting.at(-1)) {
      if (range.top === row && record.cells[range.left]) open.push({ range, from: record });
      waiting.pop();
    }
    open = open.filter(({ range }) => range.bottom >= row && (range.top >= firstRow || row < firstRow));
    if (open.length === 0 || (row < firstRow && row !== headerRow)) {
      yield record;
      continue;
    }
    const [cells, typed, unsaved] = [[...record.cells], [...(record.typed ?? [])], new Set(record.unsaved)];
    for (const { range, from } of open) {
      const { left } = range;
      const right = row === headerRow ? left : Math.min(range.right, columns.length - 1);
      size += 1 + Math.max(0, right - left + 1) * from.cells[left].length;
      if (size > limit) throw tooMuchUnpacked("workbook", limit);
      for (let column = left; column <= right; column++) {
        while (cells.length < column) cells.push("");
        [cells[column], typed[column]] = [from.cells[left], from.typed?.[left] ?? false];
        if (from.unsaved?.has(left)) unsaved.add(column);
      }
    }
    yield { ...record, cells, typed, ...(unsaved.size > 0 && { unsaved }) };
  }
}
