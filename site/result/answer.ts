// A result in words: what was asked, the answer, and what it promises.

import { linesOf } from "../../src/problem/instance.ts";
import type { Result } from "../../src/problem/result.ts";
import { lengthOf } from "../../src/problem/units.ts";
import { type Draft, optionsOf, type Solved } from "../solved.ts";
import { counted, figure, termsOf } from "../words.ts";

type Outcome = Pick<Solved, "instance" | "result">;

function rangeInWords({ question, instance }: Draft): string | false {
  const { range } = question.options;
  if (range === undefined) return instance.input?.columns?.range !== undefined && "each mast's own range";
  const { value = 0, unit = instance.coverage?.unit ?? "" } = lengthOf(range) ?? {};
  return `range ${figure(value)} ${unit}`.trim();
}

/** The title, and every setting that bears on the answer. */
export function asked(draft: Draft): string {
  const { instance, question } = draft;
  const { junctions, ends } = { ...optionsOf(instance.input), ...question.options };
  const { isRadio } = termsOf(instance);
  return [
    question.options.title ?? question.title,
    rangeInWords(draft),
    `k\u00a0=\u00a0${instance.k ?? 1}`,
    instance.colourAll && (isRadio ? "every mast on" : "every point coloured"),
    junctions && "junctions joined",
    ends === "masts" && "between the end masts",
    instance.fixed?.length && `${figure(instance.fixed.length)} ${isRadio ? "locked" : "fixed"}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

export function headline({ instance, result: { colours, lowerBound } }: Outcome): string {
  const { colour } = termsOf(instance);
  if (colours === lowerBound) return `${counted(colours, colour)}, proven optimal`;
  return `Between ${figure(lowerBound)} and ${figure(colours)} ${colour}s`;
}

function changesInWords({ instance, result: { changes } }: Outcome): string {
  if (changes === undefined) return "";
  if (changes === 0) return " It is the plan in use, unchanged.";
  return ` It differs from the plan in use at ${counted(changes, termsOf(instance).point)}.`;
}

/** What the plan guarantees. */
export function promise(outcome: Outcome): string {
  const { instance, result } = outcome;
  const { k, colours, colouring, status } = result;
  const { isRadio, colour } = termsOf(instance);
  const group = instance.sets ? "set" : "interval";
  if (colours === 0)
    return isRadio
      ? "No receiver hears a mast, so none needs a channel."
      : `There are no ${group}s, so nothing needs a colour.`;
  const lines = linesOf(instance);
  const plan =
    status === "optimal" ? "This plan" : `The best plan so far has ${counted(colours, colour)}. It`;
  const hasShort =
    instance.sets?.some((set) => set.length < k) ??
    lines.some(({ intervals }) => intervals.some(([from, to]) => to - from + 1 < k));
  if (isRadio) {
    const masts = lines.reduce((sum, line) => sum + (line.masts?.length ?? 0), 0);
    const off = masts - colouring.length;
    const used =
      off === 0 ? "keeps every mast on" : `takes ${figure(off)} of the ${figure(masts)} masts off air`;
    const gets = hasShort
      ? `A receiver that hears ${figure(k)} or more masts gets at least ${counted(k, "clean channel")}; one that hears fewer gets one from each.`
      : `Every spot in range gets at least ${counted(k, "clean channel")}.`;
    return `${plan} ${used}.${changesInWords(outcome)} ${gets}`;
  }
  const unless = hasShort ? " (one for each point, if it has fewer)" : "";
  return `${plan} colours ${counted(colouring.length, "point")}.${changesInWords(outcome)} Every ${group} holds at least ${counted(k, "colour")} that ${k === 1 ? "occurs" : "occur"} in it exactly once${unless}.`;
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
