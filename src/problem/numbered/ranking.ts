import type { Interval, PointSet } from "../instance/instance.ts";

/** How many of the sorted values are less than `value`. With `first` and `after`, only that part need be sorted. */
export function countBelow(
  sorted: ArrayLike<number>,
  value: number,
  first = 0,
  after = sorted.length,
): number {
  let low = first;
  let high = after;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts indices by their values, in place, and keeps the order of equal ones. Most come sorted already. */
export function sortByValue(indices: Int32Array | number[], values: ArrayLike<number>): void {
  let sorted = 1;
  while (sorted < indices.length && values[indices[sorted - 1]] <= values[indices[sorted]]) sorted++;
  if (sorted < indices.length) indices.sort((a, b) => values[a] - values[b]);
}

/** Whether whole numbers from `least` to `greatest` lie close enough together to index a table. */
function isDense(least: number, greatest: number, count: number): boolean {
  return greatest - least < 8 * count;
}

/** `countBelow` for many queries on the same distinct whole numbers: a table look-up where they are dense. */
export function ranking(sorted: Float64Array): (value: number) => number {
  const least = sorted[0];
  const greatest = sorted[sorted.length - 1];
  if (!isDense(least, greatest, sorted.length)) return (value) => countBelow(sorted, value);
  const table = new Int32Array(greatest - least + 1);
  for (let offset = 0, below = 0; offset < table.length; offset++) {
    table[offset] = below;
    if (sorted[below] === least + offset) below++;
  }
  return (value) => (value <= least ? 0 : value > greatest ? sorted.length : table[(value - least) | 0]);
}

/** The distinct numbers among `values`, in order. Overwrites its argument. */
export function distinctSorted(values: Float64Array): Float64Array {
  values.sort();
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    if (count === 0 || values[index] > values[count - 1]) values[count++] = values[index];
  }
  return values.slice(0, count);
}

/** Where intervals start, and the points just after their ends: distinct and in order. */
export function boundaries(intervals: readonly Interval[]): Float64Array {
  let least = Number.POSITIVE_INFINITY;
  let greatest = 0;
  for (let index = 0; index < intervals.length; index++) {
    least = Math.min(least, intervals[index][0]);
    greatest = Math.max(greatest, intervals[index][1] + 1);
  }
  if (intervals.length === 0 || !isDense(least, greatest, 2 * intervals.length)) {
    const all = new Float64Array(2 * intervals.length);
    for (let index = 0; index < all.length; index++)
      all[index] = intervals[index >> 1][index & 1] + (index & 1);
    return distinctSorted(all);
  }
  const present = new Uint8Array(greatest - least + 1);
  for (let index = 0; index < intervals.length; index++) {
    present[(intervals[index][0] - least) | 0] = 1;
    present[(intervals[index][1] + 1 - least) | 0] = 1;
  }
  return marked(present, least);
}

/** Where each key's run starts once `keys`, all below `size`, are sorted; the last entry is their number. */
export function runStarts(keys: Int32Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  return starts;
}

/** A set's distinct points in order: the set itself, if it is written so. */
export function distinctPoints(set: PointSet): PointSet {
  for (let index = 1; index < set.length; index++) {
    if (set[index] > set[index - 1]) continue;
    return set.toSorted((a, b) => a - b).filter((point, at, all) => at === 0 || point > all[at - 1]);
  }
  return set;
}

/** The order of two sets whose points are distinct and in order, as in a dictionary. */
export function compareSets(one: PointSet, other: PointSet): number {
  for (let index = 0; index < one.length && index < other.length; index++)
    if (one[index] !== other[index]) return one[index] - other[index];
  return one.length - other.length;
}

/** The distinct sets that have a point, each with its points distinct, and all in order. */
export function distinctSets(sets: readonly PointSet[]): PointSet[] {
  return sets
    .map(distinctPoints)
    .sort(compareSets)
    .filter((set, index, all) => compareSets(set, all[index - 1] ?? []) !== 0);
}

/** The distinct points of all the sets, in order. */
export function pointsIn(sets: readonly PointSet[]): Float64Array {
  let [greatest, members] = [0, 0];
  for (const set of sets) {
    members += set.length;
    for (let index = 0; index < set.length; index++) if (set[index] > greatest) greatest = set[index];
  }
  if (!isDense(0, greatest, members)) {
    const all = new Float64Array(members);
    let filled = 0;
    for (const set of sets) for (const point of set) all[filled++] = point;
    return distinctSorted(all);
  }
  const present = new Uint8Array(greatest + 1);
  for (const set of sets) for (let index = 0; index < set.length; index++) present[set[index]] = 1;
  return marked(present, 0);
}

/** The numbers whose marks are set, where mark 0 is that of `least`. */
function marked(present: Uint8Array, least: number): Float64Array {
  let count = 0;
  for (let offset = 0; offset < present.length; offset++) count += present[offset];
  const found = new Float64Array(count);
  for (let offset = 0, index = 0; index < count; offset++)
    if (present[offset]) found[index++] = least + offset;
  return found;
}
