// The reader's warnings, each with its remedy beside it. Those that cannot change the answer are folded into one row.

import type { Instance } from "../src/problem/instance/instance.ts";
import { noticesOf, type Remedy } from "../src/problem/instance/reading.ts";
import { counted } from "../src/words/numbers.ts";
import { element } from "./dom.ts";
import { isHarmless } from "./harmless-notes.ts";
import { noticeInWords } from "./messages.ts";

/** Makes the control for a remedy, or none if the page cannot apply it. `unused` are the spare columns. */
export type Remedies = (
  remedy: Omit<Remedy, "warning">,
  unused?: readonly string[],
) => HTMLElement | undefined;

export function readingNotes(instance: Instance | undefined, remedyFor: Remedies): HTMLElement[] {
  if (!instance) return [];
  const { remedies = [], unusedColumns } = instance.input ?? {};
  const [shown, folded]: HTMLElement[][] = [[], []];
  for (const [index, warning] of noticesOf(instance.input ?? { warnings: [] }).entries()) {
    const own = remedies.filter((remedy) => remedy.warning === index);
    const controls = own.flatMap((remedy) => remedyFor(remedy, unusedColumns) ?? []);
    const note = element("li", {}, element("p", {}, noticeInWords(warning)), ...controls);
    (isHarmless(warning) ? folded : shown).push(note);
  }
  if (folded.length === 0) return shown;
  const summary = element("summary", {}, `${counted(folded.length, "note")} on reading the file`);
  const details = element("details", {}, summary, element("ul", {}, ...folded));
  return [...shown, element("li", { className: "folded" }, details)];
}
