// A table of masts, or of the spots where they are heard.

import { wantsLevels, warnOfUnsampled } from "../../../coverage/levels/sampling.ts";
import { networkOf } from "../../../coverage/network.ts";
import type { LineEntries, Sites } from "../../../coverage/sites.ts";
import { lineOfEach } from "../../../coverage/sites.ts";
import { Geography } from "../../../problem/geography/geography.ts";
import { gapsAlong } from "../../../problem/geography/walk.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { LineColumn } from "./columns/line-column.ts";
import { type FoundInTable, MastColumns } from "./columns/mast-columns.ts";
import { PlaceColumns } from "./columns/place-columns.ts";
import { HeardLevels, heardOnLines, holdHeardRows } from "./heard-spots.ts";
import { dataRows, type TableWithRoles } from "./layout/data-rows.ts";
import { columnError } from "./roles/roles.ts";
import { hasSignal } from "./roles/signal-columns.ts";
import type { UnusedColumns } from "./roles/unused-columns.ts";
import { sameMasts } from "./same-mast.ts";
import { warnOfWidestReach } from "./widest-reach.ts";

function requireRoles({ layout, form, roles, context: { options } }: TableWithRoles): void {
  if (form === "reach" && roles.range === undefined && options.range === undefined)
    throw columnError(notice("missingRange", { hasSignal: hasSignal(layout) }), "range", layout.columns);
  if (options.junctions && roles.name === undefined)
    throw columnError(notice("junctionsNeedNames"), "nameColumn", layout.columns);
}

/** Gives a function that names an entry's line and position. */
function placeOnLines({ position }: Sites, lines: readonly LineEntries[]): (entry: number) => string {
  let lineOf: Int32Array | undefined;
  return (entry) => {
    lineOf ??= lineOfEach(lines, position.length);
    return `${lineOf[entry]} ${position[entry]}`;
  };
}

export function readMasts(table: TableWithRoles, unused: UnusedColumns): FoundInTable {
  requireRoles(table);
  const { rows, bad, form, roles, context } = table;
  const sampled = form === "heard";
  const places = new PlaceColumns(table);
  const lineColumn = new LineColumn(table);
  const [masts, heard] = [new MastColumns(table), new HeardLevels(table)];
  for (const record of dataRows(table, [roles.position ?? roles.start ?? 0])) {
    if (sampled) holdHeardRows(context, rows.length);
    else holdTo(context, "masts", rows.length);
    unused.add(record, places.add(record));
    lineColumn.add(record);
    masts.add(record);
    heard.add(record);
    if (sampled && masts.names.at(-1) === "")
      bad.addCell(record.row, roles.name ?? 0, "", notice("nameMast"));
  }
  const { unit, range, ...stretches } = places.finish();
  masts.finish();
  lineColumn.checkBlanks();
  const skipped = bad.skipOrRefuse(rows, context);
  const lines = lineColumn.finish();
  const sites = { ...stretches, name: masts.names };
  const mast = sameMasts(table, sites, lines);
  // Rows of spots show only now how many masts they name.
  if (sampled)
    context.heap?.set("masts", mast ? mast.filter((first, entry) => first === entry).length : rows.length);
  context.heap?.set("tracks", lines.length);
  const ends = sampled ? "open" : context.options.ends;
  const allEntries = (): number[] =>
    lines.length === 1 ? lines[0].entries : lines.flatMap((line) => line.entries);
  const groups = masts.rules.groups(allEntries(), sampled ? undefined : placeOnLines(sites, lines));
  const levels = form === "reach" && wantsLevels(context.options) ? context : undefined;
  const network =
    roles.level === undefined
      ? networkOf({ ...sites, mast, groups }, lines, { unit, sampled, ends, levels }, context)
      : heardOnLines({ ...sites, mast }, lines, unit, heard);
  const { spots = [] } = network.instance;
  if (levels) warnOfUnsampled(network.instance, context.warnings);
  const entries = allEntries();
  const lineOf = lines.length > 1 ? lineOfEach(lines, rows.length) : [];
  const { position, from, to } = sites;
  if (!sampled)
    warnOfWidestReach(table, entries, masts.names, {
      radius: (entry) => (to[entry] - from[entry]) / 2,
      apart: (a, b) => (lineOf[a] === lineOf[b] ? Math.abs(from[a] + to[a] - from[b] - to[b]) / 2 : Infinity),
    });
  unused.noteMasts(entries, (a, b) => (lineOf[a] ?? 0) - (lineOf[b] ?? 0) || position[a] - position[b]);
  const geography = new Geography(network.instance);
  holdTo(context, "masts", geography.mastCount);
  return {
    unit: unit ?? null,
    ...(range !== undefined && { range }),
    ...masts.found(network, entries, { mast, groups }),
    ...skipped,
    ...heard.finish(spots),
    ...(!sampled && !levels && { gaps: gapsAlong(geography.tracks) }),
  };
}
