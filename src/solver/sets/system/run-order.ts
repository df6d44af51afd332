// Finds an order of the points in which every set is a run, if there is one, so that intervals are solved as
// intervals however their points are numbered. Two sets overlap when they meet and neither holds the other.
// Sets that are joined by overlaps fix the order of their points up to classes of equals, and each such group
// lies inside one class of any larger group that it meets.

import { membersOf, setCount } from "../../../problem/numbered/set-system.ts";
import { counting } from "../../arrays.ts";
import { type Linked, sizeOf } from "./linked.ts";

/** The most links that the search for overlaps follows before it gives up. */
const VISIT_LIMIT = 3e8;

/** Points that no set of a group tells apart. */
interface Class {
  size: number;
  hits: number;
  /** The neighbours to the left and right. */
  readonly beside: [Class | undefined, Class | undefined];
  /** Where its points go while the latest set splits it. */
  split?: Class;
  readonly points: number[];
}

class Group {
  readonly classOf = new Map<number, Class>();

  /** Takes a set that overlaps an earlier one. Returns whether it can be a run too. */
  add(set: Int32Array): boolean {
    const touched: Class[] = [];
    let fresh = 0;
    for (const point of set) {
      const known = this.classOf.get(point);
      if (!known) fresh++;
      else if (known.hits++ === 0) touched.push(known);
    }
    let newcomers: Class | undefined = touched.length === 0 ? this.insert(fresh) : undefined;
    if (!newcomers) {
      const ends = [0, 1].map((side) => touched.filter(({ beside }) => !beside[side]?.hits));
      const [[left], [right]] = ends;
      if (ends[0].length > 1 || touched.some((one) => one !== left && one !== right && one.hits < one.size))
        return false;
      const opens = (end: Class, side: number): boolean =>
        !end.beside[side] && (left === right || end.hits === end.size);
      const side = opens(right, 1) ? 1 : 0;
      if (fresh > 0 && side === 0 && !opens(left, 0)) return false;
      if (fresh > 0) newcomers = this.insert(fresh, side === 1 ? right : left, side);
      for (const end of new Set([left, right])) {
        if (end.hits === end.size) continue;
        end.split = this.insert(end.hits, end, left === right ? side : end === left ? 1 : 0);
        end.size -= end.hits;
      }
    }
    for (const point of set) {
      const target = this.classOf.get(point)?.split ?? this.classOf.get(point) ?? newcomers;
      if (target) this.classOf.set(point, target);
    }
    for (const one of touched) Object.assign(one, { hits: 0, split: undefined });
    return true;
  }

  /** The points of each class, from left to right. */
  classes(): number[][] {
    for (const [point, { points }] of this.classOf) points.push(point);
    let [at]: Iterable<Class | undefined> = this.classOf.values();
    while (at?.beside[0]) at = at.beside[0];
    const classes: number[][] = [];
    for (; at; at = at.beside[1]) classes.push(at.points);
    return classes;
  }

  private insert(size: number, neighbour?: Class, side = 0): Class {
    const added: Class = { size, hits: 0, beside: [undefined, undefined], split: undefined, points: [] };
    const beyond = neighbour?.beside[side];
    [added.beside[side], added.beside[1 - side]] = [beyond, neighbour];
    if (beyond) beyond.beside[1 - side] = added;
    if (neighbour) neighbour.beside[side] = added;
    return added;
  }
}

/** The classes of each group, or nothing if some group has no order. */
function groupsOf(system: Linked): number[][][] | undefined {
  const { first, through } = system;
  const isTaken = new Uint8Array(setCount(system));
  const overlap = new Int32Array(isTaken.length);
  const groups: number[][][] = [];
  let visits = 0;
  for (let seed = 0; seed < isTaken.length; seed++) {
    if (isTaken[seed]++ > 0 || sizeOf(system, seed) === 1) continue;
    const group = new Group();
    const queue = [seed];
    for (const set of queue) {
      if (visits > VISIT_LIMIT || !group.add(membersOf(system, set))) return undefined;
      const met: number[] = [];
      for (const point of membersOf(system, set)) {
        for (let link = first[point]; link < first[point + 1]; link++)
          if (!isTaken[through[link]] && overlap[through[link]]++ === 0) met.push(through[link]);
        visits += first[point + 1] - first[point];
      }
      for (const other of met) {
        if (overlap[other] < Math.min(sizeOf(system, set), sizeOf(system, other)))
          isTaken[other] = +(queue.push(other) > 0);
        overlap[other] = 0;
      }
    }
    groups.push(group.classes());
  }
  return groups;
}

/** For each point, its place in an order in which every set is a run. Their own order if that is one. */
export function runPlaces(system: Linked): Int32Array | undefined {
  const { points, start, members } = system;
  const places = counting(points);
  let set = 0;
  while (
    set < setCount(system) &&
    members[start[set + 1] - 1] - members[start[set]] + 1 === sizeOf(system, set)
  )
    set++;
  if (set === setCount(system)) return places;
  const groups = groupsOf(system)?.map((classes) => ({
    classes,
    size: classes.reduce((sum, { length }) => sum + length, 0),
  }));
  if (!groups) return undefined;
  // Each point lies in a cell of the order, and a group takes its places from the start of its cell.
  const cellOf = new Int32Array(points);
  const nextPlace = [0];
  for (const { classes } of groups.sort((a, b) => b.size - a.size || a.classes.length - b.classes.length)) {
    const cell = cellOf[classes[0][0]];
    for (const equals of classes) {
      for (const point of equals) cellOf[point] = nextPlace.length;
      nextPlace.push(nextPlace[cell]);
      nextPlace[cell] += equals.length;
    }
  }
  return places.map((point) => nextPlace[cellOf[point]]++);
}
