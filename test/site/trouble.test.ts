import { expect, test } from "vitest";
import { readInstance, verify } from "../../src/index.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { troubleWith } from "../../src/proof/trouble.ts";

test("neighbouring spots make one stretch, which ends at a served spot and with its line", () => {
  const table = "name,km,line\nAsh,0,A\nElm,4,A\nOak,8,A\nYew,8,B\nFir,12,B\n";
  const instance = readInstance(table, { range: "3km", margin: 6, step: "100m" });
  const colouring = [1, 2, 3, 4, 5].map((point) => ({ point, colour: 1 }));
  const geography = new Geography(instance);
  const troubles = troubleWith(problemOf(instance), geography, geography.plansOf(colouring));
  expect(troubles.map(({ line, from, to }) => [line, Math.round((from + to) / 2)]).sort()).toEqual([
    ["A", 2],
    ["A", 6],
    ["B", 10],
  ]);
  const total = troubles.reduce((sum, { size }) => sum + size, 0);
  expect(total).toBeCloseTo(verify(instance, colouring).unserved.amount);
});
