// Users' own text and values inside a sentence, cut to a length that suits one.

export const LONGEST_QUOTATION = 40;

/** A short rendering of a value for a message, whatever its size or depth. */
export function shown(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > LONGEST_QUOTATION ? `${value.slice(0, LONGEST_QUOTATION)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value === undefined) return "nothing";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The first few of some texts, and how many more there are. */
export interface Listing {
  readonly first: readonly string[];
  readonly more: number;
}

/** As much of a text as `shown` looks at. It is a copy, since V8 would keep a whole file for the sake of a slice. */
export function quotable(text: string): string {
  return ` ${text.slice(0, LONGEST_QUOTATION + 1)}`.slice(1);
}

export function listing(texts: readonly string[], most = 4): Listing {
  return { first: texts.slice(0, most).map(quotable), more: Math.max(0, texts.length - most) };
}

/** `"a"`, `"a" and "b"`, or `"a", "b", "c" and 2 more`. */
export function quotedList({ first, more }: Listing): string {
  const items = [...first.map(shown), ...(more > 0 ? [`${more} more`] : [])];
  return [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(" and ");
}

/** A short rendering of a set for a message: `{1, 2, 5}`, or with `name` its masts. */
export function setCalled(set: readonly number[], name: (point: number) => string = String): string {
  const more = set.length > 12 ? `, and ${set.length - 10} more` : "";
  return `{${set
    .slice(0, more ? 10 : 12)
    .map((point) => name(point))
    .join(", ")}${more}}`;
}
