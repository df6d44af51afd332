// A column of numbers. Alone, 1,250 could be 1.25 or 1250, so such cells wait until the whole column has
// shown how it uses each mark.

import { InputError, shown } from "../../../problem/input-error.ts";
import { hasLostDigits, type Mark, parseNumber } from "../numbers.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./records.ts";

interface Doubt {
  readonly row: number;
  readonly cell: string;
  readonly entries: number[];
}

/** `whole`: from 0 to 2^53 − 1. `length`: at least 0. */
type Kind = "whole" | "length" | "position";

const WANTED: Record<Kind, string> = {
  whole: "a whole number from 0 to 2^53 − 1",
  length: "a number of at least 0, without a unit",
  position: "a number such as 12.5 or 558+233, without a unit",
};

export class NumberColumn {
  private readonly values: number[] = [];
  private readonly decimals = new Set<Mark>();
  private readonly groupings = new Set<Mark>();
  private readonly doubts = new Map<Mark, Doubt>();
  private hasHundreds = false;
  private fraction: { row: number; cell: string; mark: Mark } | undefined;
  private readonly layout: Layout;
  private readonly column: number;
  private readonly kind: Kind;

  constructor(layout: Layout, column: number, kind: Kind) {
    this.layout = layout;
    this.column = column;
    this.kind = kind;
  }

  /** Reads a row's cell. An empty one stands for `blank`, if that is given. */
  add({ row, cells }: Row, blank?: number): void {
    const cell = cells[this.column] ?? "";
    if (cell === "" && blank !== undefined) {
      this.values.push(blank);
      return;
    }
    const spelt = parseNumber(cell);
    if (!spelt) throw this.wrongCell(row, cell);
    if (hasLostDigits(cell)) {
      throw this.error(
        row,
        cell,
        "A spreadsheet has cut its digits: format the column as Number and save again.",
      );
    }
    const { value, decimal, grouping, doubtful } = spelt;
    if (value < 0 && this.kind !== "position") throw this.wrongCell(row, cell);
    if (this.kind === "whole" && !Number.isSafeInteger(value)) {
      if (!doubtful) throw this.wrongCell(row, cell);
      this.fraction ??= { row, cell, mark: doubtful };
    }
    if (decimal) this.decimals.add(decimal);
    if (grouping) this.groupings.add(grouping);
    if (doubtful) {
      if (!this.doubts.has(doubtful)) this.doubts.set(doubtful, { row, cell, entries: [] });
      this.doubts.get(doubtful)?.entries.push(this.values.length);
    } else if (value >= 100 && value < 1000) this.hasHundreds = true;
    this.values.push(value);
  }

  /** The numbers, in the order added. Throws if the column does not show what a mark means. */
  finish(warnings: string[]): number[] {
    for (const [mark, doubt] of this.doubts) {
      if (this.groupsThousands(mark, doubt, warnings)) {
        for (const entry of doubt.entries) this.values[entry] = Math.round(this.values[entry] * 1000);
      } else if (
        this.kind === "whole" &&
        doubt.entries.some((entry) => !Number.isInteger(this.values[entry]))
      ) {
        const { row, cell } = this.fraction?.mark === mark ? this.fraction : doubt;
        throw this.wrongCell(row, cell);
      }
    }
    return this.values;
  }

  private groupsThousands(mark: Mark, { row, cell }: Doubt, warnings: string[]): boolean {
    const [isDecimal, isGrouping] = [this.decimals.has(mark), this.groupings.has(mark)];
    if (isDecimal !== isGrouping) return isGrouping;
    const [asDecimal, asThousands] = [Number(cell.replace(",", ".")), Number(cell.replace(mark, ""))];
    const { delimiter, columns } = this.layout;
    if (this.decimals.size === 0 && this.doubts.size === 1) {
      // Spreadsheets that part cells with semicolons write decimal commas, and the others points.
      if (mark === (delimiter === ";" ? "," : ".")) return false;
      const isWhole = this.kind === "whole";
      if (isWhole || (delimiter !== "," && !this.hasHundreds)) {
        const taken = `${shown(cell)} in row ${row} as ${isWhole ? asThousands : asDecimal}`;
        warnings.push(`Read ${taken}, and the rest of ${shown(columns[this.column])} likewise.`);
        return isWhole;
      }
    }
    const mend = "Write the column without thousands separators, and with one decimal mark or four decimals.";
    throw this.error(row, cell, `That could be ${asDecimal} or ${asThousands}. ${mend}`);
  }

  private wrongCell(row: number, cell: string): InputError {
    return this.error(row, cell, `Write ${WANTED[this.kind]}, or delete the row.`);
  }

  private error(row: number, cell: string, mend: string): InputError {
    const { columns } = this.layout;
    const found = `${cell === "" ? "nothing" : shown(cell)} under ${shown(columns[this.column])}`;
    return new InputError(`Row ${row} has ${found}. ${mend}`, { row, columns });
  }
}
