// Why one colour fewer cannot do, in words: the gist where there is one, and the proof. A nesting proof is a tree of
// steps that the reader can open.

import { Geography, type MastLine } from "../problem/geography/geography.ts";
import type { Instance } from "../problem/instance/instance.ts";
import { colourUses } from "../problem/plan.ts";
import { fixedIn, problemOf } from "../problem/problem.ts";
import type { Bottleneck, NestingStep, Result, SearchCertificate } from "../problem/result.ts";
import { arithmeticOf } from "../proof/arithmetic.ts";
import { cliqueIn } from "../proof/clique.ts";
import { type Group, proofGroups, setGroup, stepGroup } from "../proof/groups.ts";
import { capitalised, counted, figure, listed } from "./numbers.ts";
import { groupName } from "./places.ts";
import { type Terms, termsOf } from "./terms.ts";

export interface Reason {
  /** The whole reason without its arithmetic, if that can be said. */
  readonly gist?: string;
  /** What the reason is about. */
  readonly group?: Group;
  readonly opening: string;
  readonly parts: readonly { readonly claim: string; readonly reason: () => Reason }[];
  readonly closing: string;
}

type Bound = Pick<Result, "k" | "lowerBound" | "unserved"> & { readonly bottleneck: Bottleneck };

/** A bound with the line that its bottleneck lies on, and the words for it. */
type Subject = Bound & { readonly line: MastLine; readonly terms: Terms };

const MOST_TERMS_SUMMED = 8;
const MOST_PARTS_NAMED = 3;

/** "4 − 1 = 3", which must not break across lines. */
function difference(whole: number, part: number): string {
  return [figure(whole), "−", figure(part), "=", figure(whole - part)].join("\u00a0");
}

function replayed({ clauses }: SearchCertificate, { unserved }: Bound): string {
  const tried = unserved ? "" : ", and this plan was found to satisfy that formula";
  return `A separate checker has replayed its ${counted(clauses.length, "deduction")}, which plan.json holds. The two share the formula that states the question${tried}.`;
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
    return { group, opening, parts: [], closing: replayed(refutation, subject) };
  }
  const whole = isRadio ? "A receiver that hears" : noun === "set" ? "The set of" : "The interval on";
  const wants = `${whole} ${nameOf(index)} needs ${counted(demand, `${unique} ${colour}`)}`;
  const takes = (step: number): string => {
    const { from, to } = stepGroup(bottleneck, steps[step]);
    return `${nameOf(step)} ${from === to ? "takes" : "take"} ${counted(steps[step].colours, colour)}`;
  };
  if (parts.length === 0) return { group, opening: `${wants}.`, parts: [], closing: "" };
  const left = `With only ${counted(colours - 1, colour)} in all, that leaves ${difference(colours - 1, demand)} other${spare === 1 ? "" : "s"}.`;
  const held = parts.reduce((sum, { holds }) => sum + holds, 0);
  const isSpelt = parts.length > 1 && parts.length <= MOST_TERMS_SUMMED;
  const sum = `${isSpelt ? `${parts.map(({ holds }) => figure(holds)).join(" + ")} = ` : ""}${figure(held)}`;
  const partsTake =
    parts.length > MOST_PARTS_NAMED
      ? `${figure(parts.length)} groups of those ${point}s each need ${colour}s for themselves`
      : parts.map(({ step }) => takes(step)).join(", and ");
  return {
    group,
    gist: `${wants}. But ${partsTake}, so with only ${figure(colours - 1)} in all, too many would repeat.`,
    opening: `${wants}. ${left}`,
    parts: parts.map(({ step, cut, shows, holds }) => {
      const less =
        cut > 0
          ? `. Without ${counted(cut, point)} (counted already, or outside) that is ${figure(shows)}`
          : "";
      return {
        claim: `${capitalised(takes(step))}${less}, so at least ${difference(shows, spare)} of the ${unique} ones ${holds === 1 ? "is" : "are"} there.`,
        reason: () => stepReason(subject, steps, step),
      };
    }),
    closing: `That makes ${sum}. But a ${unique} ${colour} is at one ${point} only, and there ${demand === 1 ? "is" : "are"} just ${figure(demand)}. So it takes ${counted(colours, colour)}.`,
  };
}

/** What lies inside the bottleneck: "12 sets within points 1 to 5". */
function demandsInWords(instance: Instance, { bottleneck, line, terms }: Subject): string {
  const { others = [] } = bottleneck;
  const besides =
    others.length > 0 ? ` and ${counted(others.length, "other stretch", "other stretches")}` : "";
  const among = groupName(line, bottleneck) + besides;
  if (terms.demand === "spot") return `spots served by ${among}`;
  const count = proofGroups(instance, bottleneck).length;
  return terms.isRadio
    ? `${counted(count, "set")} of masts heard together, among ${among}`
    : `${counted(count, terms.demand)} within ${among}`;
}

