// Durable Objects restart on every deploy, and can be out of reach for a while.

import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, test } from "vitest";
import { FAULTY, GAP, HARD, sharedWorker, shifted } from "./client.ts";

const api = sharedWorker({ entry: FAULTY, vars: { RATE_LIMIT: "on", MAX_SLICE_EFFORT: 0.02 } });
afterEach(() => api.inject());

test("a restart of the result's object during a solve loses neither the solve nor its key", async () => {
  const { answer, id } = await api.queueSolve(shifted(GAP, 1));
  await api.object("RESULTS", id, "restart");
  await api.inject();
  const { status, body } = await answer;
  expect([status, body.id, (await api.result(id)).body.colours]).toEqual([200, id, 3]);
  expect((await api.remove(id, body.deleteKey)).status).toBe(204);
});

test("a job and a request both outlast 9 s in which results cannot be reached", async () => {
  const { id } = (await api.solve(HARD, "effort=0")).body;
  await api.holdTurn();
  const job = (await api.call("POST", `/api/v1/results/${id}/jobs`)).body;
  await api.inject({ store: "unreachable", unpack: "throw" });
  const reading = api.result(id);
  await sleep(9000);
  await api.inject();
  expect((await reading).status).toBe(200);
  const later = await api.awaitJob(
    job.id,
    ({ state, effortSpent }) => state !== "running" || effortSpent > 0,
  );
  expect(later.state).toBe("running");
  await api.cancelJob(job.id);
});

test("a job goes on after both of its objects restart", async () => {
  const { id } = (await api.solve(shifted(HARD, 1), "effort=0")).body;
  const job = (await api.call("POST", `/api/v1/results/${id}/jobs?effortLimit=0.08`)).body;
  await api.awaitJob(job.id, ({ effortSpent }) => effortSpent > 0);
  await Promise.all([api.object("RESULTS", id, "restart"), api.object("JOBS", job.id, "restart")]);
  expect(await api.awaitJob(job.id)).toMatchObject({ state: "done", effortSpent: 0.08 });
});
