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

/** The distinct whole numbers among `values`, in order. Overwrites its argument. */
export function distinctSorted(values: Float64Array): Float64Array {
  let least = Number.POSITIVE_INFINITY;
  let greatest = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > greatest) greatest = values[index];
  }
  let count = 0;
  if (values.length > 0 && isDense(least, greatest, values.length)) {
    const present = new Uint8Array(greatest - least + 1);
    for (let index = 0; index < values.length; index++) present[(values[index] - least) | 0] = 1;
    for (let offset = 0; offset < present.length; offset++)
      if (present[offset]) values[count++] = least + offset;
  } else {
    values.sort();
    for (let index = 0; index < values.length; index++) {
      if (count === 0 || values[index] !== values[count - 1]) values[count++] = values[index];
    }
  }
  return values.slice(0, count);
}
