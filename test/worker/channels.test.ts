import { expect, test } from "vitest";
import { verify } from "../../src/index.ts";
import { discs } from "../support/set-families.ts";
import { form, sharedWorker } from "./client.ts";

const api = sharedWorker({ vars: { MAX_SLICE_EFFORT: 0.1, MAX_JOB_EFFORT: 0.1 } });
const TABLE = "name,km,arfcn\nA,0,955\nB,3,955\nC,6,955\n";
const IN_USE = "range=2km&channelColumn=arfcn";

test("the warning about a new number comes with the answer, with a hit, and with the link", async () => {
  const [first, again] = [await api.solve(TABLE, IN_USE), await api.solve(TABLE, IN_USE)];
  const others = [await api.result(first.body.id), await api.solve(TABLE, `${IN_USE}&store=false`)];
  expect(again.hit).toBe(true);
  for (const { body } of [first, again, ...others])
    expect(body.input.warnings).toEqual([expect.stringContaining("set channels")]);
});

test("each list, rule and aim has its own result, whatever its spelling", async () => {
  const queries = [
    "channels=955-973",
    "channels=955,956",
    "channels=955-973&minimise=changes",
    "channels=1,6,11",
  ];
  const answers = [];
  for (const query of queries) answers.push(await api.solve(TABLE, `${IN_USE}&${query}`));
  expect(answers.map(({ hit, body }) => [hit, body.changes, body.input.warnings])).toEqual(
    [1, 1, 1, 3].map((changes) => [false, changes, []]),
  );
  const sets = [[1, 2, 3]];
  const rules = { allowed: [{ point: 1, channels: [3, 1] }], apart: [{ points: [2, 1], by: 2 }] };
  const { id } = (await api.solve({ sets, channels: [3, 2, 1], ...rules })).body;
  const respelt = {
    sets,
    allowed: [{ channels: [1, 3, 3], point: 1 }],
    apart: [{ points: [1, 2], by: 2 }],
    minimise: "colours",
  };
  expect(await api.solve(respelt, "channels=1-3")).toMatchObject({ hit: true, body: { status: "optimal" } });
  expect((await api.result(id)).body.instance).toMatchObject({
    channels: [1, 2, 3],
    apart: [{ points: [1, 2], by: 2 }],
  });
});

test("current is a second file of the form, for a solve and for verify", async () => {
  const files = () =>
    form({ file: "name,km\nNew,-3\nA,0\nB,3\n", current: "name,channel\nA,7\nB,9\nGone,7\n", range: "2" });
  const { body } = await api.solve(files(), "minimise=changes");
  expect(body).toMatchObject({
    changes: 1,
    fewestChanges: true,
    channels: [7, 9],
    colouring: [{ colour: 9 }, { colour: 7 }, { colour: 9 }],
  });
  expect(body.input.warnings).toEqual([expect.stringContaining('"Gone"')]);
  expect((await api.verify(files())).body).toMatchObject({
    valid: false,
    unserved: { amount: 3, of: 10, unit: "km" },
  });
  expect((await api.solve(TABLE, "current=plan.csv")).body.detail).toContain("current is a file");
});

test("a job improves a short result, whose link verifies and exports", async () => {
  const instance = { ...discs(150, 3, 1, 1), colourAll: true, channels: [1, 6, 11] };
  const { body: start } = await api.solve(instance, "effort=0");
  expect(start.status).toBe("short");
  const ended = await api.awaitJob((await api.startJob(start.id)).body.id);
  const { body, headers } = await api.result(start.id);
  expect(body.unserved.amount).toBeLessThan(start.unserved.amount);
  expect([ended.state, ended.unserved, headers.get("Cache-Control")]).toEqual([
    "done",
    body.unserved,
    "no-cache",
  ]);
  expect((await api.verify(body)).body).toEqual(verify(body.instance, body));
  expect(verify(instance, body)).toMatchObject({ bound: "proven", unserved: body.unserved });
  const problems = await api.get(`/api/v1/results/${start.id}/problems.csv`);
  expect(problems.body.match(/^unserved/gm)).toHaveLength(body.unserved.amount);
  expect((await api.solve(instance, "effort=0.0001")).body.unserved).toEqual(body.unserved);
});

test("a bad list, and rules that cannot be kept, are the caller's fault", async () => {
  expect((await api.solve(TABLE, "range=2&channels=973-955")).body).toMatchObject({
    status: 400,
    field: "channels",
  });
  const { body } = await api.solve("name,km\nA,0\nB,0\n", "range=1&channels=1,2&siteGap=2&colourAll=true");
  expect(body).toMatchObject({
    status: 400,
    detail: expect.stringContaining('{"A", "B"} must be at least 2 apart'),
  });
});
