// Each of the reader's warnings with its remedy beside it.

import { Geography } from "../src/problem/geography/geography.ts";
import type { Instance } from "../src/problem/instance/instance.ts";
import { noticesOf, type Remedy } from "../src/problem/instance/reading.ts";
import { gapsInWords } from "../src/words/reading.ts";
import { element } from "./dom.ts";
import { noticeInWords } from "./messages.ts";

/** Makes the control for a remedy, or none if the page cannot apply it. `unused` are the spare columns. */
export type Remedies = (
  remedy: Omit<Remedy, "warning">,
  unused?: readonly string[],
) => HTMLElement | undefined;

export function readingNotes(instance: Instance | undefined, remedyFor: Remedies): HTMLElement[] {
  if (!instance) return [];
  const { remedies = [], unusedColumns } = instance.input ?? {};
  const notes = noticesOf(instance.input ?? { warnings: [] }).map((warning, index) => {
    const own = remedies.filter((remedy) => remedy.warning === index);
    const controls = own.flatMap((remedy) => remedyFor(remedy, unusedColumns) ?? []);
    return element("li", {}, element("p", {}, noticeInWords(warning)), ...controls);
  });
  const gaps = gapsInWords(new Geography(instance));
  if (gaps) notes.push(element("li", { className: "gaps" }, element("p", {}, gaps)));
  return notes;
}
