// The places where a plan does not give k unique colours: those that it leaves unserved, and those that hear too few
// masts for any plan.

import { pointCount } from "../problem/demands.ts";
import type { Stretch } from "../problem/geography/coverage.ts";
import type { Geography } from "../problem/geography/geography.ts";
import type { Spot } from "../problem/geography/ground.ts";
import { REPEAT, tidy } from "../problem/geography/measure.ts";
import { walk } from "../problem/geography/walk.ts";
import { pointsOfRuns } from "../problem/numbered/runs.ts";
import type { LinePlans } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import { failuresOf } from "./checker.ts";
import type { Service } from "./hearing.ts";
import { Hearing, SERVICES } from "./hearing.ts";
import { eachFails, isOfDemand } from "./unserved.ts";

/** The most masts of one place that are listed. */
const MASTS_LISTED = 20;

export interface Trouble extends Partial<Stretch> {
  readonly state: Exclude<Service, "served">;
  /** In the unit of `unserved`. */
  readonly size: number;
  readonly place?: Spot;
  /** The index of the line that numbers its masts, the first of those, and how many there are in all. */
  readonly mastLine: number;
  readonly masts: readonly number[];
  readonly heard: number;
  readonly clean: number;
}

function firstOf(points: Iterable<number>): number[] {
  const first: number[] = [];
  for (const point of points) if (first.push(point) === MASTS_LISTED) break;
  return first.sort((a, b) => a - b);
}

function alongTracks(geography: Geography, k: number, plans: LinePlans): Trouble[] {
  const isSampled = geography.receivers === "spots";
  const hearings = plans.map((plan) => new Hearing(plan));
  const found: Trouble[] = [];
  for (const track of geography.tracks) {
    const mastLine = geography.indexOf(track);
    const pieces = hearings[mastLine].along(track, k).values();
    const heard = new Set<number>();
    const piece = (from: number, to: number): void => {
      const { state = "served", clean = 0 } = pieces.next().value ?? {};
      const size = isSampled ? Math.min(1, heard.size) : tidy(to - from);
      if (state === "served" || (size === 0 && state !== "failing")) return;
      found.push({
        state,
        line: track.line,
        from,
        to,
        size,
        mastLine,
        masts: firstOf(heard),
        heard: heard.size,
        clean,
      });
    };
    walk(track, { enter: (point) => heard.add(point), leave: (point) => heard.delete(point), piece });
  }
  return found;
}

function amongDemands(problem: Problem, geography: Geography, plans: LinePlans): Trouble[] {
  const { demands, k } = problem;
  const failing = failuresOf({ ...problem, rules: [] }, plans).filter(isOfDemand);
  const [fails, { sizes }] = [eachFails(demands, failing), problem.measure(demands)];
  const found: Trouble[] = [];
  let [index, failed] = [-1, 0];
  for (const demand of demands) {
    const failure = fails.next().value ? failing[failed++] : undefined;
    const [size, heard] = [sizes[++index], pointCount(demand)];
    if ((size === REPEAT && demands.noun !== "spot") || !(failure || (heard < k && geography.receivers)))
      continue;
    const { line, interval: [from, to] = [0, 0] } = "set" in demand ? {} : demand;
    found.push({
      state: failure ? "failing" : heard > 0 ? "short" : "gap",
      ...("set" in demand
        ? { place: geography.spotOf(index), ...geography.stretchOf(index) }
        : { line, from, to }),
      size: tidy(size === REPEAT ? (geography.sampling?.step ?? 1) : size),
      mastLine: geography.indexOf({ line }),
      masts: firstOf(
        "set" in demand ? demand.set : pointsOfRuns([[from, Math.min(to, from + MASTS_LISTED)]]),
      ),
      heard,
      clean: failure?.unique ?? heard,
    });
  }
  return found;
}

/** The worst first: the unserved, then those with no mast, then those with fewer than k, each from the largest down. */
export function troubleWith(problem: Problem, geography: Geography, plans: LinePlans): Trouble[] {
  const found =
    geography.tracks.length > 0 && problem.demands.noun !== "spot"
      ? alongTracks(geography, problem.k, plans)
      : amongDemands(problem, geography, plans);
  return found.sort((a, b) => SERVICES.indexOf(b.state) - SERVICES.indexOf(a.state) || b.size - a.size);
}
