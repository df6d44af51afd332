// The option `siteGap` for an instance whose table is no longer at hand.

import { isPlaced, positionOf } from "../problem/geography/surface.ts";
import { type Apart, type Instance, linesOf, type Mast, onLine } from "../problem/instance/instance.ts";
import { groupedBy } from "../problem/numbered/groups.ts";

/** The gap that all groups of `apart` share, if there is one. */
export function siteGapOf({ apart = [] }: Instance): number | undefined {
  return apart.every(({ by }) => by === apart[0].by) ? apart[0]?.by : undefined;
}

/** The same for masts that stand at one place. Empty for a mast that has none. */
export function siteOf(mast: Mast): string {
  if (isPlaced(mast)) return positionOf(mast).join();
  return mast.position === undefined ? "" : `${mast.position} ${mast.line ?? ""}`;
}

/** The masts of each place that has several. */
function sharedSites(instance: Instance): Omit<Apart, "by">[] {
  return linesOf(instance).flatMap(({ masts = [], ...line }) =>
    [...groupedBy([...masts.keys()], (mast) => siteOf(masts[mast]))]
      .filter(([site, own]) => site !== "" && own.length > 1)
      .map(([, own]) => ({ points: own.map((mast) => mast + 1), ...onLine(line) })),
  );
}

/** With another gap for its groups, or else for the masts of each place. Without a gap, it loses the one that it has. */
export function withSiteGap(instance: Instance, by: number | undefined): Instance {
  if (by === siteGapOf(instance)) return instance;
  const { apart, ...rest } = instance;
  if (by === undefined) return rest;
  const groups = apart?.length ? apart : sharedSites(instance);
  return groups.length > 0 ? { ...rest, apart: groups.map((group) => ({ ...group, by })) } : rest;
}
