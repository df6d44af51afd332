import { expect, test } from "vitest";
import { keysOf, withLocks } from "../../site/locks.ts";
import { planRows, searchOf } from "../../site/result/plan-rows.ts";
import { readInstance, solve } from "../../src/index.ts";

const instance = readInstance(
  "name,line,km\nMâcon-Ville,south,1440.5\nMâcon-Loché,south,1440.5\nArras,north,3\n",
  { range: 1 },
);
const rows = planRows(instance, (await solve(instance)).colouring);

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

test("a lock stays with its mast when another reading numbers the masts otherwise", () => {
  const masts = [
    { name: "Ash", position: 0 },
    { name: "Elm", position: 1 },
    { name: "Elm", position: 1 },
  ];
  const byLine = {
    lines: [
      { name: "a", masts: masts.slice(0, 1), intervals: [] },
      { name: "b", masts: masts.slice(1), intervals: [] },
    ],
  };
  const asSets = {
    sets: [],
    masts: masts.map((mast, index) => ({ ...mast, line: index ? "b" : "a" })),
    fixed: [{ point: 1, colour: 4 }],
  };
  const [ash, , secondElm] = keysOf(planRows(byLine, []));
  expect(withLocks(byLine, new Map([[secondElm, 7]])).fixed).toEqual([{ line: "b", point: 2, colour: 7 }]);
  expect(withLocks(asSets, new Map([[secondElm, 7]])).fixed).toEqual([
    { point: 1, colour: 4 },
    { point: 3, colour: 7 },
  ]);
  expect(withLocks(asSets, new Map([[ash, undefined]])).fixed).toEqual([]);
});
