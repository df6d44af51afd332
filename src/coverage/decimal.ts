// Exact sums and conversions of numbers as they are written. A double stands for the shortest decimal that
// reads back as it, which is the user's own up to 15 significant digits. Each result is the double nearest to
// the true one, so lengths that are equal on paper are equal here.

import { METRES, type Unit } from "../problem/geography/units.ts";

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

/** A number times `scale`, if that is whole, or NaN. Most lengths have such a form, which needs no big integers. */
function scaled(value: number, scale: number): number {
  const whole = Math.round(value * scale);
  return Math.abs(whole) < 1e15 && whole / scale === value ? whole : Number.NaN;
}

/** The number nearest to a + b in decimals: 0.1 + 0.2 is 0.3. */
export function decimalSum(a: number, b: number): number {
  for (let scale = 1e3; scale <= 1e9; scale *= 1e3) {
    const quick = scaled(a, scale) + scaled(b, scale);
    if (!Number.isNaN(quick)) return quick / scale + 0;
  }
  if (!Number.isFinite(a + b)) return a + b;
  const terms = [decimalOf(a), decimalOf(b)];
  const least = Math.min(terms[0].exponent, terms[1].exponent);
  let sum = 0n;
  for (const { digits, exponent } of terms) sum += digits * 10n ** BigInt(exponent - least);
  return Number(`${sum}e${least}`);
}

/** The number nearest to a length in another unit: 804.672 m is 0.5 mi. */
export function converted(value: number, from: Unit | undefined, to: Unit | undefined): number {
  if (!from || !to || from === to || !Number.isFinite(value)) return value;
  // Every unit is a whole number of tenths of a millimetre.
  const [size, otherSize] = [Math.round(METRES[from] * 1e4), Math.round(METRES[to] * 1e4)];
  const quick = scaled(value, 1000) * size;
  if (Number.isSafeInteger(quick)) return quick / (otherSize * 1000);
  const { digits, exponent } = decimalOf(value);
  return Number(`${(digits * BigInt(size) * 10n ** 40n) / BigInt(otherSize)}e${exponent - 40}`);
}

/** `converted` for a list. It is the same list if the units are the same. */
export function allConverted(
  values: readonly number[],
  from: Unit | undefined,
  to: Unit | undefined,
): readonly number[] {
  return from === to ? values : values.map((value) => converted(value, from, to));
}
