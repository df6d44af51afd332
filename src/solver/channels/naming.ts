// The order in which a formula names its colours. Points that nearly have to differ come first, since they then get
// different names at once, and clause learning need not try every way to give them.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { serverCount } from "../../problem/numbered/channel-system.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import { counting } from "../arrays.ts";
import { sizeOf } from "../sets/system/linked.ts";

/** More points than this keep their own order. */
const MOST_POINTS = 400;
const STARTS = 12;
/** A demand ties two points by this share for each server that it has to spare. */
const PER_SPARE = 0.4;
/** A tie of this strength counts half as much as one that no plan can break. */
const HALF_TIE = 2;

/** For each pair of points, from 0 to 1: how nearly they have to differ. */
function tiesOf(system: ChannelSystem): Float64Array {
  const { points, start, members, demands, needs, rivals } = system;
  const ties = new Float64Array(points * points);
  for (let set = 0; set < setCount(system); set++) {
    const [from, size] = [start[set], sizeOf(system, set)];
    const servers = set < demands ? serverCount(system, set) : size;
    const strength = set < demands ? PER_SPARE ** (servers - needs[set]) : 1e3;
    for (let server = from; strength > 1e-3 && server < from + servers; server++) {
      const after = from + (rivals && set < demands ? rivals[server] : size);
      for (let at = from; at < after; at++) {
        ties[members[server] * points + members[at]] += strength;
        ties[members[at] * points + members[server]] += strength;
      }
    }
  }
  return ties.map((tie) => tie / (tie + HALF_TIE));
}

/** From several starts, each next point is the one with most ties to those before. The first `count` decide among them. */
export function namingOrder(system: ChannelSystem, count: number): number[] {
  const { points } = system;
  if (points > MOST_POINTS) return Array.from(counting(points));
  const ties = tiesOf(system);
  const tiesTo = (point: number): Float64Array => ties.subarray(point * points, (point + 1) * points);
  const strongest = Array.from(counting(points), (point) =>
    tiesTo(point)
      .toSorted()
      .subarray(-count - 1)
      .reduce((sum, tie) => sum + tie, 0),
  );
  const from = (first: number, length: number): { order: number[]; strength: number } => {
    const [order, scores] = [[first], new Float64Array(points)];
    let strength = 0;
    while (order.length < Math.min(points, length)) {
      const last = order[order.length - 1];
      let next = 0;
      scores[last] = -Infinity;
      for (let point = 0; point < points; point++) {
        scores[point] += ties[last * points + point];
        if (scores[point] > scores[next]) next = point;
      }
      strength += scores[next];
      order.push(next);
    }
    return { order, strength };
  };
  const starts = [...strongest.keys()].sort((a, b) => strongest[b] - strongest[a]).slice(0, STARTS);
  const [best] = starts.map((first) => from(first, count + 1)).sort((a, b) => b.strength - a.strength);
  return best ? from(best.order[0], points).order : [];
}
