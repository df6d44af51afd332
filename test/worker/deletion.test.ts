import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterEach, expect, test } from "vitest";
import { FAULTY, GAP, HARD, sharedWorker, shifted, UNKNOWN_ID, until } from "./client.ts";

const api = sharedWorker({ entry: FAULTY, vars: { RATE_LIMIT: "on", MAX_SLICE_EFFORT: 8000 } });
afterEach(() => api.inject());

const inCache = async (id) => (await (await api.cache()).get(`result:${id}`)) !== null;

async function ringIn(id, minutes) {
  await api.inject({ now: Date.now() + minutes * 60_000 });
  await api.object("RESULTS", id, "ring");
}

test("only the first answer has the key, and only its hash is kept", async () => {
  const { id, deleteKey } = (await api.solve(GAP)).body;
  expect(deleteKey).toMatch(/^[0-9a-f]{32}$/);
  const others = [await api.solve(GAP), await api.result(id), await api.solve(GAP, "store=false")];
  for (const { body } of others) expect(body).not.toHaveProperty("deleteKey");
  const rows = await api.object("RESULTS", id, "rows");
  const { keyHash } = rows[`link:${id}`];
  expect(keyHash).toBe(createHash("sha256").update(deleteKey).digest("hex"));
  expect(JSON.stringify(rows) + (await api.cached(id)).bytes).not.toContain(deleteKey);
  const another = (await api.solve(shifted(GAP, 1))).body.deleteKey;
  for (const key of [undefined, another, keyHash, id])
    expect((await api.remove(id, key)).body.status).toBe(403);
  expect((await api.result(id)).status).toBe(200);
  for (const unknown of [UNKNOWN_ID, "short"])
    expect((await api.remove(unknown, deleteKey)).status).toBe(404);
});

test("deleting ends the link and clears KV, and in the end nothing is left", async () => {
  const { id, url, deleteKey } = (await api.solve(shifted(GAP, 2))).body;
  await api.cached(id);
  expect(await api.remove(id, deleteKey)).toMatchObject({ status: 204, body: "" });
  expect(await inCache(id)).toBe(false);
  for (const path of [url, `/api/v1/results/${id}`, `/api/v1/results/${id}/plan.csv`])
    expect((await api.get(path)).status).toBe(404);
  expect((await api.remove(id, deleteKey)).status).toBe(404);
  await ringIn(id, 11);
  expect(await api.object("RESULTS", id, "keys")).toEqual([]);
});

test("the instance can be stored again with a new key, though KV still shows the old", async () => {
  const instance = shifted(GAP, 3);
  const old = (await api.solve(instance, "title=Old")).body;
  await api.cached(old.id);
  await api.inject({ kv: "lag" });
  await api.result(old.id);
  await api.remove(old.id, old.deleteKey);
  const { hit, body } = await api.solve(instance, "title=Old");
  expect([hit, body.id, body.title]).toEqual([false, old.id, "Old"]);
  expect((await api.remove(old.id, old.deleteKey)).status).toBe(403);
  expect((await api.remove(old.id, body.deleteKey)).status).toBe(204);
});

test("deleting ends the result's jobs, and what their slice has found is dropped", async () => {
  const start = (await api.solve(HARD, "effort=0")).body;
  const job = (await api.startJob(start.id)).body;
  await api.awaitJob(job.id, ({ progress }) => progress?.colours < start.colours);
  expect((await api.remove(start.id, start.deleteKey)).status).toBe(204);
  expect((await api.job(job.id)).body.state).toBe("cancelled");
  // This needs the turn that the slice had.
  await api.solve(shifted(GAP, 4), "method=lp");
  expect((await api.result(start.id)).status).toBe(404);
});

test("a solve in flight does not bring it back, and is answered without a link", async () => {
  const instance = shifted(GAP, 5);
  const { id, deleteKey } = (await api.solve(instance, "method=lp&effort=0")).body;
  const { answer } = await api.queueSolve(instance);
  await api.remove(id, deleteKey);
  await api.inject();
  const { body, headers } = await answer;
  expect([body.colours, body.id, headers.get("Cache-Status")]).toEqual([3, undefined, "cfcolour; fwd=miss"]);
  expect((await api.result(id)).status).toBe(404);
});

test("a write to KV in flight does not bring it back", async () => {
  await api.inject({ kv: "slow" });
  const { id, deleteKey } = (await api.solve(shifted(GAP, 6))).body;
  const removal = api.remove(id, deleteKey);
  await until(
    () => api.object("RESULTS", id, "rows"),
    (rows) => rows[`deletion:${id}`],
  );
  await api.inject();
  expect([(await removal).status, await inCache(id)]).toEqual([204, false]);
});

test("if KV fails at the time, it is cleared later", async () => {
  const { id, deleteKey } = (await api.solve(shifted(GAP, 7))).body;
  await api.cached(id);
  await api.inject({ kv: "throw" });
  expect([(await api.remove(id, deleteKey)).status, await inCache(id)]).toEqual([204, true]);
  await ringIn(id, 1);
  expect(await inCache(id)).toBe(false);
});

test("wherever the manual promises deletion, it says how long storage can be restored", () => {
  for (const page of ["api", "page", "deploy"])
    expect(readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), "utf8")).toContain("30 days");
});
