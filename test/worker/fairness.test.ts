import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, describe, expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { uniform } from "../support/families.ts";
import { near } from "../support/set-families.ts";
import { FAULTY, GAP, HARD, isSettled, ownWorker, sharedWorker, shifted, until } from "./client.ts";
import { beginSolve } from "./stalling.ts";

/** Work of this effort outlasts any test, so whatever ends beside it has not waited for it. */
const ENDLESS = 1000;

test("with clamped timers a live solve keeps its turn, and gives it up unstored when its caller hangs up", async () => {
  const entry = join(import.meta.dirname, "entries/clamped.ts");
  const api = await ownWorker({ entry, flags: ["nodejs_als"], vars: { MAX_EFFORT: ENDLESS } });
  const { id } = (await api.solve(GAP)).body;
  const { hangUp } = await beginSolve(api.worker.url, HARD, `effort=${ENDLESS}`);
  await sleep(1000);
  const next = api.get(`/api/v1/results/${id}/conflict.dot`);
  await sleep(4500);
  expect(await isSettled(next)).toBe(false);
  hangUp();
  expect((await next).status).toBe(200);
  await until(
    () => api.worker.logs.join(),
    (logs) => logs.includes('"status":499'),
  );
  expect((await api.solve(HARD, "effort=0")).hit).toBe(false);
});

describe("beside other work", () => {
  const api = sharedWorker({
    entry: FAULTY,
    vars: { MAX_SLICE_EFFORT: 8 * ENDLESS, MAX_JOB_EFFORT: ENDLESS },
  });
  afterEach(() => api.inject());

  const startJobs = async (instance, query = "") => {
    const { id } = (await api.solve(instance, "effort=0")).body;
    const starting = [1, 2, 3].map(() => api.call("POST", `/api/v1/results/${id}/jobs?${query}`));
    return { id, jobs: (await Promise.all(starting)).map(({ body }) => body.id) };
  };

  test("a small solve, check and export need not wait for the turn, and give the same answers", async () => {
    await api.holdTurn();
    const instance = shifted(GAP, 1);
    const { body } = await api.solve(instance);
    expect(body).toMatchObject(await solve(instance));
    expect((await api.verify({ ...instance, ...body })).body.provenOptimal).toBe(true);
    expect((await api.get(`/api/v1/results/${body.id}/plan.csv`)).status).toBe(200);
  });

  test.each([
    ["takes too long", HARD, 0.08],
    ["would write a large formula for sets", near(2000, 30, 12, 1), 0.04],
    ["would write a large formula for intervals", uniform(100, 200, 2, 1), 0.03],
  ])("a solve whose trial %s waits, and is then whole", async (_, instance, effort) => {
    await api.holdTurn();
    const answer = api.solve(instance, `effort=${effort}&store=false`);
    const expected = await solve(instance, { effort });
    await sleep(1000);
    expect(await isSettled(answer)).toBe(false);
    await api.inject();
    expect((await answer).body).toMatchObject(expected);
  });

  test("jobs give way to a request, go on after it, and stop when they are cancelled", async () => {
    const { id, jobs } = await startJobs(shifted(HARD, 2));
    await api.awaitJob(jobs[0], ({ progress }) => progress);
    expect((await api.solve(shifted(GAP, 2), "method=lp")).body.colours).toBe(3);
    const resumed = await api.awaitJob(jobs[0], ({ progress, effortSpent }) => progress && effortSpent > 0);
    expect(resumed.effortSpent).toBeLessThan(1);
    expect((await api.result(id)).body.runningJobs).toBe(3);
    for (const job of jobs) expect((await api.cancelJob(job)).body.state).toBe("cancelled");
  });

  test("a job that waits for the turn is cancelled without it", async () => {
    const { id } = (await api.solve(shifted(HARD, 3), "effort=0")).body;
    await api.holdTurn();
    const job = (await api.startJob(id)).body;
    await sleep(200);
    expect((await api.cancelJob(job.id)).body).toMatchObject({ state: "cancelled", effortSpent: 0 });
  });

  test("three jobs on one result cost what one does", async () => {
    await api.holdTurn();
    const { id, jobs } = await startJobs(shifted(HARD, 4), "effortLimit=0.02");
    await api.inject();
    for (const job of jobs)
      expect(await api.awaitJob(job)).toMatchObject({ state: "done", effortSpent: 0.02 });
    expect(await api.object("RESULTS", id, "rows")).toMatchObject({ round: 1, meter: { spent: 0.02 } });
  });
});
