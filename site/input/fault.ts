// What is wrong with the input, shown beside it.

import { InputError } from "../../src/problem/input-error.ts";
import { part, setText } from "../dom.ts";
import { figure, messageOf } from "../words.ts";

/** Settings as the page's controls call them. */
const PHRASES: Readonly<Record<string, string>> = {
  "set junctions to true": "join junctions",
  "set ends to masts: fewer colours": "stop at the end masts: fewer channels",
};

/** A quotation from the input, which must stay as it is, the name of a column option, or one of those. */
const WORDING = new RegExp(
  `"(?:[^"\\\\]|\\\\.)*"|\\b([a-z]+)Column\\b|${Object.keys(PHRASES).join("|")}`,
  "g",
);

/** The list that ends a message about columns. The preview shows them better. */
const COLUMN_LIST = / The columns are (?:"(?:[^"\\]|\\.)*"(?:, )?)+…?\.$/;

/** A message that calls the options what the page calls them. */
export function inPageWords(message: string): string {
  return message.replace(COLUMN_LIST, "").replace(WORDING, (match, role?: string, at?: number) => {
    if (role === undefined) return PHRASES[match] ?? match;
    return `${at === 0 || message.slice(0, at).endsWith(". ") ? "The" : "the"} ${role} column`;
  });
}

/** The preview shows the bad rows, so the first will do here. */
function faultInWords(error: unknown): string {
  const { badRows = [], badRowCount = 0 } = error instanceof InputError ? error.place : {};
  if (badRows.length === 0) return messageOf(error);
  return `${badRowCount > 1 ? `${figure(badRowCount)} rows cannot be read. ` : ""}${badRows[0].message}`;
}

/** Shows an error with its remedy, or with none clears the last. Returns the control at fault, if any. */
export function showFault(error?: unknown, remedy?: HTMLElement): HTMLElement | undefined {
  const controls = [...part("form", "form").querySelectorAll<HTMLInputElement>("input, select")];
  const { field, row } = error instanceof InputError ? error.place : {};
  const culprit = controls.find(({ id }) => id === field);
  for (const control of controls) control.ariaInvalid = control === culprit ? "true" : null;
  // A choice that has yet to be made is no mistake.
  part("div", "fault").classList.toggle("question", row === undefined && culprit?.value === "");
  setText(part("p", "fault-text"), error === undefined ? "" : inPageWords(faultInWords(error)));
  part("span", "fault-remedy").replaceChildren(remedy ?? "");
  return culprit;
}
