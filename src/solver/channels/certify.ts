// From a bound on the engines' points to a bottleneck. The certificate speaks of the formula that the checker builds
// from the bottleneck alone, so that formula is refuted once more.

import type { Numbering } from "../../intervals/reduction.ts";
import { mergedRuns } from "../../problem/demands.ts";
import { onLine } from "../../problem/instance/instance.ts";
import { groupedBy } from "../../problem/numbered/groups.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Bottleneck } from "../../problem/result.ts";
import { systemInside } from "../../proof/channels/bottleneck.ts";
import { unlessTooCostly } from "../../proof/propagation.ts";
import { bottleneckAt } from "../bottleneck.ts";
import type { Budget } from "../budget.ts";
import { lineAt } from "../listing.ts";
import { ownFault } from "../run.ts";
import { CERTIFICATE_BYTES, VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import type { ChannelBound } from "./best.ts";
import { ChannelClauseSearch, channelFormulaSize } from "./clause-search.ts";

/** The second proof may take this many steps, and this many times those of the first. */
const LEAST_STEPS = 2e8;
const SHARE = 3;

function bottleneckWithRules(
  { demands }: Problem,
  numbering: Numbering,
  points: readonly number[],
): Bottleneck {
  const proof = { by: "search", withRules: true } as const;
  if (demands.noun === "set") return { ...bottleneckAt(demands, numbering, points, proof), withRules: true };
  const byLine = groupedBy(
    points.toSorted((a, b) => a - b),
    (point) => lineAt(numbering, point),
  );
  const [first, ...others] = [...byLine].flatMap(([line, own]) =>
    mergedRuns(own.map((point) => [numbering.coordinate[point], numbering.lastCoordinate[point]])).map(
      ([from, to]) => ({ from, to, ...onLine(demands.lines[line]) }),
    ),
  );
  return { ...first, ...(others.length > 0 && { others }), ...proof };
}

export async function certified(
  problem: Problem,
  numbering: Numbering,
  { colours, points, spaced, cost }: ChannelBound,
  whole: Budget,
): Promise<Bottleneck> {
  const bottleneck = bottleneckWithRules(problem, numbering, points);
  const inside = unlessTooCostly(() => systemInside(problem, bottleneck, colours - 1));
  if (!inside) return bottleneck;
  const { coordinate, lineStart } = inside.numbering;
  const order = points.flatMap((point) => {
    const [line, own] = [lineAt(numbering, point), numbering.coordinate[point]];
    const place = countBelow(coordinate, own, lineStart[line], lineStart[line + 1]);
    return place < lineStart[line + 1] && coordinate[place] === own ? place : [];
  });
  const question = { count: colours - 1, spaced, order };
  if (channelFormulaSize(inside.system, question) > VARIABLE_LIMIT / 2) return bottleneck;
  const budget = whole.apart(LEAST_STEPS + SHARE * cost);
  const search = new ChannelClauseSearch(inside.system, question, budget);
  const outcome = await pursue(search, budget, budget.left);
  if (outcome === "coloured") throw ownFault("a lower bound");
  const { certificate } = outcome === "impossible" ? search.proof(CERTIFICATE_BYTES) : {};
  return { ...bottleneck, by: "search", ...(certificate && { certificate }) } as Bottleneck;
}
