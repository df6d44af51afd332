import { expect, test } from "vitest";
import { verify } from "../../src/index.ts";
import { ENGINE_NAMES, Engines } from "../../src/solver/engines.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { highs } from "../support/engines.ts";
import { band, logarithmic, road, uniform } from "../support/families.ts";
import { discs, scatteredSets } from "../support/set-families.ts";

const fixed = [{ point: 5, colour: 1 }];

/** An instance, an effort, and engines that are called within it. */
const CASES = [
  ["a band", band(40, 12, 2), 0.01, ["sweep", "clauseLearning", "bisection"]],
  ["a road", road(10_000, 5, 20, 3, 1), 0.005, ["sweep"]],
  ["long intervals", uniform(100, 200, 2, 4), 0.01, ["localSearch", "clauseLearning", "halving"]],
  ["k = 1", logarithmic(1000, 3000, 1, 2), 0.08, ["beam", "windowNesting"]],
  ["a fixed point", { ...uniform(30, 80, 2, 1), fixed }, 0.002, ["localSearch"]],
  ["an area", discs(100, 3, 1, 1), 0.002, ["localSearch", "clauseLearning", "tightSets"]],
  ["random sets", scatteredSets(100, 300, 3, 1, 1), 0.03, ["wideSearch"]],
  ["too few channels", { ...discs(20, 3, 2, 1), channels: [1, 2] }, 0.02, ["branching", "annealing"]],
];

async function solveWithout(off, instance, effort) {
  const engines = new Engines(off);
  const result = await solveWith(highs, instance, { effort }, undefined, engines);
  const { violations, unserved } = verify(instance, result);
  expect([violations.filter(({ kind }) => !unserved || kind !== "set"), unserved]).toEqual([
    [],
    instance.channels && result.unserved,
  ]);
  return { ...result, counters: engines.counters };
}

test.each(CASES)(
  "on %s, any switch leaves a valid colouring and true bounds",
  async (_, instance, effort, used) => {
    const usual = await solveWithout([], instance, effort);
    for (const engine of used) expect(usual.counters.get(engine)?.steps, engine).toBeGreaterThan(0);
    for (const off of [...used.map((engine) => [engine]), ENGINE_NAMES]) {
      const { lowerBound, colours, counters } = await solveWithout(off, instance, effort);
      expect(off.filter((engine) => counters.has(engine))).toEqual([]);
      if (usual.status === "short") continue;
      expect(lowerBound).toBeLessThanOrEqual(usual.colours);
      expect(colours).toBeGreaterThanOrEqual(usual.lowerBound);
    }
  },
);

test("those cases cover every engine", () => {
  expect(new Set(CASES.flatMap(([, , , used]) => used))).toEqual(new Set(ENGINE_NAMES));
});
