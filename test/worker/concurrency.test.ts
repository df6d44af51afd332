import { connect } from "node:net";
import { expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { complete, short, uniform } from "../support/families.ts";
import { FAULTY, GAP, HARD, sharedWorker, shifted } from "./client.ts";

const api = sharedWorker({ entry: FAULTY });

test("50 mixed requests at once each get their own right answer", async () => {
  const { id } = (await api.solve(GAP)).body;
  const solving = (instance, options) => async () => {
    const { body } = await api.solve({ ...instance, ...options });
    expect(verify(instance, body).valid).toBe(true);
    const { colours, lowerBound } = await solve(instance, { method: options.method });
    expect(body).toMatchObject({ colours, lowerBound });
    expect("lp" in body).toBe(options.method === "lp");
  };
  const kinds = [
    (seed) => solving(uniform(12, 20, 1 + (seed % 3), seed), { method: "lp" }),
    (seed) => solving(short(300, 400, 8, 2, seed), { method: "auto" }),
    (seed) => solving(shifted(complete(9, 2), seed), { method: "greedy", store: false }),
    () => async () => expect((await api.result(id)).body.colours).toBe(3),
    (seed) => async () => {
      const { body } = await api.verify({ intervals: [[seed, seed]], colouring: [] });
      expect(body.violations).toMatchObject([{ interval: [seed, seed] }]);
    },
  ];
  await Promise.all(Array.from({ length: 50 }, (_, seed) => kinds[seed % kinds.length](seed)()));
});

test("identical requests that arrive together are solved once", async () => {
  const answers = await Promise.all(Array.from({ length: 12 }, () => api.solve(HARD, "effort=0.02")));
  expect(answers.filter(({ hit }) => !hit)).toHaveLength(1);
  expect(answers.filter(({ body }) => body.deleteKey)).toHaveLength(1);
  const bodies = answers.map(({ body: { deleteKey: _, ...body } }) => body);
  for (const body of bodies) expect(body).toEqual(bodies[0]);
});

test("a request that ends without giving up its turn does not block the next", async () => {
  expect((await api.get("/api/faults/abandon")).body.held).toBe(true);
  expect((await api.solve(shifted(GAP, 7), "method=lp")).body.colours).toBe(3);
});

test("past the length of the queue the answer is 503 with Retry-After", async () => {
  const holder = await fetch(`${api.worker.url}/api/faults/hold`);
  const answers = Array.from({ length: 70 }, (_, at) => api.solve(shifted(GAP, at), "store=false&method=lp"));
  const refused = await Promise.race(answers);
  expect([refused.status, refused.headers.get("Retry-After")]).toEqual([503, "5"]);
  await api.inject();
  await holder.text();
  const served = (await Promise.all(answers)).filter(({ status }) => status !== 503);
  expect(served.length).toBeGreaterThanOrEqual(64);
  for (const { body } of served) expect(body.colours).toBe(3);
});

test("a large upload that stalls keeps no small request waiting, and frees its room when it breaks off", async () => {
  const socket = connect(Number(new URL(api.worker.url).port), "127.0.0.1");
  const head = "POST /api/v1/solve HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000\r\n\r\n";
  await new Promise((resolve) => socket.write(head + " ".repeat(200_000), resolve));
  expect((await api.solve(shifted(GAP, 8))).body.colours).toBe(3);
  socket.destroy();
  expect((await api.solve(JSON.stringify(GAP).padEnd(2_000_000))).body.colours).toBe(3);
});

test("a caller who hangs up leaves the instance free for the next", async () => {
  const instance = shifted(HARD, 5);
  const request = { method: "POST", body: JSON.stringify(instance), signal: AbortSignal.timeout(150) };
  await fetch(`${api.worker.url}/api/v1/solve?effort=0.05`, request).catch(() => undefined);
  expect(verify(instance, (await api.solve(instance, "effort=0.05")).body).valid).toBe(true);
});
