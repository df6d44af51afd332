// The rows of a table that cannot be read. All are found before any is reported, so that a file is mended in
// one go; `skipBadRows` leaves them out and lists them.

import { InputError } from "../../../problem/input-error.ts";
import type { BadRow, Reading } from "../../../problem/instance/reading.ts";
import { type Notice, notice, worded } from "../../../words/notice.ts";
import { type Context, detached } from "../reader.ts";
import type { Layout } from "./layout/layout.ts";

const MOST_LISTED = 100;
const MOST_CELLS = 100;
/** Rows are spelt out in a message until it is this long; the next few are given by number. */
const LONGEST_MESSAGE = 250;
const MOST_NUMBERED = 10;
/** Past this many the table is of some other kind, and reading on would only spend memory. */
const MOST_BAD = 100_000;

interface Fault {
  readonly row: number;
  readonly column?: number;
  /** Completes "Row 7 …". */
  readonly what: Notice;
  readonly mend: Notice;
}

export class BadRows {
  private readonly rows = new Set<number>();
  private faults: Fault[] = [];
  private readonly layout: Layout;
  private readonly noun: string;

  constructor(layout: Layout) {
    this.layout = layout;
    this.noun = layout.noun ?? "Row";
  }

  /** Notes a row's first fault. `what` completes "Row 7 …". */
  add(row: number, what: Notice, mend: Notice, column?: number): void {
    if (this.rows.has(row)) return;
    this.rows.add(row);
    if (this.faults.push({ row, column, what, mend }) > 2 * MOST_LISTED) this.trim();
    if (this.rows.size > MOST_BAD) throw this.refusal(false);
  }

  /** Notes a cell that holds something else than its column needs. */
  addCell(row: number, column: number, cell: string, mend: Notice): void {
    const header = this.layout.columns[column];
    this.add(
      row,
      cell === "" ? notice("emptyCell", { header }) : notice("badCell", { cell, header }),
      mend,
      column,
    );
  }

  addReversed(row: number, from: number, to: number): void {
    this.add(row, notice("reversedEnds", { cellFrom: from, cellTo: to }), notice("swapEnds"));
  }

  get isEmpty(): boolean {
    return this.rows.size === 0;
  }

  has(row: number): boolean {
    return this.rows.has(row);
  }

  /** Throws for any bad row. */
  requireNone(): void {
    if (!this.isEmpty) throw this.refusal(false);
  }

  /** Throws for any bad row, unless they are to be skipped and some of `rows` are sound. */
  skipOrRefuse(
    rows: readonly number[],
    { options, warnings }: Context,
  ): Pick<Reading, "skipped" | "badRows"> {
    if (this.isEmpty) return {};
    const sound = rows.reduce((count, row) => count + Number(!this.has(row)), 0);
    // If most rows are bad, the table has been misunderstood, and skipping them would be bad advice.
    if (!options.skipBadRows || sound === 0) throw this.refusal(sound >= this.rows.size);
    this.trim();
    const count = this.rows.size;
    warnings.push(notice("skippedBadRows", { count, isOne: count === 1, rows: this.described(false) }));
    return { skipped: this.rows.size, badRows: this.listed() };
  }

  private trim(): void {
    this.faults = this.faults.sort((a, b) => a.row - b.row).slice(0, MOST_LISTED);
  }

  private noticeOf({ row, what, mend }: Fault, withMend: boolean): Notice {
    return { ...notice("badRow", { noun: this.noun, row, fault: what }), ...(withMend && { also: mend }) };
  }

  private described(withMends: boolean): Notice[] {
    const described: Notice[] = [];
    const told = new Set<string>();
    for (let length = 0; described.length < this.faults.length && length < LONGEST_MESSAGE; ) {
      const fault = this.faults[described.length];
      const own = this.noticeOf(fault, withMends && !told.has(worded(fault.mend)));
      told.add(worded(fault.mend));
      described.push(own);
      length += worded(own).length + 1;
    }
    const numbered = this.faults.slice(described.length, described.length + MOST_NUMBERED);
    const rows = numbered.map(({ row }) => row).join(", ");
    const more = this.rows.size - described.length - numbered.length || undefined;
    return rows
      ? [...described, notice("otherBadRows", { noun: this.noun.toLowerCase(), rows, more })]
      : described;
  }

  /** Only now are the cells fetched, since few tables need them. */
  private listed(): BadRow[] {
    const cellsOf = new Map<number, readonly string[]>(this.faults.map(({ row }) => [row, []]));
    const last = this.faults[this.faults.length - 1].row;
    for (const { row, cells } of this.layout.rows()) {
      if (cellsOf.has(row))
        cellsOf.set(
          row,
          cells.slice(0, MOST_CELLS).map((cell) => detached(cell.slice(0, 80))),
        );
      if (row >= last) break;
    }
    return this.faults.map((fault) => ({
      row: fault.row,
      ...(fault.column !== undefined && { column: this.layout.columns[fault.column] }),
      message: worded(this.noticeOf(fault, true)),
      notice: this.noticeOf(fault, true),
      cells: cellsOf.get(fault.row) ?? [],
    }));
  }

  private refusal(maySkip: boolean): InputError {
    this.trim();
    const { size } = this.rows;
    const counts =
      size > MOST_BAD ? { most: MOST_BAD, count: false } : { most: false, count: size > 1 && size };
    const fault = notice("badRows", {
      ...counts,
      rows: this.described(true),
      maySkip,
      them: size > 1 ? "them" : "it",
    });
    const place = {
      row: this.faults[0].row,
      columns: this.layout.columns,
      badRows: this.listed(),
      badRowCount: size,
    };
    return new InputError(fault, place);
  }
}
