// What is wrong with the input, shown beside it.

import { figure } from "../../src/words/numbers.ts";
import { part, setText } from "../dom.ts";
import { messageOf, noticeInWords, placeOf } from "../messages.ts";

/** The preview shows the bad rows, so the first will do here. */
function faultInWords(error: unknown): string {
  const { badRows = [], badRowCount = 0 } = placeOf(error);
  if (badRows.length === 0) return messageOf(error);
  return `${badRowCount > 1 ? `${figure(badRowCount)} rows cannot be read. ` : ""}${noticeInWords(badRows[0].notice)}`;
}

/** Shows an error with its remedy, or with none clears the last. Returns the control at fault, if any. */
export function showFault(error?: unknown, remedy?: HTMLElement): HTMLElement | undefined {
  const controls = [...part("form", "form").querySelectorAll<HTMLInputElement>("input, select")];
  const { field, row } = placeOf(error);
  const atFault = controls.find(({ id }) => id === (field === "route" ? "route-file" : field));
  for (const control of controls) control.ariaInvalid = control === atFault ? "true" : null;
  // A choice that has yet to be made is no mistake.
  part("div", "fault").classList.toggle("question", row === undefined && atFault?.value === "");
  setText(part("p", "fault-text"), error === undefined ? "" : faultInWords(error));
  part("span", "fault-remedy").replaceChildren(remedy ?? "");
  return atFault;
}
