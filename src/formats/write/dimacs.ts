import type { Hypergraph } from "../../intervals/hypergraph.ts";
import { InputError, SizeError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { overridden } from "../../problem/instance/validation.ts";
import { renumbered } from "../../problem/numbered/set-system.ts";
import { colourUses } from "../../problem/plan.ts";
import { fixedIn, type Problem, problemOf } from "../../problem/problem.ts";
import type { Bottleneck, Result } from "../../problem/result.ts";
import { insideOf } from "../../proof/bottleneck.ts";
import type { ClauseSink } from "../../proof/encoding.ts";
import { encode, type Family, familyOfIntervals } from "../../proof/formula.ts";
import { familyOn, pointsThatMatter } from "../../proof/numbering.ts";
import { notice } from "../../words/notice.ts";

/** By default, the most variables and clauses together that an exported formula may have. */
const CNF_LIMIT = 1_000_000;

/** A DIMACS formula that is satisfiable exactly when `colours` colours suffice. */
export function colouringCnf(given: Hypergraph | Family, colours: number, limit = CNF_LIMIT): string {
  const family = "left" in given ? familyOfIntervals(given) : given;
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
  encode(sink, family, colours, { order: Array.from({ length: family.points }, (_, point) => point) });
  return [`p cnf ${variables} ${clauses}\n`, ...chunks, ...pending].join("");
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
  { k, colourAll, lowerBound, bottleneck }: Pick<Result, "k" | "colourAll" | "lowerBound" | "bottleneck">,
  limit = CNF_LIMIT,
): string {
  if (!bottleneck) throw new InputError(notice("noBottleneck"));
  const family = familyInside(problemOf(overridden(instance, { k, colourAll })), bottleneck, lowerBound - 1);
  const claim = `${bottleneck.points ? `${bottleneck.points.length} of the ` : ""}points ${bottleneck.from}..${bottleneck.to} need ${lowerBound} colours for k = ${k}`;
  return `c cfcolour: unsatisfiable means that ${claim}\n${colouringCnf(family, lowerBound - 1, limit)}`;
}
