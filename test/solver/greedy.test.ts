import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { colourCount } from "../../src/problem/numbered/colours.ts";
import { nestingBound } from "../../src/solver/intervals/nesting-bound.ts";
import { approximation } from "../../src/solver/intervals/rounds/approximation.ts";
import { exactHitting } from "../../src/solver/intervals/rounds/exact-hitting.ts";
import { HalvingSearch, halving } from "../../src/solver/intervals/rounds/halving.ts";
import { spareColours } from "../../src/solver/intervals/spare.ts";
import { Random } from "../../src/solver/random.ts";
import { pursue } from "../../src/solver/search.ts";
import { optimum, smallInstances } from "../support/brute-force.ts";
import { ample, colours, graphOf } from "../support/engines.ts";
import { complete, logarithmic, short, uniform } from "../support/families.ts";

const greedy = (instance) => solve(instance, { method: "greedy" });
const ratio = (k) => (k === 1 ? 2 : 5 - 2 / k);
const small = smallInstances(1000, 7).map((instance) => ({
  instance,
  graph: graphOf(instance),
  best: optimum(instance),
}));
/** Large enough for several rounds. */
const larger = Array.from({ length: 240 }, (_, seed) => {
  const [points, k] = [30 + 2 * seed, 1 + (seed % 7)];
  return seed % 4 === 0
    ? short(points, 3 * points, 9 * k, k, seed)
    : [uniform, logarithmic][seed % 2](points, 3 * points, k, seed);
});

test("each construction is valid, and greedy is the best of them and within 5 − 2/k of the optimum", async () => {
  for (const { instance, graph, best } of small) {
    const all = [halving(graph), exactHitting(graph), approximation(graph)];
    for (const colouring of all) expect(colours(graph, colouring)).toBe(true);
    expect(colourCount(all[2])).toBeLessThanOrEqual(ratio(instance.k) * best);
    const result = await greedy(instance);
    expect(result.colours).toBeLessThanOrEqual(Math.min(ratio(instance.k) * best, ...all.map(colourCount)));
  }
});

test("each round of the approximation adds ⌈k/2⌉ to the nesting bound, and spoils nothing", async () => {
  const seen = new Set();
  for (const graph of larger.map(graphOf)) {
    const { k } = graph;
    const colouring = approximation(graph);
    const rounds = Math.ceil(colourCount(colouring) / (2 * k + Math.ceil(k / 2) - 1));
    const bound = (await nestingBound(graph, 999, ample())).colours;
    expect(spareColours(graph, colouring).every((spare) => spare >= 0)).toBe(true);
    expect(bound).toBeGreaterThanOrEqual(rounds * Math.ceil(k / 2));
    expect(colourCount(colouring)).toBeLessThanOrEqual(ratio(k) * bound);
    seen.add(rounds);
  }
  expect(Math.max(...seen)).toBeGreaterThan(3);
});

test("the approximation gives up when it cannot beat a limit", () => {
  const graph = graphOf(complete(40, 1));
  expect([approximation(graph, 9), approximation(graph, 8), approximation(graph, 2)]).toEqual([
    approximation(graph),
    undefined,
    undefined,
  ]);
});

test("greedy takes exact hitting where that beats halving", async () => {
  const wins = Array.from({ length: 1500 }, (_, seed) =>
    uniform(60, 5 + (seed % 40), 1 + (seed % 3), seed),
  ).filter(
    (instance) => colourCount(exactHitting(graphOf(instance))) < colourCount(halving(graphOf(instance))),
  );
  expect(wins.length).toBeGreaterThan(0);
  for (const instance of wins)
    expect((await greedy(instance)).colours).toBeLessThanOrEqual(
      colourCount(exactHitting(graphOf(instance))),
    );
});

test("halving at random is valid, and never passes the optimum", async () => {
  const random = new Random(1);
  for (const { graph, best } of small) {
    expect(colours(graph, halving(graph, random))).toBe(true);
    expect(await pursue(new HalvingSearch(graph, best - 1, random), ample(), 2e4)).toBe("unknown");
  }
  for (const graph of larger.map(graphOf))
    expect(spareColours(graph, halving(graph, random)).every((spare) => spare >= 0)).toBe(true);
});

test("halving at random beats halving at large k", async () => {
  const graph = graphOf(uniform(400, 400, 32, 1));
  const search = new HalvingSearch(graph, colourCount(halving(graph)) - 1, new Random(1));
  expect(await pursue(search, ample(), 1e8)).toBe("coloured");
  expect(colourCount(search.colours)).toBeLessThan(colourCount(halving(graph)));
});

test("on all intervals with odd k, greedy is optimal and meets the closed form", async () => {
  for (const k of [1, 3, 5, 7, 9]) {
    const half = (k + 1) / 2;
    const most = (count) => (half + (count % half) + 1) * 2 ** (Math.floor(count / half) - 1) - 1;
    for (let count = k; most(count) < 130; count++) {
      expect(await greedy(complete(most(count), k))).toMatchObject({ status: "optimal", colours: count });
      expect(await greedy(complete(most(count) + 1, k))).toMatchObject({
        status: "optimal",
        colours: count + 1,
      });
    }
  }
});

test("greedy is close on all intervals with even k", async () => {
  expect(await greedy(complete(500, 2))).toMatchObject({ status: "optimal", colours: 13 });
  expect(await greedy(complete(500, 8))).toMatchObject({ lowerBound: 34, colours: 35 });
});
