// Solves sets that are all runs in some order of their points, as the intervals that they are.

import type { Demands } from "../problem/demands.ts";
import type { Interval } from "../problem/instance/instance.ts";
import type { Colours } from "../problem/numbered/colours.ts";
import { setCount } from "../problem/numbered/set-system.ts";
import { colouredOnly, type LinePlan } from "../problem/plan.ts";
import type { Bottleneck } from "../problem/result.ts";
import { bottleneckAt, renamedProof } from "./bottleneck.ts";
import { coloursFrom, plansFrom } from "./listing.ts";
import type { Run, Solution } from "./run.ts";
import type { Compiled } from "./sets/system/compile.ts";
import { solveLines } from "./solve-lines.ts";

/** Point p of the system has the place `places[p]`. No point counts as fixed. */
export async function solveRuns(
  demands: Demands,
  compiled: Compiled,
  places: Int32Array,
  run: Run,
): Promise<Solution> {
  const { system, coordinate } = compiled;
  const { start, members } = system;
  const pointAt = new Int32Array(places.length);
  for (const [point, place] of places.entries()) pointAt[place] = point;
  const intervals = Array.from({ length: setCount(system) }, (_, set): Interval => {
    let from = places.length;
    for (let at = start[set]; at < start[set + 1]; at++) from = Math.min(from, places[members[at]]);
    return [from, from + start[set + 1] - start[set] - 1];
  });
  const inOrder = (colours: Colours): LinePlan =>
    colouredOnly({
      point: Float64Array.from(pointAt.keys()),
      colour: Float64Array.from(pointAt, (point) => colours[point]),
    });
  const known = run.known && [inOrder(coloursFrom(compiled, run.known))];
  const { plans, bottleneck, ...rest } = await solveLines([{ intervals }], system.k, { ...run, known });
  const colours = new Int32Array(places.length);
  for (const [entry, place] of plans[0].point.entries()) colours[pointAt[place]] = plans[0].colour[entry];
  const solution = { ...rest, plans: plansFrom(compiled, colours) };
  if (!bottleneck) return solution;
  const points = Array.from(pointAt.subarray(bottleneck.from, bottleneck.to + 1));
  // The certificate counts places from 1 at the bottleneck's start.
  const shift = 1 - bottleneck.from;
  const proof = renamedProof(bottleneck, ([from, to]) => [from + shift, to + shift]);
  const order = points.map((point) => coordinate[point]);
  return {
    ...solution,
    bottleneck: {
      ...bottleneckAt(demands, compiled, points, { by: "search" }),
      order,
      ...proof,
    } as Bottleneck,
  };
}
