// Checks of the nesting and clique certificates, in whole numbers. Each function takes untrusted data and
// returns the number of colours that it proves, or throws a `CertificateError` that says why it proves none.

import { reduce, reducedSize } from "../intervals/reduction.ts";
import type { Interval } from "../problem/instance/instance.ts";
import { countBelow } from "../problem/numbered/ranking.ts";
import { isRecord, isWhole } from "../problem/values.ts";

export class CertificateError extends Error {
  override readonly name: string = "CertificateError";
}

/** Whether an interval is one of those that a certificate may rely on. */
export type MayRelyOn = (interval: Interval) => boolean;

/** The most points that a clique certificate's intervals may keep after reduction. */
const MAX_CERTIFICATE_POINTS = 2 ** 20;

export function list(holder: unknown, field: string, place: string): unknown[] {
  const value = isRecord(holder) ? holder[field] : undefined;
  if (!Array.isArray(value)) throw new CertificateError(`${place} has no list of ${field}`);
  return value;
}

export function isPair(value: unknown): value is [number, number] {
  return Array.isArray(value) && value.length === 2 && isWhole(value[0]) && isWhole(value[1]);
}

function allowedInterval(value: unknown, allowed: MayRelyOn, place: string): Interval {
  if (isPair(value) && allowed(value)) return value;
  throw new CertificateError(`${place} is not an interval of the instance inside the bottleneck`);
}

/** What nesting steps speak of: intervals or sets. */
export interface Parts<Part> {
  /** A step's part. One that is no member of the instance wants no unique colour. */
  of(step: Record<string, unknown>, place: string): { part: Part; isMember: boolean };
  size(part: Part): number;
  /** Throws unless a search's certificate shows that `count` colours are too few for a part. */
  refute?(part: Part, certificate: unknown, count: number): void;
  /** Takes one part after another, and says how many of its points lie in `whole` and in no earlier one. */
  cutter(whole: Part): (part: Part) => number;
}

export interface Claim<Part> {
  readonly part: Part;
  readonly colours: number;
}

/**
 * Suppose an interval or a set shows only q colours. Its d unique colours occur nowhere else in it, so a part
 * that shows j colours holds at least j + d − q of those d points. A step is right when, for q one less
 * than it claims, disjoint parts would hold more than d. Each part is an earlier step's, cut to
 * fit; a point cut off takes at most one colour with it.
 */
export function checkedSteps<Part>(certificate: unknown, k: number, parts: Parts<Part>): Claim<Part>[] {
  const proven: Claim<Part>[] = [];
  for (const [index, step] of list(certificate, "steps", "the certificate").entries()) {
    const place = `steps[${index}]`;
    const uses = list(step, "uses", place);
    const { colours, refutation } = step as Record<string, unknown>;
    const { part, isMember } = parts.of(step as Record<string, unknown>, place);
    if (!isWhole(colours, 1)) throw new CertificateError(`${place}.colours is not a whole number`);
    if (refutation !== undefined && parts.refute) {
      parts.refute(part, refutation, colours - 1);
      proven.push({ part, colours });
      continue;
    }
    const demand = BigInt(isMember ? Math.min(k, parts.size(part)) : 0);
    const keep = parts.cutter(part);
    let held = 0n;
    for (const used of uses) {
      if (!isWhole(used) || used >= index) throw new CertificateError(`${place} uses no earlier step`);
      const kept = keep(proven[used].part);
      if (kept <= 0) throw new CertificateError(`${place} uses parts that are out of order or outside it`);
      const shows = BigInt(proven[used].colours) - BigInt(parts.size(proven[used].part) - kept);
      held += shows + demand - BigInt(colours - 1);
    }
    if (BigInt(colours) > demand && held <= demand) {
      throw new CertificateError(`${place} does not prove ${colours} colours`);
    }
    proven.push({ part, colours });
  }
  return proven;
}

/** With `anyWindow`, any step may be about a run that is none of the intervals, as one by search may. */
export function intervalParts(allowed: MayRelyOn, anyWindow = false): Parts<Interval> {
  return {
    of({ interval, refutation }, place) {
      if ((anyWindow || refutation !== undefined) && isPair(interval) && interval[0] <= interval[1])
        return { part: interval, isMember: allowed(interval) };
      return { part: allowedInterval(interval, allowed, `${place}.interval`), isMember: true };
    },
    size: ([from, to]) => to - from + 1,
    cutter([from, to]) {
      let free = from;
      return ([left, right]) => {
        const kept = Math.min(right, to) - Math.max(left, free) + 1;
        free = right + 1;
        return kept;
      };
    },
  };
}

export function checkNesting(
  certificate: unknown,
  k: number,
  allowed: MayRelyOn,
  refute?: Parts<Interval>["refute"],
): number {
  return checkedSteps(certificate, k, { ...intervalParts(allowed), refute }).at(-1)?.colours ?? 0;
}

/**
 * With q colours the representatives meet each clique of the conflict graph at most q times. Price each
 * node at the weight of the cliques through it: then q times the total weight is at least the price of
 * all representatives, and each interval pays at least for its min(k, size) cheapest nodes.
 */
export function cliqueBound(certificate: unknown, k: number, allowed: MayRelyOn): number {
  const intervals = list(certificate, "intervals", "the certificate").map((interval, index) =>
    allowedInterval(interval, allowed, `intervals[${index}]`),
  );
  if (reducedSize({ intervals, k }) > MAX_CERTIFICATE_POINTS) {
    throw new CertificateError(`its intervals keep more than ${MAX_CERTIFICATE_POINTS} points`);
  }
  const { coordinate } = reduce({ intervals, k });
  const first = intervals.map(([from]) => countBelow(coordinate, from));
  const last = intervals.map(([, to]) => countBelow(coordinate, to + 1) - 1);
  const prices = new Map<number, Map<number, bigint>>();
  let totalWeight = 0n;
  for (const [index, clique] of list(certificate, "cliques", "the certificate").entries()) {
    const place = `cliques[${index}]`;
    const nodes = list(clique, "nodes", place);
    const { weight } = clique as Record<string, unknown>;
    if (!isWhole(weight, 1)) throw new CertificateError(`${place}.weight is not a positive whole number`);
    totalWeight += BigInt(weight);
    // From the inside out, each node lies beyond the ones so far and its interval spans them all.
    let [low, high] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const node of nodes.toReversed()) {
      if (!isPair(node) || node[0] >= intervals.length) throw new CertificateError(`${place} has a bad node`);
      const [interval, point] = node;
      const beyond = point < low || point > high;
      [low, high] = [Math.min(low, point), Math.max(high, point)];
      if (!beyond || low < first[interval] || high > last[interval]) {
        throw new CertificateError(`${place} is not a clique listed from its outermost node`);
      }
      const price = prices.get(interval) ?? new Map<number, bigint>();
      prices.set(interval, price.set(point, (price.get(point) ?? 0n) + BigInt(weight)));
    }
  }
  let paid = 0n;
  for (const [interval, price] of prices) {
    const size = last[interval] - first[interval] + 1;
    const unpriced = size - price.size;
    const cheapest = [...price.values()].sort((a, b) => Number(a - b));
    for (const amount of cheapest.slice(0, Math.max(0, Math.min(k, size) - unpriced))) paid += amount;
  }
  return totalWeight === 0n ? 0 : Number((paid + totalWeight - 1n) / totalWeight);
}
