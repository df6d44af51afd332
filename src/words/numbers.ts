// Numbers, lengths and lists in a sentence.

const NUMBER = new Intl.NumberFormat("en-GB", { maximumSignificantDigits: 21 });
const ROUNDED = new Intl.NumberFormat("en-GB", {
  maximumSignificantDigits: 3,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
} as Intl.NumberFormatOptions);
const LIST = new Intl.ListFormat("en-GB");

/** A number with thousands separators and every digit kept. */
export function figure(value: number): string {
  return NUMBER.format(value);
}

/** A length to three digits, or to the unit if that is finer: "437 km", "125 m". */
export function lengthInWords(length: number, unit?: string): string {
  if (unit === "km" && length < 1) return lengthInWords(1000 * length, "m");
  return `${ROUNDED.format(length)}${unit ? ` ${unit}` : ""}`;
}

/** "1 mast", "2,000 masts". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "A, B and C", or past `most` items "A, B and 7 more". */
export function listed<Item>(items: readonly Item[], name: (item: Item) => string, most = 6): string {
  if (items.length <= most) return LIST.format(items.map(name));
  return LIST.format([...items.slice(0, most - 1).map(name), `${figure(items.length - most + 1)} more`]);
}
