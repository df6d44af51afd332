import { runStarts } from "./ranking.ts";

/** In `fixed`: the point may have any colour, or none. */
export const FREE = -1;

/**
 * Sets in the form that engines and formulas read: on the points 0..points − 1, distinct, not empty, each in
 * order, and sorted by their last points and then as in a dictionary.
 */
export interface SetSystem {
  readonly points: number;
  readonly k: number;
  /** Set s holds `members` from `start[s]` up to, not including, `start[s + 1]`. */
  readonly start: Int32Array;
  readonly members: Int32Array;
  /** For each point: `FREE`, 0 for no colour, or one of the colours 1 and up. Absent when all are free. */
  readonly fixed?: Int32Array;
}

export function setCount({ start }: SetSystem): number {
  return start.length - 1;
}

export function membersOf({ start, members }: SetSystem, set: number): Int32Array {
  return members.subarray(start[set], start[set + 1]);
}

/** Collects sets of any order, with or without repeats, and makes a system of them. */
export class SetCollector {
  private readonly start: Int32Array;
  /** Free for other use once the system has been made. */
  readonly members: Int32Array;
  private sets = 0;
  private end = 0;

  /** Makes room for this many sets, and members of all sets together. */
  constructor(sets: number, members: number) {
    this.start = new Int32Array(sets + 1);
    this.members = new Int32Array(members);
  }

  /** Adds a point to the current set. */
  add(point: number): void {
    this.members[this.end++] = point;
  }

  /** Adds a whole set, each of whose points has the number `numberOf(point)`. */
  addSet(set: ArrayLike<number>, numberOf: (point: number) => number): void {
    const { members, end } = this;
    for (let index = 0; index < set.length; index++) members[end + index] = numberOf(set[index]);
    this.end += set.length;
    this.close();
  }

  /** Ends the current set. */
  close(): void {
    const { members } = this;
    const first = this.start[this.sets];
    let sorted = first + 1;
    while (sorted < this.end && members[sorted] > members[sorted - 1]) sorted++;
    if (sorted < this.end) {
      members.subarray(first, this.end).sort();
      let kept = first + 1;
      for (let at = kept; at < this.end; at++)
        if (members[at] > members[kept - 1]) members[kept++] = members[at];
      this.end = kept;
    }
    if (this.end > first) this.start[++this.sets] = this.end;
  }

  system(points: number, k: number, fixed?: Int32Array): SetSystem {
    const order = this.sorted(points);
    const start = new Int32Array(order.length + 1);
    const [collected, members] = [this.members, new Int32Array(this.end)];
    let [sets, end, largest] = [0, 0, 1];
    for (let index = 0; index < order.length; index++) {
      const set = order[index];
      const from = this.start[set];
      const after = this.start[set + 1];
      const isAsLarge = index > 0 && after - from === end - start[sets - 1];
      if (isAsLarge && this.compare(order[index - 1], set) === 0) continue;
      for (let at = from; at < after; at++) members[end++] = collected[at];
      largest = Math.max(largest, end - start[sets]);
      start[++sets] = end;
    }
    // A k beyond the largest set asks for nothing more.
    return {
      points,
      k: Math.min(k, largest),
      start: start.subarray(0, sets + 1),
      members: members.subarray(0, end),
      fixed,
    };
  }

  private compare(one: number, other: number): number {
    const { start, members } = this;
    const first = start[one];
    const otherFirst = start[other];
    const size = start[one + 1] - first;
    const otherSize = start[other + 1] - otherFirst;
    for (let offset = 0; offset < size && offset < otherSize; offset++) {
      const order = members[first + offset] - members[otherFirst + offset];
      if (order !== 0) return order;
    }
    return size - otherSize;
  }

  private sorted(points: number): Int32Array {
    const last = new Int32Array(this.sets);
    for (let set = 0; set < this.sets; set++) last[set] = this.members[this.start[set + 1] - 1];
    const slots = runStarts(last, points);
    const order = new Int32Array(this.sets);
    for (let set = 0; set < this.sets; set++) order[slots[last[set]]++] = set;
    for (let point = 0, first = 0; point < points; first = slots[point++]) {
      const after = slots[point];
      if (after - first > 16) order.subarray(first, after).sort((a, b) => this.compare(a, b));
      for (let next = first + 1; next < after; next++) {
        const set = order[next];
        let slot = next;
        for (; slot > first && this.compare(order[slot - 1], set) > 0; slot--) order[slot] = order[slot - 1];
        order[slot] = set;
      }
    }
    return order;
  }
}

/** Numbers above 0 as the colours 1 and up: first those `known`, and then the others in order of first use. */
export function renumbered(
  given: ArrayLike<number>,
  known: readonly number[] = [],
): { colours: Int32Array; numbers: number[] } {
  const colourOf = new Map(known.map((number, index) => [number, index + 1]));
  const colours = Int32Array.from(given, (number) => {
    if (number > 0 && !colourOf.has(number)) colourOf.set(number, colourOf.size + 1);
    return colourOf.get(number) ?? number;
  });
  return { colours, numbers: [...colourOf.keys()] };
}

/** `fixed` for a part of a system, from what is given on each of its points. */
export function fixedAmong(given: readonly number[]): Int32Array | undefined {
  return given.some((colour) => colour !== FREE) ? renumbered(given).colours : undefined;
}

/** The colours, with those of the fixed points put right. */
export function keepingFixed({ fixed }: SetSystem, colours: Int32Array): Int32Array {
  return fixed ? colours.map((colour, point) => (fixed[point] === FREE ? colour : fixed[point])) : colours;
}
