import { describe, expect, test } from "vitest";
import { EXPORTS } from "../../src/formats/write/exports.ts";
import { PAGE_HEADERS } from "../../src/worker/http/security-headers.ts";
import { complete } from "../support/families.ts";
import { EASY, GAP, sharedWorker, shifted, UNKNOWN_ID } from "./client.ts";

const api = sharedWorker();

describe("a stored result", () => {
  test("comes with an instance that can be solved again with another k", async () => {
    const {
      input: _,
      deleteKey: __,
      ...solved
    } = (await api.solve("line,name,km\nN,Aå,0\nN,B,1\nS,C,0\n", "range=1")).body;
    const { instance, input: ___, ...stored } = (await api.result(solved.id)).body;
    expect(stored).toEqual(solved);
    expect(instance.lines[0].masts[0]).toEqual({ name: "Aå", position: 0 });
    const { id: _id, url: _url, ...result } = solved;
    expect(await api.solve(instance)).toMatchObject({ hit: true, body: result });
    expect((await api.solve({ ...instance, k: 2 })).body).toMatchObject({ k: 2, colours: 2 });
  });

  test("survives being cut into blocks and rows, in the middle of characters too", async () => {
    const name = () =>
      crypto
        .getRandomValues(new Uint16Array(40))
        .reduce((text, code) => text + String.fromCodePoint(0x1f300 + (code % 700)), "");
    const masts = Array.from({ length: 12_000 }, (_, position) => ({ name: name(), position }));
    const instance = { k: 1, intervals: masts.map((_, at) => [at + 1, at + 1]), masts };
    const { id, colouring } = (await api.solve(instance)).body;
    expect(colouring.map(({ name }) => name)).toEqual(masts.map(({ name }) => name));
    expect((await api.cached(id)).bytes.length).toBeGreaterThan(2 ** 20);
    await (await api.cache()).delete(`result:${id}`);
    expect(JSON.stringify((await api.result(id)).body.instance)).toBe(JSON.stringify(instance));
    expect((await api.get(`/api/v1/results/${id}/plan.csv`)).body).toContain(masts.at(-1).name);
  });

  test("is exported whole when its names look like its own JSON", async () => {
    const masts = Array.from({ length: 9000 }, (_, position) => ({
      name: `},{"point":${position}\\`,
      position,
    }));
    const intervals = masts.map((_, at) => [at + 1, at + 1]);
    const lines = ['{"point":', "A line with a long name"].map((name) => ({ name, intervals, masts }));
    const { id, colouring } = (await api.solve({ lines })).body;
    expect(colouring).toHaveLength(18_000);
    expect((await api.get(`/api/v1/results/${id}/plan.json`)).body.colouring).toEqual(colouring);
  });

  test("has an ETag that changes when the result improves", async () => {
    const { id } = (await api.solve(EASY, "effort=0")).body;
    const weak = (await api.result(id)).headers;
    expect(weak.get("Cache-Control")).toBe("no-cache");
    const held = { "If-None-Match": `"other", W/${weak.get("ETag").replace("W/", "")}` };
    expect(await api.result(id, held)).toMatchObject({ status: 304, body: "" });
    expect((await api.get(`/api/v1/results/${id}/plan.csv`, held)).status).toBe(304);
    await api.solve(EASY);
    const { status, headers } = await api.result(id, held);
    expect([status, headers.get("Cache-Control")]).toEqual([200, "public, max-age=3600"]);
  });

  test("keeps the title and the reading of its maker, whoever posts the instance later", async () => {
    const rows = "Ash,0\nElm,1\nOak,9\n";
    const made = (await api.solve(`name,km\n${rows}`, "range=1&title=%3CCoast%3E")).body;
    expect(made).toMatchObject({
      title: "<Coast>",
      input: { options: { range: 1 }, gaps: [{ from: 2, to: 8 }] },
    });
    const later = (await api.solve(`mast,km\n${rows}`, "range=1&nameColumn=mast&title=Mine")).body;
    expect(later).toMatchObject({ title: "Mine", input: { columns: { name: "mast" } } });
    const stored = (await api.result(made.id)).body;
    expect([stored.title, stored.input]).toEqual([made.title, made.input]);
    expect((await api.verify(stored)).body.valid).toBe(true);
  });

  test("keeps them when it is solved again with more effort", async () => {
    const instance = shifted(EASY, 70);
    const made = (await api.solve(instance, "effort=0&title=First")).body;
    const text = instance.intervals.map((pair) => pair.join(" ")).join("\n");
    const later = await api.solve(text, `k=${instance.k}&title=Second`);
    expect([later.hit, later.body.title]).toEqual([false, "Second"]);
    expect((await api.result(made.id)).body).toMatchObject({
      status: "optimal",
      title: "First",
      input: made.input,
    });
  });

  test("answers HEAD", async () => {
    const { id } = (await api.solve(GAP)).body;
    const { status, headers, body } = await api.call("HEAD", `/api/v1/results/${id}`);
    expect([status, headers.has("ETag"), body]).toEqual([200, true, ""]);
  });
});

