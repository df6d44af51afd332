import loadHighs from "highs";
import { expect, test } from "vitest";
import { solve, verify } from "../../../src/index.ts";
import { Bounds } from "../../../src/solver/bounds.ts";
import { HighsSource } from "../../../src/solver/intervals/lp/highs-source.ts";
import { Pipeline } from "../../../src/solver/intervals/lp/pipeline.ts";
import { solveWith } from "../../../src/solver/solve.ts";
import { COUNTEREXAMPLE, conflicts, optimum, pointsOf, smallInstances } from "../../support/brute-force.ts";
import { ample, colours, graphOf, highs } from "../../support/engines.ts";
import { complete, road, uniform } from "../../support/families.ts";

/** The LP and its branching with no other help: no nesting bound, and a colour for each point to start with. */
async function alone(instance) {
  const graph = graphOf(instance);
  const bounds = new Bounds(
    new Int32Array(graph.points).map((_, point) => point + 1),
    () => {},
  );
  const pipeline = new Pipeline(highs, graph, bounds, ample());
  bounds.lower = graph.k;
  await pipeline.relax();
  await pipeline.round();
  expect(colours(graph, bounds.best)).toBe(true);
  return bounds;
}

test("the pipeline alone equals brute force", async () => {
  const proofs = new Set();
  for (const instance of [COUNTEREXAMPLE, complete(8, 1), ...smallInstances(1200, 7)]) {
    const { lower, upper, reason } = await alone(instance);
    const best = optimum(instance);
    expect([lower, upper], JSON.stringify(instance)).toEqual([best, best]);
    proofs.add(reason?.proof.by);
  }
  expect([proofs.has("lp"), proofs.has("search")]).toEqual([true, true]);
});

/** The paper's LP with one row for every maximal clique, on the caller's own points. */
function literalValue(solver, { intervals, k }) {
  const distinct = [...new Map(intervals.map((interval) => [String(interval), interval])).values()];
  const nodes = distinct.flatMap((interval) => pointsOf(interval).map((point) => ({ interval, point })));
  return solver.withModel((model) => {
    model.options.set({ output_flag: false });
    for (const _ of nodes) model.addVar(0, 1);
    model.addCol(1, 0, solver.infinity, { indices: [], values: [] });
    for (const interval of distinct) {
      const indices = [...nodes.keys()].filter((node) => nodes[node].interval === interval);
      const wanted = Math.min(k, indices.length);
      model.addRow(wanted, wanted, { indices, values: indices.map(() => 1) });
    }
    const joined = (clique, node) => clique.every((other) => conflicts(nodes[node], nodes[other]));
    const extend = (clique) => {
      const further = [...nodes.keys()].filter((node) => joined(clique, node));
      const row = { indices: [...clique, nodes.length], values: [...clique.map(() => -1), 1] };
      if (further.length === 0) model.addRow(0, solver.infinity, row);
      for (const node of further) if (node > (clique.at(-1) ?? -1)) extend([...clique, node]);
    };
    extend([]);
    model.run();
    return model.getObjectiveValue();
  });
}

test("lp.value is the optimum of the LP as the paper writes it", async () => {
  const solver = await loadHighs();
  for (const instance of smallInstances(300, 8, 6, 7)) {
    expect((await solve(instance, { method: "lp" })).lp.value).toBeCloseTo(literalValue(solver, instance), 5);
  }
});

test("a line too long for one LP gets a bound from its windows", async () => {
  const instance = road(3000, 3, 6, 2, 1);
  const result = await solve(instance, { method: "lp", effort: 0.02 });
  expect(result.lp.value).toBeGreaterThan(2);
  expect(verify(instance, result)).toMatchObject({ valid: true, bound: "proven" });
});

test("when HiGHS aborts the solve goes on, and the next one gets a fresh HiGHS", async () => {
  let loads = 0;
  const source = new HighsSource(async () => {
    const real = await loadHighs();
    const abort = () => {
      throw new WebAssembly.RuntimeError("Aborted()");
    };
    return ++loads === 1 ? { ...real, createModel: abort } : real;
  });
  const instance = uniform(20, 30, 3, 1);
  const first = await solveWith(source, instance, { method: "lp" });
  expect([verify(instance, first).valid, first.bottleneck.by, loads]).toEqual([true, "nesting", 1]);
  const second = await solveWith(source, instance, { method: "lp" });
  expect([second.status, second.lp.value > first.lp.value, loads]).toEqual(["optimal", true, 2]);
});

test("a run that HiGHS ends as unknown proves nothing, and HiGHS goes on with the next model", async () => {
  let [loads, runs] = [0, 0];
  const source = new HighsSource(async () => {
    const real = await loadHighs();
    const createModel = (data) => {
      const model = real.createModel(data);
      const run = model.run.bind(model);
      const troubled = { modelStatus: real.constants.modelStatus.unknown };
      return Object.assign(model, { run: () => ({ ...run(), ...(++runs === 1 && troubled) }) });
    };
    loads++;
    return { ...real, createModel };
  });
  const instance = { lines: ["a", "b"].map((name) => ({ name, intervals: complete(6, 1).intervals })) };
  const { lp } = await solveWith(source, instance, { method: "lp" });
  expect([lp, loads]).toEqual([(await solve(instance, { method: "lp" })).lp, 1]);
});
