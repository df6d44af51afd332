// The fixtures were written by the first version to have each format. They are never regenerated: links must open for ever.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { FAULTY, HARD, ownWorker, UNKNOWN_ID, until } from "./client.ts";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const entry = fixture("format-1.bin");
const { head, opensAs } = JSON.parse(fixture("format-1.json").toString());

async function expectToOpen(api, opensAs) {
  expect((await api.result(opensAs.id)).body).toEqual(opensAs);
  expect((await api.get(opensAs.url)).status).toBe(200);
  expect((await api.get(`/api/v1/results/${opensAs.id}/plan.csv`)).body).toContain("Åsen");
  expect((await api.verify(opensAs)).body.provenOptimal).toBe(true);
}

async function expectToKeepItsId(api) {
  await expectToOpen(api, opensAs);
  expect(await api.solve(opensAs.instance)).toMatchObject({ hit: true, body: { id: opensAs.id } });
}

test("format 1 opens from KV", async () => {
  const api = await ownWorker();
  await (await api.cache()).put(`result:${opensAs.id}`, new Uint8Array(entry), { metadata: head });
  await expectToKeepItsId(api);
});

test("format 1 opens from the Durable Object", async () => {
  const api = await ownWorker({ entry: FAULTY });
  await api.inject({ kv: "miss" });
  await api.call("PUT", `/api/faults/rows/${opensAs.id}`, entry, { Head: JSON.stringify(head) });
  await expectToKeepItsId(api);
});

test("format 1 can be read with gunzip, as the manual says", () => {
  const blocks = entry.subarray(entry.indexOf("\n", entry.indexOf("\n") + 1) + 1);
  const { id: _, url: __, instance, ...result } = opensAs;
  expect(gunzipSync(blocks).toString()).toBe(JSON.stringify(result) + JSON.stringify(instance));
});

test("format 2 opens from the Durable Object with its title and reading, and its key deletes it", async () => {
  const api = await ownWorker({ entry: FAULTY });
  const { head, opensAs } = JSON.parse(fixture("format-2.json").toString());
  await api.call("PUT", `/api/faults/rows/${opensAs.id}`, fixture("format-2.bin"), {
    Head: JSON.stringify(head),
  });
  await api.object("RESULTS", opensAs.id, "plant", {
    keyHash: createHash("sha256").update("key").digest("hex"),
  });
  await expectToOpen(api, opensAs);
  const { hit, body } = await api.solve(opensAs.instance);
  expect([hit, (await api.solve(opensAs.instance)).body.id]).toEqual([true, body.id]);
  const { title, input } = (await api.result(body.id)).body;
  expect([title, input]).toEqual([undefined, body.input]);
  await api.inject({ kv: "miss" });
  await expectToOpen(api, opensAs);
  expect((await api.remove(opensAs.id, "key")).status).toBe(204);
  expect((await api.result(body.id)).body.colouring).toEqual(opensAs.colouring);
  expect(JSON.stringify(await api.object("RESULTS", opensAs.id, "dump"))).not.toMatch(
    new RegExp(`title|input:${opensAs.id}`),
  );
});

test("format 2 opens from KV, and a later sender of its instance gets another link", async () => {
  const api = await ownWorker();
  const { head, opensAs } = JSON.parse(fixture("format-2.json").toString());
  await (await api.cache()).put(`result:${opensAs.id}`, new Uint8Array(fixture("format-2.bin")), {
    metadata: head,
  });
  expect((await api.solve(opensAs.instance)).body.id).not.toBe(opensAs.id);
  await expectToOpen(api, opensAs);
});

test("a result of format 1 has no key, so none deletes it", async () => {
  const api = await ownWorker({ entry: FAULTY });
  await api.call("PUT", `/api/faults/rows/${opensAs.id}`, entry, { Head: JSON.stringify(head) });
  expect((await api.solve(opensAs.instance)).body).not.toHaveProperty("deleteKey");
  for (const key of [undefined, UNKNOWN_ID]) expect((await api.remove(opensAs.id, key)).status).toBe(403);
});

test("jobs in the rows of the first release open, and one that was running goes on by itself", async () => {
  const api = await ownWorker({ entry: FAULTY });
  const { id: resultId, colours, lowerBound } = (await api.solve(HARD, "effort=0")).body;
  const shown = { colours, lowerBound, effortSpent: 0.125, effortLimit: 0.135 };
  const [ended, running] = ["1", "2"].map((digit) => digit.repeat(32));
  const row = (state) => ({ job: { state, resultId, ...shown, attempts: 0 } });
  await api.object("JOBS", ended, "plant", { ...row("failed"), forgetAt: Date.now() + 1e6 }, Date.now());
  await api.object("JOBS", running, "plant", row("running"), Date.now());
  await until(
    () => api.worker.logs.join(),
    (logs) => logs.includes('"event":"job"'),
  );
  expect((await api.job(running)).body).toMatchObject({ state: "done", effortSpent: 0.135 });
  const result = `/api/v1/results/${resultId}`;
  expect((await api.job(ended)).body).toEqual({ id: ended, state: "failed", result, ...shown });
});

/** A Worker with the rows of a fixture in its Durable Objects, and the fixture's links. */
async function planted(name) {
  const api = await ownWorker({ entry: FAULTY });
  const { objects, links } = JSON.parse(fixture(name).toString());
  for (const [id, rows] of Object.entries(objects)) await api.object("RESULTS", id, "plant", rows);
  return { api, links };
}

test("format 3 opens with each of its links, and their keys delete them", async () => {
  const { api, links } = await planted("format-3.json");
  expect(await api.solve(links[0].opensAs.instance)).toMatchObject({
    hit: true,
    body: { id: links[0].opensAs.id },
  });
  for (const { opensAs, deleteKey } of links) {
    await expectToOpen(api, opensAs);
    expect((await api.remove(opensAs.id, deleteKey)).status).toBe(204);
  }
});

test("format 4 opens with a short plan and with spots, whose proofs still hold", async () => {
  const { api, links } = await planted("format-4.json");
  const [short, spots] = links.map(({ opensAs }) => opensAs);
  expect((await api.result(short.id)).body).toEqual(short);
  expect((await api.verify(short)).body).toMatchObject({ bound: "proven", unserved: short.unserved });
  expect((await api.get(`/api/v1/results/${short.id}/problems.csv`)).body).toContain("Åsen");
  await expectToOpen(api, spots);
  for (const { opensAs, deleteKey } of links) {
    expect((await api.solve(opensAs.instance)).hit).toBe(true);
    expect((await api.remove(opensAs.id, deleteKey)).status).toBe(204);
  }
});
