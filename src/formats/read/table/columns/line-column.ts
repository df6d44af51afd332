// Which line each row lies on.

import type { LineEntries } from "../../../../coverage/sites.ts";
import type { Notice } from "../../../../words/notice.ts";
import { notice } from "../../../../words/notice.ts";
import { listing } from "../../../../words/quoting.ts";
import { holdTo, type ReadLimits } from "../../limits.ts";
import { advise, type Context, detached } from "../../reader.ts";
import type { BadRows } from "../bad-rows.ts";
import type { Layout } from "../layout/layout.ts";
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
  private count = 0;
  /** Merged cells name a line once, at the top of its rows. */
  private isNamedOnce = true;
  private readonly layout: Layout;
  private readonly column: number | undefined;
  private readonly limits: ReadLimits;

  constructor(layout: Layout, column: number | undefined, limits: ReadLimits) {
    this.limits = limits;
    this.layout = layout;
    this.column = column;
  }

  add({ row, cells }: Row): void {
    const name = this.column === undefined ? "" : (cells[this.column] ?? "").normalize();
    if (name === "" && this.column !== undefined) this.blanks.push(row);
    if (name !== "" && name === this.above) this.isNamedOnce = false;
    this.above = name || this.above;
    const entries = this.lines.get(this.above);
    if (entries) entries.push(this.count++);
    else holdTo(this.limits, "lines", this.lines.set(detached(this.above), [this.count++]).size);
  }

  /** Fills blanks downwards if they look like merged cells, and calls them bad if not. */
  settleBlanks(bad: BadRows, warnings: Notice[]): void {
    const { column, blanks, lines } = this;
    if (column === undefined || blanks.length === 0 || blanks.length === this.count) return;
    // One blank beneath one name shows no pattern.
    if (this.isNamedOnce && !lines.has("") && lines.size + blanks.length > 2) {
      const header = this.layout.columns[column];
      warnings.push(notice("filledDown", { header, row: blanks[0], more: blanks.length - 1 || undefined }));
    } else for (const row of blanks) bad.addCell(row, column, "", notice("giveLine"));
  }

  /** The lines that have an entry which `isSound`. */
  finish(isSound: (entry: number) => boolean, context: Context): LineEntries[] {
    const lines = Array.from(this.lines, ([name, all]) => ({ name, entries: all.filter(isSound) })).filter(
      ({ entries }) => entries.length > 0,
    );
    warnOfSpellings(
      lines.map(({ name }) => name),
      context,
    );
    return lines.map(({ name, entries }) => (name === "" ? { entries } : { name, entries }));
  }
}
