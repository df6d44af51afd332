export function clamp(value: number, least: number, greatest: number): number {
  return Math.max(least, Math.min(greatest, value));
}

/** The number from `low` to `high` that has the fewest digits other than zeros, fives being the next best. */
export function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const greatest = Math.ceil(Math.log10(Math.max(-low, high)));
  for (let power = greatest; power > greatest - 15; power--) {
    for (const digit of [10, 5, 2]) {
      const step = digit * 10 ** power;
      const value = Number((Math.ceil(low / step) * step).toPrecision(15));
      if (value >= low && value <= high) return value;
    }
  }
  return low;
}

/** The first index from `low` up to `high` that passes a test which, once passed, stays passed. */
export function firstWhere(low: number, high: number, passes: (index: number) => boolean): number {
  let [from, to] = [low, high];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}
