// Whether a claimed lower bound is proven.

import { wrongField } from "../problem/input-error.ts";
import type { Instance } from "../problem/instance.ts";
import type { Bottleneck } from "../problem/result.ts";
import { isRecord, isWhole } from "../problem/values.ts";
import { intervalsInside } from "./bottleneck.ts";
import { CertificateError, cliqueBound, nestingBound } from "./certificate.ts";

/** A claimed lower bound that is not proven as stated. */
export interface BoundViolation {
  readonly kind: "bound";
  readonly detail: string;
}

/** Why a bottleneck's certificate does not prove `lowerBound`, or nothing if it does. */
export function certificateFault(
  instance: Instance,
  bottleneck: Bottleneck,
  lowerBound: number,
): string | undefined {
  const inside = intervalsInside(instance, bottleneck).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const allowed = ([from, to]: readonly number[]): boolean => {
    let [low, high] = [0, inside.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = inside[middle][0] - from || inside[middle][1] - to;
      if (order === 0) return true;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return false;
  };
  try {
    const bound = bottleneck.by === "lp" ? cliqueBound : nestingBound;
    const proven = bound(bottleneck.certificate, instance.k ?? 1, allowed);
    return proven >= lowerBound ? undefined : `The certificate proves ${proven} colours, not ${lowerBound}.`;
  } catch (error) {
    if (error instanceof CertificateError) return `The certificate is wrong: ${error.message}.`;
    throw error;
  }
}

export function judgeBound(
  instance: Instance,
  plan: { readonly lowerBound?: number; readonly bottleneck?: Bottleneck },
  validWith?: number,
): "proven" | "unchecked" | BoundViolation {
  const { lowerBound, bottleneck } = plan;
  if (!isWhole(lowerBound)) throw wrongField("lowerBound", "a whole number", lowerBound);
  if (validWith !== undefined && lowerBound > validWith) {
    return {
      kind: "bound",
      detail: `The plan is valid with ${validWith} colours, below the bound of ${lowerBound}.`,
    };
  }
  if (bottleneck === undefined) return lowerBound === 0 ? "proven" : "unchecked";
  if (!isRecord(bottleneck) || !["nesting", "lp", "search"].includes(bottleneck.by)) {
    throw wrongField("bottleneck.by", "nesting, lp or search", bottleneck?.by);
  }
  if (bottleneck.by === "search") {
    if (lowerBound === 0 || intervalsInside(instance, bottleneck).length > 0) return "unchecked";
    return { kind: "bound", detail: "No interval lies inside the bottleneck." };
  }
  const detail = certificateFault(instance, bottleneck, lowerBound);
  return detail === undefined ? "proven" : { kind: "bound", detail };
}
