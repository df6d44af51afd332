import assert from "node:assert/strict";
import { colouringCnf } from "../../src/formats/write/dimacs.ts";
import { bottleneckCnf, reduce } from "../../src/index.ts";
import { cadical } from "./cadical.ts";
import { bracket, figure, header, row, warmSolve } from "./timing.ts";

/** CaDiCaL's two decisive calls: at our count of colours, and at one fewer. */
function decisiveCalls(instance, { colours, status }) {
  const { graph } = reduce(instance);
  const [enough, fewer] = [colours, colours - 1].map((count) =>
    cadical(colouringCnf(graph, count, Infinity)),
  );
  assert.notEqual(enough.satisfiable, false, "CaDiCaL refutes our colouring");
  if (status === "optimal") assert.notEqual(fewer.satisfiable, true, "CaDiCaL beats our optimum");
  return { ms: enough.ms + fewer.ms, capped: [enough, fewer].some((call) => call.satisfiable === undefined) };
}

/** What CaDiCaL says of the exported window of a bound found by search. */
function confirmation(instance, result) {
  if (result.bottleneck?.by !== "search") return "";
  const { satisfiable } = cadical(bottleneckCnf(instance, result, Infinity));
  assert.notEqual(satisfiable, true, "CaDiCaL colours our bottleneck");
  return satisfiable === false ? ", confirmed" : ", unconfirmed at the cap";
}

/** Prints a row for each instance and a summary for each group. The group `frontier` runs at effort 6, alone. */
export async function versusCadical(suite, { withCadical }) {
  const groups = new Map();
  header("Group", "Instance", "Colours", "Bound by", "cfcolour ms", "CaDiCaL ms", "Speed-up");
  for (const { name, group, instance, lower = 0, upper = Infinity } of suite) {
    const { result, ms } = await warmSolve(instance, { effort: group === "frontier" ? 6 : 1 });
    assert.ok(result.colours >= lower && result.lowerBound <= upper, `${name} contradicts answers.json`);
    const by = `${result.bottleneck?.by ?? ""}${withCadical ? confirmation(instance, result) : ""}`;
    const ours = [group, name, bracket(result.lowerBound, result.colours), by, figure(ms)];
    if (!withCadical || group === "frontier" || result.colours === 0) {
      row(...ours, "", "");
      continue;
    }
    const theirs = decisiveCalls(instance, result);
    row(...ours, `${figure(theirs.ms)}${theirs.capped ? " (capped)" : ""}`, figure(theirs.ms / ms));
    groups.set(group, [...(groups.get(group) ?? []), { ms, theirs: theirs.ms, status: result.status }]);
  }
  if (groups.size > 0)
    header("Group", "Optimal", "Geometric-mean speed-up", "Least speed-up", "Over 3 × CaDiCaL + 100 ms");
  for (const [group, runs] of groups) {
    const ratios = runs.map(({ ms, theirs }) => theirs / ms);
    row(
      group,
      `${runs.filter(({ status }) => status === "optimal").length} of ${runs.length}`,
      figure(Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length)),
      figure(Math.min(...ratios)),
      runs.filter(({ ms, theirs }) => ms > 3 * theirs + 100).length,
    );
  }
}
