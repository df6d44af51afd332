import { runStarts } from "../../problem/ranking.ts";
import { FREE, fixedInOrder, SetCollector, type SetSystem, setCount } from "../../problem/set-system.ts";

/** A system that also knows the sets through each point. */
export interface Linked extends SetSystem {
  /** Point p lies in the sets `through` from `first[p]` up to, not including, `first[p + 1]`. */
  readonly first: Int32Array;
  readonly through: Int32Array;
}

export function linked(system: SetSystem): Linked {
  const { points, k, start, members, fixed } = system;
  const first = runStarts(members, points);
  const slots = first.slice();
  const through = new Int32Array(members.length);
  for (let set = 0, at = 0; set < setCount(system); set++)
    for (const stop = start[set + 1]; at < stop; at++) through[slots[members[at]]++] = set;
  return { points, k, start, members, fixed, first, through };
}

export function sizeOf({ start }: SetSystem, set: number): number {
  return start[set + 1] - start[set];
}

/**
 * The sets that lie within some points, of which the first becomes point 0 and so on. `numberOf` is scratch
 * space for every point, all 0 before and after.
 */
export function within(system: Linked, points: readonly number[], numberOf: Int32Array): SetSystem {
  const { start, members, first, through } = system;
  const found: number[] = [];
  let size = 0;
  for (const [index, point] of points.entries()) numberOf[point] = index + 1;
  for (const point of points) {
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      if (members[start[set]] !== point) continue;
      let at = start[set];
      while (at < start[set + 1] && numberOf[members[at]] > 0) at++;
      if (at < start[set + 1]) continue;
      found.push(set);
      size += sizeOf(system, set);
    }
  }
  const collector = new SetCollector(found.length, size);
  for (const set of found) {
    for (let at = start[set]; at < start[set + 1]; at++) collector.add(numberOf[members[at]] - 1);
    collector.close();
  }
  for (const point of points) numberOf[point] = 0;
  const given = system.fixed && points.map((point) => system.fixed?.[point] ?? FREE);
  const fixed = given?.some((colour) => colour !== FREE) ? fixedInOrder(given).fixed : undefined;
  return collector.system(points.length, system.k, fixed);
}
