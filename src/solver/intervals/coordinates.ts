// From a bound on the reduced hypergraph's points to a bottleneck in the caller's own coordinates.

import type { Reduction } from "../../intervals/reduction.ts";
import { type Interval, type Line, onLine } from "../../problem/instance.ts";
import { countBelow } from "../../problem/ranking.ts";
import type { Bottleneck, Proof, SearchCertificate } from "../../problem/result.ts";
import type { LowerBound } from "../bounds.ts";

/** A proof with each of its intervals and points renamed. */
function mapProof(proof: Proof, rename: (interval: Interval) => Interval): Proof {
  const mapSearch = (certificate: SearchCertificate): SearchCertificate => ({
    ...certificate,
    order: certificate.order.map((point) => rename([point, point])[0]),
  });
  if (proof.by === "nesting") {
    const steps = proof.certificate.steps.map((step) => ({
      ...step,
      interval: rename(step.interval),
      ...(step.refutation && { refutation: mapSearch(step.refutation) }),
    }));
    return { by: "nesting", certificate: { steps } };
  }
  if (proof.by === "search" && proof.certificate)
    return { by: "search", certificate: mapSearch(proof.certificate) };
  if (proof.by !== "lp") return proof;
  return {
    by: "lp",
    certificate: { ...proof.certificate, intervals: proof.certificate.intervals.map(rename) },
  };
}

export function bottleneckOf(lines: readonly Line[], reduction: Reduction, bound: LowerBound): Bottleneck {
  const rename = ([from, to]: Interval): Interval => [
    reduction.coordinate[from],
    reduction.lastCoordinate[to],
  ];
  const [from, to] = rename([bound.window.from, bound.window.to]);
  const line = lines[countBelow(reduction.lineStart, bound.window.from + 1) - 1];
  const masts = line.masts && { fromMast: line.masts[from - 1], toMast: line.masts[to - 1] };
  return { from, to, ...onLine(line), ...masts, ...mapProof(bound.proof, rename) };
}
