// Two senders of one instance share its result, and nothing else.

import { afterEach, describe, expect, test } from "vitest";
import { EASY, FAULTY, form, GAP, HARD, ownWorker, sharedWorker, shifted } from "./client.ts";

const api = sharedWorker({ entry: FAULTY, vars: { MAX_SLICE_EFFORT: 0.2 } });
afterEach(() => api.inject());

const [KEY, OTHER_KEY] = ["k".repeat(32), "A-z_0.9~".repeat(16)];
const shown = async (id) => JSON.stringify((await api.result(id)).body);

/** Every row of an object, once its alarms of the next half hour have rung. */
async function rowsLater(client, id, from = Date.now()) {
  for (const minutes of [1, 11, 22]) {
    await client.inject({ now: from + minutes * 60_000 });
    await client.object("RESULTS", id, "ring");
  }
  return client.object("RESULTS", id, "keys");
}

test("a link shows nothing of an earlier sender's title or file, and that sender cannot delete it", async () => {
  const first = await api.solve(
    "name,km,landlord\nAsh,0,\nElm,1,\nYew,tbc,Jones\n",
    "range=1&skipBadRows=true&title=Rents",
  );
  const second = await api.solve("name,km\nAsh,0\nElm,1\n", "range=1");
  expect(second.hit).toBe(true);
  await api.cached(second.body.id);
  expect(await shown(first.body.id)).toMatch(/Rents.*landlord/);
  expect(JSON.stringify(second.body) + (await shown(second.body.id))).not.toMatch(/Rents|landlord|Yew|Jones/);
  expect((await api.remove(second.body.id, first.body.deleteKey)).status).toBe(403);
  expect((await api.remove(first.body.id, first.body.deleteKey)).status).toBe(204);
  await api.inject({ kv: "miss" });
  expect((await api.result(second.body.id)).body.colouring).toEqual(second.body.colouring);
  expect((await api.remove(second.body.id, second.body.deleteKey)).status).toBe(204);
});

test("a link keeps the numbers and causes of skipped rows, and only the answer has their cells", async () => {
  const table = "Rents of 2026\nname,km,rent\nAsh,10,\nYew,ask Jones,9150\n# Smith pays late\nElm,11,\n";
  const { body } = await api.solve(table, "range=1&skipBadRows=true");
  const secrets = [/Rents of/, /ask Jones/, /9150/, /Smith/, /Yew/];
  const { input } = (await api.result(body.id)).body;
  for (const secret of secrets) {
    expect(JSON.stringify(body.input)).toMatch(secret);
    expect(JSON.stringify(input)).not.toMatch(secret);
  }
  const message = expect.stringMatching(/^Row 4 has an unreadable cell under "km"\. Write a number/);
  expect(input).toMatchObject({ skipped: 1, badRows: [{ row: 4, column: "km", cells: [], message }] });
  expect(input.warnings).toContain("Skipped as a title: row 1.");
});

test("the link of bare JSON does not show how often an earlier sender repeated an interval", async () => {
  const { intervals } = shifted(GAP, 1);
  const { id } = (await api.solve({ intervals: [...intervals, ...intervals] })).body;
  const { body } = await api.solve({ intervals });
  expect([body.id, (await api.result(id)).body.input]).toEqual([id, body.input]);
});

