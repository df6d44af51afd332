// A spot is a stretch in which a draft colouring fails, widened so that there is room to mend it.

import { hypergraphOf, restrict, type Window } from "../../../intervals/hypergraph.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import type { Task } from "../task.ts";
import type { IntervalContext } from "./context.ts";

/**
 * Windows around the failing intervals, in order. Each is widened to the intervals that touch it, and then
 * by `margin` points unless no interval leads farther. They merge up to `capacity` intervals.
 */
export function findSpots(
  context: IntervalContext,
  spare: Int32Array,
  margin: number,
  capacity: number,
): Window[] {
  const { left, right, ending } = context.graph;
  const { reach } = context;
  const spots: Window[] = [];
  for (let interval = 0; interval < spare.length; interval++) {
    if (spare[interval] >= 0) continue;
    let from = reach.left[left[interval]];
    let to = reach.right[right[interval]];
    for (const goal = from - margin; from > goal && reach.left[from] < from; ) from = reach.left[from];
    for (const goal = to + margin; to < goal && reach.right[to] > to; ) to = reach.right[to];
    const touching = (start: number): number => ending[reach.right[to] + 1] - ending[start];
    if (touching(from) > capacity) continue;
    for (let last = spots.at(-1); last && last.to >= from; last = spots.at(-1)) {
      if (touching(last.from) > capacity) break;
      from = Math.min(from, last.from);
      spots.pop();
    }
    spots.push({ from, to });
    // The intervals that end well inside this spot would hardly widen it.
    interval = Math.max(interval, ending[Math.min(to, right[interval] + (margin >> 2))] - 1);
  }
  return spots;
}

/** The task of mending a spot without harm to any interval that touches it, and where its points start. */
export function spotTask(
  context: IntervalContext,
  spot: Window,
  draft: Colours,
  count: number,
): { task: Task; offset: number } {
  const offset = context.reach.left[spot.from];
  const around = restrict(context.graph, { from: offset, to: context.reach.right[spot.to] });
  const free = { from: spot.from - offset, to: spot.to - offset };
  const touches = (_: number, interval: number): boolean =>
    around.right[interval] >= free.from && around.left[interval] <= free.to;
  const graph = hypergraphOf(
    around.points,
    around.k,
    around.left.filter(touches),
    around.right.filter(touches),
  );
  context.budget.spend(3000 + 40 * (around.points + around.left.length));
  return { task: { graph, count, start: draft.slice(offset, offset + graph.points), free }, offset };
}
