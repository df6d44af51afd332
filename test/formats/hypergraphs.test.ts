import { describe, expect, test } from "vitest";
import { EXPORTS, InputError, readInstance, SizeError, solve } from "../../src/index.ts";

function refusal(text, options) {
  try {
    readInstance(text, options);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error("The file was read.");
}

const SETS = [[1, 2, 4], [3], [4, 2]];

describe("a hypergraph", () => {
  test.each([
    ["PACE", "c made up\np hs 4 3\n1 2 4 \n3\nc between\n4 2\n", []],
    ["hMETIS", "% made up\r\n3 4\r\n1 2 4\r\n3\r\n4 2\r\n", []],
    ["hMETIS with weighted sets", "3 4 1\n9 1 2 4\n9 3\n9 4 2\n", ["Not used: the weights of the sets."]],
    [
      "hMETIS with weighted points",
      "3 4 10\n1 2 4\n3\n4 2\n7\n7\n7\n7\n",
      ["Not used: the weights of the points."],
    ],
    [
      "hMETIS with both",
      "3 4 11\n9 1 2 4\n9 3\n9 4 2\n7\n7\n7\n7",
      ["Not used: the weights of the sets and of the points."],
    ],
  ])("is known and read as %s", (_, text, warnings) => {
    expect(readInstance(text)).toMatchObject({
      sets: SETS,
      points: 4,
      input: { format: "hgr", rows: 3, warnings },
    });
  });

  test("of pairs is hMETIS only by its name", () => {
    expect(readInstance("2 3\n1 2\n2 3\n").intervals).toHaveLength(3);
    expect(readInstance("2 3\n1 2\n2 3\n", { filename: "a.hgr" }).sets).toHaveLength(2);
  });

  test.each([
    ["c\np hs 4 3\n1 2\n", 2, "announces 3 sets, but the file has 1"],
    ["1 4\n1 2\n3 4\n", 1, "announces 1 sets, but the file has 2"],
    ["p hs 4 1\n1 5\n", 2, "has the point 5, but the header in row 1 allows 1 to 4"],
    ["1 4\n0 1\n", 2, "has the point 0"],
    ["1 2 10\n1 2\n5\n", 1, "announces 2 weights of points, but the file has 1"],
    ["1 2 10\n1 2\n1 2\n5\n", 3, "is not a point's weight"],
    ["2 2 11\n1 1 2\n5\n5\n", 3, "is not a weight and then points"],
    ["1 2\n1 x\n", 2, '"x" where a point belongs'],
    ["1 2 7\n1 2\n", 1, "the kind of weights"],
  ])("is refused with its row: %j", (text, row, message) => {
    expect(refusal(text, { format: "hgr" })).toMatchObject({
      place: { row },
      message: expect.stringContaining(message),
    });
  });
});

describe("a graph", () => {
  test.each([
    "p ds 4 2\n1 2\n2 3\n",
    "c path\np edge 4 2\ne 1 2\ne 3 2\n",
    "p edge 4 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
    "p col 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
  ])("gives its neighbourhoods: %j", (text) => {
    expect(readInstance(text)).toMatchObject({
      sets: [[1, 2], [1, 2, 3], [2, 3], [4]],
      input: { format: "graph", neighbourhood: "closed", warnings: [] },
    });
    expect(readInstance(text, { neighbourhood: "open" })).toMatchObject({
      sets: [[2], [1, 3], [2]],
      input: { neighbourhood: "open", warnings: [expect.stringContaining("1 in all, the first 4")] },
    });
  });

  test("says what it did not use", () => {
    const { warnings } = readInstance("p edge 2 1 8\nn 1 5\ne 1 2 9\n").input;
    expect(warnings.join(" ")).toMatch(/"8" at the end of the header.*vertices: row 2.*edges: row 3/);
  });

  test.each([
    ["p edge 3 5\ne 1 2\n", 1],
    ["p edge 3 1\ne 1 4\n", 2],
    ["p edge 3 1\ne 1\n", 2],
    ["p cnf 3 1\n1 2 0\n", 1],
    ["p edge 99999999999 0\n", 1],
  ])("is refused with its row: %j", (text, row) => {
    expect(refusal(text).place.row).toBe(row);
  });
});

describe("HIF", () => {
  const incidences = [
    { edge: "e", node: "=Ash" },
    { edge: "e", node: 7, weight: 2 },
    { edge: 1, node: 7, direction: "head" },
  ];

  test("keeps the nodes' names through to the plan, and says what it did not use", async () => {
    const metadata = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`key ${index}`, {}]));
    const instance = readInstance(
      JSON.stringify({
        metadata,
        nodes: [{ node: "idle", attrs: { a: 1 } }],
        edges: [{ edge: "none" }],
        incidences,
      }),
    );
    expect(instance).toMatchObject({
      sets: [[2, 3], [3]],
      masts: [{ name: "idle" }, { name: "=Ash" }, { name: "7" }],
    });
    expect(instance.input.warnings).toEqual([
      "Not used: attributes, weights, directions.",
      "Not used: edges with no node, 1 in all.",
    ]);
    const result = await solve(instance);
    expect(result.colouring).toEqual([{ point: 3, colour: 1, name: "7" }]);
    expect([...EXPORTS["plan.csv"].write(instance, result)].join("")).toContain(
      "idle,,,\r\n'=Ash,,,\r\n7,,,1\r\n",
    );
  });

  test.each([
    [{}, "incidences"],
    [{ incidences: [{ edge: 1 }] }, "incidences[0].node"],
    [{ incidences: [{ edge: 1, node: 1.5 }] }, "incidences[0].node"],
    [{ incidences: [{ edge: 1, node: 1, colour: 1 }] }, "incidences[0].colour"],
    [{ incidences: [3] }, "incidences[0]"],
    [{ incidences, "network-type": "mixed" }, "network-type"],
    [{ incidences, sets: [] }, "sets"],
  ])("names the field at fault in %j", (document, field) => {
    expect(refusal(JSON.stringify(document), { format: "hif" }).place.field).toBe(field);
  });
});

test.each([
  JSON.stringify({ sets: SETS }),
  "p hs 4 3\n1 2 4\n3\n4 2\n",
  "p ds 3 2\n1 2\n2 3\n",
  JSON.stringify({ incidences: SETS.flatMap((set, edge) => set.map((node) => ({ edge, node }))) }),
])("the limits on sets and their members hold for %j", (text) => {
  expect(readInstance(text, { maxIntervals: 3, maxMembers: 7 }).sets).toHaveLength(3);
  expect(refusal(text, { maxIntervals: 2 })).toBeInstanceOf(SizeError);
  expect(refusal(text, { maxMembers: 5 })).toMatchObject({ name: "SizeError", place: { field: "members" } });
});

test("sets have the exports that make sense, and a reason for the others", async () => {
  const instance = {
    sets: [
      [3, 1, 2],
      [2, 3],
      [3, 2, 2],
    ],
    k: 2,
  };
  const result = await solve(instance);
  const text = (name) => [...EXPORTS[name].write(instance, result)].join("");
  expect(JSON.parse(text("representatives.json")).representatives).toEqual([
    { set: [1, 2, 3], points: [2, 3] },
    { set: [2, 3], points: [2, 3] },
  ]);
  expect(text("co-occurrence.dot").match(/ -- /g)).toHaveLength(1);
  for (const name of ["partition.json", "conflict.dot"])
    expect(() => text(name)).toThrow("for intervals only");
});
