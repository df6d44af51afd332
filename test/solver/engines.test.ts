import { describe, expect, test } from "vitest";
import { checkNesting } from "../../src/proof/certificate.ts";
import { Budget } from "../../src/solver/budget.ts";
import { Beam } from "../../src/solver/intervals/beam/beam.ts";
import { localSearchOn } from "../../src/solver/intervals/incidence.ts";
import { Nesting, nestingCapacity } from "../../src/solver/intervals/nesting.ts";
import { NestingBudget, nestingBound } from "../../src/solver/intervals/nesting-bound.ts";
import { halving } from "../../src/solver/intervals/rounds/halving.ts";
import { Sweep } from "../../src/solver/intervals/sweep/sweep.ts";
import { Random } from "../../src/solver/random.ts";
import { pursue } from "../../src/solver/search.ts";
import { optimum, smallInstances } from "../support/brute-force.ts";
import { ample, colours, graphOf, intervalsOf, wholeTask } from "../support/engines.ts";
import { complete, logarithmic, short, uniform } from "../support/families.ts";
import { clauseSearchOn } from "./clauses.ts";

const random = new Random(1);
const engines = {
  sweep: ({ graph, count }) => new Sweep(graph, count),
  "clause learning": (task) => clauseSearchOn(task, random, false),
  "clause learning with nesting lemmas": (task) => clauseSearchOn(task, random, true),
  "local search": (task) => localSearchOn(task, random),
};
const small = smallInstances(1200, 5).map((instance) => ({
  graph: graphOf(instance),
  best: optimum(instance),
}));

describe.each(Object.entries(engines))("%s alone", (name, start) => {
  test("colours with the optimum, and with no fewer", async () => {
    for (const { graph, best } of small) {
      const search = start(wholeTask(graph, best));
      expect(await pursue(search, ample(), 1e9)).toBe("coloured");
      expect(colours(graph, search.colours) && Math.max(...search.colours) <= best).toBe(true);
      if (best === 1) continue;
      const proves = name !== "local search";
      const outcome = await pursue(start(wholeTask(graph, best - 1)), ample(), proves ? 1e9 : 1e5);
      expect(outcome).toBe(proves ? "impossible" : "unknown");
    }
  });
});

test("the beam alone colours with the optimum, and with no fewer", async () => {
  const dense = Array.from({ length: 600 }, (_, seed) =>
    short(12, 8 + (seed % 40), 3 + (seed % 10), 1, seed),
  );
  for (const { intervals } of [...smallInstances(1200, 6), ...dense]) {
    const instance = { intervals, k: 1 };
    const [graph, best] = [graphOf(instance), optimum(instance)];
    const beam = new Beam(graph, best, random);
    expect(await pursue(beam, ample(), 1e8), JSON.stringify(intervals)).toBe("coloured");
    expect(colours(graph, beam.colours) && Math.max(...beam.colours) <= best).toBe(true);
    if (best > 1) expect(await pursue(new Beam(graph, best - 1, random), ample(), 1e5)).toBe("unknown");
  }
});

test("the two complete engines agree where brute force cannot follow", async () => {
  let beyondNesting = 0;
  for (let seed = 0; seed < 80; seed++) {
    const graph = graphOf(short(40, 110 + seed, 10 + (seed % 4), 1 + (seed % 3), seed));
    const task = wholeTask(graph, (await nestingBound(graph, 99, ample())).colours);
    const outcome = await pursue(engines.sweep(task), ample(), 1e10);
    expect(await pursue(engines["clause learning with nesting lemmas"](task), ample(), 1e10)).toBe(outcome);
    if (outcome === "impossible") beyondNesting++;
  }
  expect(beyondNesting).toBeGreaterThan(2);
});

test("local search leaves fixed points alone", async () => {
  for (let seed = 0; seed < 30; seed++) {
    const graph = graphOf(short(40, 80, 10, 2, seed));
    const valid = halving(graph);
    const free = { from: 12, to: seed % 2 === 0 ? 25 : graph.points - 1 };
    const start = valid.slice().fill(0, free.from, free.to + 1);
    const search = localSearchOn({ graph, count: Math.max(...valid), start, free }, random);
    expect(await pursue(search, ample(), 1e9)).toBe("coloured");
    expect(colours(graph, search.colours)).toBe(true);
    expect(search.colours.slice().fill(0, free.from, free.to + 1)).toEqual(start);
  }
});

test("a sweep that leaves intervals out says so", async () => {
  const graph = graphOf(short(3000, 9000, 10, 2, 1));
  const count = (await nestingBound(graph, 99, ample())).colours - 1;
  const sweep = new Sweep(graph, count, 0);
  expect(await pursue(sweep, ample(), 1e10)).toBe("coloured");
  expect([sweep.gaveUp, colours(graph, sweep.colours)]).toEqual([true, false]);
});

describe("the nesting bound", () => {
  test("never passes the optimum", async () => {
    for (const { graph, best } of small)
      expect((await nestingBound(graph, 99, ample())).colours).toBeLessThanOrEqual(best);
  });

  test("has a certificate that checks", async () => {
    for (let seed = 0; seed < 300; seed++) {
      const graph = graphOf(uniform(20 + seed, 20 + 2 * seed, 1 + (seed % 9), seed));
      const { colours: bound, proof, window } = await nestingBound(graph, 99, ample());
      const known = new Set(
        intervalsOf(graph)
          .filter(([from, to]) => from >= window.from && to <= window.to)
          .map(String),
      );
      expect(checkNesting(proof.certificate, graph.k, (interval) => known.has(String(interval)))).toBe(bound);
    }
  });

  test("takes a long line of long intervals whole", async () => {
    const graph = graphOf(uniform(60_000, 3000, 24, 1));
    const bound = await nestingBound(graph, 999, ample());
    expect(bound.window.to - bound.window.from).toBeGreaterThan(nestingCapacity(24));
    expect(bound.colours).toBe(new Nesting(graph, 999, ample()).colours);
  });

  test("falls back on a short window when the steps do not suffice for the whole", async () => {
    const graph = graphOf(logarithmic(20_000, 40_000, 32, 1));
    const whole = new Nesting(graph, 999, new Budget(1e8));
    expect(whole.lacks).toBe("steps");
    expect((await nestingBound(graph, 999, new Budget(1e8))).colours).toBeGreaterThan(1.5 * whole.colours);
  });

  test("charges the solve for what it needs beyond its own steps, up to its share", () => {
    const solve = new Budget(1e9);
    const allowance = new NestingBudget(solve, 0.5);
    allowance.spend(allowance.left);
    expect([allowance.left, solve.left]).toEqual([0, 5e8]);
  });

  test("finds a crowded place far along a line that is too long for its tables", async () => {
    const far = 2 * nestingCapacity(8);
    const plain = Array.from({ length: far / 8 }, (_, index) => [8 * index, 8 * index + 7]);
    const crowd = complete(20, 8).intervals.map(([from, to]) => [from + far + 8, to + far + 8]);
    const bound = await nestingBound(graphOf({ intervals: [...plain, ...crowd], k: 8 }), 99, ample());
    expect(bound.colours).toBe((await nestingBound(graphOf(complete(20, 8)), 99, ample())).colours);
    expect(bound.window.from).toBeGreaterThanOrEqual(far - 8);
  });
});
