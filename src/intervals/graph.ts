import { SizeError } from "../problem/input-error.ts";
import { notice } from "../words/notice.ts";

/** An undirected graph. An edge is a pair of indices into `nodes`, the smaller first. */
export interface Graph<Node> {
  readonly nodes: readonly Node[];
  readonly edges: readonly (readonly [number, number])[];
}

/** By default, the most nodes and edges together that a graph is built with. */
export const GRAPH_LIMIT = 200_000;

/** Throws a `SizeError` once a graph has grown past its limit. */
export function holdToLimit(name: string, size: number, limit: number): void {
  if (size <= limit) return;
  throw new SizeError(notice("graphTooLarge", { name, limit }));
}
