// Cells that hold a mast's channel in use, or say whether it is locked.

import { isWhole } from "../../../../problem/values.ts";
import { Tally } from "../../reader.ts";
import { parseNumber } from "../../text/numbers.ts";
import type { Table } from "../layout/data-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";
import { NumberColumn } from "./number-column.ts";

const OFF_AIR = /^(|-|–|—|off|none)$/i;
const LOCKED = /^(y|yes|true|1|x|locked|fixed|j|ja|wahr|o|oui|vrai|s[ií]|是|[✓✔])$/i;
const FREE = /^(|-|n|no|false|0|unlocked|free|nein|falsch|non|faux|否)$/i;
const NOT_KNOWN = /^(#N\/A|#NV|n\/?a|nan|null|tb[acd]|\?)$/i;

/** Nothing for a cell that says neither. */
export function isLock(cell = ""): boolean | undefined {
  return LOCKED.test(cell) || (FREE.test(cell) ? false : undefined);
}

/** Whether a column says yes in some row, and yes or no in all. */
export function holdsLocks({ rows, firstRow, sample }: Layout, column: number): boolean {
  if (sample.some(({ cells }) => isLock(cells[column]) === undefined)) return false;
  for (const { row, cells } of rows()) if (row >= firstRow && isLock(cells[column])) return true;
  return false;
}

/** A mast whose channel is not known is still heard, so it stays in the plan, unless it is locked to that channel. */
export class ChannelCells {
  private readonly numbers: NumberColumn;
  private readonly zeros = new Tally();
  private readonly unknown = new Tally();
  private readonly table: Table;
  private readonly column: number;

  constructor(table: Table, column: number) {
    this.numbers = new NumberColumn(table, column, "whole");
    this.table = table;
    this.column = column;
  }

  add(record: Row, isLocked: boolean): void {
    const { row, cells, typed } = record;
    const cell = cells[this.column] ?? "";
    const { value, doubtful } = parseNumber(cell) ?? {};
    const isChannel = typed?.[this.column] || doubtful || isWhole(value);
    const mayGo = NOT_KNOWN.test(cell) || (this.table.context.options.skipBadRows && !isChannel);
    const isUnknown = mayGo && !isLocked && !OFF_AIR.test(cell);
    if (isUnknown) this.unknown.add(row, "");
    if (value === 0) this.zeros.add(row, "");
    this.numbers.add(isUnknown || OFF_AIR.test(cell) ? { row, cells: [] } : record, 0);
  }

  /** By entry, with 0 for no channel. */
  finish(): number[] {
    const { warnings } = this.table.context;
    this.unknown.report(warnings, "channelUnknown");
    this.zeros.report(warnings, "zeroInUse");
    return this.numbers.finish();
  }
}
