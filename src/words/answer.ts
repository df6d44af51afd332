// A result in words: the answer, and what it promises.

import { demandsOf } from "../problem/demands.ts";
import type { CoverageSummary, Shortfall } from "../problem/geography/coverage.ts";
import { Geography } from "../problem/geography/geography.ts";
import type { Instance } from "../problem/instance/instance.ts";
import { overridden } from "../problem/instance/validation.ts";
import { lengthOfRuns } from "../problem/numbered/runs.ts";
import type { Result } from "../problem/result.ts";
import type { Service } from "../proof/hearing.ts";
import { capitalised, counted, figure, lengthInWords, listed, unservedInWords } from "./numbers.ts";
import { termsOf } from "./terms.ts";

interface Outcome {
  readonly instance: Instance;
  readonly result: Result;
}

export function headline({ instance, result }: Outcome): string {
  const { colours, lowerBound, channels = [], unserved, minimise, changes = 0 } = result;
  const { colour, isRadio } = termsOf(instance);
  if (unserved) {
    const kept = instance.fixed?.length ? ` with these ${isRadio ? "locks" : "fixed points"}` : "";
    const [owned, left] = [counted(channels.length, colour), unservedInWords(unserved)];
    return lowerBound > channels.length
      ? `${owned} ${channels.length === 1 ? "is" : "are"} proven too few${kept}: the best plan found leaves ${left} unserved`
      : `${owned} may be too few${kept}, which is not proven: the best plan found leaves ${left} unserved`;
  }
  if (minimise) {
    const least = result.fewestChanges ? "the fewest possible" : "not proven to be the fewest";
    return `${counted(changes, "change")}, ${least}, with ${counted(colours, colour)}`;
  }
  if (colours === lowerBound) return `${counted(colours, colour)}, proven optimal`;
  return `Between ${figure(lowerBound)} and ${figure(colours)} ${colour}s`;
}

/** The headline while a search has bounds that may be ahead of the result. Only a checked result is called optimal. */
export function headlineSoFar(
  { instance, result }: Outcome,
  bounds: Pick<Result, "colours" | "lowerBound">,
): string {
  const lowerBound = Math.max(bounds.lowerBound, result.lowerBound);
  const colours =
    result.unserved || result.minimise ? result.colours : Math.min(bounds.colours, result.colours);
  if (result.status === "feasible" && !result.minimise && colours === lowerBound)
    return `${counted(colours, termsOf(instance).colour)}, being checked`;
  return headline({ instance, result: { ...result, colours, lowerBound } });
}

function changesInWords({ instance, result: { changes } }: Outcome): string {
  if (changes === undefined) return "";
  if (changes === 0) return " It is the plan in use, unchanged.";
  return ` It differs from the plan in use at ${counted(changes, termsOf(instance).point)}.`;
}

/** "−67": a level or a margin, with a true minus sign. */
export function decibels(value: number): string {
  return figure(value).replace("-", "−");
}

/** What "clean" means for an instance, and where a plan is checked. Nothing for points that are no masts. */
export function cleanInWords(instance: Instance): string {
  const { spots, sampling, unit } = new Geography(instance);
  if (!termsOf(instance).isRadio) return "";
  if (!spots)
    return "Clean means that no other mast in range has the channel; one out of range counts as silent.";
  const { threshold = 0, window, margin, adjacentMargin } = instance;
  const needs = [
    sampling ? "in range" : `heard at ${decibels(threshold)} dBm or more`,
    window !== undefined && (window > 0 ? `within ${figure(window)} dB of the strongest` : "the strongest"),
    margin === undefined
      ? "the only such mast on its channel"
      : `at least ${figure(margin)} dB above each other mast on its channel`,
    adjacentMargin !== undefined &&
      `${adjacentMargin < 0 ? "at most" : "at least"} ${figure(Math.abs(adjacentMargin))} dB ${adjacentMargin < 0 ? "below" : "above"} each on the next channel`,
  ].filter((need) => need !== false);
  const apart = sampling ? `, ${lengthInWords(sampling.step, unit)} apart` : "";
  return `Clean means that a mast is ${listed(needs, String)}. That is checked at ${counted(spots.count, "spot")}${apart}, and not between them.`;
}

