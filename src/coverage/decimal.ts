// Exact sums of numbers as they are written. A double stands for the shortest decimal that reads back as
// it, which is the user's own up to 15 significant digits.

/** `digits` × 10^`exponent`. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

function decimalOf(value: number): Decimal {
  const [mantissa, exponent = "0"] = String(value).split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function total(terms: readonly number[]): Decimal {
  const decimals = terms.map(decimalOf);
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  let sum = 0n;
  for (const { digits, exponent } of decimals) sum += digits * 10n ** BigInt(exponent - least);
  return { digits: sum, exponent: least };
}

/** The number nearest to a + b in decimals: 0.1 + 0.2 is 0.3. */
export function decimalSum(a: number, b: number): number {
  const { digits, exponent } = total([a, b]);
  return Number(`${digits}e${exponent}`);
}

/** Negative, zero or positive as a + b is below, at or above c + d in decimals. */
export function compareSums(a: number, b: number, c: number, d: number): number {
  if (b === d) return a - c;
  if (a === c) return b - d;
  const difference = a + b - (c + d);
  const rounding = (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d)) * 2 ** -50 + 2 ** -1000;
  if (Math.abs(difference) > rounding) return difference;
  return Number(total([a, b, -c, -d]).digits);
}
