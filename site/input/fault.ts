// What is wrong with the input, shown beside it.

import { InputError } from "../../src/problem/input-error.ts";
import { part, setText } from "../dom.ts";
import { messageOf } from "../words.ts";

/** A quotation from the input, which must stay as it is, or the name of a column option. */
const QUOTED_OR_OPTION = /"(?:[^"\\]|\\.)*"|\b(position|name|line|range|start|end)Column\b/g;

/** The list that ends a message about columns. The preview shows them better. */
const COLUMN_LIST = / The columns are (?:"(?:[^"\\]|\\.)*"(?:, )?)+…?\.$/;

/** A message that calls the options what the page calls them. */
export function inPageWords(message: string): string {
  return message.replace(COLUMN_LIST, "").replace(QUOTED_OR_OPTION, (match, role?: string, at?: number) => {
    if (role === undefined) return match;
    return `${at === 0 || message.slice(0, at).endsWith(". ") ? "The" : "the"} ${role} column`;
  });
}

/** Shows an error, or with none clears the last. Returns the control at fault, if there is one. */
export function showFault(error?: unknown): HTMLElement | undefined {
  const fault = part("p", "fault");
  const controls = [...part("form", "form").querySelectorAll<HTMLElement>("input, select")];
  const { field, row } = error instanceof InputError ? error.place : {};
  const culprit = controls.find(({ id }) => id === field);
  for (const control of controls) control.ariaInvalid = control === culprit ? "true" : null;
  fault.classList.toggle("question", row === undefined && Boolean(culprit?.closest("#table-reading")));
  setText(fault, error === undefined ? "" : inPageWords(messageOf(error)));
  return culprit;
}
