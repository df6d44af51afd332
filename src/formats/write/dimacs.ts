import type { Hypergraph } from "../../intervals/hypergraph.ts";
import { InputError, SizeError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { overridden } from "../../problem/instance/validation.ts";
import { renumbered } from "../../problem/numbered/set-system.ts";
import type { FieldOptions } from "../../problem/options.ts";
import { colourUses } from "../../problem/plan.ts";
import { fixedIn, type Problem, problemOf } from "../../problem/problem.ts";
import type { Bottleneck, Result } from "../../problem/result.ts";
import { insideOf } from "../../proof/bottleneck.ts";
import { systemInside } from "../../proof/channels/bottleneck.ts";
import { encodeChannels } from "../../proof/channels/formula.ts";
import type { ClauseSink } from "../../proof/encoding.ts";
import { encode, type Family, familyOfIntervals } from "../../proof/formula.ts";
import { familyOn, pointsThatMatter } from "../../proof/numbering.ts";
import { unlessTooCostly } from "../../proof/propagation.ts";
import { notice } from "../../words/notice.ts";

/** By default, the most variables and clauses together that an exported formula may have. */
const CNF_LIMIT = 1_000_000;

function dimacsOf(write: (sink: ClauseSink) => void, limit: number): string {
  const chunks: string[] = [];
  let pending: string[] = [];
  let [variables, clauses] = [0, 0];
  const holdToLimit = (): void => {
    if (variables + clauses < limit) return;
    throw new SizeError(notice("formulaTooLarge", { limit }));
  };
  const sink: ClauseSink = {
    newVariable() {
      holdToLimit();
      return ++variables;
    },
    addClause(literals) {
      holdToLimit();
      pending.push(`${[...literals, 0].join(" ")}\n`);
      if (++clauses % 4096 !== 0) return;
      chunks.push(pending.join(""));
      pending = [];
    },
  };
  write(sink);
  return [`p cnf ${variables} ${clauses}\n`, ...chunks, ...pending].join("");
}

const allUpTo = (points: number): number[] => Array.from({ length: points }, (_, point) => point);

/** A DIMACS formula that is satisfiable exactly when `colours` colours suffice. */
export function colouringCnf(given: Hypergraph | Family, colours: number, limit = CNF_LIMIT): string {
  const family = "left" in given ? familyOfIntervals(given) : given;
  return dimacsOf((sink) => encode(sink, family, colours, { order: allUpTo(family.points) }), limit);
}

/** Its points merely differ where that was enough for the certificate, since that formula is far easier to refute. */
function cnfWithRules(problem: Problem, bottleneck: Bottleneck, count: number, limit: number): string {
  const system = unlessTooCostly(() => systemInside(problem, bottleneck, count).system);
  if (!system) throw new SizeError(notice("formulaTooLarge", { limit }));
  const certificate = bottleneck.by === "search" ? bottleneck.certificate : undefined;
  const question = {
    count,
    spaced: certificate ? certificate.spaced : (true as const),
    order: allUpTo(system.points),
  };
  return dimacsOf((sink) => encodeChannels(sink, system, question), limit);
}

function familyInside(problem: Problem, bottleneck: Bottleneck, count: number): Family {
  if (bottleneck.by === "fixed") {
    const fixed = renumbered([...colourUses(fixedIn(problem)).keys()]).colours;
    return { points: fixed.length, k: 1, fixed, size: 0, pointsOf: () => new Int32Array(0) };
  }
  const inside = insideOf(problem, bottleneck);
  return familyOn(inside, pointsThatMatter(inside, count));
}

/**
 * A result's lower bound as DIMACS CNF: "the bottleneck can do with one colour fewer". A SAT solver that
 * answers UNSATISFIABLE confirms the bound. Throws a `SizeError` past `limit` variables and clauses.
 *
 * @example
 * writeFileSync("bottleneck.cnf", bottleneckCnf(instance, result));
 */
export function bottleneckCnf(
  instance: Instance,
  result: Pick<Result, keyof FieldOptions | "lowerBound" | "bottleneck">,
  limit = CNF_LIMIT,
): string {
  const { k, lowerBound, bottleneck } = result;
  if (!bottleneck) throw new InputError(notice("noBottleneck"));
  const [problem, count] = [problemOf(overridden(instance, result)), lowerBound - 1];
  const cnf = bottleneck.withRules
    ? cnfWithRules(problem, bottleneck, count, limit)
    : colouringCnf(familyInside(problem, bottleneck, count), count, limit);
  const claim = `${bottleneck.points ? `${bottleneck.points.length} of the ` : ""}points ${bottleneck.from}..${bottleneck.to}${bottleneck.others ? " and others" : ""} need ${lowerBound} colours for k = ${k}`;
  return `c cfcolour: unsatisfiable means that ${claim}\n${cnf}`;
}
