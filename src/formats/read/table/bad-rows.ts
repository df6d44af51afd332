// The rows of a table that cannot be read. All are found before any is reported, so that a file is mended in
// one go; `skipBadRows` leaves them out and lists them.

import { InputError, shown } from "../../../problem/input-error.ts";
import type { BadRow, Reading } from "../../../problem/reading.ts";
import { detached } from "../reader.ts";
import type { Layout } from "./layout.ts";

const MOST_LISTED = 100;
const MOST_CELLS = 100;
/** Rows are spelt out in a message until it is this long; the rest are given by number. */
const LONGEST_MESSAGE = 700;
/** Past this many the table is of some other kind, and reading on would only spend memory. */
const MOST_BAD = 100_000;

interface Fault {
  readonly row: number;
  readonly column?: number;
  /** Completes "Row 7 …". */
  readonly what: string;
  readonly mend: string;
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
  add(row: number, what: string, mend: string, column?: number): void {
    if (this.rows.has(row)) return;
    this.rows.add(row);
    if (this.faults.push({ row, column, what, mend }) > 2 * MOST_LISTED) this.trim();
    if (this.rows.size > MOST_BAD) throw this.refusal(false);
  }

  /** Notes a cell that holds something else than its column needs. */
  addCell(row: number, column: number, cell: string, mend: string): void {
    this.add(
      row,
      `has ${cell === "" ? "nothing" : shown(cell)} under ${shown(this.layout.columns[column])}`,
      mend,
      column,
    );
  }

  has(row: number): boolean {
    return this.rows.has(row);
  }

  /** Throws for any bad row, unless they are to be skipped and some of `rows` are sound. */
  settle(
    skip: boolean | undefined,
    rows: readonly number[],
    warnings: string[],
  ): Pick<Reading, "skipped" | "badRows"> {
    if (this.rows.size === 0) return {};
    const anySound = rows.some((row) => !this.has(row));
    if (!skip || !anySound) throw this.refusal(anySound && skip !== undefined);
    this.trim();
    const count = this.rows.size === 1 ? "1 row" : `${this.rows.size} rows`;
    warnings.push(`Left out ${count} that cannot be read. ${this.spelt(false)}`);
    return { skipped: this.rows.size, badRows: this.listed() };
  }

  private trim(): void {
    this.faults = this.faults.sort((a, b) => a.row - b.row).slice(0, MOST_LISTED);
  }

  private spelt(withMends: boolean): string {
    let [text, count] = ["", 0];
    const told = new Set<string>();
    for (; count < this.faults.length && text.length < LONGEST_MESSAGE; count++) {
      const { row, what, mend } = this.faults[count];
      text += ` ${this.noun} ${row} ${what}.${withMends && !told.has(mend) ? ` ${mend}` : ""}`;
      told.add(mend);
    }
    const rest = this.faults.slice(count).map(({ row }) => row);
    const unlisted = this.rows.size - this.faults.length;
    if (rest.length > 0)
      text += ` The others are ${this.noun.toLowerCase()} ${rest.join(", ")}${unlisted > 0 ? ` and ${unlisted} more` : ""}.`;
    return text.trim();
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
    return this.faults.map(({ row, column, what, mend }) => ({
      row,
      ...(column !== undefined && { column: this.layout.columns[column] }),
      message: `${this.noun} ${row} ${what}. ${mend}`,
      cells: cellsOf.get(row) ?? [],
    }));
  }

  private refusal(maySkip: boolean): InputError {
    this.trim();
    const { size } = this.rows;
    const count = size > 1 ? `${size > MOST_BAD ? `Over ${MOST_BAD}` : size} rows cannot be read. ` : "";
    const skip = maySkip ? ` Set skipBadRows to true to leave ${size > 1 ? "them" : "it"} out.` : "";
    const place = {
      row: this.faults[0].row,
      columns: this.layout.columns,
      badRows: this.listed(),
      badRowCount: size,
    };
    return new InputError(`${count}${this.spelt(true)}${skip}`, place);
  }
}
