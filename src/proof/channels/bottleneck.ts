// A bottleneck `withRules`: what it holds, and the check of its certificate.

import { reducedSize } from "../../intervals/reduction.ts";
import { numberIn, numberingOf, numbersOf } from "../../intervals/written-out.ts";
import { MAX_CHANNELS } from "../../problem/channel-list.ts";
import { wrongField } from "../../problem/input-error.ts";
import type { Interval } from "../../problem/instance/instance.ts";
import { systemOn } from "../../problem/numbered/channel-sets.ts";
import { lengthOfRuns, mergedRuns, runsOfPoints } from "../../problem/numbered/runs.ts";
import { renumbered, setCount } from "../../problem/numbered/set-system.ts";
import type { LinePlans } from "../../problem/plan.ts";
import { colourUses } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { channelsIn, fixedIn } from "../../problem/problem.ts";
import type { Bottleneck } from "../../problem/result.ts";
import { isRecord, isWhole } from "../../problem/values.ts";
import { lineOfStretch, pointsOfBottleneck, windowOf } from "../bottleneck.ts";
import { CertificateError, list } from "../certificate.ts";
import { Evaluation, MOST_STATED } from "../evaluation.ts";
import { Propagation, TooCostly } from "../propagation.ts";
import { followClauses, MAX_POINTS } from "../refutation.ts";
import { colourClasses, encodeChannels } from "./formula.ts";
import type { Scope } from "./scope.ts";
import { planWithin, problemWithin } from "./scope.ts";
import { simplified } from "./simplifying.ts";
import type { Numbered } from "./system.ts";
import { channelSystemOf, namedChannels } from "./system.ts";

/** The most members that a bottleneck's intervals are written out to. */
const MOST_MEMBERS = 1_000_000;

/** The points of a bottleneck, line by line. Throws an `InputError` if it is no part of the problem. */
export function scopeOf({ demands }: Problem, bottleneck: Bottleneck): Scope {
  const { others = [] } = bottleneck;
  if (demands.noun !== "interval") return [runsOfPoints(pointsOfBottleneck(bottleneck))];
  if (!Array.isArray(others)) throw wrongField("bottleneck.others", "a list of {from, to}", others);
  const scope = demands.lines.map((): Interval[] => []);
  for (const [index, stretch] of [bottleneck, ...others].entries()) {
    const field = index === 0 ? "bottleneck" : `bottleneck.others[${index - 1}]`;
    const window = windowOf(stretch, field);
    scope[lineOfStretch(demands, stretch, field)].push(window);
  }
  return scope.map(mergedRuns);
}

/** The system of a bottleneck, for the question whether `count` colours suffice, with the points of any `plan` in it. */
export function systemInside(
  problem: Problem,
  bottleneck: Bottleneck,
  count: number,
  plan?: LinePlans,
): Required<Numbered> {
  const owned = channelsIn(problem);
  const most = Math.min(count, owned?.length ?? count);
  if (most > MAX_CHANNELS) throw new TooCostly();
  const channels = owned ?? namedChannels(problem, count, colourUses(plan).keys());
  const scope = scopeOf(problem, bottleneck);
  const { demands, rules } = problemWithin(problem, scope);
  // A few long intervals could ask for any amount of memory.
  const lines = demands.noun === "interval" ? demands.lines : [];
  const coloured = lengthOfRuns(rules.flatMap((rule) => rule.coloured ?? []));
  if (coloured + reducedSize({ lines, k: Math.max(problem.k, most) }) > MAX_POINTS) throw new TooCostly();
  const listed = demands.noun === "interval" ? undefined : pointsOfBottleneck(bottleneck);
  const plans = listed ? [[{ point: listed }]] : plan && [planWithin(plan, scope)];
  const extent = { channels, count: most, plans, limit: MOST_MEMBERS };
  const { numbering, system } = channelSystemOf({ ...problem, demands, rules }, extent, fixedIn(problem));
  if (!system) throw new TooCostly();
  if (!listed || !system.rivals) return { numbering, system };
  // Spots also hear masts outside the bottleneck, which are left out.
  const points = listed.map((point) => numberIn(numbering, 0, point));
  const placeOf = new Int32Array(system.points);
  for (const [place, point] of points.entries()) placeOf[point] = place + 1;
  const part = systemOn(system, Array.from(system.start.subarray(1).keys()), points, placeOf);
  return { numbering: numberingOf(Float64Array.from(listed)), system: simplified(part) };
}

/** Throws a `CertificateError` unless the bottleneck's certificate shows that `count` colours are too few. */
export function checkChannelRefutation(problem: Problem, bottleneck: Bottleneck, count: number): void {
  const certificate: unknown = bottleneck.certificate;
  const { encoding, spaced } = isRecord(certificate) ? certificate : {};
  if (encoding !== 2) throw new CertificateError("its encoding is not 2");
  const { system } = systemInside(problem, bottleneck, count);
  const order = list(certificate, "order", "the certificate") as number[];
  if (!order.every((point) => isWhole(point) && point < system.points) || new Set(order).size < order.length)
    throw new CertificateError("order is not a list of distinct points of the formula");
  const check = new Propagation({ visits: 0 });
  encodeChannels(check, system, { count, order, ...(spaced === true && { spaced }) });
  followClauses(check, certificate);
}

/** Whether the formula of a bottleneck, at a plan's own number of colours, admits that plan. It serves every demand. */
export function channelFormulaAdmits(problem: Problem, bottleneck: Bottleneck, plans: LinePlans): boolean {
  const count = colourUses(plans).size;
  const { numbering, system } = systemInside(problem, bottleneck, count, plans);
  const { spaced, order: given = [] } = (bottleneck.by === "search" && bottleneck.certificate) || {};
  const order = given.filter((point) => point < system.points);
  const classes = colourClasses(system, { count, spaced });
  const colours = renumbered(numbersOf(numbering, plans), system.channels).colours;
  const appearing = [...new Set([...order.map((point) => colours[point]), ...colours])];
  const slotOf = new Map<number, number>();
  let slots = 0;
  for (const { colours: alike, size } of classes) {
    for (const [rank, colour] of appearing.filter((one) => alike.includes(one)).entries())
      slotOf.set(colour, slots + rank + 1);
    slots += size;
  }
  if ((setCount(system) + system.points * slots) * slots > MOST_STATED) return true;
  const evaluation = new Evaluation(
    Array.from(colours, (colour) => slotOf.get(colour) ?? 0),
    slots,
  );
  encodeChannels(evaluation, system, { count, spaced, order }, classes);
  return evaluation.isSatisfied;
}
