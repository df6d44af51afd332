// From a bound on the engines' points to a bottleneck. A certificate speaks of the formula that the checker builds from
// the bottleneck alone. For sets and spots that is the one that was refuted. For intervals, and where the proof has
// used far fewer points, the bottleneck's own formula is refuted once more.

import type { Numbering } from "../../intervals/reduction.ts";
import { onLine } from "../../problem/instance/instance.ts";
import { groupedBy } from "../../problem/numbered/groups.ts";
import { mergedRuns } from "../../problem/numbered/runs.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Bottleneck } from "../../problem/result.ts";
import { systemInside } from "../../proof/channels/bottleneck.ts";
import { unlessTooCostly } from "../../proof/propagation.ts";
import { bottleneckAt } from "../bottleneck.ts";
import type { Budget } from "../budget.ts";
import { lineAt } from "../listing.ts";
import { ownFault } from "../run.ts";
import { VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import type { ChannelBound } from "./best.ts";
import { ChannelClauseSearch, channelFormulaSize } from "./clause-search.ts";
import { linkedChannels } from "./context.ts";
import { namingOrder } from "./naming.ts";

/** The second proof may take this many steps, and this many times those of the first. */
const LEAST_STEPS = 2e8;
const SHARE = 3;
/** A proof on sets or spots is made again only if it has used at most this share of its points. */
const WORTH_SHRINKING = 0.7;

function bottleneckWithRules(
  { demands }: Problem,
  numbering: Numbering,
  points: readonly number[],
): Bottleneck {
  const proof = { by: "search", withRules: true } as const;
  if (demands.noun !== "interval")
    return { ...bottleneckAt(demands, numbering, points, proof), withRules: true };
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
  { colours, points, part, certificate: first, spaced, cost, isFinal }: ChannelBound,
  whole: Budget,
  room: number,
): Promise<Bottleneck> {
  const bottleneck = bottleneckWithRules(problem, numbering, points);
  const isCountedAlike = problem.demands.noun !== "interval" && !isFinal;
  const fallback =
    first && isCountedAlike
      ? ({ ...bottleneckWithRules(problem, numbering, part), certificate: first } as Bottleneck)
      : bottleneck;
  // On much the same points a second proof is no shorter.
  if (isCountedAlike && points.length > WORTH_SHRINKING * part.length) return fallback;
  const inside = unlessTooCostly(() => systemInside(problem, bottleneck, colours - 1));
  if (!inside) return fallback;
  const system = linkedChannels(inside.system);
  const question = { count: colours - 1, spaced, order: namingOrder(system, colours - 1) };
  if (channelFormulaSize(system, question) > VARIABLE_LIMIT / 2) return fallback;
  const budget = whole.apart(LEAST_STEPS + SHARE * cost);
  const search = new ChannelClauseSearch(system, question, budget, room);
  const outcome = await pursue(search, budget, budget.left);
  if (outcome === "coloured") throw ownFault("a lower bound");
  const { certificate } = outcome === "impossible" ? search.proof() : {};
  return certificate ? ({ ...bottleneck, certificate } as Bottleneck) : fallback;
}
