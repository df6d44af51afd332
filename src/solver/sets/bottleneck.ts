// A bound on a system of sets, in the caller's own coordinates.

import { type Instance, linesOf, onLine } from "../../problem/instance.ts";
import { countBelow } from "../../problem/ranking.ts";
import type { Bottleneck, Proof } from "../../problem/result.ts";
import { renamedSteps, type SetBound } from "./bound.ts";
import type { Compiled } from "./compile.ts";

/** Where some points lie. Those of intervals are on one line. */
export function placeOf(
  instance: Instance,
  compiled: Compiled,
  given: readonly number[],
): Omit<Bottleneck, keyof Proof> {
  const { coordinate, lastCoordinate, lineStart } = compiled;
  const points = given.toSorted((a, b) => a - b);
  const [from, to] = [coordinate[points[0]], lastCoordinate[points[points.length - 1]]];
  const line = linesOf(instance)[countBelow(lineStart, points[0] + 1) - 1];
  return {
    from,
    to,
    ...onLine(line),
    ...(instance.sets && { points: points.map((point) => coordinate[point]) }),
    ...(line.masts && { fromMast: line.masts[from - 1], toMast: line.masts[to - 1] }),
  };
}

export function bottleneckOf(
  instance: Instance,
  compiled: Compiled,
  { points, proof }: SetBound,
): Bottleneck {
  const name = (point: number): number => compiled.coordinate[point];
  const place = placeOf(instance, compiled, points);
  if (proof.by === "nesting")
    return { ...place, by: "nesting", certificate: { steps: renamedSteps(proof.certificate.steps, name) } };
  if (proof.by !== "search" || !proof.certificate) return { ...place, by: "search" };
  return {
    ...place,
    by: "search",
    certificate: { ...proof.certificate, order: proof.certificate.order.map(name) },
  };
}

/** The first point of each fixed colour; with intervals, those of them that are on the first such line. */
export function fixedBottleneck(instance: Instance, compiled: Compiled): Bottleneck {
  const { system, lineStart } = compiled;
  const firsts: number[] = [];
  for (const [point, colour] of system.fixed?.entries() ?? []) if (colour > firsts.length) firsts.push(point);
  const lineEnd = lineStart[countBelow(lineStart, firsts[0] + 1)];
  return {
    ...placeOf(
      instance,
      compiled,
      firsts.filter((point) => point < lineEnd),
    ),
    by: "fixed",
  };
}
