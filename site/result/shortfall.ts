// Beside the headline: how much of the way hears no mast, or fewer than k. No plan can mend that.

import type { CoverageSummary } from "../../src/problem/coverage.ts";
import { element, part } from "../dom.ts";
import { counted, lengthInWords } from "../words.ts";

export function showShortfall(summary: CoverageSummary | undefined, k: number): void {
  const list = part("ul", "shortfall");
  list.hidden = !summary || summary.length === 0;
  if (!summary) return;
  const { length, noMast, fewerThanK, unit, sampled } = summary;
  const amount = (size: number): string => {
    if (sampled) return counted(size, "spot");
    return unit ? lengthInWords(size, unit) : `${lengthInWords((100 * size) / length)}%`;
  };
  const shares = [
    ["served", length - fewerThanK, k === 1 ? "a mast" : `${k} or more masts`],
    ["short", fewerThanK - noMast, k === 2 ? "only one" : `fewer than ${k}`],
    ["gap", noMast, "no mast"],
  ] as const;
  const entries = shares
    .filter(([, size]) => size > 0)
    .map(([className, size, heard]) => {
      const all = size === length && (unit || sampled) ? "All " : "";
      return element(
        "li",
        { className },
        element("strong", {}, all + amount(size)),
        ` ${sampled && size === 1 ? "hears" : "hear"} ${heard}`,
      );
    });
  list.replaceChildren(...entries);
}
