// Which line each row lies on.

import type { LineEntries } from "../../../../coverage/sites.ts";
import { notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import { holdTo } from "../../limits.ts";
import { advise, type Context, detached, normalised } from "../../reader.ts";
import { soundAmong, type TableWithRoles } from "../layout/data-rows.ts";
import type { Row } from "../layout/records.ts";
import { speltAlike } from "../spellings.ts";

const GROUPS_SHOWN = 3;

function warnOfSpellings(lines: Iterable<string>, context: Context): void {
  const alike = speltAlike(lines);
  if (alike.length === 0) return;
  const [names, second, third] = alike.slice(0, GROUPS_SHOWN).map((group) => listing(group));
  const count = alike[0].length === 2 ? "two" : alike[0].length;
  const more = alike.length > GROUPS_SHOWN && alike.length - GROUPS_SHOWN;
  advise(context, notice("linesSpeltAlike", { names, count, second, third, more }), ["lineColumn"]);
}

/** Sorts rows into lines. Without a column, or with an empty one, all lie on one line that has no name. */
export class LineColumn {
  private readonly lines = new Map<string, number[]>();
  /** The rows that leave their line blank. Each is filed under the line above. */
  private readonly blanks: number[] = [];
  private above = "";
  private entriesAbove: number[] | undefined;
  /** Merged cells name a line once, at the top of its rows. */
  private isNamedOnce = true;
  private readonly table: TableWithRoles;

  constructor(table: TableWithRoles) {
    this.table = table;
  }

  add({ row, cells }: Row): void {
    const { rows, roles, context } = this.table;
    if (roles.line === undefined && this.entriesAbove) return;
    const name = normalised(cells[roles.line ?? -1] ?? "");
    if (name === "") this.blanks.push(row);
    else if (name === this.above) this.isNamedOnce = false;
    else {
      this.above = name;
      this.entriesAbove = this.lines.get(name);
    }
    const entry = rows.length - 1;
    if (this.entriesAbove) this.entriesAbove.push(entry);
    else {
      this.entriesAbove = [entry];
      holdTo(context, "lines", this.lines.set(detached(this.above), this.entriesAbove).size);
    }
  }

  /** Fills blanks downwards if they look like merged cells, and calls them bad if not. */
  checkBlanks(): void {
    const { blanks, lines } = this;
    const { layout, rows, roles, bad, context } = this.table;
    if (roles.line === undefined || blanks.length === 0 || blanks.length === rows.length) return;
    // One blank beneath one name shows no pattern.
    if (this.isNamedOnce && !lines.has("") && lines.size + blanks.length > 2) {
      const header = layout.columns[roles.line];
      context.warnings.push(
        notice("filledDown", { header, row: blanks[0], more: blanks.length - 1 || undefined }),
      );
    } else for (const row of blanks) bad.addCell(row, roles.line, "", notice("giveLine"));
  }

  /** The lines that have a sound row. */
  finish(): LineEntries[] {
    const { rows, roles } = this.table;
    // Without a column only the first row was filed.
    if (roles.line === undefined)
      this.lines.set(
        "",
        rows.map((_, entry) => entry),
      );
    const lines = Array.from(this.lines, ([name, all]) => ({
      name,
      entries: soundAmong(this.table, all),
    })).filter(({ entries }) => entries.length > 0);
    warnOfSpellings(
      lines.map(({ name }) => name),
      this.table.context,
    );
    return lines.map(({ name, entries }) => (name === "" ? { entries } : { name, entries }));
  }
}
