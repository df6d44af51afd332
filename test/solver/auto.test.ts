// Instances that the quick colouring and the nesting bound leave open, so that `auto` needs its engines.

import { afterEach, expect, test, vi } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { Budget } from "../../src/solver/budget.ts";
import { Engines } from "../../src/solver/engines.ts";
import { Beam } from "../../src/solver/intervals/beam/beam.ts";
import { IntervalClauseSearch } from "../../src/solver/intervals/clause-search.ts";
import { HalvingSearch } from "../../src/solver/intervals/rounds/halving.ts";
import { Sweep } from "../../src/solver/intervals/sweep/sweep.ts";
import { LocalSearch } from "../../src/solver/local/local-search.ts";
import { Random } from "../../src/solver/random.ts";
import { pursue } from "../../src/solver/search.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { optimum } from "../support/brute-force.ts";
import { ample, graphOf, highs, wholeTask } from "../support/engines.ts";
import { band, logarithmic, road, short, uniform } from "../support/families.ts";
import { clauseSearchOn } from "./clauses.ts";

afterEach(() => vi.restoreAllMocks());

/** The outcomes that an engine reaches from now on. */
function watch(engine) {
  const outcomes = new Set();
  const { run } = engine.prototype;
  vi.spyOn(engine.prototype, "run").mockImplementation(function (...given) {
    const outcome = run.apply(this, given);
    outcomes.add(outcome);
    return outcome;
  });
  return outcomes;
}

const inside = ({ intervals, k }, { from, to }) => ({
  intervals: intervals.filter(([left, right]) => left >= from && right <= to),
  k,
});

/** Beyond brute force, the plain encoding judges the bottleneck, with no help from the nesting bound. */
async function expectRefuted(instance, { bottleneck, lowerBound }) {
  const task = wholeTask(graphOf(inside(instance, bottleneck)), lowerBound - 1);
  expect(await pursue(clauseSearchOn(task, new Random(1), false), ample(), 1e11)).toBe("impossible");
}

test("the sweep colours and refutes as brute force does", async () => {
  const outcomes = watch(Sweep);
  let reached = 0;
  for (let seed = 0; reached < 150; seed++) {
    const instance = short(12, 10 + (seed % 25), 4 + (seed % 9), 1 + (seed % 3), seed);
    if ((await solve(instance, { effort: 0 })).status === "optimal") continue;
    reached++;
    const { colours, lowerBound } = await solve(instance);
    const best = optimum(instance);
    expect([colours, lowerBound], JSON.stringify(instance)).toEqual([best, best]);
  }
  expect([outcomes.has("coloured"), outcomes.has("impossible")]).toEqual([true, true]);
});

test("local search and clause learning settle long intervals", async () => {
  const [local, clauses] = [watch(LocalSearch), watch(IntervalClauseSearch)];
  const searched = [];
  for (let seed = 0; seed < 60; seed++) {
    const instance = uniform(70, 120, 2, seed);
    // Local search leaves hardly any of these for clause learning to colour, so a few go without it.
    const engines = new Engines(seed < 5 ? ["localSearch"] : []);
    const result = await solveWith(highs, instance, {}, undefined, engines);
    expect([result.status, verify(instance, result).valid]).toEqual(["optimal", true]);
    if (result.bottleneck.by === "search") searched.push([instance, result]);
  }
  expect([local.has("coloured"), clauses.has("coloured"), clauses.has("impossible")]).toEqual([
    true,
    true,
    true,
  ]);
  for (const [instance, result] of searched) await expectRefuted(instance, result);
});

test("one hard place far along a long line is found, and named tightly", async () => {
  const { intervals } = road(20_000, 4, 8, 2, 1);
  const hard = band(13, 12, 2).intervals.map(([from, to]) => [from + 15_000, to + 15_000]);
  const instance = { intervals: [...intervals, ...hard], k: 2 };
  const result = await solve(instance);
  expect(result).toMatchObject({ status: "optimal", colours: 6, bottleneck: { by: "search" } });
  expect(result.bottleneck.to - result.bottleneck.from).toBeLessThan(16);
  await expectRefuted(instance, result);
});

test("a road through towns where dozens of masts are heard is solved exactly", async () => {
  for (const k of [2, 3, 4])
    expect((await solve(road(5000, 2 * k, 60, k, 1), { effort: 0.02 })).status).toBe("optimal");
});

test("spots that the sweep leaves on a long line are mended one by one", async () => {
  const local = watch(LocalSearch);
  const instance = short(3000, 5000, 20, 6, 1);
  const result = await solve(instance);
  expect([result.status, verify(instance, result).valid, local.has("coloured")]).toEqual([
    "optimal",
    true,
    true,
  ]);
});

test("an instance too large to mend is still worked on until the effort is spent", async () => {
  const spend = vi.spyOn(Budget.prototype, "spend");
  const [local, halving] = [watch(LocalSearch), watch(HalvingSearch)];
  const instance = uniform(50_000, 200_000, 2, 1);
  const result = await solve(instance, { effort: 0.04 });
  expect([result.status, verify(instance, result).bound]).toEqual(["feasible", "proven"]);
  expect([local.size, halving.size > 0]).toEqual([0, true]);
  expect(spend.mock.contexts.at(-1).left).toBe(0);
});

test("the beam settles a large instance with k = 1 that halving leaves open", async () => {
  const beam = watch(Beam);
  const instance = logarithmic(3000, 10_000, 1, 1);
  expect((await solve(instance, { effort: 0 })).status).toBe("feasible");
  const result = await solve(instance, { effort: 0.01 });
  expect([verify(instance, result).provenOptimal, beam.has("coloured")]).toEqual([true, true]);
});

test("a bound by search has a certificate, whichever engine finds it and however far apart the points", async () => {
  const sweep = watch(Sweep);
  for (const { intervals, k } of [band(40, 12, 2), uniform(100, 200, 2, 4)]) {
    const instance = { intervals: intervals.map(([from, to]) => [from + 1e12, to + 1e12]), k };
    const result = await solve(instance);
    expect([result.bottleneck.by, verify(instance, result).provenOptimal]).toEqual(["search", true]);
  }
  expect(sweep.has("impossible")).toBe(true);
});
