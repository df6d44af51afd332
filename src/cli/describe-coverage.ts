// Lengths, and how much of the lines is short of masts, in words.

import type { CoverageSummary, Shortfall } from "../problem/coverage.ts";
import type { Unit } from "../problem/units.ts";
import { shown } from "../words/quoting.ts";
import { counted } from "./terminal.ts";

const LINES_SHOWN = 5;

/** "1,204.5 km", or the number alone when there is no unit. */
export function lengthCalled(length: number, unit: Unit | null | undefined): string {
  const digits = length >= 1 ? { maximumFractionDigits: 3 } : { maximumSignificantDigits: 3 };
  return `${length.toLocaleString("en", digits)}${unit ? ` ${unit}` : ""}`;
}

/** How much hears no mast or fewer than k, in all and on the lines that are worst off. */
export function coverageRows(coverage: CoverageSummary | undefined, k: number): string[] {
  if (!coverage || coverage.fewerThanK === 0) return [];
  const { unit, sampled, lines } = coverage;
  const shortfall = ({ length, noMast, fewerThanK }: Shortfall): string => {
    const shares = [
      ...(noMast > 0 ? [`${lengthCalled(noMast, undefined)} with no mast`] : []),
      ...(fewerThanK > noMast ? [`${lengthCalled(fewerThanK, undefined)} with fewer than ${k} masts`] : []),
    ];
    return `of ${sampled ? counted(length, "spot") : lengthCalled(length, unit)}, ${shares.join(" and ")}`;
  };
  const short = lines
    .filter(({ fewerThanK }) => lines.length > 1 && fewerThanK > 0)
    .sort((a, b) => b.fewerThanK - a.fewerThanK);
  const more = short.length - LINES_SHOWN;
  return [
    `Coverage: ${shortfall(coverage)}.`,
    ...short.slice(0, LINES_SHOWN).map((line) => `  Line ${shown(line.line ?? "")}: ${shortfall(line)}.`),
    ...(more > 0 ? [`  … and ${counted(more, "more line")}; --json lists them all.`] : []),
  ];
}
