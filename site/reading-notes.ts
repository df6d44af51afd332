import type { Gap, Reading } from "../src/hypergraph/instance.ts";
import { element } from "./dom.ts";
import { counted, figure } from "./words.ts";

const MOST_GAPS = 5;

function gapsInWords(gaps: readonly Gap[]): string {
  const listed = gaps
    .slice(0, MOST_GAPS)
    .map(
      ({ line, from, to }) => `${figure(from)} to ${figure(to)}${line === undefined ? "" : ` on ${line}`}`,
    );
  const more = gaps.length > MOST_GAPS ? `; and ${figure(gaps.length - MOST_GAPS)} more` : "";
  return `No mast is heard on ${counted(gaps.length, "stretch", "stretches")}: ${listed.join("; ")}${more}.`;
}

/** List items for what the reader of a file wants the user to know. */
export function readingNotes(reading?: Reading): HTMLElement[] {
  const { warnings = [], gaps = [] } = reading ?? {};
  return [...warnings, ...(gaps.length > 0 ? [gapsInWords(gaps)] : [])].map((note) =>
    element("li", {}, note),
  );
}
