// The simplest reason for a lower bound: as many points, of which each two must differ. It explains a bound that has
// been proven otherwise, and looks only inside that proof's bottleneck.
//
// A demand that needs all its points unique keeps each of them coloured. Two coloured points must differ if, by sharing
// a colour, they would spoil more of some demand's points than it can spare.

import { pointsOfRuns } from "../problem/numbered/runs.ts";
import type { Problem } from "../problem/problem.ts";
import type { Bottleneck } from "../problem/result.ts";
import { LEVEL_TOLERANCE } from "../problem/spots.ts";

/** A bit of a whole number stands for each point. */
const MOST_POINTS = 31;
const MOST_STEPS = 100_000;

/** A demand that cannot spare two of its points. */
interface Tight {
  readonly spare: number;
  readonly servers: readonly number[];
  /** All that are heard, servers or not. */
  readonly heard: readonly number[];
  /** Whether `heard[rival]`, on the same colour, keeps `heard[server]` from being unique. */
  spoils(rival: number, server: number): boolean;
}

/** Those that hear some of the `points`, which are in order. */
function* tightDemands({ demands, k }: Problem, line: number, points: readonly number[]): Generator<Tight> {
  const [from, to, wanted] = [points[0], points[points.length - 1], new Set(points)];
  const plain = (set: readonly number[]): Tight => ({
    spare: Math.max(0, set.length - k),
    servers: set,
    heard: set,
    spoils: () => true,
  });
  const isWanted = (point: number): boolean => from <= point && point <= to && wanted.has(point);
  if (demands.noun === "interval") {
    for (const run of demands.lines[line].intervals)
      if (run[1] - run[0] <= Math.min(k, MOST_POINTS) && run[0] <= to && run[1] >= from)
        yield plain(pointsOfRuns([run]));
  } else if (demands.noun === "set") {
    for (const set of demands.sets)
      if (set.length <= k + 1 && set.some(isWanted)) yield plain([...new Set(set)]);
  } else {
    const { margin } = demands.reception;
    for (const spot of demands.spots.filter((one) => one.points.some(isWanted))) {
      if (demands.serverCount(spot, k + 2) > k + 1) continue;
      const [{ points: heard, levels }, least] = [spot, demands.servingLevel(spot)];
      const tight = plain(heard.filter((_, at) => levels[at] >= least));
      const spoils = (rival: number, server: number): boolean =>
        levels[server] >= least && (margin ?? 0) - (levels[server] - levels[rival]) > LEVEL_TOLERANCE;
      yield margin === undefined ? tight : { ...tight, heard, spoils };
    }
  }
}

/** `size` of the `candidates` that are all neighbours, as bits. 0 if none are found soon. */
function cliqueAmong(neighbours: Int32Array, candidates: number, size: number): number {
  let steps = 0;
  const extend = (chosen: number, given: number, wanted: number): number => {
    if (wanted === 0) return chosen;
    for (let left = given; left !== 0 && steps++ < MOST_STEPS; left &= left - 1) {
      const bit = left & -left;
      const found = extend(chosen | bit, left & neighbours[31 - Math.clz32(bit)], wanted - 1);
      if (found) return found;
    }
    return 0;
  };
  return extend(0, candidates, size);
}

/** `size` points of a bottleneck on the line of this index, in order, that need a colour each. */
export function cliqueIn(
  problem: Problem,
  line: number,
  bottleneck: Bottleneck,
  size: number,
): number[] | undefined {
  const { from, to } = bottleneck;
  if ((bottleneck.points?.length ?? to - from + 1) > MOST_POINTS) return undefined;
  const points = bottleneck.points ?? pointsOfRuns([[from, to]]);
  const places = new Map(points.map((point, place) => [point, place]));
  const neighbours = new Int32Array(points.length);
  const kept = problem.rules.flatMap(({ coloured }) => coloured?.[line] ?? []);
  const coloured = points.map((point) => kept.some(([first, last]) => first <= point && point <= last));
  for (const { spare, servers, heard, spoils } of tightDemands(problem, line, points)) {
    const inside = heard.flatMap((point, at) => (places.has(point) ? at : []));
    for (const one of inside) {
      const place = places.get(heard[one]) ?? 0;
      if (spare === 0 && servers.includes(heard[one])) coloured[place] = true;
      for (const other of inside)
        if (one !== other && Number(spoils(one, other)) + Number(spoils(other, one)) > spare)
          neighbours[place] |= 1 << (places.get(heard[other]) ?? 0);
    }
  }
  const candidates = coloured.reduce((bits, isColoured, place) => bits | (Number(isColoured) << place), 0);
  const clique = cliqueAmong(neighbours, candidates, size);
  return clique ? points.filter((_, place) => (clique >> place) & 1) : undefined;
}
