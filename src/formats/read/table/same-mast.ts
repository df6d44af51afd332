// Which rows are one mast. By default each row is a mast of its own; a name joins rows that list its stretches
// or the spots where it is heard, and with `junctions` its rows on different lines.

import type { LineEntries, Sites } from "../../../coverage/sites.ts";
import { notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import { advise, type Context, Tally } from "../reader.ts";
import type { TableForm } from "./roles/forms.ts";
import { speltAlike } from "./spellings.ts";

export interface NamedRows extends Pick<Sites, "name" | "position"> {
  readonly row: readonly number[];
  readonly form: TableForm;
  /** Whether a column gives the positions, and whether one looks like a measured signal. */
  readonly hasPositions: boolean;
  readonly hasSignal: boolean;
}

/** The first entry of each name that stands on several lines. */
function sharedNames(names: readonly string[], lines: readonly LineEntries[]): Map<string, number> {
  const shared = new Map<string, number>();
  if (lines.length < 2) return shared;
  const firsts = new Map<string, number>();
  for (const { entries } of lines) {
    for (const entry of entries) {
      const first = firsts.get(names[entry]);
      if (first !== undefined) shared.set(names[entry], first);
    }
    for (const entry of entries)
      if (names[entry] !== "" && !firsts.has(names[entry])) firsts.set(names[entry], entry);
  }
  return shared;
}

/** For each entry a number that it shares with the other entries of its mast; nothing if no mast has two. */
export function sameMasts(
  table: NamedRows,
  lines: readonly LineEntries[],
  context: Context,
): number[] | undefined {
  const { position, row, form } = table;
  const { junctions, kind } = context.options;
  const names = table.name.map((name) => name.normalize());
  const shared = sharedNames(names, lines);
  const mast = names.map((_, entry) => entry);
  const [twins, joined, moved] = [new Tally(), new Tally(), { count: 0, name: "" }];
  let distinct = 0;
  for (const { entries } of lines) {
    const latest = new Map<string, number>();
    for (const entry of entries.toSorted((a, b) => position[a] - position[b])) {
      const name = names[entry];
      if (name === "") continue;
      const before = latest.get(name);
      latest.set(name, entry);
      const junction = junctions ? shared.get(name) : undefined;
      if (before === undefined) distinct++;
      if (junction !== undefined) mast[entry] = junction;
      else if (before === undefined) continue;
      else if (form === "heard") mast[entry] = mast[before];
      else if (form === "stretch" && (!table.hasPositions || position[before] === position[entry])) {
        mast[entry] = mast[before];
        joined.add(row[entry], name);
      } else if (position[before] === position[entry]) twins.add(row[entry], name);
      else if (moved.count++ === 0) moved.name = name;
    }
  }
  twins.report(context.warnings, "twinMast");
  joined.report(context.warnings, "furtherStretch");
  if (
    kind === undefined &&
    form === "reach" &&
    moved.count >= (table.hasSignal ? 1 : Math.max(2, distinct))
  ) {
    advise(context, notice("couldBeHeard", { name: moved.name }), ["kind", "heard"]);
  }
  const alike =
    junctions || form === "heard"
      ? speltAlike(new Set(lines.flatMap(({ entries }) => entries.map((entry) => names[entry]))))
      : [];
  if (alike.length > 0)
    context.warnings.push(
      notice("mastsSpeltAlike", { names: listing(alike[0]), more: alike.length - 1 || undefined }),
    );
  if (junctions === undefined && shared.size > 0) {
    const warning = notice("sharedNames", {
      names: listing([...shared.keys()], 3),
      isOne: shared.size === 1,
    });
    advise(context, warning, ["junctions", true]);
  }
  return mast.some((first, entry) => first !== entry) ? mast : undefined;
}
