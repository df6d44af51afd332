// The Hypergraph Interchange Format: JSON whose `incidences` pair an edge with a node. Each edge is a set, and
// each node a point that keeps its name.

import * as z from "zod";
import { InputError, wrongField } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";
import { parseJson } from "../json/json-scan.ts";
import { holdTo } from "../limits.ts";
import type { Context, Found } from "../reader.ts";

const id = z.union([z.string(), z.int()], "text or a whole number");
const attrs = z.record(z.string(), z.unknown(), "an object").optional();
const extras = { weight: z.number("a number").optional(), attrs };
const list = z.custom<unknown[]>(Array.isArray, "a list");

/** The lists are checked an entry at a time, since a schema copies what it is given. */
const DOCUMENT = z.strictObject(
  {
    "network-type": z.enum(["undirected", "directed", "asc"], "undirected, directed or asc").optional(),
    metadata: attrs,
    incidences: list,
    nodes: list.optional(),
    edges: list.optional(),
  },
  "an object with incidences",
);
const NODE = z.strictObject({ node: id, ...extras }, "an object with a node");
const EDGE = z.strictObject({ edge: id, ...extras }, "an object with an edge");
const INCIDENCE = z.strictObject(
  { edge: id, node: id, direction: z.enum(["head", "tail"], "head or tail").optional(), ...extras },
  "an object with an edge and a node",
);

type Extras = Omit<z.infer<typeof INCIDENCE>, "edge" | "node">;

function checked<Value>(schema: z.ZodType<Value>, value: unknown, path: string): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const [issue] = error.issues;
  const within = (key: PropertyKey): string => `${path && `${path}.`}${String(key).slice(0, 40)}`;
  if (issue.code === "unrecognized_keys") {
    const field = within(issue.keys[0]);
    throw new InputError(notice("unknownHifField", { field }), { field });
  }
  const [key] = issue.path;
  if (key === undefined) throw wrongField(path || "HIF", issue.message, value);
  throw wrongField(within(key), issue.message, (value as Record<PropertyKey, unknown>)[key]);
}

export function readHif(text: string, context: Context): Found {
  const document = checked(DOCUMENT, parseJson(text, context, "foreign"), "");
  const { incidences } = document;
  const points = new Map<string | number, number>();
  const members = new Map<string | number, number[]>();
  const unused = new Set<string>();
  function* entriesOf<Entry extends Extras>(
    schema: z.ZodType<Entry>,
    field: "nodes" | "edges" | "incidences",
  ): Generator<Entry> {
    for (const [index, value] of document[field]?.entries() ?? []) {
      const entry = checked(schema, value, `${field}[${index}]`);
      if (entry.weight !== undefined) unused.add("weights");
      if (entry.direction !== undefined) unused.add("directions");
      if (entry.attrs && Object.keys(entry.attrs).length > 0) unused.add("attributes");
      yield entry;
    }
  }
  const pointOf = (node: string | number): number => {
    if (!points.has(node)) holdTo(context, "masts", points.set(node, points.size + 1).size);
    return points.get(node) ?? 0;
  };
  const setOf = (edge: string | number): number[] => {
    if (!members.has(edge)) holdTo(context, "sets", members.set(edge, []).size);
    return members.get(edge) ?? [];
  };
  holdTo(context, "members", incidences.length);
  for (const { node } of entriesOf(NODE, "nodes")) pointOf(node);
  for (const { edge } of entriesOf(EDGE, "edges")) setOf(edge);
  for (const { edge, node } of entriesOf(INCIDENCE, "incidences")) setOf(edge).push(pointOf(node));

  const { warnings } = context;
  const sets = [...members.values()].filter((set) => set.length > 0);
  if (unused.size > 0) warnings.push(notice("extrasUnused", { things: [...unused].join(", ") }));
  if (sets.length < members.size) warnings.push(notice("emptyEdges", { count: members.size - sets.length }));
  if (document["network-type"] === "asc") {
    warnings.push(notice("simplicialComplex"));
  }
  for (const [kind, known] of Object.entries({ nodes: points, edges: members })) {
    const twin = [...known.keys()].find((key) => typeof key === "number" && known.has(String(key)));
    if (twin !== undefined) warnings.push(notice("twinIds", { kind, twin }));
  }
  const masts = Array.from(points.keys(), (node) => ({ name: String(node) }));
  return { instance: { sets, masts }, rows: incidences.length };
}
