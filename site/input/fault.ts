// What is wrong with the input, shown beside it.

import { InputError } from "../../src/problem/input-error.ts";
import { worded } from "../../src/words/notice.ts";
import { figure } from "../../src/words/numbers.ts";
import { PAGE_VOICE } from "../../src/words/voices.ts";
import { part, setText } from "../dom.ts";
import { messageOf } from "../messages.ts";

/** The preview shows the bad rows, so the first will do here. */
function faultInWords(error: unknown): string {
  const { badRows = [], badRowCount = 0 } = error instanceof InputError ? error.place : {};
  if (badRows.length === 0) return messageOf(error);
  return `${badRowCount > 1 ? `${figure(badRowCount)} rows cannot be read. ` : ""}${worded(badRows[0].notice, PAGE_VOICE)}`;
}

/** Shows an error with its remedy, or with none clears the last. Returns the control at fault, if any. */
export function showFault(error?: unknown, remedy?: HTMLElement): HTMLElement | undefined {
  const controls = [...part("form", "form").querySelectorAll<HTMLInputElement>("input, select")];
  const { field, row } = error instanceof InputError ? error.place : {};
  const culprit = controls.find(({ id }) => id === field);
  for (const control of controls) control.ariaInvalid = control === culprit ? "true" : null;
  // A choice that has yet to be made is no mistake.
  part("div", "fault").classList.toggle("question", row === undefined && culprit?.value === "");
  setText(part("p", "fault-text"), error === undefined ? "" : faultInWords(error));
  part("span", "fault-remedy").replaceChildren(remedy ?? "");
  return culprit;
}
