import { IntervalClauseSearch, planFormula } from "../../src/solver/intervals/clause-search.ts";
import { ample } from "../support/engines.ts";

/** Clause learning on a whole hypergraph, with the nesting bound's lemmas or on the plain encoding. */
export function clauseSearchOn({ graph, count }, random, withLemmas) {
  const plan = planFormula(graph, { from: 0, to: graph.points - 1 }, count, Infinity, ample());
  return new IntervalClauseSearch(withLemmas ? plan : { ...plan, crowded: [] }, random);
}
