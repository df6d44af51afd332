// Why one colour fewer cannot do, in words. A nesting proof is a tree of steps that the reader can open.

import { Geography, type MastLine } from "../problem/geography/geography.ts";
import type { Instance } from "../problem/instance/instance.ts";
import { colourUses } from "../problem/plan.ts";
import { fixedIn, problemOf } from "../problem/problem.ts";
import type { Bottleneck, NestingStep, Result, SearchCertificate } from "../problem/result.ts";
import { arithmeticOf } from "../proof/arithmetic.ts";
import { type Group, proofGroups, stepGroup } from "../proof/groups.ts";
import { capitalised, counted, figure, listed } from "./numbers.ts";
import { groupName } from "./places.ts";
import { type Terms, termsOf } from "./terms.ts";

export interface Reason {
  /** What the reason is about. */
  readonly group?: Group;
  readonly opening: string;
  readonly parts: readonly { readonly claim: string; readonly reason: () => Reason }[];
  readonly closing: string;
}

type Bound = Pick<Result, "k" | "lowerBound"> & { readonly bottleneck: Bottleneck };

/** A bound with the line that its bottleneck lies on, and the words for it. */
type Subject = Bound & { readonly line: MastLine; readonly terms: Terms };

const MOST_TERMS_SUMMED = 8;

/** "4 − 1 = 3", which must not break across lines. */
function difference(whole: number, part: number): string {
  return [figure(whole), "−", figure(part), "=", figure(whole - part)].join("\u00a0");
}

function replayed({ clauses }: SearchCertificate): string {
  return `A separate checker has replayed its ${counted(clauses.length, "deduction")}, which plan.json holds. The two share the formula that states the question, and this plan was found to satisfy that formula.`;
}

function stepReason(subject: Subject, steps: readonly NestingStep[], index: number): Reason {
  const { isRadio, colour, point, unique, demand: noun } = subject.terms;
  const { bottleneck, k, line } = subject;
  const nameOf = (step: number): string => groupName(line, stepGroup(bottleneck, steps[step]));
  const { demand, spare, parts } = arithmeticOf(steps, index, k);
  const { colours, refutation } = steps[index];
  const group = stepGroup(bottleneck, steps[index]);
  if (refutation) {
    const opening = `With ${counted(colours - 1, colour)}, a search has ruled out every plan for ${nameOf(index)}.`;
    return { group, opening, parts: [], closing: replayed(refutation) };
  }
  const whole = isRadio ? "A receiver that hears" : noun === "set" ? "The set of" : "The interval on";
  const wants = `${whole} ${nameOf(index)} needs ${counted(demand, `${unique} ${colour}`)}`;
  if (parts.length === 0) return { group, opening: `${wants}.`, parts: [], closing: "" };
  const left = `With only ${counted(colours - 1, colour)} in all, that leaves ${difference(colours - 1, demand)} other${spare === 1 ? "" : "s"}.`;
  const held = parts.reduce((sum, { holds }) => sum + holds, 0);
  const isSpelt = parts.length > 1 && parts.length <= MOST_TERMS_SUMMED;
  const sum = `${isSpelt ? `${parts.map(({ holds }) => figure(holds)).join(" + ")} = ` : ""}${figure(held)}`;
  return {
    group,
    opening: `${wants}. ${left}`,
    parts: parts.map(({ step, cut, shows, holds }) => {
      const { from, to } = stepGroup(bottleneck, steps[step]);
      const needs = `${capitalised(nameOf(step))} ${from === to ? "takes" : "take"} ${counted(steps[step].colours, colour)}`;
      const less =
        cut > 0
          ? `. Without ${counted(cut, point)} (counted already, or outside) that is ${figure(shows)}`
          : "";
      return {
        claim: `${needs}${less}, so at least ${difference(shows, spare)} of the ${unique} ones ${holds === 1 ? "is" : "are"} there.`,
        reason: () => stepReason(subject, steps, step),
      };
    }),
    closing: `That makes ${sum}. But a ${unique} ${colour} is at one ${point} only, and there ${demand === 1 ? "is" : "are"} just ${figure(demand)}. So it takes ${counted(colours, colour)}.`,
  };
}

/** For the proofs that are too long to read: what was shown, and what was checked. */
function inBrief(instance: Instance, subject: Subject): [shown: string, checked: string] {
  const { bottleneck, lowerBound, line } = subject;
  const { isRadio, colour, point, fixed, demand } = subject.terms;
  const numbers = [...colourUses(fixedIn(problemOf(instance))).keys()].sort((a, b) => a - b);
  const locked = `The ${fixed} ${point}s alone use ${counted(lowerBound, colour)}`;
  if (bottleneck.by === "fixed") return [`${locked}: ${listed(numbers, String, 12)}.`, ""];
  const among = groupName(line, bottleneck);
  const count = proofGroups(instance, bottleneck).length;
  const kind = isRadio ? "set" : demand;
  const groups = `${counted(count, kind)} ${isRadio ? `of masts heard together, among ${among}` : `within ${among}`}`;
  const fewer = counted(lowerBound - 1, colour);
  if (bottleneck.by === "lp") {
    return [
      `The ${groups} need more than ${fewer}, even if a ${point} could serve them in fractions.`,
      `A linear programme shows it. Its certificate, ${counted(bottleneck.certificate.cliques.length, "weighted clique")}, was checked in whole numbers and is in plan.json.`,
    ];
  }
  const kept = bottleneck.withRules ? "rules" : isRadio ? "locks" : "fixed points";
  const keeping = bottleneck.withRules || instance.fixed?.length ? ` and the ${kept} kept` : "";
  const shown = `With ${fewer}${keeping}, a search has ruled out every plan for the ${groups}.`;
  const cnf = "Any SAT solver can confirm it from bottleneck.cnf, under Downloads.";
  if (bottleneck.by !== "search" || !bottleneck.certificate)
    return [shown, `The search left no certificate, so nothing else has checked it. ${cnf}`];
  return [shown, `${replayed(bottleneck.certificate)} ${cnf}`];
}

export function reasonFor(instance: Instance, bound: Bound): Reason {
  const { bottleneck } = bound;
  const geography = new Geography(instance);
  const subject = {
    ...bound,
    line: geography.lines[geography.indexOf(bottleneck)],
    terms: termsOf(instance),
  };
  const isOnOneOfMany = geography.lines.length > 1 && bottleneck.by !== "fixed";
  const where = isOnOneOfMany ? `Look at line ${bottleneck.line}. ` : "";
  if (bottleneck.by === "nesting") {
    const { steps } = bottleneck.certificate;
    const reason = stepReason(subject, steps, steps.length - 1);
    return { ...reason, opening: where + reason.opening };
  }
  const [shown, checked] = inBrief(instance, subject);
  return { opening: where + capitalised(shown), parts: [], closing: checked };
}