/** How many masts there are, and how many of them a result takes off air. */
function mastsOff({ instance, result }: Outcome): { masts: number; off: number } {
  const masts = new Geography(instance).mastCount || lengthOfRuns([demandsOf(instance).pointsOn(0)]);
  return { masts, off: masts - result.colouring.length };
}

/** Whether a result is optimal and leaves a planner nothing to mend: no mast off air, and k heard everywhere. */
export function isFlawless(outcome: Outcome): boolean {
  const { instance, result } = outcome;
  if (result.status !== "optimal" || result.coverage?.fewerThanK) return false;
  if (!termsOf(instance).isRadio) return true;
  return result.colours > 0 && mastsOff(outcome).off === 0 && demandsOf(instance).leastSize >= result.k;
}

/** What the plan guarantees. `keepOn` says how to keep masts on air. */
export function promise(outcome: Outcome, keepOn = ""): string {
  const { instance, result } = outcome;
  const { k, colours, colouring, status, minimise, unserved } = result;
  const { isRadio, colour, demand: group } = termsOf(instance);
  if (colours === 0 && !unserved)
    return isRadio
      ? "No receiver hears a mast, so none needs a channel."
      : `There are no ${group}s, so nothing needs a colour.`;
  const plan =
    status !== "feasible" || minimise ? "This plan" : `This plan has ${counted(colours, colour)}. It`;
  const hasShort = demandsOf(instance).leastSize < k;
  if (isRadio) {
    const { masts, off } = mastsOff(outcome);
    const used =
      off === 0
        ? "keeps every mast on"
        : `takes ${figure(off)} of the ${figure(masts)} masts off air${keepOn}`;
    const gets = hasShort
      ? `a receiver that hears ${figure(k)} or more masts gets at least ${counted(k, "clean channel")}; one that hears fewer gets one from each.`
      : `every spot in range gets at least ${counted(k, "clean channel")}.`;
    const served = unserved ? `Outside the unserved part, ${gets}` : capitalised(gets);
    return `${plan} ${used}.${changesInWords(outcome)} ${served} ${cleanInWords(overridden(instance, result))}`;
  }
  const unless = hasShort ? " (one for each point, if it has fewer)" : "";
  return `${plan} colours ${counted(colouring.length, "point")}.${changesInWords(outcome)} Every ${unserved ? "other " : ""}${group} holds at least ${counted(k, "colour")} that ${k === 1 ? "occurs" : "occur"} in it exactly once${unless}.`;
}

/** What the linear programme alone says, when the method was `lp`. */
export function relaxationNote({ lp, lowerBound, status }: Result): string {
  if (!lp) return "";
  const value = Number(lp.value.toFixed(3));
  const falls =
    status === "optimal" && Math.ceil(value) < lowerBound
      ? `, which falls short of the true ${figure(lowerBound)}`
      : "";
  return `The linear programme alone gives a lower bound of ${figure(value)}${falls}.`;
}

/** How much of the way hears k masts, fewer, or none, as in "13 km" and "hear no mast". No plan can mend that. */
export function coverageShares(
  { length, noMast, fewerThanK }: Shortfall,
  { unit, sampled }: CoverageSummary,
  k: number,
): { state: Service; amount: string; hears: string }[] {
  const amount = (size: number): string => {
    if (sampled) return counted(size, "spot");
    return unit ? lengthInWords(size, unit) : `${lengthInWords((100 * size) / length)}%`;
  };
  const shares = [
    ["served", length - fewerThanK, k === 1 ? "a mast" : `${k} or more masts`],
    ["short", fewerThanK - noMast, k === 2 ? "only one" : `fewer than ${k}`],
    ["gap", noMast, "no mast"],
  ] as const;
  return shares
    .filter(([, size]) => size > 0)
    .map(([state, size, heard]) => ({
      state,
      amount: (size === length && (unit || sampled) ? "All " : "") + amount(size),
      hears: `${sampled && size === 1 ? "hears" : "hear"} ${heard}`,
    }));
}
