// Rounding and branching on the LP. A dive makes the heaviest undecided node of a long interval a
// representative and solves again, until the weights are whole. Where the LP then needs too many colours,
// the latest choice is reversed, so the dive is the first path of a complete depth-first search. A branch
// is cut off only when the LP's dual proves it in whole numbers.

import { Reaches } from "../../../intervals/co-occurrence-graph.ts";
import { demand } from "../../../intervals/hypergraph.ts";
import { type Colours, colourCount } from "../../../problem/numbered/colours.ts";
import type { Budget } from "../../budget.ts";
import type { Outcome } from "../../search.ts";
import { type Relaxation, TOLERANCE } from "./relaxation.ts";

/** What has been decided of a node. */
const OPEN = 0;
const CHOSEN = 1;
const BARRED = 2;

function nodesOf({ oracle }: Relaxation, interval: number): number[] {
  const first = oracle.firstNode[interval];
  return Array.from({ length: oracle.firstNode[interval + 1] - first }, (_, offset) => first + offset);
}

/** Takes each interval's heaviest nodes as its representatives, and colours their co-occurrence graph. */
function rounded(lp: Relaxation): Colours {
  const { graph, oracle, weights } = lp;
  const reaches = new Reaches(graph.points);
  for (let interval = 0; interval < graph.left.length; interval++) {
    const heaviest = nodesOf(lp, interval).sort((a, b) => weights[b] - weights[a]);
    for (const node of heaviest.slice(0, demand(graph, interval))) {
      reaches.represent(oracle.pointOf(node), graph.left[interval], graph.right[interval]);
    }
  }
  return reaches.colour();
}

/** The fractional node to decide next, or −1. */
function nextNode({ oracle, weights }: Relaxation): number {
  let [best, bestScore] = [-1, 0];
  for (let node = 0; node < oracle.nodes; node++) {
    if (weights[node] < 10 * TOLERANCE || weights[node] > 1 - 10 * TOLERANCE) continue;
    const interval = oracle.intervalOf[node];
    const score = weights[node] * (oracle.firstNode[interval + 1] - oracle.firstNode[interval]);
    if (score > bestScore) [best, bestScore] = [node, score];
  }
  return best;
}

/** The clique certificate's sum, with chosen nodes paid for and barred ones left out. All terms are whole. */
function provesMoreThan(lp: Relaxation, decided: Uint8Array, count: number): boolean {
  const prices = new Float64Array(decided.length);
  let totalWeight = 0;
  for (const { weight, nodes } of lp.cliques()) {
    totalWeight += weight;
    for (const node of nodes) prices[node] += weight;
  }
  let paid = 0;
  for (let interval = 0; interval < lp.graph.left.length; interval++) {
    const cheapest = nodesOf(lp, interval)
      .filter((node) => decided[node] !== BARRED)
      .sort((a, b) => decided[b] - decided[a] || prices[a] - prices[b]);
    for (const node of cheapest.slice(0, demand(lp.graph, interval))) paid += prices[node];
  }
  return paid > count * totalWeight;
}

/**
 * Searches for a colouring with at most `count` colours until the budget's count of spent steps reaches
 * `until`. Every rounding on the way is a valid colouring and goes to `offer`.
 */
export async function branch(
  lp: Relaxation,
  count: number,
  budget: Budget,
  until: number,
  offer: (colours: Colours) => void,
): Promise<Outcome> {
  const decided = new Uint8Array(lp.oracle.nodes);
  const path: number[] = [];
  const decide = (node: number, state: number): void => {
    decided[node] = state;
    lp.bound(node, +(state === CHOSEN), +(state !== BARRED));
  };
  let outcome: Outcome = "unknown";
  for (let exhaustive = true; ; ) {
    const settled = await lp.settle(budget, until, count);
    if (settled === "unknown") break;
    budget.spend(150 * decided.length);
    if (settled === "within") {
      const colours = rounded(lp);
      offer(colours);
      if (colourCount(colours) <= count) {
        outcome = "coloured";
        break;
      }
    }
    if (settled === "within" || !provesMoreThan(lp, decided, count)) {
      const node = nextNode(lp);
      if (node >= 0) {
        path.push(node);
        decide(node, CHOSEN);
        continue;
      }
      exhaustive = false;
    }
    while (path.length > 0 && decided[path[path.length - 1]] === BARRED) decide(path.splice(-1)[0], OPEN);
    if (path.length === 0) return exhaustive ? "impossible" : "unknown";
    decide(path[path.length - 1], BARRED);
  }
  for (const node of path) decide(node, OPEN);
  return outcome;
}
