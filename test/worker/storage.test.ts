import { readdir } from "node:fs/promises";
import { afterEach, describe, expect, test } from "vitest";
import { EASY, FAULTY, GAP, ownWorker, sharedWorker, shifted, until } from "./client.ts";

const DAY_MS = 86_400_000;

describe("when KV misbehaves", () => {
  const api = sharedWorker({ entry: FAULTY });
  afterEach(() => api.inject());

  describe.each([
    ["miss", 100],
    ["lag", 200],
    ["stale", 300],
    ["throw", 400],
  ])("%s", (kv, offset) => {
    test("a solve succeeds, its link opens at once, and it is not solved again", async () => {
      await api.inject({ kv });
      const { status, body } = await api.solve(shifted(GAP, offset));
      expect([status, body.colours]).toEqual([200, 3]);
      expect((await api.get(body.url)).status).toBe(200);
      expect((await api.result(body.id)).body.colouring).toEqual(body.colouring);
      expect((await api.get(`/api/v1/results/${body.id}/plan.csv`)).status).toBe(200);
      expect((await api.solve(shifted(GAP, offset))).hit).toBe(true);
    });

    test("a link shows what a job has gained", async () => {
      await api.inject({ kv });
      const { id } = (await api.solve(shifted(EASY, offset), "effort=0")).body;
      expect((await api.result(id)).body.status).toBe("feasible");
      const { colours } = await api.awaitJob((await api.startJob(id)).body.id);
      expect((await api.result(id)).body).toMatchObject({ status: "optimal", colours });
    });
  });

  test("a result is not written again while KV remembers a miss, but is later", async () => {
    const before = (await api.inject({ kv: "miss" })).cacheWrites;
    const { id } = (await api.solve(shifted(GAP, 500))).body;
    await api.cached(id);
    for (let read = 0; read < 5; read++) expect((await api.result(id)).status).toBe(200);
    await (await api.cache()).delete(`result:${id}`);
    expect((await api.inject({ now: Date.now() + DAY_MS })).cacheWrites).toBe(before + 1);
    await Promise.all([api.result(id), api.result(id), api.result(id)]);
    await api.cached(id);
    expect((await api.inject()).cacheWrites).toBe(before + 2);
  });

  test("KV alone serves an optimal result", async () => {
    const { id, url } = (await api.solve(GAP)).body;
    await api.cached(id);
    await api.inject({ store: "throw" });
    expect([(await api.result(id)).body.colours, (await api.get(url)).status]).toEqual([3, 200]);
    expect((await api.solve(GAP)).hit).toBe(true);
  });

  test.each([
    ["cut short", (bytes) => bytes.subarray(0, -10)],
    [
      "changed in its last block",
      (bytes) => bytes.map((byte, at) => byte ^ Number(at === bytes.length - 20)),
    ],
    [
      "changed in its header",
      (bytes) => Buffer.from(bytes.toString("latin1").replace('"colours":3', '"colours":2'), "latin1"),
    ],
    ["of a later format", (bytes) => bytes.map((byte, at) => (at === "cfcolour ".length ? byte + 1 : byte))],
    ["empty", () => ""],
    [
      "another result's",
      async () => (await api.cached((await api.solve({ intervals: [[1, 1]] })).body.id)).bytes,
    ],
  ])("an entry that is %s is a miss, and is mended", async (_, damage) => {
    const { id, colouring } = (await api.solve(GAP)).body;
    const { bytes, metadata } = await api.cached(id);
    await (await api.cache()).put(`result:${id}`, new Uint8Array(await damage(bytes)), { metadata });
    expect((await api.result(id)).body).toMatchObject({ id, colours: 3, colouring });
    await until(
      () => api.cached(id),
      (mended) => mended.bytes.equals(bytes),
    );
  });
});

test("links open after a restart, without KV", async () => {
  const api = await ownWorker();
  const { id, url, colouring } = (await api.solve(GAP)).body;
  await api.cached(id);
  await (await api.cache()).delete(`result:${id}`);
  await api.restart();
  expect((await api.get(url)).status).toBe(200);
  expect((await api.result(id)).body.colouring).toEqual(colouring);
});

test("store=false writes nothing anywhere", async () => {
  const api = await ownWorker();
  const objects = async () =>
    (await readdir(api.persist, { recursive: true })).filter((path) =>
      /ResultObject.[0-9a-f]{64}/.test(path),
    );
  expect((await api.solve(GAP, "store=false")).body.colours).toBe(3);
  expect([await objects(), (await (await api.cache()).list()).keys]).toEqual([[], []]);
  await api.solve(GAP);
  expect(await objects()).not.toEqual([]);
});

describe("retention", () => {
  test("is for ever by default", async () => {
    const api = await ownWorker({ entry: FAULTY });
    const { id } = (await api.solve(GAP)).body;
    await api.cached(id);
    await api.inject({ now: Date.now() + 36_500 * DAY_MS, kv: "miss" });
    expect((await api.result(id)).status).toBe(200);
    expect((await (await api.cache()).list()).keys[0].expiration).toBeUndefined();
  });

  test("ends a link, and a solve late in its life renews it", async () => {
    const api = await ownWorker({ entry: FAULTY, vars: { RETENTION_DAYS: 10 } });
    const [renewed, left] = [(await api.solve(GAP)).body, (await api.solve(shifted(GAP, 1))).body];
    await api.cached(left.id);
    expect((await (await api.cache()).list()).keys[0].expiration).toBeGreaterThan(Date.now() / 1000);
    const onDay = (day) => api.inject({ now: Date.now() + day * DAY_MS });
    await onDay(9);
    expect((await api.solve(GAP)).body.id).toBe(renewed.id);
    await onDay(11);
    expect([(await api.result(renewed.id)).status, (await api.result(left.id)).status]).toEqual([200, 404]);
    expect((await api.get(left.url)).status).toBe(404);
    expect((await api.solve(shifted(GAP, 1))).body.id).toBe(left.id);
  });

  test("deletes what has expired", async () => {
    const api = await ownWorker({ entry: FAULTY, vars: { RETENTION_DAYS: 0.5 / 86_400 } });
    const { id } = (await api.solve(GAP)).body;
    const rows = async () => (await api.get(`/api/faults/rows/${id}`)).body;
    expect(await until(rows, (keys) => keys.length === 0)).toEqual([]);
  });
});
