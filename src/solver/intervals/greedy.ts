// The quick colouring is the best of three that work in rounds. Halving is nearly always the best, so a solve
// starts from it, and the other two run only if it misses the lower bound. Exact hitting sometimes wins on small
// instances, and the approximation gives the guarantee: 5 − 2/k times the optimum.

import type { Hypergraph } from "../../intervals/hypergraph.ts";
import type { Bounds } from "../bounds.ts";
import { approximation } from "./rounds/approximation.ts";
import { exactHitting } from "./rounds/exact-hitting.ts";

/** Offers the other two colourings, while the bounds leave room for a better one. */
export function offerOtherGreedy(graph: Hypergraph, bounds: Bounds): void {
  if (bounds.closed) return;
  bounds.offer(exactHitting(graph));
  const guaranteed = bounds.closed ? undefined : approximation(graph, bounds.upper);
  if (guaranteed) bounds.offer(guaranteed);
}
