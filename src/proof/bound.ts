// Whether a claimed lower bound is proven.

import { wrongField } from "../problem/input-error.ts";
import { colourUses } from "../problem/plan.ts";
import { fixedIn, type Problem } from "../problem/problem.ts";
import type { Bottleneck } from "../problem/result.ts";
import { isRecord, isWhole } from "../problem/values.ts";
import { insideOf } from "./bottleneck.ts";
import { CertificateError, checkedSteps, checkNesting, cliqueBound } from "./certificate.ts";
import { checkChannelRefutation } from "./channels/bottleneck.ts";
import { TooCostly } from "./propagation.ts";
import { checkRefutation, windowRefuter } from "./refutation.ts";
import { among, setParts } from "./set-parts.ts";

/** A claimed lower bound that is not proven as stated. */
export interface BoundViolation {
  readonly kind: "bound";
  readonly detail: string;
}

/** How many colours a bottleneck's evidence proves. Nothing if it has none. */
function provenBy(problem: Problem, bottleneck: Bottleneck, lowerBound: number): number | undefined {
  if (bottleneck.by === "fixed") return colourUses(fixedIn(problem)).size;
  if (bottleneck.by === "search" && bottleneck.withRules) {
    if (bottleneck.certificate === undefined) return undefined;
    if (lowerBound > 0) checkChannelRefutation(problem, bottleneck, lowerBound - 1);
    return lowerBound;
  }
  const inside = insideOf(problem, bottleneck);
  const { by, certificate } = bottleneck;
  const { k, sets, intervals } = inside;
  if (by === "nesting" && sets) return checkedSteps(certificate, k, setParts(sets)).at(-1)?.colours ?? 0;
  if (by === "nesting" && intervals)
    return checkNesting(certificate, k, among(intervals), windowRefuter(inside));
  if (by === "lp") return cliqueBound(certificate, k, among(intervals ?? []));
  if (lowerBound === 0) return certificate && 0;
  if ((sets ?? intervals).length === 0)
    throw new CertificateError(`no ${sets ? "set" : "interval"} lies inside the bottleneck`);
  if (certificate === undefined) return undefined;
  checkRefutation(certificate, inside, lowerBound - 1);
  return lowerBound;
}

/** `validWith` is the number of colours of a valid plan, if one is known. */
export function judgeBound(
  problem: Problem,
  { lowerBound, bottleneck }: { readonly lowerBound?: number; readonly bottleneck?: Bottleneck },
  validWith?: number,
): "proven" | "unchecked" | BoundViolation {
  const rejected = (detail: string): BoundViolation => ({ kind: "bound", detail });
  if (!isWhole(lowerBound)) throw wrongField("lowerBound", "a whole number", lowerBound);
  if (validWith !== undefined && lowerBound > validWith) {
    return rejected(`The plan is valid with ${validWith} colours, below the bound of ${lowerBound}.`);
  }
  if (bottleneck === undefined) return lowerBound === 0 ? "proven" : "unchecked";
  if (!isRecord(bottleneck) || !["nesting", "lp", "search", "fixed"].includes(bottleneck.by)) {
    throw wrongField("bottleneck.by", "nesting, lp, search or fixed", bottleneck?.by);
  }
  try {
    const proven = provenBy(problem, bottleneck, lowerBound);
    if (proven === undefined) return "unchecked";
    return proven >= lowerBound
      ? "proven"
      : rejected(`The certificate proves ${proven} colours, not ${lowerBound}.`);
  } catch (error) {
    if (error instanceof TooCostly) return "unchecked";
    if (error instanceof CertificateError) return rejected(`The certificate is wrong: ${error.message}.`);
    throw error;
  }
}
