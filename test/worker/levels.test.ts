import { expect, test } from "vitest";
import { EXPORT_NAMES, readInstance, verify } from "../../src/index.ts";
import { mastTable } from "../support/masts.ts";
import { city, sectorTable } from "../support/spot-families.ts";
import { sharedWorker } from "./client.ts";

const api = sharedWorker({ vars: { MAX_SLICE_EFFORT: 0.05, MAX_JOB_EFFORT: 0.05 } });

test("each margin has its own result, whose link verifies and exports", async () => {
  const table = sectorTable(4, 2, 1);
  const asked = [
    "margin=9",
    "margin=12",
    "margin=9&window=0",
    "margin=9&adjacentMargin=-9&channels=1-12",
    "margin=9.0",
  ];
  const answers = [];
  for (const query of asked) answers.push(await api.solve(table, `range=2km&${query}`));
  expect(answers.map(({ hit, body }) => [hit, body.status])).toEqual(
    asked.map((_, at) => [at === 4, "optimal"]),
  );
  const { body } = await api.result(answers[3].body.id);
  expect(body).toMatchObject({ margin: 9, adjacentMargin: -9, instance: { sampling: { step: 0.2 } } });
  expect((await api.verify(body)).body).toMatchObject({ provenOptimal: true });
  const failing = { ...body.instance, colouring: body.colouring.map(({ point }) => ({ point, colour: 1 })) };
  expect((await api.verify(failing)).body).toEqual(verify(body.instance, failing.colouring));
  for (const name of EXPORT_NAMES) {
    const { status } = await api.get(`/api/v1/results/${body.id}/${name}`);
    expect(status, name).toBe(["conflict.dot", "partition.json"].includes(name) ? 422 : 200);
  }
});

test("a small file is read as the library reads it, although it passes the limits of the quick turn", async () => {
  for (const [table, options] of [
    [mastTable(80, 3, 1), { margin: 1 }],
    [mastTable(170, 60, 1), {}],
  ]) {
    const { body } = await api.solve(table, `effort=0&${new URLSearchParams(options)}`);
    const [{ instance }, expected] = [(await api.result(body.id)).body, readInstance(table, options)];
    expect([body.input.warnings, instance.sampling, instance.sets?.length]).toEqual([
      [],
      expected.sampling,
      expected.sets?.length,
    ]);
  }
});

test("a job improves a short plan for spots", async () => {
  const { body: start } = await api.solve({ ...city(40, 12, 2, 1), channels: [1, 2, 3, 4] }, "effort=0");
  const { unserved } = await api.awaitJob((await api.startJob(start.id)).body.id);
  expect(unserved.amount).toBeLessThan(start.unserved.amount);
  const problems = await api.get(`/api/v1/results/${start.id}/problems.csv`);
  expect(problems.body.match(/^unserved/gm)).toHaveLength(unserved.amount);
});

test("a step that would pass the limits is refused, and names the limit", async () => {
  expect((await api.solve(mastTable(30, 3, 1), "margin=9&step=5m")).body).toMatchObject({
    status: 413,
    limit: "MAX_INTERVALS",
  });
});
