import { demand, type Hypergraph } from "../../intervals/hypergraph.ts";
import { reduce } from "../../intervals/reduction.ts";
import { InputError, SizeError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Result } from "../../problem/result.ts";
import { intervalsInside } from "../../proof/bottleneck.ts";
import { type ClauseSink, Encoding } from "../../proof/encoding.ts";

/** By default, the most variables and clauses together that an exported formula may have. */
const CNF_LIMIT = 1_000_000;

/** A DIMACS formula that is satisfiable exactly when `colours` colours suffice. */
export function colouringCnf(graph: Hypergraph, colours: number, limit = CNF_LIMIT): string {
  const chunks: string[] = [];
  let pending: string[] = [];
  let [variables, clauses] = [0, 0];
  const holdToLimit = (): void => {
    if (variables + clauses < limit) return;
    throw new SizeError(`The formula has more than ${limit} variables and clauses.`);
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
  const encoding = new Encoding(sink, graph.points, colours);
  encoding.orderColours(new Int32Array(graph.points).keys());
  for (let interval = 0; interval < graph.left.length; interval++) {
    encoding.requireUnique(graph.left[interval], graph.right[interval], demand(graph, interval));
  }
  return [`p cnf ${variables} ${clauses}\n`, ...chunks, ...pending].join("");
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
  { k, lowerBound, bottleneck }: Pick<Result, "k" | "lowerBound" | "bottleneck">,
  limit = CNF_LIMIT,
): string {
  if (!bottleneck) throw new InputError("There are no intervals, so there is no bottleneck to export.");
  const { graph } = reduce({ intervals: intervalsInside(instance, bottleneck), k });
  const claim = `points ${bottleneck.from}..${bottleneck.to} need ${lowerBound} colours for k = ${k}`;
  return `c cfcolour: unsatisfiable means that ${claim}\n${colouringCnf(graph, lowerBound - 1, limit)}`;
}
