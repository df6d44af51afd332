import { afterEach, expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { short, uniform } from "../support/families.ts";
import { FAULTY, GAP, HARD, sharedWorker, shifted } from "./client.ts";

const api = sharedWorker({ entry: FAULTY });
afterEach(() => api.inject());

test.each([
  ["lp", uniform(100, 200, 3, 1)],
  ["auto", HARD],
])("with the clocks frozen, %s stops when its budget runs out", async (method, instance) => {
  await api.inject({ now: Date.now() });
  const { body } = await api.solve(instance, `method=${method}&effort=0.02`);
  expect((await api.inject()).highsStarts).toBeGreaterThan(0);
  expect(body.status).toBe("feasible");
  expect(body.lowerBound).toBeLessThan(body.colours);
  expect(verify(instance, body).valid).toBe(true);
  expect(body).toMatchObject(await solve(instance, { method, effort: 0.02 }));
  expect((await api.result(body.id)).body.colouring).toEqual(body.colouring);
});

test("when HiGHS aborts the solve goes on, and the next request gets a fresh one", async () => {
  await api.solve(GAP, "method=lp");
  const instance = shifted(GAP, 10);
  const before = await api.inject({ highsCalls: 5 });
  const hampered = await api.solve(instance, "method=lp");
  expect(verify(instance, hampered.body).valid).toBe(true);
  expect((await api.inject()).highsAborts).toBe(before.highsAborts + 1);
  const { hit, body } = await api.solve(instance, "method=lp");
  expect([hit, body.status]).toEqual([false, "optimal"]);
  expect(body.lp.value).toBeCloseTo(2);
  expect((await api.inject()).highsStarts).toBe(before.highsStarts + 1);
});

test("HiGHS cannot grow past 48 MiB, and is replaced when it tries", async () => {
  expect((await api.get("/api/faults/overfill")).body).toEqual({});
  const full = await api.inject();
  expect(full.highsBytes).toBeGreaterThan(32 * 2 ** 20);
  expect(full.highsBytes).toBeLessThanOrEqual(48 * 2 ** 20);
  expect((await api.solve(shifted(GAP, 20), "method=lp")).body.lp.value).toBeCloseTo(2);
  expect((await api.inject()).highsStarts).toBe(full.highsStarts + 1);
});

test("the LP of a sparse instance pays for each of its many tiny models", async () => {
  const before = await api.inject();
  const { body } = await api.solve(short(1_000_000, 50_000, 2000, 2, 1), "method=lp&effort=0.04&store=false");
  expect(body.lp.value).toBeGreaterThan(2);
  expect((await api.inject()).highsCalls - before.highsCalls).toBeLessThan(12_000);
});
