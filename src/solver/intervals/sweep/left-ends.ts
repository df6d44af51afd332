import { farthestRight, type Hypergraph, longestFrom } from "../../../intervals/hypergraph.ts";

/** The sweep has few states where the intervals through a point reach no farther than this, on average. */
const SHORT_REACH = 32;
/** Longer intervals suit it too when the line is at least this many times as long as they are. */
const LONG_LINE = 4;
/** The most colours that the sweep takes on. */
const MAX_COLOURS = 127;

/** Whether a hypergraph has the shape on which the sweep does well. */
export function suitsSweep(graph: Hypergraph, count: number): boolean {
  const reach = farthestRight(graph);
  let [total, longest] = [0, 0];
  for (let point = 0; point < graph.points; point++) {
    total += reach[point] - point;
    longest = Math.max(longest, reach[point] - point);
  }
  return count <= MAX_COLOURS && (total <= SHORT_REACH * graph.points || LONG_LINE * longest <= graph.points);
}

/** A left end is open until its longest interval has ended. */
export class LeftEnds {
  /** The last point at which each point is an open left end, or −1. */
  private readonly openUntil: Int32Array;
  /** The nearest earlier point that stays open for longer, or −1. */
  private readonly outlastedBy: Int32Array;

  constructor(graph: Hypergraph) {
    const { points } = graph;
    const openUntil = longestFrom(graph);
    const outlastedBy = new Int32Array(points);
    // Found from the left, so that each search jumps along the answers before it.
    for (let point = 0; point < points; point++) {
      let earlier = point - 1;
      while (earlier >= 0 && openUntil[earlier] <= openUntil[point]) earlier = outlastedBy[earlier];
      outlastedBy[point] = earlier;
    }
    this.openUntil = openUntil;
    this.outlastedBy = outlastedBy;
  }

  /** The greatest left end from `oldest` to `position` that is still open at `point`, or −1. */
  roundDown(position: number, point: number, oldest: number): number {
    let end = position;
    while (end >= oldest && this.openUntil[end] < point) end = this.outlastedBy[end];
    return end < oldest ? -1 : end;
  }
}
