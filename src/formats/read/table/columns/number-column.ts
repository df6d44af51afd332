// A column of numbers. Alone, 1,250 could be 1.25 or 1250, so such cells wait until the whole column has
// shown how it uses each mark.

import { InputError } from "../../../../problem/input-error.ts";
import type { Notice } from "../../../../words/notice.ts";
import { notice } from "../../../../words/notice.ts";
import { hasLostDigits, parseNumber, type Separator, type Spelt } from "../../text/numbers.ts";
import type { BadRows } from "../bad-rows.ts";
import type { Layout } from "../layout/layout.ts";
import type { Row } from "../layout/records.ts";

interface Doubt {
  readonly row: number;
  readonly cell: string;
  readonly entries: number[];
}

/** `whole`: from 0 to 2^53 − 1. `length`: at least 0. */
export type Kind = "whole" | "length" | "position";

const WANTED: Record<Kind, string> = {
  whole: "a whole number from 0 to 2^53 − 1",
  length: "a number of at least 0",
  position: "a number such as 12.5 or 558+233",
};

export class NumberColumn {
  private readonly values: number[] = [];
  private readonly decimals = new Set<Separator>();
  private readonly groupings = new Set<Separator>();
  private readonly doubts = new Map<Separator, Doubt>();
  private hasHundreds = false;
  /** In a column of whole numbers: the cells that are whole only if their mark groups thousands. */
  private readonly fractions: { row: number; cell: string; mark: Separator; entry: number }[] = [];
  private readonly bad: BadRows;
  private readonly layout: Layout;
  private readonly column: number;
  private readonly kind: Kind;

  constructor(layout: Layout, column: number, kind: Kind, bad: BadRows) {
    this.bad = bad;
    this.layout = layout;
    this.column = column;
    this.kind = kind;
  }

  /** Reads a row's cell. An empty one stands for `blank`, if that is given, and a bad one is NaN. */
  add({ row, cells, typed }: Row, blank?: number): Spelt | undefined {
    const cell = cells[this.column] ?? "";
    if (cell === "" && blank !== undefined) {
      this.values.push(blank);
      return undefined;
    }
    const spelt: Spelt | undefined = typed?.[this.column] ? { value: Number(cell) } : parseNumber(cell);
    if (!spelt || !this.admits(spelt) || hasLostDigits(cell)) {
      const mend = hasLostDigits(cell) ? notice("restoreDigits") : this.wanted();
      this.bad.addCell(row, this.column, cell, mend);
      this.values.push(Number.NaN);
      return undefined;
    }
    const { value, decimal, grouping, doubtful } = spelt;
    if (this.kind === "whole" && doubtful && !Number.isInteger(value))
      this.fractions.push({ row, cell, mark: doubtful, entry: this.values.length });
    if (decimal) this.decimals.add(decimal);
    if (grouping) this.groupings.add(grouping);
    if (doubtful) {
      if (!this.doubts.has(doubtful)) this.doubts.set(doubtful, { row, cell, entries: [] });
      this.doubts.get(doubtful)?.entries.push(this.values.length);
    } else if (value >= 100 && value < 1000) this.hasHundreds = true;
    this.values.push(value);
    return spelt;
  }

  private admits({ value, doubtful, notation }: Spelt): boolean {
    if (!Number.isFinite(value)) return false;
    if (this.kind !== "whole") return this.kind === "position" || value >= 0;
    return value >= 0 && !notation && (doubtful !== undefined || Number.isSafeInteger(value));
  }

  /** The numbers, in the order added. Throws if the column does not show what a mark means. */
  finish(warnings: Notice[]): number[] {
    for (const [mark, doubt] of this.doubts) {
      if (this.groupsThousands(mark, doubt, warnings)) {
        for (const entry of doubt.entries) this.values[entry] = Math.round(this.values[entry] * 1000);
      }
    }
    for (const { row, cell, entry } of this.fractions)
      if (!Number.isInteger(this.values[entry])) this.bad.addCell(row, this.column, cell, this.wanted());
    return this.values;
  }

  private groupsThousands(mark: Separator, { row, cell }: Doubt, warnings: Notice[]): boolean {
    const [isDecimal, isGrouping] = [this.decimals.has(mark), this.groupings.has(mark)];
    if (isDecimal !== isGrouping) return isGrouping;
    const asDecimal = parseNumber(cell)?.value ?? 0;
    const asThousands = Math.round(asDecimal * 1000);
    const { delimiter, columns } = this.layout;
    if (this.decimals.size === 0 && this.doubts.size === 1) {
      // Spreadsheets that part cells with semicolons write decimal commas, and the others points.
      if (delimiter && mark === (delimiter === ";" ? "," : ".")) return false;
      if (!delimiter && mark === "." && !this.hasHundreds) return false;
      const isWhole = this.kind === "whole";
      if (isWhole || (delimiter !== "," && !this.hasHundreds)) {
        warnings.push(
          notice("readLikewise", {
            written: cell,
            row,
            number: isWhole ? asThousands : asDecimal,
            header: columns[this.column],
          }),
        );
        return isWhole;
      }
    }
    throw new InputError(
      notice("doubtfulMark", { row, written: cell, header: columns[this.column], asDecimal, asThousands }),
      { row, columns },
    );
  }

  private wanted(): Notice {
    return notice("writeNumber", { wanted: WANTED[this.kind] });
  }
}
