// Locks that the user sets in the plan's table. They go by the mast, since another reading may renumber it.

import { Geography } from "../src/problem/geography/geography.ts";
import { type ColouredPoint, type Instance, onLine } from "../src/problem/instance/instance.ts";
import { type PlanTableRow, planRows } from "./result/plan-rows.ts";

/** By the key of a row: the colour that it keeps, or nothing to lift a lock that the file sets. */
export type Locks = ReadonlyMap<string, number | undefined>;

/** For each row, what tells it from the others whatever number its point has. */
export function keysOf(rows: readonly PlanTableRow[]): string[] {
  const seen = new Map<string, number>();
  return rows.map(({ line, name, position, latitude, longitude, point }) => {
    const identity = `${line}\n${name}\n${position ?? latitude ?? point}\n${longitude}`;
    const twins = seen.get(identity) ?? 0;
    seen.set(identity, twins + 1);
    return `${identity}\n${twins}`;
  });
}

/** The rows with the user's locks over the file's. */
export function lockedRows(rows: readonly PlanTableRow[], locks?: Locks): readonly PlanTableRow[] {
  if (!locks?.size) return rows;
  return keysOf(rows).map((key, index) =>
    locks.has(key) ? { ...rows[index], locked: locks.get(key) } : rows[index],
  );
}

export function withLocks(instance: Instance, locks: Locks | undefined): Instance {
  if (!locks?.size) return instance;
  const { isNetwork } = new Geography(instance);
  const fixed: ColouredPoint[] = [];
  for (const { line, point, locked } of lockedRows(planRows(instance, []), locks))
    if (locked !== undefined)
      fixed.push({ point, colour: locked, ...(!isNetwork && onLine({ name: line })) });
  return { ...instance, fixed };
}
