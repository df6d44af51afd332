// Text for a terminal. Names come from users' files, and must not be able to steer it.

import { OPTIONS } from "../problem/options.ts";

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

/** "1 mast", "2,000 masts". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

const NAMES = Object.keys(OPTIONS).join("|");
const OPTION_OR_QUOTATION = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|\\b\\w+Column\\b|(?<=\\b[Ss]et |Column and )(?:${NAMES})\\b`,
  "g",
);

/** A message of the library with the options that it mentions spelt as flags. */
export function withFlags(message: string): string {
  return message.replace(OPTION_OR_QUOTATION, (found) =>
    Object.hasOwn(OPTIONS, found) ? flagOf(found) : found,
  );
}
