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
