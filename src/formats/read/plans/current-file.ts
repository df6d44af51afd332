// The plan in use as a second file. It was made for an earlier table, so a row may fit no mast, and a mast's number
// may since have changed.

import { Geography } from "../../../problem/geography/geography.ts";
import type { ColouredPoint, Instance } from "../../../problem/instance/instance.ts";
import { colourAt } from "../../../problem/plan.ts";
import { isRecord } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import type { Context, FileData } from "../reader.ts";
import { inSecondFile } from "../reader.ts";
import { tableOf } from "../table/layout/data-rows.ts";
import { layoutOfRecords } from "../table/layout/json-records.ts";
import type { Layout } from "../table/layout/layout.ts";
import { NONE } from "../table/roles/forms.ts";
import { openPlan } from "./plan.ts";
import type { PlanRow } from "./plan-masts.ts";
import { planLayout, readPlanTable } from "./plan-table.ts";

const ROWS_NAMED = 5;

/** A colouring as a table. Its entries are known by what they say of their masts, and only else by their numbers. */
function layoutOfColouring(colouring: readonly unknown[], geography: Geography): Layout {
  const says = (field: string): boolean => colouring.every((entry) => isRecord(entry) && field in entry);
  const isPlaced = geography.mastCount > 0 && ["name", "position", "latitude", "x"].some(says);
  return layoutOfRecords(
    colouring.map((entry) => {
      if (!isPlaced || !isRecord(entry)) return entry;
      const { point: _, ...mast } = entry;
      return mast;
    }),
  );
}

function currentIn(data: FileData, geography: Geography, context: Context, where?: string): ColouredPoint[] {
  const { layout, colouring = [] } = openPlan(data, "", context);
  if (!layout && colouring.length === 0) return [];
  const strays: PlanRow[] = [];
  const table = tableOf(
    layout ? planLayout(layout, where) : layoutOfColouring(colouring, geography),
    context,
  );
  const current = readPlanTable(table, geography, strays);
  const first = strays.sort((a, b) => a.row - b.row).slice(0, ROWS_NAMED);
  if (first.length > 0) {
    const [rows, more] = [first.map(({ row }) => row).join(", "), strays.length - first.length || undefined];
    const values = { rows, more, isOne: strays.length === 1, cell: first[0].name || undefined };
    context.warnings.push(notice("strayMasts", values));
  }
  return current;
}

/** The instance with the plan in the file `current`, if there is one. A table's locks with no channel hold masts to that. */
export function withCurrentFile(instance: Instance, isTable: boolean, context: Context): Instance {
  if (context.current === undefined) return instance;
  const geography = new Geography(instance);
  const current =
    inSecondFile("current", context, (data, warnings) =>
      currentIn(data, geography, { ...context, options: {}, warnings, remedies: [] }, context.options.where),
    ) ?? [];
  const hasOwn = isTable ? (context.options.channelColumn ?? NONE) !== NONE : instance.current !== undefined;
  if (hasOwn) context.warnings.push(notice("channelColumnUnused"));
  if (hasOwn || !isTable || !instance.fixed) return { ...instance, current };
  const plans = geography.plansOf(current);
  const fixed = instance.fixed.map((lock) => ({
    ...lock,
    colour: colourAt(plans[geography.indexOf(lock)], lock.point),
  }));
  return { ...instance, current, fixed };
}
