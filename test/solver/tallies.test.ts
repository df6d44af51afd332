import { expect, it } from "vitest";
import { SetCollector } from "../../src/problem/numbered/set-system.ts";
import { counting } from "../../src/solver/arrays.ts";
import { Tallies } from "../../src/solver/local/tallies.ts";
import { SetIncidence } from "../../src/solver/sets/system/incidence.ts";
import { linked } from "../../src/solver/sets/system/linked.ts";

function talliesOf(sets: ArrayLike<number>[], points: number, colours: number) {
  const collector = new SetCollector(sets.length, sets.length * points);
  for (const set of sets) collector.addSet(set, (point) => point);
  const incidence = new SetIncidence(linked(collector.system(points, 1)));
  return new Tallies(incidence, colours, new Int32Array(points).fill(1));
}

it.each([255, 256, 257, 65_535, 65_536, 65_537])(
  "a large table counts a colour that occurs %i times in one set",
  (size) => {
    const tallies = talliesOf([counting(size)], size, 1_000_000);
    expect([tallies.counts[1], tallies.failingCount]).toEqual([size, 1]);
  },
);

it("recolouring the point that is in the most sets mends them all", () => {
  const sets = Array.from({ length: 9 }, (_, point) => [point, 9]);
  const tallies = talliesOf(sets, 10, 2);
  expect(tallies.failingCount).toBe(9);
  tallies.recolour(9, 2);
  expect(tallies.failingCount).toBe(0);
});
