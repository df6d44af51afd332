// Locks that the user sets in the plan's table. They go by the mast, since another reading may renumber it.

import type { ColouredPoint, Instance } from "../src/problem/instance.ts";
import { planRows } from "./result/plan-rows.ts";

/** By the key of a row: the colour that it keeps, or nothing to lift a lock that the file sets. */
export type Locks = ReadonlyMap<string, number | undefined>;

export function withLocks(instance: Instance, locks: Locks | undefined): Instance {
  if (!locks?.size) return instance;
  const fixed = planRows(instance, []).flatMap(({ key, line, point, locked }): ColouredPoint[] => {
    const colour = locks.has(key) ? locks.get(key) : locked;
    return colour === undefined
      ? []
      : [{ point, colour, ...(instance.lines && line !== undefined && { line }) }];
  });
  return { ...instance, fixed };
}
