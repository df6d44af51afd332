// A table of masts, or of the spots where they are heard.

import { networkOf } from "../../../coverage/network.ts";
import { SizeError } from "../../../problem/input-error.ts";
import type { ColouredPoint } from "../../../problem/instance/instance.ts";
import { notice } from "../../../words/notice.ts";
import { holdTo } from "../limits.ts";
import { type Context, detached, type Found } from "../reader.ts";
import { BadRows } from "./bad-rows.ts";
import { LineColumn } from "./columns/line-column.ts";
import { PlaceColumns } from "./columns/place-columns.ts";
import { PlanColumns } from "./columns/plan-columns.ts";
import { dataRows } from "./layout/data-rows.ts";
import type { Layout } from "./layout/layout.ts";
import { columnError, type TableRoles } from "./roles/roles.ts";
import { hasSignal, type UnusedColumns } from "./roles/unused-columns.ts";
import { sameMasts } from "./same-mast.ts";

/** What is found in a table, and for one of masts the point that each sound row has become. */
export interface FoundInTable extends Found {
  readonly pointsByRow?: () => Map<number, Pick<ColouredPoint, "point" | "line">>;
}

function requireRoles(layout: Layout, { form, roles }: TableRoles, { options }: Context): void {
  if (form === "reach" && roles.range === undefined && options.range === undefined)
    throw columnError(notice("missingRange", { hasSignal: hasSignal(layout) }), "range", layout.columns);
  if (options.junctions && roles.name === undefined)
    throw columnError(notice("junctionsNeedNames"), "nameColumn", layout.columns);
}

/** A spot that hears a mast takes about as much memory as a set does. */
function holdSpotsTo({ maxIntervals }: Context, count: number): void {
  if (count > maxIntervals)
    throw new SizeError(notice("tooManySpots", { maxIntervals }), {
      field: "sets",
    });
}

export function readMasts(
  layout: Layout,
  tableRoles: TableRoles,
  unused: UnusedColumns,
  context: Context,
): FoundInTable {
  requireRoles(layout, tableRoles, context);
  const { form, roles } = tableRoles;
  const { options, warnings } = context;
  const sampled = form === "heard";
  const bad = new BadRows(layout);
  const places = new PlaceColumns(layout, roles, form, bad, context);
  const lineColumn = new LineColumn(layout, roles.line, context);
  const plan = PlanColumns.of(layout, roles, bad);
  const name: string[] = [];
  const row: number[] = [];
  for (const record of dataRows(layout, [roles.position ?? roles.start ?? 0], bad, warnings)) {
    if (sampled) holdSpotsTo(context, row.push(record.row));
    else holdTo(context, "masts", row.push(record.row));
    unused.add(record, places.add(record));
    lineColumn.add(record);
    plan?.add(record);
    name.push(detached(record.cells[roles.name ?? -1] ?? ""));
    if (sampled && name.at(-1) === "") bad.addCell(record.row, roles.name ?? 0, "", notice("nameMast"));
  }
  const { unit, range, ...stretches } = places.finish(row, bad);
  plan?.finish(warnings);
  lineColumn.settleBlanks(bad, warnings);
  const skipped = bad.settle(options.skipBadRows ?? false, row, warnings);
  const lines = lineColumn.finish((entry) => !bad.has(row[entry]), context);
  const named = {
    name,
    position: stretches.position,
    row,
    form,
    hasPositions: roles.position !== undefined,
    hasSignal: hasSignal(layout),
  };
  const mast = sameMasts(named, lines, context);
  const network = networkOf(
    { ...stretches, name, mast },
    lines,
    { unit, sampled, ends: sampled ? "open" : options.ends },
    context,
  );
  holdTo(context, "masts", network.instance.masts?.length ?? 0);
  const entries = lines.flatMap((line) => line.entries);
  return {
    instance: { ...network.instance, ...plan?.planOf(entries, network, row, name) },
    unit: unit ?? null,
    ...(range !== undefined && { range }),
    rows: entries.length,
    ...skipped,
    ...(!sampled && { gaps: network.gaps }),
    pointsByRow: () => new Map(entries.map((entry) => [row[entry], network.pointOf(entry)])),
  };
}
