// The places where a plan does not give k unique colours: those that it leaves unserved, and those that hear too few
// masts for any plan.

import { pointCount } from "../problem/demands.ts";
import type { Stretch } from "../problem/geography/coverage.ts";
import type { Geography } from "../problem/geography/geography.ts";
import type { Spot } from "../problem/geography/ground.ts";
import { type Measure, REPEAT, tidy } from "../problem/geography/measure.ts";
import type { MeasureUnit } from "../problem/geography/units.ts";
import { walk } from "../problem/geography/walk.ts";
import { pointsOfRuns } from "../problem/numbered/runs.ts";
import type { LinePlans } from "../problem/plan.ts";
import type { Problem } from "../problem/problem.ts";
import type { Drowned } from "./check-spots.ts";
import { failuresOf } from "./checker.ts";
import type { Service } from "./hearing.ts";
import { Hearing, SERVICES } from "./hearing.ts";
import { eachFails, isOfDemand } from "./unserved.ts";

/** The most masts of one place that are listed. */
const MASTS_LISTED = 20;

export interface Trouble extends Partial<Stretch> {
  readonly state: Exclude<Service, "served">;
  readonly size: number;
  /** That of `unserved`. */
  readonly unit: MeasureUnit;
  readonly place?: Spot;
  /** The index of the line that numbers its masts, the first of those, and how many there are in all. */
  readonly mastLine: number;
  readonly masts: readonly number[];
  readonly heard: number;
  readonly clean: number;
  /** With levels: the index of its spot, and the servers that are drowned there. A stretch of spots has those of its worst. */
  readonly spot?: number;
  readonly drowned?: readonly Drowned[];
}

function firstOf(points: Iterable<number>): number[] {
  const first: number[] = [];
  for (const point of points) if (first.push(point) === MASTS_LISTED) break;
  return first.sort((a, b) => a - b);
}

function alongTracks(geography: Geography, k: number, plans: LinePlans): Trouble[] {
  const isSampled = geography.receivers === "spots";
  const unit = isSampled ? "spots" : (geography.unit ?? "length");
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
        unit,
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
  const fails = eachFails(demands, failing);
  const found: Trouble[] = [];
  let [index, failed] = [-1, 0];
  let measure: Measure | undefined;
  for (const demand of demands) {
    const failure = fails.next().value ? failing[failed++] : undefined;
    const heard = pointCount(demand);
    index++;
    if (!failure && !(heard < k && geography.receivers)) continue;
    measure ??= problem.measure(demands);
    const size = measure.sizes[index];
    if (size === REPEAT && demands.noun !== "spot") continue;
    const { line, interval: [from, to] = [0, 0] } = "set" in demand ? {} : demand;
    found.push({
      state: failure ? "failing" : heard > 0 ? "short" : "gap",
      ...("set" in demand
        ? { place: geography.spotOf(index), ...geography.stretchOf(index) }
        : { line, from, to }),
      size: tidy(size === REPEAT ? geography.spotSize : size),
      unit: measure.unit,
      mastLine: geography.indexOf({ line }),
      masts: firstOf(
        "set" in demand ? demand.set : pointsOfRuns([[from, Math.min(to, from + MASTS_LISTED)]]),
      ),
      heard,
      clean: failure?.unique ?? heard,
      ...(demands.noun === "spot" && { spot: index }),
      ...(failure?.kind === "spot" && { drowned: failure.drowned }),
    });
  }
  return found;
}

/** Below 0 if the first has fewer clean masts, or as many and lacks more dB for another. */
function compareService(one: Trouble, other: Trouble): number {
  const lack = ({ drowned }: Trouble): number =>
    drowned?.length ? Math.min(...drowned.map(({ short }) => short)) : 0;
  return one.spot === undefined ? 0 : one.clean - other.clean || lack(other) - lack(one);
}

/** Spots that were laid a `step` apart along a line stand for the way between them, so neighbours make one stretch. */
function joined(spots: readonly Trouble[], step: number): Trouble[] {
  const stretches: Trouble[] = [];
  for (const spot of spots) {
    const last = stretches.at(-1);
    const distance = (spot.from ?? Number.NaN) - (last?.to ?? Number.NaN);
    if (last?.state === spot.state && last.line === spot.line && distance >= 0 && distance < 1.5 * step) {
      const worst = compareService(spot, last) < 0 ? spot : last;
      stretches[stretches.length - 1] = {
        ...worst,
        from: last.from,
        to: spot.to,
        size: tidy(last.size + spot.size),
      };
    } else stretches.push(spot);
  }
  return stretches;
}

/** The worst first: the unserved, then those with no mast, then those with fewer than k, each from the largest down. */
export function troubleWith(problem: Problem, geography: Geography, plans: LinePlans): Trouble[] {
  const found =
    geography.tracks.length > 0 && problem.demands.noun !== "spot"
      ? alongTracks(geography, problem.k, plans)
      : amongDemands(problem, geography, plans);
  return (geography.sampling ? joined(found, geography.sampling.step) : found).sort(
    (a, b) =>
      SERVICES.indexOf(b.state) - SERVICES.indexOf(a.state) || b.size - a.size || compareService(a, b),
  );
}
