import { expect, test } from "vitest";
import { planRows, searchOf } from "../../site/result/plan-rows.ts";
import { readInstance, solve } from "../../src/index.ts";

const instance = readInstance(
  "name,line,km\nMâcon-Ville,south,1440.5\nMâcon-Loché,south,1440.5\nArras,north,3\n",
  { range: 1 },
);
const rows = planRows({ instance, result: await solve(instance) });

test("the plan lists every mast, also one that needs no colour", () => {
  expect(rows.map(({ name }) => name).sort()).toEqual(["Arras", "Mâcon-Loché", "Mâcon-Ville"]);
  expect(rows.map(({ colour }) => colour).sort()).toEqual([0, 1, 1]);
});

test.for([
  ["MACON ville", ["Mâcon-Ville"]],
  ["north", ["Arras"]],
  ["1,440.5 loché", ["Mâcon-Loché"]],
  [".*", []],
])("a search for %s ignores case, accents and thousands separators", ([query, names]) => {
  expect(searchOf(rows)(query).map(({ name }) => name)).toEqual(names);
});
