import { expect, test } from "vitest";
import { EXPORTS, solve, verify } from "../../src/index.ts";
import { form, GAP, sharedWorker } from "./client.ts";

const api = sharedWorker();

/** Every pair of four points, and each point alone: it needs 4 colours, and is runs in no order. */
const CLIQUE = JSON.parse('{"sets": [[1], [2], [3], [4], [1,2], [1,3], [1,4], [2,3], [2,4], [3,4]]}');
const at = (point, colour) => ({ point, colour });

test("sets get the library's result, whose link opens and is proven", async () => {
  const { id, url: _, input: __, deleteKey: ___, ...result } = (await api.solve(CLIQUE)).body;
  const stored = (await api.result(id)).body;
  expect(result).toEqual(await solve(stored.instance));
  expect(stored).toMatchObject({ ...result, status: "optimal", colours: 4 });
  expect((await api.verify(stored)).body.provenOptimal).toBe(true);
});

test("the order and the repeats of sets, of their points and of fixed points do not count", async () => {
  const fixed = [at(1, 7), at(3, 9)];
  const first = await api.solve({ ...CLIQUE, fixed });
  const sets = [...CLIQUE.sets.map((set) => [...set.toReversed(), ...set]).reverse(), [2, 1]];
  const second = await api.solve({ fixed: [{ colour: 9, point: 3, name: "C" }, at(1, 7)], sets });
  expect(second).toMatchObject({ hit: true, body: { id: first.body.id } });
});

test.each([
  [
    "sets",
    {
      sets: [
        [1, 2, 4],
        [2, 3],
        [1, 3],
      ],
    },
  ],
  [
    "intervals",
    {
      intervals: [
        [1, 4],
        [1, 2],
      ],
    },
  ],
])("colourAll, fixed and current each make another question of %s", async (_, plain) => {
  const asked = [
    {},
    { colourAll: true },
    { fixed: [at(1, 5)] },
    { fixed: [at(1, 6)] },
    { current: [at(1, 5)] },
  ];
  const ids = new Set();
  for (const more of asked) {
    const { body } = await api.solve({ ...plain, ...more });
    expect(verify({ ...plain, ...more }, body.colouring).valid).toBe(true);
    expect("changes" in body).toBe("current" in more);
    const { instance } = (await api.result(body.id)).body;
    expect(instance).toMatchObject(more);
    expect(await api.solve(instance)).toMatchObject({ hit: true, body: { id: body.id } });
    ids.add(body.id);
  }
  expect(ids.size).toBe(asked.length);
  const declined = await api.solve({ ...plain, colourAll: true }, "colourAll=false");
  expect(declined.body).toMatchObject({ id: [...ids][0], colourAll: false });
});

test("verify takes colourAll, and names a failing set and a fixed point", async () => {
  const sent = { sets: [[2, 1]], colouring: [at(1, 1)] };
  expect((await api.verify(sent)).body.valid).toBe(true);
  expect((await api.verify(sent, "colourAll=true")).body.violations).toEqual([
    { kind: "uncoloured", from: 2, to: 2 },
  ]);
  const { body } = await api.verify({ ...sent, colouring: [at(1, 1), at(2, 1)], fixed: [at(2, 3)] });
  expect(body.violations).toMatchObject([
    { kind: "set", set: [1, 2], clashes: [1] },
    { kind: "fixed", point: 2 },
  ]);
});

test("a graph's file is solved, and exported wherever the export exists for sets", async () => {
  const file = new File(["p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n"], "cycle.col");
  const { id } = (await api.solve(form({ file, colourAll: "true" }))).body;
  const statuses = {};
  for (const name of Object.keys(EXPORTS))
    statuses[name] = (await api.get(`/api/v1/results/${id}/${name}`)).status;
  expect(statuses).toMatchObject({
    "plan.csv": 200,
    "plan.json": 200,
    "representatives.json": 200,
    "co-occurrence.dot": 200,
    "bottleneck.cnf": 200,
    "partition.json": 422,
    "conflict.dot": 422,
  });
});

test.each([
  ["the LP on sets", { ...CLIQUE, method: "lp" }, /intervals/],
  ["fixed points that clash", { ...GAP, fixed: [at(1, 4), at(2, 4)] }, /fixed/],
])("%s is bad input, and says why", async (_, sent, detail) => {
  expect((await api.solve(sent)).body).toMatchObject({ status: 400, detail: expect.stringMatching(detail) });
});
