// The separation oracle: the heaviest clique of the conflict graph, without building the graph. The
// leftmost or the rightmost node of a clique has an interval that spans all of it. So the heaviest clique
// within a cell (a, b) takes the heaviest such node at a and goes on in (a + 1, b), or the one at b and
// goes on in (a, b − 1).

import { farthestRight, type Hypergraph } from "../../../intervals/hypergraph.ts";

/** One node of a clique, and the cell in which it is the outermost. */
export interface ChainLink {
  readonly from: number;
  readonly to: number;
  readonly atLeft: boolean;
  readonly node: number;
}

/** How many nodes the conflict graph has, and how many cells lie within an interval. */
export function oracleSize(graph: Hypergraph): { nodes: number; cells: number } {
  return {
    nodes: graph.left.reduce((sum, from, interval) => sum + graph.right[interval] - from + 1, 0),
    cells: farthestRight(graph).reduce((sum, to, from) => sum + to - from + 1, 0),
  };
}

/** For a hypergraph in which every point lies in an interval. */
export class Separation {
  readonly nodes: number;
  readonly cells: number;
  /** The nodes of interval i are numbered from `firstNode[i]`, in the order of their points. */
  readonly firstNode: Int32Array;
  readonly intervalOf: Int32Array;
  private readonly graph: Hypergraph;
  private readonly reach: Int32Array;
  private readonly firstCell: Int32Array;
  private readonly heaviest: Float64Array;
  /** For each cell, the heaviest node at its left and at its right end whose interval spans it, or −1. */
  private readonly atLeft: Int32Array;
  private readonly atRight: Int32Array;
  private readonly takesLeft: Uint8Array;

  constructor(graph: Hypergraph) {
    const { left, right, points } = graph;
    this.graph = graph;
    this.reach = farthestRight(graph);
    this.firstCell = new Int32Array(points + 1);
    for (let from = 0; from < points; from++) {
      this.firstCell[from + 1] = this.firstCell[from] + this.reach[from] - from + 1;
    }
    this.firstNode = new Int32Array(left.length + 1);
    for (let interval = 0; interval < left.length; interval++) {
      this.firstNode[interval + 1] = this.firstNode[interval] + right[interval] - left[interval] + 1;
    }
    this.nodes = this.firstNode[left.length];
    this.cells = this.firstCell[points];
    this.intervalOf = new Int32Array(this.nodes);
    for (let interval = 0; interval < left.length; interval++) {
      this.intervalOf.fill(interval, this.firstNode[interval], this.firstNode[interval + 1]);
    }
    this.heaviest = new Float64Array(this.cells);
    this.atLeft = new Int32Array(this.cells);
    this.atRight = new Int32Array(this.cells);
    this.takesLeft = new Uint8Array(this.cells);
  }

  pointOf(node: number): number {
    const interval = this.intervalOf[node];
    return this.graph.left[interval] + node - this.firstNode[interval];
  }

  /** Finds the heaviest clique of every cell, given a weight for each node. */
  weigh(weights: Float64Array): void {
    const { left, right, points } = this.graph;
    const { atLeft, atRight, heaviest, reach } = this;
    const heavier = (one: number, other: number): number =>
      one < 0 || (other >= 0 && weights[other] > weights[one]) ? other : one;
    atLeft.fill(-1);
    atRight.fill(-1);
    for (let node = 0; node < this.nodes; node++) {
      const point = this.pointOf(node);
      const rightwards = this.cell(point, right[this.intervalOf[node]]);
      const leftwards = this.cell(left[this.intervalOf[node]], point);
      atLeft[rightwards] = heavier(atLeft[rightwards], node);
      atRight[leftwards] = heavier(atRight[leftwards], node);
    }
    // A node whose interval spans a cell also spans the shorter cells that keep its point as an end.
    for (let from = 0; from < points; from++) {
      for (let to = reach[from]; to >= from; to--) {
        const cell = this.cell(from, to);
        if (to < reach[from]) atLeft[cell] = heavier(atLeft[cell + 1], atLeft[cell]);
        if (from > 0 && to <= reach[from - 1])
          atRight[cell] = heavier(atRight[this.cell(from - 1, to)], atRight[cell]);
      }
    }
    for (let from = points - 1; from >= 0; from--) {
      for (let to = from; to <= reach[from]; to++) {
        const cell = this.cell(from, to);
        const byLeft = weights[atLeft[cell]] + (to > from ? heaviest[this.cell(from + 1, to)] : 0);
        const byRight = weights[atRight[cell]] + (to > from ? heaviest[cell - 1] : 0);
        heaviest[cell] = Math.max(byLeft, byRight);
        this.takesLeft[cell] = +(byLeft >= byRight);
      }
    }
  }

  /** The weight of the heaviest clique within an interval. */
  weightWithin(interval: number): number {
    return this.heaviest[this.cell(this.graph.left[interval], this.graph.right[interval])];
  }

  /** That clique, outermost node first. It has a node at every point of the interval. */
  cliqueWithin(interval: number): ChainLink[] {
    const links: ChainLink[] = [];
    for (let from = this.graph.left[interval], to = this.graph.right[interval]; from <= to; ) {
      const cell = this.cell(from, to);
      const atLeft = this.takesLeft[cell] === 1;
      links.push({ from, to, atLeft, node: atLeft ? this.atLeft[cell] : this.atRight[cell] });
      if (atLeft) from++;
      else to--;
    }
    return links;
  }

  private cell(from: number, to: number): number {
    return this.firstCell[from] + to - from;
  }
}
