// The files that a result can be written as.

import { coOccurrenceGraph } from "../../intervals/co-occurrence-graph.ts";
import { conflictGraph } from "../../intervals/conflict-graph.ts";
import { GRAPH_LIMIT } from "../../intervals/graph.ts";
import { partition } from "../../intervals/partition.ts";
import { eachRepresented } from "../../intervals/representatives.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance.ts";
import type { Result } from "../../problem/result.ts";
import { overridden, validateInstance } from "../../problem/validation.ts";
import { checkColouring, type Failure } from "../../proof/checker.ts";
import { notice } from "../../words/notice.ts";
import { setCalled } from "../../words/quoting.ts";
import { chunked, jsonWithList } from "./chunks.ts";
import { bottleneckCnf } from "./dimacs.ts";
import { dot, pointLabels } from "./dot.ts";
import { planGeoJson } from "./geojson.ts";
import { planCsv } from "./plan-csv.ts";
import { eachRepresentedSet, setCoOccurrenceGraph } from "./set-representatives.ts";

export type ExportName =
  | "plan.csv"
  | "plan.json"
  | "plan.geojson"
  | "representatives.json"
  | "partition.json"
  | "co-occurrence.dot"
  | "conflict.dot"
  | "bottleneck.cnf";

export interface Export {
  readonly mediaType: string;
  readonly help: string;
  /** The file in chunks, to be read once. Any `InputError` is thrown by this call, not by the reading. */
  write(instance: Instance, result: Result): Iterable<string>;
}

function placeOf(failure: Failure): string {
  if (failure.kind === "interval") return `[${failure.interval.join(", ")}]`;
  if (failure.kind === "set") return `the set ${setCalled(failure.set)}`;
  return `at point ${failure.kind === "fixed" ? failure.point : failure.from}`;
}

/** An export whose writer gets a valid instance with the result's k, and a result that fits it. */
function define(mediaType: string, help: string, pieces: Export["write"]): Export {
  const write: Export["write"] = (given, result) => {
    const instance = validateInstance(overridden(given, result));
    const [failed] = checkColouring(instance, result.colouring);
    if (failed) {
      throw new InputError(notice("notAResult", { place: placeOf(failed) }), { field: "colouring" });
    }
    return chunked(pieces(instance, result));
  };
  return { mediaType, help, write };
}

const JSON_TYPE = "application/json";
const DOT_TYPE = "text/vnd.graphviz; charset=utf-8";
const DOT_LIMIT = `up to ${GRAPH_LIMIT.toLocaleString("en")} nodes and edges`;

/**
 * Every file that a result can be written as, by its usual name. A loop over it passes over `plan.geojson`,
 * which only masts with coordinates have; `EXPORT_NAMES` lists all.
 *
 * @example
 * await writeFile("plan.csv", EXPORTS["plan.csv"].write(instance, result));
 */
export const EXPORTS: Readonly<Record<ExportName, Export>> = {
  "plan.csv": define("text/csv; charset=utf-8", "The plan for a spreadsheet", (instance, { colouring }) =>
    planCsv(instance, colouring),
  ),
  "plan.json": define(
    JSON_TYPE,
    "The plan with its lower bound and proof",
    (_, { status, k, colourAll, colours, lowerBound, changes, bottleneck, colouring }) =>
      jsonWithList(
        { status, k, colourAll, colours, lowerBound, changes, bottleneck },
        "colouring",
        colouring,
      ),
  ),
  "plan.geojson": define(
    "application/geo+json",
    "The plan for a map, for masts by latitude and longitude",
    planGeoJson,
  ),
  "representatives.json": define(
    JSON_TYPE,
    "The points that serve each interval or set",
    (instance, { k, colouring }) =>
      jsonWithList(
        { k },
        "representatives",
        (instance.sets ? eachRepresentedSet : eachRepresented)(instance, colouring),
      ),
  ),
  "partition.json": define(
    JSON_TYPE,
    "The exactly hittable parts and their hitting sets, for intervals and k = 1",
    (instance, { k, colouring }) => jsonWithList({ k }, "parts", partition(instance, colouring)),
  ),
  "co-occurrence.dot": define(
    DOT_TYPE,
    `The co-occurrence graph, ${DOT_LIMIT}`,
    (instance, { colouring }) => {
      const graph = instance.sets
        ? setCoOccurrenceGraph(instance, colouring)
        : coOccurrenceGraph(eachRepresented(instance, colouring));
      const label = pointLabels(instance);
      const colours = new Map(
        colouring.map(({ point, line, colour }) => [`${point} ${instance.sets ? undefined : line}`, colour]),
      );
      return dot(
        "co-occurrence",
        graph,
        (node) => `${label(node)}\ncolour ${colours.get(`${node.point} ${node.line}`)}`,
      );
    },
  ),
  "conflict.dot": define(DOT_TYPE, `The conflict graph of intervals, ${DOT_LIMIT}`, (instance) => {
    const label = pointLabels(instance);
    return dot(
      "conflict",
      conflictGraph(instance),
      (node) => `${label(node)}\nin [${node.interval.join(", ")}]`,
    );
  }),
  "bottleneck.cnf": define(
    "text/plain; charset=utf-8",
    "The lower bound as DIMACS CNF, which a SAT solver should find unsatisfiable",
    (instance, result) => [bottleneckCnf(instance, result)],
  ),
};

/** The name of every export. */
export const EXPORT_NAMES = Object.keys(EXPORTS) as readonly ExportName[];

// Programs loop over EXPORTS to write every file for an instance of intervals, which has no map.
Object.defineProperty(EXPORTS, "plan.geojson", { enumerable: false });
