// Text for a terminal. Names come from users' files, and must not be able to steer it.

/** Control characters, and the marks that reorder text. */
const STEERING = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** One row of text, with every steering character spelt out as JSON would. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A piece of JSON that means the same and is safe to print. JSON.stringify leaves these characters as they are. */
export function printableJson(json: string): string {
  return json.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, printable);
}

/** Rows of text as one string that is safe to print. */
export function printableRows(rows: readonly string[]): string {
  return rows.map((row) => `${printable(row)}\n`).join("");
}
