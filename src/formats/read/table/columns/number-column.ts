// A column of numbers. Alone, 1,250 could be 1.25 or 1250, so such cells wait until the whole column has
// shown how it uses each mark.

import { InputError } from "../../../../problem/input-error.ts";
import { type Notice, notice } from "../../../../words/notice.ts";
import { hasLostDigits, type ParsedNumber, parseNumber, type Separator } from "../../text/numbers.ts";
import type { Table } from "../layout/data-rows.ts";
import type { Row } from "../layout/records.ts";

/** The cells such as 1,250 that have one mark: the first of them, and the entries of all. */
interface AmbiguousCells {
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
  private readonly ambiguous = new Map<Separator, AmbiguousCells>();
  private hasHundreds = false;
  /** In a column of whole numbers: by entry, the cells that are whole only if their mark groups thousands. */
  private readonly fractions = new Map<number, string>();
  private readonly table: Table;
  private readonly column: number;
  private readonly kind: Kind;

  constructor(table: Table, column: number, kind: Kind) {
    this.table = table;
    this.column = column;
    this.kind = kind;
  }

  /** Reads a row's cell. An empty one stands for `blank`, if that is given, and a bad one is NaN. */
  add({ row, cells, typed }: Row, blank?: number): ParsedNumber | undefined {
    const cell = cells[this.column] ?? "";
    if (cell === "" && blank !== undefined) {
      this.values.push(blank);
      return undefined;
    }
    const parsed = typed?.[this.column] ? this.typedNumber(cell) : parseNumber(cell);
    if (!parsed || !this.admits(parsed) || hasLostDigits(cell)) {
      const mend = hasLostDigits(cell) ? notice("restoreDigits") : this.wanted();
      this.table.bad.addCell(row, this.column, cell, mend);
      this.values.push(Number.NaN);
      return undefined;
    }
    const { value, decimal, grouping, doubtful } = parsed;
    const entry = this.values.push(value) - 1;
    if (this.kind === "whole" && doubtful && !Number.isInteger(value)) this.fractions.set(entry, cell);
    if (decimal) this.decimals.add(decimal);
    if (grouping) this.groupings.add(grouping);
    if (doubtful) {
      if (!this.ambiguous.has(doubtful)) this.ambiguous.set(doubtful, { cell, entries: [] });
      this.ambiguous.get(doubtful)?.entries.push(entry);
    } else if (value >= 100 && value < 1000) this.hasHundreds = true;
    return parsed;
  }

  /** A number format may have put words round it. They give a length its unit, and mean nothing to a whole number. */
  private typedNumber(cell: string): ParsedNumber | undefined {
    const value = Number(cell);
    if (!Number.isNaN(value)) return { value };
    if (this.kind === "whole") return { value: Number(cell.replace(/^[^\d-]+|\D+$/g, "")) };
    const parsed = parseNumber(cell);
    return parsed && { value: parsed.value, notation: parsed.notation, unit: parsed.unit };
  }

  private admits({ value, doubtful, notation }: ParsedNumber): boolean {
    if (!Number.isFinite(value)) return false;
    if (this.kind !== "whole") return this.kind === "position" || value >= 0;
    return value >= 0 && !notation && (doubtful !== undefined || Number.isSafeInteger(value));
  }

  /** The numbers, in the order added. Throws if the column does not show what a mark means. */
  finish(): number[] {
    const { values, table } = this;
    for (const [mark, { cell, entries }] of this.ambiguous) {
      if (this.groupsThousands(mark, cell, table.rows[entries[0]])) {
        for (const entry of entries) values[entry] = Math.round(values[entry] * 1000);
      }
    }
    for (const [entry, cell] of this.fractions)
      if (!Number.isInteger(values[entry]))
        table.bad.addCell(table.rows[entry], this.column, cell, this.wanted());
    return values;
  }

  private groupsThousands(mark: Separator, cell: string, row: number): boolean {
    const [isDecimal, isGrouping] = [this.decimals.has(mark), this.groupings.has(mark)];
    if (isDecimal !== isGrouping) return isGrouping;
    const asDecimal = parseNumber(cell)?.value ?? 0;
    const asThousands = Math.round(asDecimal * 1000);
    const { delimiter, columns } = this.table.layout;
    const header = columns[this.column];
    if (this.decimals.size === 0 && this.ambiguous.size === 1) {
      // Spreadsheets that part cells with semicolons write decimal commas, and the others points.
      if (delimiter && mark === (delimiter === ";" ? "," : ".")) return false;
      if (!delimiter && mark === "." && !this.hasHundreds) return false;
      const isWhole = this.kind === "whole";
      if (isWhole || (delimiter !== "," && !this.hasHundreds)) {
        const number = isWhole ? asThousands : asDecimal;
        this.table.context.warnings.push(notice("readLikewise", { written: cell, row, number, header }));
        return isWhole;
      }
    }
    throw new InputError(notice("ambiguousMark", { row, written: cell, header, asDecimal, asThousands }), {
      row,
      columns,
    });
  }

  private wanted(): Notice {
    return notice("writeNumber", { wanted: WANTED[this.kind] });
  }
}