describe("exports", () => {
  test.each(Object.keys(EXPORTS))("%s is what the library writes", async (name) => {
    const { id } = (await api.solve(GAP)).body;
    const { instance, id: _, url, ...result } = (await api.result(id)).body;
    const response = await fetch(`${api.worker.url}/api/v1/results/${id}/${name}`);
    expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(
      [...EXPORTS[name].write(instance, result)].join(""),
    );
    expect(response.headers.get("Content-Type")).toBe(EXPORTS[name].mediaType);
    expect(response.headers.get("Content-Disposition")).toBe(`attachment; filename="${name}"`);
  });

  test.each([
    ["partition.json", complete(4, 2), /k = 1/],
    ["conflict.dot", complete(128, 1), /\d+/],
  ])("%s is refused before any of it is sent, when it cannot be made", async (name, instance, detail) => {
    const { id } = (await api.solve(instance, "effort=0")).body;
    const { body } = await api.get(`/api/v1/results/${id}/${name}`);
    expect(body).toMatchObject({ status: 422, detail: expect.stringMatching(detail) });
  });

  test("representatives that k multiplies past the limit are refused before they are made", async () => {
    const intervals = Array.from({ length: 40_000 }, (_, at) => [
      1e12 + (at % 200),
      1e12 + 400 + Math.floor(at / 200),
    ]);
    const { id } = (await api.solve({ intervals, k: 64 }, "effort=0&method=greedy")).body;
    const { body } = await api.get(`/api/v1/results/${id}/representatives.json`);
    expect([body.status, body.limit]).toEqual([422, "MAX_EXPORT_BYTES"]);
  });

  test.each(["plan.xlsx", "constructor"])(
    "%s is no export, and the answer says where they are listed",
    async (name) => {
      const { id } = (await api.solve(GAP)).body;
      const { body } = await api.get(`/api/v1/results/${id}/${name}`);
      expect(body).toMatchObject({ status: 404, detail: expect.stringContaining("openapi.json") });
    },
  );
});

describe("links", () => {
  test("serve the page under its policy", async () => {
    const { status, headers, body } = await api.get((await api.solve(GAP)).body.url);
    expect([status, body]).toEqual([200, (await api.get("/")).body]);
    for (const [name, value] of Object.entries(PAGE_HEADERS)) expect(headers.get(name)).toBe(value);
  });

  test.each([UNKNOWN_ID, "short", "a/b", "x".repeat(600)])("are not found for an unknown id", async (id) => {
    const { status, body } = await api.get(`/r/${id}`);
    expect([status, body]).toEqual([404, (await api.get("/no-such-page")).body]);
    expect(body).toMatch(/<html/i);
    expect((await api.result(id)).body.status).toBe(404);
  });
});
