import type { Interval } from "./instance.ts";

/** How many of the sorted values are less than `value`. */
export function countBelow(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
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
  let count = 0;
  for (let offset = 0; offset < present.length; offset++) count += present[offset];
  const found = new Float64Array(count);
  for (let offset = 0, index = 0; index < count; offset++)
    if (present[offset]) found[index++] = least + offset;
  return found;
}

/** Where each key's run starts once `keys`, all below `size`, are sorted; the last entry is their number. */
export function runStarts(keys: Int32Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  return starts;
}
