// From a bound on an engine's points to a bottleneck on the problem's own.

import type { Numbering } from "../intervals/reduction.ts";
import type { Demands, RunLine } from "../problem/demands.ts";
import { type Interval, onLine } from "../problem/instance/instance.ts";
import { colouredOnly } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import { fixedIn } from "../problem/problem.ts";
import type { Bottleneck, NestingStep, Proof, SearchCertificate } from "../problem/result.ts";
import type { LowerBound } from "./bounds.ts";
import { lineAt } from "./listing.ts";

/** A proof with each of its intervals and points renamed. */
export function renamedProof(proof: Proof, rename: (interval: Interval) => Interval): Proof {
  const name = (point: number): number => rename([point, point])[0];
  const { by, certificate } = proof;
  if (by === "lp")
    return { by, certificate: { ...certificate, intervals: certificate.intervals.map(rename) } };
  const inSearch = (search: SearchCertificate): SearchCertificate => ({
    ...search,
    order: search.order.map(name),
  });
  if (by !== "nesting") return certificate ? { by: "search", certificate: inSearch(certificate) } : { by };
  const steps = certificate.steps.map(({ refutation, ...step }): NestingStep => {
    const set = step.set?.map(name).sort((a, b) => a - b);
    if (set) return { ...step, interval: [set[0], set[set.length - 1]], set };
    return {
      ...step,
      interval: rename(step.interval),
      ...(refutation && { refutation: inSearch(refutation) }),
    };
  });
  return { by, certificate: { steps } };
}

/** The bottleneck of a proof about the intervals in a window, which lies on one of the `lines`. */
export function bottleneckOf(
  lines: readonly RunLine[],
  numbering: Numbering,
  { window, proof }: Omit<LowerBound, "colours">,
): Bottleneck {
  const rename = ([from, to]: Interval): Interval => [
    numbering.coordinate[from],
    numbering.lastCoordinate[to],
  ];
  const [from, to] = rename([window.from, window.to]);
  return { from, to, ...onLine(lines[lineAt(numbering, window.from)]), ...renamedProof(proof, rename) };
}

/** The bottleneck of a proof about the demands within some points. */
export function bottleneckAt(
  demands: Demands,
  numbering: Numbering,
  given: readonly number[],
  proof: Proof,
): Bottleneck {
  const points = given.toSorted((a, b) => a - b);
  const window = { from: points[0], to: points[points.length - 1] };
  if (demands.noun === "interval") return bottleneckOf(demands.lines, numbering, { window, proof });
  const own = points.map((point) => numbering.coordinate[point]);
  return { ...bottleneckOf([{ intervals: [] }], numbering, { window, proof }), points: own };
}

/** The first point of each fixed colour; with intervals, those of them that are on the first such line. */
export function fixedBottleneck(problem: Problem): Bottleneck {
  const { demands } = problem;
  const fixed = (fixedIn(problem) ?? []).map(colouredOnly);
  const line = fixed.findIndex(({ point }) => point.length > 0);
  const seen = new Set<number>();
  const { point, colour } = fixed[line];
  const points = Array.from(point).filter((_, entry) => seen.size < seen.add(colour[entry]).size);
  const ends = { from: points[0], to: points[points.length - 1] };
  return demands.noun !== "interval"
    ? { ...ends, by: "fixed", points }
    : { ...ends, ...onLine(demands.lines[line]), by: "fixed" };
}
