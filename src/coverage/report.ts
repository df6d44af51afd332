// What a result says about coverage. Receivers behind the buffers hear sets that no train does, and those can
// cost a colour. Most bottlenecks at a line's end have a twin further in, so before anyone is warned the
// instance is solved again, briefly, without such sets.

import type { CoverageSummary, Track } from "../problem/geography/coverage.ts";
import type { Geography } from "../problem/geography/geography.ts";
import { whereHeard } from "../problem/geography/where-heard.ts";
import type { Problem } from "../problem/problem.ts";
import { withoutChannelRules } from "../problem/problem.ts";
import type { Result } from "../problem/result.ts";
import { insideOf } from "../proof/bottleneck.ts";
import { coverageSummary } from "./summary.ts";

/** Past this many intervals or sets, a second solve would cost more memory than the warning is worth. */
const MOST_SOLVED_AGAIN = 50_000;

/** The tracks, each from its first mast to its last. One whose masts have no place on it is left whole. */
function betweenEndMasts(geography: Geography): Track[] {
  return geography.tracks.map((track) => {
    let first = Infinity;
    let last = -Infinity;
    for (let entry = 0; entry < track.from.length; entry++) {
      const at = geography.positionOn(track, entry);
      first = Math.min(first, at);
      last = Math.max(last, at);
    }
    return track.ends || !(first <= last) ? track : { ...track, ends: [first, last] };
  });
}

/** A problem's lower bound, and what it rests on. */
type Bound = Pick<Result, "lowerBound" | "bottleneck">;

/** Solves a problem with little effort. */
type QuickSolve = (problem: Problem) => Promise<Bound>;

async function restsBeyondEnds(
  problem: Problem,
  geography: Geography,
  bound: Bound,
  solve: QuickSolve,
): Promise<boolean> {
  const { bottleneck, lowerBound } = bound;
  if (
    !bottleneck ||
    bottleneck.by === "fixed" ||
    bottleneck.withRules ||
    geography.spots ||
    geography.receivers === "spots"
  )
    return false;
  const { sets, intervals = [] } = insideOf({ ...problem, rules: [] }, { ...bottleneck, order: undefined });
  const inside =
    sets?.map((set) => ({ set })) ?? intervals.map((interval) => ({ interval, line: bottleneck.line }));
  const tracks = betweenEndMasts(geography);
  const isWithin = whereHeard(geography, inside, tracks).map(({ length }) => length > 0);
  const beyond = inside.filter((_, index) => !isWithin[index]);
  if (!whereHeard(geography, beyond).some(({ length }) => length > 0)) return false;
  if (problem.demands.count > MOST_SOLVED_AGAIN) return !isWithin.includes(true);
  const places = whereHeard(geography, [...problem.demands], tracks).values();
  const demands = problem.demands.filter(() => Boolean(places.next().value?.length));
  return (await solve(withoutChannelRules({ ...problem, demands }))).lowerBound < lowerBound;
}

/** A result's `coverage`, if the instance says where its masts are heard. */
export async function coverageOf(
  problem: Problem,
  geography: Geography,
  bound: Bound,
  solve: QuickSolve,
): Promise<CoverageSummary | undefined> {
  const summary = coverageSummary(geography, problem.k);
  const isBeyond = summary && (await restsBeyondEnds(problem, geography, bound, solve));
  return isBeyond ? { ...summary, bottleneckBeyondEnds: true } : summary;
}
