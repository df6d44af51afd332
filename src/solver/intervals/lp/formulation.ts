// The clique constraints of the paper's LP in compact form. One row for each violated clique stalls, so
// the oracle's own recurrence is written as rows instead:
//
//   q ≥ F(a, b)      F(a, b) ≥ R(a, b) + F(a + 1, b)      F(a, b) ≥ L(b, a) + F(a, b − 1)
//
// R(a, b) is at least the weight at a of every interval that reaches b, and L(b, a) likewise at b. Each
// point has a ladder of those, with a rung for each end. A clique is then a path of rows, and since paths
// that cross share their cells, each new one cuts off many more cliques than its own.

import type { Hypergraph } from "../../../intervals/hypergraph.ts";
import { countBelow } from "../../../problem/numbered/ranking.ts";
import type { ChainLink, Separation } from "./separation.ts";

/** The row "column `head` is at least the sum of the columns in `parts`". */
export interface LpRow {
  readonly head: number;
  readonly parts: readonly number[];
}

/** A point's rungs on one side: their distances from it, rising, and the first one's column. */
interface Ladder {
  readonly distances: number[];
  readonly firstColumn: number;
}

export class Formulation {
  /** The nodes' columns come first, then q, then the rungs, then each cell's as it is needed. */
  columns: number;
  readonly q: number;
  readonly rows: LpRow[] = [];
  private readonly graph: Hypergraph;
  private readonly rightwards: Ladder[];
  private readonly leftwards: Ladder[];
  private readonly cellColumns = new Map<number, number>();
  private readonly known = new Set<string>();

  constructor(graph: Hypergraph, oracle: Separation) {
    this.graph = graph;
    this.q = oracle.nodes;
    this.columns = this.q + 1;
    const nodesAt = Array.from({ length: graph.points }, (): number[] => []);
    for (let node = 0; node < oracle.nodes; node++) nodesAt[oracle.pointOf(node)].push(node);
    const ladders = (ends: Int32Array): Ladder[] =>
      nodesAt.map((nodes, point) =>
        this.ladder(nodes, (node) => Math.abs(ends[oracle.intervalOf[node]] - point)),
      );
    this.rightwards = ladders(graph.right);
    this.leftwards = ladders(graph.left);
  }

  /** Adds the rows of a clique that are still missing. */
  addClique(links: readonly ChainLink[]): void {
    this.addRow(this.q, [this.cell(links[0].from, links[0].to)]);
    for (const { from, to, atLeft } of links) this.addLink(from, to, atLeft);
  }

  private addLink(from: number, to: number, atLeft: boolean): void {
    const { distances, firstColumn } = atLeft || from === to ? this.rightwards[from] : this.leftwards[to];
    const rung = firstColumn + countBelow(distances, to - from);
    const rest = from === to ? [] : [atLeft ? this.cell(from + 1, to) : this.cell(from, to - 1)];
    this.addRow(this.cell(from, to), [rung, ...rest]);
  }

  private addRow(head: number, parts: number[]): void {
    const key = `${head} ${parts[0]}`;
    if (!this.known.has(key)) this.rows.push({ head, parts });
    this.known.add(key);
  }

  private ladder(nodes: readonly number[], distance: (node: number) => number): Ladder {
    const distances = [...new Set(nodes.map(distance))].sort((a, b) => a - b);
    const firstColumn = this.columns;
    this.columns += distances.length;
    for (let rung = firstColumn; rung + 1 < this.columns; rung++)
      this.rows.push({ head: rung, parts: [rung + 1] });
    for (const node of nodes)
      this.rows.push({ head: firstColumn + countBelow(distances, distance(node)), parts: [node] });
    return { distances, firstColumn };
  }

  private cell(from: number, to: number): number {
    const key = from * this.graph.points + to;
    const column = this.cellColumns.get(key) ?? this.columns++;
    this.cellColumns.set(key, column);
    return column;
  }
}
