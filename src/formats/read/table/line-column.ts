import { InputError, shown } from "../../../problem/input-error.ts";
import { detached } from "../reader.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./records.ts";

/** The rows of one line, as indices in the order that they were added. */
export interface LineRows {
  readonly name?: string;
  readonly entries: number[];
}

/** Sorts rows into lines. Without a column, or with an empty one, all lie on one line that has no name. */
export class LineColumn {
  private readonly lines = new Map<string, number[]>();
  private count = 0;
  private blankRow: number | undefined;
  private readonly layout: Layout;
  private readonly column: number | undefined;

  constructor(layout: Layout, column: number | undefined) {
    this.layout = layout;
    this.column = column;
  }

  add({ row, cells }: Row): void {
    const name = this.column === undefined ? "" : (cells[this.column] ?? "").normalize();
    if (name === "") this.blankRow ??= row;
    const entries = this.lines.get(name);
    if (entries) entries.push(this.count++);
    else this.lines.set(detached(name), [this.count++]);
  }

  finish(warnings: string[]): LineRows[] {
    const { columns } = this.layout;
    if (this.column !== undefined && this.blankRow !== undefined && this.lines.size > 1) {
      const fault = `Row ${this.blankRow} has nothing under ${shown(columns[this.column])}`;
      const mend = "Give every row its line, or set lineColumn to none.";
      throw new InputError(`${fault}. ${mend}`, { row: this.blankRow, columns });
    }
    const spellings = new Map<string, string>();
    for (const name of this.lines.keys()) {
      const plain = name.toLowerCase().replace(/\s/g, "");
      const other = spellings.get(plain);
      spellings.set(plain, name);
      if (other === undefined) continue;
      warnings.push(
        `${shown(other)} and ${shown(name)} were read as two lines. If they are one, spell them alike.`,
      );
      break;
    }
    return Array.from(this.lines, ([name, entries]) => (name === "" ? { entries } : { name, entries }));
  }
}
