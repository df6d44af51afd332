// Units of length, and the ways in which people write them.

/** Each unit in metres. All are exact. */
export const METRES = { km: 1000, m: 1, mi: 1609.344, ch: 20.1168, yd: 0.9144, ft: 0.3048 } as const;

export type Unit = keyof typeof METRES;

const SPELLINGS: Readonly<Record<Unit, RegExp>> = {
  km: /^(kms?|kilomet(re|er|ro)s?|км|公里|千米)$/,
  m: /^(m|met(re|er|ro)s?|metern|м|米)$/,
  mi: /^(mi|miles?)$/,
  ch: /^(ch|chs|chains?)$/,
  yd: /^(y|yds?|yards?)$/,
  ft: /^(ft|feet|foot)$/,
};

export const UNITS = Object.keys(METRES) as Unit[];

/** The unit that a word such as "Kilometres" names. */
export function unitNamed(word: string): Unit | undefined {
  const plain = word.toLowerCase();
  return UNITS.find((unit) => SPELLINGS[unit].test(plain));
}

interface Length {
  readonly value: number;
  /** Absent when the length is in whatever unit the positions have. */
  readonly unit?: Unit;
}

/** The length that the option `range` gives, such as 2.5 or "800m". */
export function lengthOf(given: number | string): Length | undefined {
  if (typeof given === "number") return { value: given };
  const [, digits, word = ""] = /^(\d+(?:\.\d*)?|\.\d+)\s?(\p{L}+)$/u.exec(given.trim()) ?? [];
  const [value, unit] = [Number(digits), unitNamed(word)];
  return unit && Number.isFinite(value) ? { value, unit } : undefined;
}

/** What `unserved` is counted in. `length` is that of positions which state no unit. */
export type MeasureUnit = Unit | "length" | `${Unit | "length"}²` | "spots" | "sets";
