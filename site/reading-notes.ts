import { type Instance, linesOf } from "../src/problem/instance.ts";
import type { Gap } from "../src/problem/reading.ts";
import { element } from "./dom.ts";
import { counted, figure } from "./words.ts";

const MOST_GAPS = 5;

function gapsInWords(gaps: readonly Gap[], hasLines: boolean): string {
  const where = (line?: string): string => (hasLines ? ` on line ${line}` : "");
  const listed = gaps
    .slice(0, MOST_GAPS)
    .map(({ line, from, to }) => `${figure(from)} to ${figure(to)}${where(line)}`);
  const more = gaps.length > MOST_GAPS ? `; and ${figure(gaps.length - MOST_GAPS)} more` : "";
  return `No mast is heard on ${counted(gaps.length, "stretch", "stretches")}: ${listed.join("; ")}${more}.`;
}

/** List items for what the reader of a file wants the user to know. */
export function readingNotes(instance: Instance = {}): HTMLElement[] {
  const { warnings = [], gaps = [] } = instance.input ?? {};
  return [...warnings, ...(gaps.length > 0 ? [gapsInWords(gaps, linesOf(instance).length > 1)] : [])].map(
    (note) => element("li", {}, note),
  );
}