/** "2 channels and the locks kept": what a search had to work with. */
function conditionsInWords(instance: Instance, { bottleneck, lowerBound, terms }: Subject): string {
  const { margin, channels, allowed, apart, fixed } = instance;
  const hasRules = bottleneck.withRules && (channels ?? allowed ?? apart ?? margin === undefined);
  const kept = hasRules ? "rules" : fixed?.length && (terms.isRadio ? "locks" : "fixed points");
  const count = Math.min(lowerBound - 1, (bottleneck.withRules && channels?.length) || Infinity);
  const conditions = [counted(count, terms.colour)];
  if (margin !== undefined) conditions.push(`a margin of ${figure(margin)} dB`);
  if (kept) conditions.push(`the ${kept} kept`);
  return listed(conditions, String);
}

/** Nothing unless the bottleneck has as many points as the bound, of which each two must differ. */
function pairsInWords(instance: Instance, subject: Subject, lineIndex: number): string | undefined {
  const { bottleneck, lowerBound, k, line, terms } = subject;
  const clique = lowerBound > 1 && cliqueIn(problemOf({ ...instance, k }), lineIndex, bottleneck, lowerBound);
  if (!clique) return undefined;
  const names = capitalised(groupName(line, setGroup(clique)));
  const [inPairs, two] = lowerBound > 2 ? [" in pairs", "any two"] : ["", "they"];
  if (!terms.isRadio)
    return `${names} each need their own colour: if ${two} shared one, some ${terms.demand} would have too few unique colours.`;
  const relation = instance.margin === undefined ? "overlap" : "interfere";
  return `${names} ${relation}${inPairs}, so each needs its own channel: if ${two} shared one, some spot would go unserved.`;
}

/** For the proofs that are too long to read: what was shown, and what was checked. */
function inBrief(instance: Instance, subject: Subject): [shown: string, checked: string] {
  const { bottleneck, lowerBound } = subject;
  const { colour, point, fixed } = subject.terms;
  const numbers = [...colourUses(fixedIn(problemOf(instance))).keys()].sort((a, b) => a - b);
  const locked = `The ${fixed} ${point}s alone use ${counted(lowerBound, colour)}`;
  if (bottleneck.by === "fixed") return [`${locked}: ${listed(numbers, String, 12)}.`, ""];
  const groups = demandsInWords(instance, subject);
  const fewer = counted(lowerBound - 1, colour);
  if (bottleneck.by === "lp") {
    return [
      `The ${groups} need more than ${fewer}, even if a ${point} could serve them in fractions.`,
      `A linear programme shows it. Its certificate, ${counted(bottleneck.certificate.cliques.length, "weighted clique")}, was checked in whole numbers and is in plan.json.`,
    ];
  }
  const shown = `With ${conditionsInWords(instance, subject)}, a search has ruled out every plan for the ${groups}.`;
  const cnf = "Any SAT solver can confirm it from bottleneck.cnf, under Downloads.";
  if (bottleneck.by !== "search" || !bottleneck.certificate)
    return [shown, `The search left no certificate, so nothing else has checked it. ${cnf}`];
  return [shown, `${replayed(bottleneck.certificate, subject)} ${cnf}`];
}

function proofInWords(instance: Instance, subject: Subject): Reason {
  const { bottleneck } = subject;
  if (bottleneck.by === "nesting") {
    const { steps } = bottleneck.certificate;
    return stepReason(subject, steps, steps.length - 1);
  }
  const [shown, checked] = inBrief(instance, subject);
  return { opening: capitalised(shown), parts: [], closing: checked };
}

export function reasonFor(instance: Instance, bound: Bound): Reason {
  const { bottleneck } = bound;
  const geography = new Geography(instance);
  const lineIndex = geography.indexOf(bottleneck);
  const subject = { ...bound, line: geography.lines[lineIndex], terms: termsOf(instance) };
  const proof = proofInWords(instance, subject);
  if (bottleneck.by === "fixed") return proof;
  const where = geography.lines.length > 1 ? `Look at line ${bottleneck.line}. ` : "";
  const isPlain = proof.parts.length === 0 && !proof.closing;
  const gist = isPlain ? undefined : (pairsInWords(instance, subject, lineIndex) ?? proof.gist);
  return gist ? { ...proof, gist: where + gist } : { ...proof, opening: where + proof.opening };
}
