// The sets inside a bottleneck, as the parts that nesting steps speak of.

import type { PointSet } from "../problem/instance/instance.ts";
import { compareSets, distinctPoints } from "../problem/numbered/ranking.ts";
import { isWhole } from "../problem/values.ts";
import { CertificateError, isPair, list, type Parts } from "./certificate.ts";
import { TooCostly } from "./propagation.ts";

/** The most points that the steps about sets may go through. */
const VISIT_LIMIT = 50_000_000;

/** A test for being among some intervals, or among sets whose points are in order. */
export function among(members: readonly PointSet[]): (member: PointSet) => boolean {
  const sorted = members.toSorted(compareSets);
  return (member) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = compareSets(sorted[middle], member);
      if (order === 0) return true;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return false;
  };
}

export function setParts(sets: readonly PointSet[]): Parts<PointSet> {
  const allowed = among(sets);
  let visits = 0;
  return {
    of(step, place) {
      const points = list(step, "set", place);
      const part = points.every((point) => isWhole(point)) ? distinctPoints(points) : [];
      if (!allowed(part))
        throw new CertificateError(`${place}.set is not a set of the instance inside the bottleneck`);
      if (!isPair(step.interval) || step.interval[0] !== part[0] || step.interval[1] !== part.at(-1)) {
        throw new CertificateError(`${place}.interval is not the least and the greatest point of its set`);
      }
      return { part, isMember: true };
    },
    size: (set) => set.length,
    cutter(whole) {
      const free = new Set(whole);
      return (part) => {
        visits += part.length;
        if (visits > VISIT_LIMIT) throw new TooCostly();
        return part.filter((point) => free.delete(point)).length;
      };
    },
  };
}
