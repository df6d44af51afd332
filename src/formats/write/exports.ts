// The files that a result can be written as.

import { coOccurrenceGraph } from "../../intervals/co-occurrence-graph.ts";
import { conflictGraph } from "../../intervals/conflict-graph.ts";
import { GRAPH_LIMIT } from "../../intervals/graph.ts";
import { partition } from "../../intervals/partition.ts";
import { eachRepresented } from "../../intervals/representatives.ts";
import { Geography } from "../../problem/geography/geography.ts";
import { InputError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { overridden, validateInstance } from "../../problem/instance/validation.ts";
import { FIELD_OPTIONS } from "../../problem/options.ts";
import { colourAt, type LinePlans } from "../../problem/plan.ts";
import { channelsIn, type Problem, problemOf } from "../../problem/problem.ts";
import type { Result } from "../../problem/result.ts";
import { type Failure, failuresOf } from "../../proof/checker.ts";
import { isOfDemand } from "../../proof/unserved.ts";
import { notice } from "../../words/notice.ts";
import { setCalled } from "../../words/quoting.ts";
import { chunked, jsonWithList } from "./chunks.ts";
import { bottleneckCnf } from "./dimacs.ts";
import { graphAsDot, pointLabels } from "./dot.ts";
import { planGeoJson } from "./geojson.ts";
import { planCsv } from "./plan-csv.ts";
import { problemsCsv } from "./problems-csv.ts";
import { eachRepresentedSet, setCoOccurrenceGraph } from "./set-representatives.ts";

export interface Export {
  readonly mediaType: string;
  readonly help: string;
  /** The file in chunks, to be read once. Any `InputError` is thrown by this call, not by the reading. */
  write(instance: Instance, result: Result): Iterable<string>;
}

function placeOf(failure: Failure): string {
  if (failure.kind === "interval") return `[${failure.interval.join(", ")}]`;
  if (failure.kind === "set") return `the set ${setCalled(failure.set)}`;
  if (failure.kind === "spot") return `spot ${failure.spot}`;
  if (failure.kind === "apart") return `at the points ${setCalled(failure.points)}`;
  return `at point ${failure.kind === "uncoloured" ? failure.from : failure.point}`;
}

/** A valid instance with the result's k, and a result that fits it. */
interface Solved extends Problem {
  readonly instance: Instance;
  readonly geography: Geography;
  readonly result: Result;
  readonly plans: LinePlans;
}

function define(mediaType: string, help: string, pieces: (solved: Solved) => Iterable<string>): Export {
  const write: Export["write"] = (given, result) => {
    const instance = validateInstance(overridden(given, result));
    const [problem, geography] = [problemOf(instance), new Geography(instance)];
    const plans = geography.plansOf(result.colouring);
    const isShort = result.status === "short" && channelsIn(problem) !== undefined;
    const failed = failuresOf(problem, plans).find((failure) => !(isShort && isOfDemand(failure)));
    if (failed) {
      throw new InputError(notice("notAResult", { place: placeOf(failed) }), { field: "colouring" });
    }
    return chunked(pieces({ ...problem, instance, geography, result, plans }));
  };
  return { mediaType, help, write };
}

/** For what exists only if every demand is served. */
function inFull(pieces: (solved: Solved) => Iterable<string>): (solved: Solved) => Iterable<string> {
  return (solved) => {
    if (solved.result.status === "short")
      throw new InputError(notice("needsFullPlan"), { field: "colouring" });
    return pieces(solved);
  };
}

/** The members of a result that `plan.json` has before its colouring. */
export const PLAN_MEMBERS = [
  "status",
  ...FIELD_OPTIONS,
  "colours",
  "lowerBound",
  "changes",
  "fewestChanges",
  "unserved",
  "bottleneck",
] as const;

function planJson({ result }: Solved): Iterable<string> {
  return jsonWithList(
    Object.fromEntries(PLAN_MEMBERS.map((name) => [name, result[name]])),
    "colouring",
    result.colouring,
  );
}

function representativesJson({ instance, k, demands, result, plans }: Solved): Iterable<string> {
  const all =
    demands.noun !== "interval"
      ? eachRepresentedSet(demands, k, plans[0])
      : eachRepresented(instance, result.colouring);
  return jsonWithList({ k }, "representatives", all);
}

function coOccurrenceDot({ instance, geography, k, demands, result, plans }: Solved): Iterable<string> {
  const graph =
    demands.noun !== "interval"
      ? setCoOccurrenceGraph(demands, k, plans[0])
      : coOccurrenceGraph(eachRepresented(instance, result.colouring));
  const label = pointLabels(geography);
  return graphAsDot(
    "co-occurrence",
    graph,
    (node) => `${label(node)}\ncolour ${colourAt(plans[geography.indexOf(node)], node.point)}`,
  );
}

function conflictDot({ instance, geography }: Solved): Iterable<string> {
  const label = pointLabels(geography);
  return graphAsDot(
    "conflict",
    conflictGraph(instance),
    (node) => `${label(node)}\nin [${node.interval.join(", ")}]`,
  );
}

const JSON_TYPE = "application/json";
const DOT_TYPE = "text/vnd.graphviz; charset=utf-8";
const DOT_LIMIT = `up to ${GRAPH_LIMIT.toLocaleString("en")} nodes and edges`;

const BY_NAME = {
  "plan.csv": define("text/csv; charset=utf-8", "The plan for a spreadsheet", ({ geography, plans }) =>
    planCsv(geography, plans),
  ),
  "plan.json": define(JSON_TYPE, "The plan with its lower bound and proof", planJson),
  "plan.geojson": define(
    "application/geo+json",
    "The plan for a map, for masts by latitude and longitude",
    ({ instance, geography, result }) => planGeoJson(instance, geography, result),
  ),
  "representatives.json": define(
    JSON_TYPE,
    "The points that serve each interval or set",
    inFull(representativesJson),
  ),
  "partition.json": define(
    JSON_TYPE,
    "The exactly hittable parts and their hitting sets, for intervals and k = 1",
    inFull(({ instance, k, result }) => jsonWithList({ k }, "parts", partition(instance, result.colouring))),
  ),
  "co-occurrence.dot": define(DOT_TYPE, `The co-occurrence graph, ${DOT_LIMIT}`, inFull(coOccurrenceDot)),
  "conflict.dot": define(DOT_TYPE, `The conflict graph of intervals, ${DOT_LIMIT}`, conflictDot),
  "bottleneck.cnf": define(
    "text/plain; charset=utf-8",
    "The lower bound as DIMACS CNF, which a SAT solver should find unsatisfiable",
    ({ instance, result }) => [bottleneckCnf(instance, result)],
  ),
  "problems.csv": define(
    "text/csv; charset=utf-8",
    "Each stretch or spot that is unserved, or hears no mast or fewer than k, the worst first",
    (solved) => problemsCsv(solved, solved.geography, solved.plans),
  ),
};

export type ExportName = keyof typeof BY_NAME;

/**
 * Every file that a result can be written as, by its usual name. A loop over it passes over `plan.geojson`,
 * which only masts with coordinates have; `EXPORT_NAMES` lists all.
 *
 * @example
 * await writeFile("plan.csv", EXPORTS["plan.csv"].write(instance, result));
 */
export const EXPORTS: Readonly<Record<ExportName, Export>> = BY_NAME;

/** The name of every export. */
export const EXPORT_NAMES = Object.keys(EXPORTS) as readonly ExportName[];

// Programs loop over EXPORTS to write every file for an instance of intervals, which has no map.
Object.defineProperty(EXPORTS, "plan.geojson", { enumerable: false });
