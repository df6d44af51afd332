// A table of masts: each covers its position ± its range, and becomes a point of its line.

import { coverageOf } from "../../../coverage/along-line.ts";
import { type Sites, sortAlongLine } from "../../../coverage/sites.ts";
import { InputError, shown } from "../../../problem/input-error.ts";
import { type Line, type Mast, onLine } from "../../../problem/instance.ts";
import type { Gap } from "../../../problem/reading.ts";
import { lengthOf } from "../../../problem/units.ts";
import { type Context, detached, type Found, holdTo, instanceOf, Tally } from "../reader.ts";
import { dataRows } from "./data-rows.ts";
import { unitOf } from "./headers.ts";
import type { Layout } from "./layout.ts";
import { LineColumn, type LineRows } from "./line-column.ts";
import { NumberColumn } from "./number-column.ts";
import { columnError, type Roles } from "./roles.ts";

type MastRoles = Roles & { readonly position: number };

function requireReach({ columns }: Layout, roles: MastRoles, range: number | undefined): void {
  if (roles.range === undefined) {
    if (range !== undefined) return;
    const mend = "Set range, in the unit of the positions, or set rangeColumn.";
    throw columnError(`The table lists masts, but not how far they reach. ${mend}`, "range", columns);
  }
  const [position, reach] = [columns[roles.position], columns[roles.range]];
  if (unitOf(position) && unitOf(reach) && unitOf(position) !== unitOf(reach)) {
    const fault = `${shown(position)} is in ${unitOf(position)}, but ${shown(reach)} is in ${unitOf(reach)}.`;
    throw new InputError(`${fault} Convert one column, or set range.`, { field: "rangeColumn", columns });
  }
}

function readSites(text: string, layout: Layout, roles: MastRoles, context: Context): [Sites, LineRows[]] {
  const { options, warnings } = context;
  const positions = new NumberColumn(layout, roles.position, "position");
  const ranges = roles.range === undefined ? undefined : new NumberColumn(layout, roles.range, "length");
  const lines = new LineColumn(layout, roles.line);
  const name: string[] = [];
  const row: number[] = [];
  for (const record of dataRows(text, layout, [roles.position], warnings)) {
    holdTo(context, "masts", row.push(record.row));
    positions.add(record);
    ranges?.add(record, lengthOf(options.range ?? "")?.value);
    lines.add(record);
    name.push(roles.name === undefined ? "" : detached(record.cells[roles.name] ?? ""));
  }
  const position = positions.finish(warnings);
  const range = ranges?.finish(warnings) ?? position.map(() => lengthOf(options.range ?? "")?.value ?? 0);
  return [{ position, range, name, row }, lines.finish(warnings)];
}

export function readMasts(text: string, layout: Layout, roles: MastRoles, context: Context): Found {
  requireReach(layout, roles, lengthOf(context.options.range ?? "")?.value);
  const [sites, lineRows] = readSites(text, layout, roles, context);
  const gaps: Gap[] = [];
  const twins = new Tally();
  let count = 0;
  const lines = lineRows.map(({ entries, ...line }): Line => {
    sortAlongLine(sites, entries);
    const coverage = coverageOf(sites, entries);
    count += coverage.intervals.length;
    holdTo(context, "intervals", count);
    for (const gap of coverage.gaps) gaps.push({ ...onLine(line), ...gap });
    const masts = entries.map((entry, index): Mast => {
      const [name, position, before] = [sites.name[entry], sites.position[entry], entries[index - 1]];
      if (name === "") return { position };
      if (name === sites.name[before] && position === sites.position[before])
        twins.add(sites.row[entry], name);
      return { name, position };
    });
    return { ...line, intervals: coverage.intervals, masts };
  });
  twins.report(context.warnings, "Counted as a mast of its own, although another has its name and position");
  return { instance: instanceOf(lines), rows: sites.row.length, gaps };
}
