import { expect, test } from "vitest";
import { Separation } from "../../../src/solver/intervals/lp/separation.ts";
import { Random } from "../../../src/solver/random.ts";
import { conflicts, heaviestClique, pointsOf, smallInstances } from "../../support/brute-force.ts";
import { graphOf, intervalsOf } from "../../support/engines.ts";

test("the oracle finds a heaviest clique of the literal conflict graph", () => {
  const random = new Random(1);
  for (const instance of smallInstances(1500, 6, 7, 6)) {
    const graph = graphOf(instance);
    const intervals = intervalsOf(graph);
    const nodes = intervals.flatMap((interval) =>
      pointsOf(interval).map((point) => ({ interval, point, weight: random.below(9) / 8 })),
    );
    const oracle = new Separation(graph);
    oracle.weigh(Float64Array.from(nodes, ({ weight }) => weight));
    const found = intervals.map((_, interval) => oracle.weightWithin(interval));
    expect(Math.max(...found)).toBe(heaviestClique(nodes, conflicts, ({ weight }) => weight));
    for (const [interval, weight] of found.entries()) {
      const clique = oracle.cliqueWithin(interval).map(({ node }) => nodes[node]);
      expect(clique.every((one) => clique.every((other) => one === other || conflicts(one, other)))).toBe(
        true,
      );
      expect(clique.reduce((sum, node) => sum + node.weight, 0)).toBe(weight);
    }
  }
});
