// Graphs in Graphviz's DOT language.

import type { PointNode } from "../../intervals/co-occurrence-graph.ts";
import type { Graph } from "../../intervals/graph.ts";
import type { Geography } from "../../problem/geography/geography.ts";

/** Graphviz reads backslashes and HTML entities in a label, so both are escaped along with the quotes. */
function quoted(label: string): string {
  const escaped = label.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n");
  return `"${escaped.replace(/\p{Cc}/gu, " ")}"`;
}

/** What to call each point: its mast's name, or else its number, after the name of its line. */
export function pointLabels(geography: Geography): (node: PointNode) => string {
  const short = (name: string): string => (name.length > 100 ? `${name.slice(0, 100)}…` : name);
  return ({ point, line }) =>
    (line === undefined ? "" : `${short(line)}: `) +
    short(geography.lineOf({ line })?.masts?.[point - 1].name ?? String(point));
}

export function* graphAsDot<Node>(
  name: string,
  graph: Graph<Node>,
  label: (node: Node) => string,
): Generator<string> {
  yield `graph ${quoted(name)} {\n`;
  for (const [index, node] of graph.nodes.entries()) yield `  n${index} [label=${quoted(label(node))}];\n`;
  for (const [from, to] of graph.edges) yield `  n${from} -- n${to};\n`;
  yield "}\n";
}