describe("a key of one's own", () => {
  test.each([
    ["JSON", () => ({ ...shifted(GAP, 2), deleteKey: KEY })],
    ["a form", () => form({ file: "102 103", deleteKey: OTHER_KEY })],
  ])("in %s gives the same link again when the first answer is lost, and deletes it", async (_, sent) => {
    const lost = (await api.solve(sent())).body;
    const { hit, body } = await api.solve(sent());
    expect([hit, body]).toEqual([true, lost]);
    expect(await shown(body.id)).not.toContain(body.deleteKey);
    expect([KEY, OTHER_KEY]).toContain(body.deleteKey);
    expect((await api.remove(body.id, body.deleteKey)).status).toBe(204);
    expect((await api.result(body.id)).status).toBe(404);
  });

  test("gives a link that nobody else gets, and does not open the instance's own id", async () => {
    const instance = shifted(GAP, 3);
    const bare = (await api.solve(instance)).body;
    const own = [
      await api.solve({ ...instance, deleteKey: KEY }),
      await api.solve({ ...instance, deleteKey: OTHER_KEY }),
    ];
    expect(new Set([bare.id, ...own.map(({ body }) => body.id)]).size).toBe(3);
    for (const id of [bare.id, own[1].body.id]) expect((await api.remove(id, KEY)).status).toBe(403);
    await api.remove(bare.id, bare.deleteKey);
    expect([(await api.result(bare.id)).status, (await api.result(own[0].body.id)).status]).toEqual([
      404, 200,
    ]);
  });

  test.each([
    ["in the query", GAP, `deleteKey=${KEY}`],
    ["that is short", { ...GAP, deleteKey: KEY.slice(1) }, ""],
    ["that is long", { ...GAP, deleteKey: `${OTHER_KEY}a` }, ""],
    ["with a space", { ...GAP, deleteKey: `${KEY} ` }, ""],
  ])("is refused %s", async (_, sent, query) => {
    expect((await api.solve(sent, query)).body).toMatchObject({ status: 400, field: "deleteKey" });
  });
});

test("senders who arrive together get a link each from one solve", async () => {
  const answers = await Promise.all(
    [1, 2, 3, 4].map((title) => api.solve(HARD, `effort=0.01&title=${title}`)),
  );
  expect(answers.filter(({ hit }) => !hit)).toHaveLength(1);
  for (const [at, { body }] of answers.entries())
    expect((await api.result(body.id)).body.title).toBe(`${at + 1}`);
});

test("a job on one link improves the others", async () => {
  const [one, other] = [
    await api.solve(EASY, "effort=0&title=One"),
    await api.solve(EASY, "effort=0&title=Other"),
  ];
  const job = await api.awaitJob((await api.startJob(one.body.id)).body.id);
  expect(job.result).toBe(`/api/v1/results/${one.body.id}`);
  expect((await api.result(other.body.id)).body).toMatchObject({ status: "optimal", title: "Other" });
});

test("a link shows, and its deletion ends, only its own jobs", async () => {
  const link = async (title) => (await api.solve(shifted(HARD, 1), `effort=0&title=${title}`)).body;
  const [one, other] = [await link("One"), await link("Other")];
  const jobs = [(await api.startJob(one.id)).body, (await api.startJob(other.id)).body];
  expect((await api.result(other.id)).body.runningJobs).toBe(1);
  await api.remove(one.id, one.deleteKey);
  expect([(await api.job(jobs[0].id)).body.state, (await api.job(jobs[1].id)).body.state]).toEqual([
    "cancelled",
    "running",
  ]);
  await api.cancelJob(jobs[1].id);
});

test("the instance goes with its last link, and in the end no object has a row", async () => {
  const instance = shifted(GAP, 4);
  const links = [(await api.solve(instance)).body, (await api.solve(instance, "title=T")).body];
  const [home, pointer] = links.map(({ id }) => id);
  for (const { id } of links) await api.cached(id);
  expect(await rowsLater(api, pointer)).toEqual(["pointer"]);
  await api.inject();
  for (const { id, deleteKey } of links) {
    expect(await api.object("RESULTS", home, "keys")).toContain("chunk:0");
    await api.remove(id, deleteKey);
    expect(await (await api.cache()).get(`result:${id}`)).toBeNull();
  }
  expect(await api.object("RESULTS", home, "keys")).toEqual(
    [home, pointer].sort().map((id) => `deletion:${id}`),
  );
  expect(await rowsLater(api, home)).toEqual([]);
  expect(await rowsLater(api, pointer, Date.now() + 22 * 60_000)).toEqual([]);
});

test("each link expires by itself", async () => {
  const own = await ownWorker({ entry: FAULTY, vars: { RETENTION_DAYS: 10 } });
  const day = (days) => Date.now() + days * 86_400_000;
  const early = (await own.solve(GAP)).body;
  await own.inject({ now: day(4) });
  const late = (await own.solve(GAP, "title=Late")).body;
  expect(await rowsLater(own, early.id, day(11))).not.toContain(`link:${early.id}`);
  expect([(await own.result(early.id)).status, (await own.result(late.id)).status]).toEqual([404, 200]);
  expect(await rowsLater(own, early.id, day(15))).toEqual([]);
});
