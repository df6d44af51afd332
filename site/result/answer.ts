// A result in words: the answer, what it promises, and why fewer colours cannot do.

import { type Line, linesOf } from "../../src/problem/instance.ts";
import type { Bottleneck, NestingStep, Result } from "../../src/problem/result.ts";
import { liesOn } from "../picture/track.ts";
import type { Solved } from "../solved.ts";
import { counted, figure, pointName, pointNoun, stretchName } from "../words.ts";

type Outcome = Pick<Solved, "instance" | "result">;

export function headline({ colours, lowerBound }: Pick<Result, "colours" | "lowerBound">): string {
  if (colours === lowerBound) return `${counted(colours, "colour")}, proven optimal`;
  return `Between ${figure(lowerBound)} and ${figure(colours)} colours`;
}

/** What the plan guarantees. */
export function promise({ instance, result }: Outcome): string {
  const { k, colours, colouring, status, bottleneck } = result;
  if (!bottleneck) return "There are no intervals, so nothing needs a colour.";
  const lines = linesOf(instance);
  const masts = lines.reduce((sum, line) => sum + (line.masts?.length ?? 0), 0);
  const plan =
    status === "optimal" ? "This plan" : `The best plan so far has ${counted(colours, "colour")}. It`;
  const hasShort = lines.some(({ intervals }) => intervals.some(([from, to]) => to - from + 1 < k));
  if (lines.every((line) => line.masts)) {
    const unless = hasShort ? " (one for each mast, where it hears fewer)" : "";
    const used =
      colouring.length === masts ? "every mast" : `${figure(colouring.length)} of the ${figure(masts)} masts`;
    return `${plan} puts ${used} on air, and each colour is a channel. Anywhere in range, a receiver gets at least ${counted(k, "channel")} free of interference${unless}.`;
  }
  const unless = hasShort ? " (one for each point, if it has fewer)" : "";
  return `${plan} colours ${counted(colouring.length, "point")}. Every interval holds at least ${counted(k, "colour")} that ${k === 1 ? "occurs" : "occur"} in it exactly once${unless}.`;
}

/** The colours that each part of the last step needs, once cut to fit beside the part before it. */
function partNeeds(steps: readonly NestingStep[], { interval, uses }: NestingStep): number[] {
  let free = interval[0];
  return uses.map((used) => {
    const [from, to] = steps[used].interval;
    const cut = Math.max(0, free - from) + Math.max(0, to - interval[1]);
    free = to + 1;
    return steps[used].colours - cut;
  });
}

function nestingReason(line: Line, steps: readonly NestingStep[], k: number): string {
  const last = steps[steps.length - 1];
  const own = Math.min(k, last.interval[1] - last.interval[0] + 1);
  const whole = `${line.masts ? "A receiver that hears" : "The interval on"} ${stretchName(line, last.interval)}`;
  const wants = `${whole} needs ${own === 1 ? "a colour that occurs" : `${figure(own)} colours that occur`} there just once`;
  if (last.uses.length === 0) return `${wants}.`;
  const needs = partNeeds(steps, last);
  const [least, most] = [Math.min(...needs), Math.max(...needs)];
  if (needs.length === 1)
    return `${wants}, and a part of that stretch needs ${counted(most, "colour")} by itself.`;
  const range = `${figure(least)} ${needs.length === 2 ? "and" : "to"} ${figure(most)} colours`;
  const need = least === most ? `${counted(most, "colour")} each` : range;
  return `${wants}. But ${figure(needs.length)} separate parts of that stretch need ${need}, and with only ${figure(last.colours - 1)} to go round they would share too many.`;
}

function reason(line: Line, bottleneck: Bottleneck, { k, lowerBound }: Result): string {
  if (bottleneck.by === "nesting") return nestingReason(line, bottleneck.certificate.steps, k);
  const stretch = `The intervals from ${pointName(line, bottleneck.from)} to ${pointName(line, bottleneck.to)}`;
  const fewer = counted(lowerBound - 1, "colour");
  if (bottleneck.by === "lp") {
    return `${stretch} need more than ${fewer} even if a ${pointNoun(line)} could serve them in fractions. A linear programme shows it, with a certificate checked in whole numbers.`;
  }
  return `${stretch} cannot be served with ${fewer}: an exhaustive search found no way. Any SAT solver can confirm it from bottleneck.cnf, under Downloads.`;
}

/** Why the lower bound holds, as a question and its answer. */
export function explanation({
  instance,
  result,
}: Outcome): { question: string; because: string } | undefined {
  const { bottleneck, lowerBound } = result;
  const lines = linesOf(instance);
  const line = bottleneck && lines.find((candidate) => liesOn(candidate, bottleneck));
  if (!bottleneck || !line) return undefined;
  const where = lines.length > 1 ? `The bottleneck is on line ${line.name}. ` : "";
  return {
    question: lowerBound === 1 ? "Why any at all?" : `Why not ${figure(lowerBound - 1)}?`,
    because: where + reason(line, bottleneck, result),
  };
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
