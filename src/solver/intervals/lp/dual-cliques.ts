// The duals of the LP's rows are a flow from q down through the cells and up the ladders to the nodes.
// Every way through that flow is a clique, so splitting it into ways with whole weights gives a bound
// that no rounding error can spoil.

import type { Formulation } from "./formulation.ts";

export interface NodeClique {
  readonly weight: number;
  /** Outermost first. */
  readonly nodes: readonly number[];
}

/** What is left of the flow through a row. */
interface Flow {
  readonly parts: readonly number[];
  units: number;
}

/** The flow out of q, which is 1, in whole units. Small fractions divide it exactly. */
const UNITS = 720_720 * 64;

export function cliquesOfDuals({ rows, q }: Formulation, duals: Float64Array): NodeClique[] {
  const leaving = new Map<number, Flow[]>();
  for (let row = 0; row < duals.length; row++) {
    const units = Math.round(duals[row] * UNITS);
    if (units <= 0) continue;
    const flows = leaving.get(rows[row].head) ?? [];
    leaving.set(rows[row].head, flows);
    flows.push({ parts: rows[row].parts, units });
  }
  const cliques: NodeClique[] = [];
  for (;;) {
    const used: Flow[] = [];
    const nodes: number[] = [];
    const follow = (column: number): void => {
      if (column < q) nodes.push(column);
      const flow = leaving.get(column)?.find(({ units }) => units > 0);
      if (!flow) return;
      used.push(flow);
      for (const part of flow.parts) follow(part);
    };
    follow(q);
    if (used.length === 0) return cliques;
    const weight = used.reduce((least, { units }) => Math.min(least, units), UNITS);
    for (const flow of used) flow.units -= weight;
    if (nodes.length > 0) cliques.push({ weight, nodes });
  }
}
