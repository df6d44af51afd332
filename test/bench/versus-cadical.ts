import assert from "node:assert/strict";
import { bottleneckCnf, verify } from "../../src/index.ts";
import { cadical } from "./cadical.ts";
import { formulas } from "./formulas.ts";
import { bracket, coldSolveMs, figure, geometricMean, header, row, timedSolve } from "./timing.ts";

/** The groups that are beyond CaDiCaL, and the effort that each gets. */
const ALONE = { frontier: 6, large: 1 };

/** CaDiCaL's two decisive calls: at our count of colours, and at one fewer. Each gets its quickest formula. */
function decisiveCalls(instance, { colours, status }) {
  const [enough, fewer] = [colours, colours - 1].map((count) =>
    formulas(instance, count).reduce((best, cnf) => {
      const call = cadical(cnf, best?.ms);
      return best && call.satisfiable === undefined ? best : call;
    }, undefined),
  );
  assert.notEqual(enough.satisfiable, false, "CaDiCaL refutes our colouring");
  if (status === "optimal") assert.notEqual(fewer.satisfiable, true, "CaDiCaL beats our optimum");
  return { ms: enough.ms + fewer.ms, capped: [enough, fewer].some((call) => call.satisfiable === undefined) };
}

/** What CaDiCaL says of the exported formula of a bound that has no certificate. */
function confirmation(instance, result) {
  const { satisfiable } = cadical(bottleneckCnf(instance, result, Infinity));
  assert.notEqual(satisfiable, true, "CaDiCaL colours our bottleneck");
  return satisfiable === false ? ", confirmed by CaDiCaL" : ", unconfirmed at the cap";
}

/** Solves each instance once, and prints a row for it and a summary for each group. */
export async function versusCadical(suite, { withCadical }) {
  const groups = new Map();
  header(
    "Group",
    "Instance",
    "Colours",
    "Bound by",
    "cfcolour ms",
    "In a new process",
    "CaDiCaL ms",
    "Speed-up",
  );
  for (const { name, group, instance, lower = 0, upper = Infinity } of suite) {
    const { result, ms } = await timedSolve(instance, { effort: ALONE[group] ?? 1 });
    assert.ok(result.colours >= lower && result.lowerBound <= upper, `${name} contradicts answers.json`);
    const isCompared = withCadical && !(group in ALONE) && result.colours > 0;
    const isProven = verify(instance, result).bound === "proven";
    const by =
      (result.bottleneck?.by ?? "") +
      (isProven ? "" : isCompared ? confirmation(instance, result) : ", unchecked");
    const ours = [group, name, bracket(result.lowerBound, result.colours), by, figure(ms)];
    if (!isCompared) {
      row(...ours, "", "", "");
      continue;
    }
    const theirs = decisiveCalls(instance, result);
    const cold = coldSolveMs(instance);
    row(
      ...ours,
      figure(cold),
      `${figure(theirs.ms)}${theirs.capped ? " (capped)" : ""}`,
      figure(theirs.ms / ms),
    );
    groups.set(group, [...(groups.get(group) ?? []), { ms, cold, theirs: theirs.ms, status: result.status }]);
  }
  if (groups.size > 0)
    header(
      "Group",
      "Optimal",
      "Geometric-mean speed-up",
      "Least speed-up",
      "In a new process",
      "Over 3 × CaDiCaL + 100 ms",
    );
  for (const [group, runs] of groups) {
    const ratios = runs.map(({ ms, theirs }) => theirs / ms);
    row(
      group,
      `${runs.filter(({ status }) => status === "optimal").length} of ${runs.length}`,
      figure(geometricMean(ratios)),
      figure(Math.min(...ratios)),
      figure(geometricMean(runs.map(({ cold, theirs }) => theirs / cold))),
      runs.filter(({ ms, theirs }) => ms > 3 * theirs + 100).length,
    );
  }
}
