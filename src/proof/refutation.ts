// The check of a certificate from search. It builds the formula for one colour fewer from the instance's own
// intervals or sets, adds the nesting steps as lemmas once they have been checked, and follows the clauses
// to a contradiction.

import { reducedSize } from "../intervals/reduction.ts";
import type { Interval } from "../problem/instance/instance.ts";
import { isRecord, isWhole } from "../problem/values.ts";
import { type Inside, insideWindow } from "./bottleneck.ts";
import { CertificateError, checkedSteps, intervalParts, list, type Parts } from "./certificate.ts";
import { parseClause } from "./clause-text.ts";
import { encode, type Family, type Lemma } from "./formula.ts";
import { formulaOn, pointsThatMatter, reducible } from "./numbering.ts";
import { type Meter, Propagation, TooCostly } from "./propagation.ts";
import { among, setParts } from "./set-parts.ts";

/** The most points that a formula may have. */
export const MAX_POINTS = 2 ** 17;

function orderOf(certificate: unknown, inside: Inside, count: number): number[] {
  const order = list(certificate, "order", "the certificate") as number[];
  if (order.length > MAX_POINTS) throw new TooCostly();
  const listed = new Set(order);
  if (!order.every(Number.isSafeInteger) || listed.size < order.length)
    throw new CertificateError("order is not a list of distinct points");
  const isShort = !inside.sets && reducedSize(reducible(inside, count)) > order.length;
  if (isShort || !pointsThatMatter(inside, count).every((point) => listed.has(point))) {
    throw new CertificateError("order leaves out a point that matters");
  }
  return order;
}

/** The steps are about the family itself, which needs as many colours as what it was made from. */
function lemmasOf(certificate: unknown, family: Family, areSets: boolean): Lemma[] {
  const members = Array.from({ length: family.size }, (_, index) => family.pointsOf(index));
  const chosen = <Part>(parts: Parts<Part>, pointsOf: (part: Part) => Int32Array): Lemma[] => {
    const claims = checkedSteps(certificate, family.k, parts);
    return list(certificate, "lemmas", "the certificate").map((step, index) => {
      const claim = isWhole(step) ? claims[step] : undefined;
      const points = claim && pointsOf(claim.part);
      if (!claim || !points?.length)
        throw new CertificateError(`lemmas[${index}] is no step about the formula's points`);
      return { points, colours: claim.colours };
    });
  };
  if (areSets) return chosen(setParts(members.map((set) => Array.from(set))), (set) => Int32Array.from(set));
  const all = new Int32Array(family.points).map((_, point) => point);
  const intervals = members.map((run): Interval => [run[0], run[run.length - 1]]);
  return chosen(intervalParts(among(intervals), true), ([from, to]) => all.subarray(from, to + 1));
}

/** Throws a `CertificateError` unless the certificate shows that `count` colours are too few. */
export function checkRefutation(
  certificate: unknown,
  inside: Inside,
  count: number,
  meter: Meter = { visits: 0 },
): void {
  const { encoding, around } = isRecord(certificate) ? certificate : {};
  if (encoding !== 1) throw new CertificateError("its encoding is not 1");
  const order = orderOf(certificate, inside, count);
  const { family, naming } = formulaOn(inside, order, Number(around));
  if (!isWhole(around) || around >= family.size)
    throw new CertificateError("around is no interval or set of the bottleneck");
  meter.visits += 10_000 + 50 * (order.length + family.size);
  const check = new Propagation(meter);
  encode(check, family, count, naming, lemmasOf(certificate, family, inside.sets !== undefined));
  followClauses(check, certificate);
}

/** Throws a `CertificateError` unless a certificate's clauses lead from the formula in `check` to a contradiction. */
export function followClauses(check: Propagation, certificate: unknown): void {
  const clauses = list(certificate, "clauses", "the certificate");
  for (const [index, text] of clauses.entries()) {
    const literals = parseClause(text, check.variables);
    if (!literals) throw new CertificateError(`clauses[${index}] is no clause of the formula's variables`);
    if (!check.derive(literals)) throw new CertificateError(`clauses[${index}] does not follow`);
  }
  if (clauses.at(-1) !== "") throw new CertificateError("its clauses do not end with the empty one");
}

/** The check of searches on windows of a bottleneck's intervals, as nesting steps may bring them. */
export function windowRefuter(
  inside: Inside & { intervals: readonly Interval[] },
): Parts<Interval>["refute"] {
  const meter = { visits: 0 };
  return (window, certificate, count) => {
    meter.visits += inside.intervals.length;
    checkRefutation(certificate, insideWindow(inside, window), count, meter);
  };
}
