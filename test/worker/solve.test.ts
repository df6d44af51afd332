import { describe, expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { complete } from "../support/families.ts";
import { chunked, EASY, form, GAP, sharedWorker, shifted } from "./client.ts";

const api = sharedWorker();

const masts = (...names: string[]) => `name,km\n${names.map((name, at) => `${name},${at}`).join("\n")}\n`;

describe("answers", () => {
  test("gives the library's own result, with a link", async () => {
    const { status, headers, body } = await api.solve(GAP);
    expect(status).toBe(200);
    expect(headers.get("Cache-Control")).toBe("no-store");
    const { id, url, input, deleteKey: _, ...result } = body;
    expect(url).toBe(`/r/${id}`);
    expect(input.format).toBe("json");
    expect(result).toMatchObject({ status: "optimal", colours: 3, lowerBound: 3 });
    expect(result).toEqual(await solve(GAP));
  });

  test("runs the paper's pipeline on HiGHS, even when auto's answer is cached", async () => {
    await api.solve(GAP);
    const { body } = await api.solve({ ...GAP, method: "lp" });
    expect(body).toMatchObject({ status: "optimal", colours: 3 });
    expect(body.lp.value).toBeCloseTo(2);
    const again = await api.solve(GAP, "method=lp");
    expect([again.hit, again.body.lp]).toEqual([true, body.lp]);
    expect((await api.solve(GAP)).body.lp).toBeUndefined();
  });

  test("gives greedy its own answer, even when a better one is cached", async () => {
    const instance = shifted(EASY, 1000);
    const best = await api.solve(instance);
    const { body } = await api.solve(instance, "method=greedy");
    expect(body).toMatchObject(await solve(instance, { method: "greedy" }));
    expect(body.colours - body.lowerBound).toBeGreaterThan(best.body.colours - best.body.lowerBound);
  });

  test("gives 0 colours for no intervals", async () => {
    const { body } = await api.solve({ intervals: [] });
    expect(body).toMatchObject({ status: "optimal", colours: 0, lowerBound: 0, colouring: [] });
    expect((await api.result(body.id)).body.instance).toEqual({ k: 1, intervals: [] });
  });

  test("keeps coordinates up to 2^53 − 1", async () => {
    const instance = { intervals: [[2 ** 53 - 2, 2 ** 53 - 1]], k: 2 };
    const { body } = await api.solve(instance);
    expect(body.colouring.map(({ point }) => point)).toEqual(instance.intervals[0]);
  });
});

describe("bodies", () => {
  const text = "1 1\n2 2\n3 3\n4 4\n1 2\n3 4\n1 4\n";

  test.each([
    ["curl's default type", () => text, { "Content-Type": "application/x-www-form-urlencoded" }],
    [
      "JSON under curl's default type",
      () => JSON.stringify(GAP),
      { "Content-Type": "application/x-www-form-urlencoded" },
    ],
    ["no type", () => new TextEncoder().encode(text), {}],
    ["chunks", () => chunked(text, `#${"-".repeat(200_000)}\n`), {}],
    ["a form's file", () => form({ file: new File([text], "gap.txt") }), {}],
    ["a form's text", () => form({ file: text }), {}],
    [
      "UTF-16 in a form",
      () => form({ file: new File([Buffer.from(`\uFEFF${text}`, "utf16le")], "gap.txt") }),
      {},
    ],
  ])("reads %s", async (_, sent, headers) => {
    const { colouring } = (await api.solve(GAP)).body;
    expect(await api.solve(sent(), "", headers)).toMatchObject({ hit: true, body: { colouring } });
  });

  test("takes options from the form, the query and the JSON", async () => {
    const file = new File([masts("A", "B", "C")], "masts.csv");
    const { body } = await api.solve(form({ file, range: "1", positionColumn: "km" }), "k=2");
    expect(body).toMatchObject({ k: 2, input: { format: "csv", rows: 3, columns: { position: "km" } } });
    expect((await api.solve({ ...GAP, k: 3 }, "k=2")).body.k).toBe(2);
    expect((await api.solve({ ...GAP, store: false })).body).not.toHaveProperty("id");
  });
});

describe("the cache", () => {
  test("is hit by shuffled and repeated intervals, and not by another k", async () => {
    const { intervals } = shifted(complete(6, 1), 100);
    const first = await api.solve({ intervals });
    const second = await api.solve({ k: 1, intervals: [...intervals.toReversed(), ...intervals] });
    expect([first.hit, second.hit]).toEqual([false, true]);
    expect(second.body.colouring).toEqual(first.body.colouring);
    expect(second.body.id).toBe(first.body.id);
    const other = await api.solve({ intervals, k: 2 });
    expect([other.hit, other.body.k]).toEqual([false, 2]);
  });

  test("never shows one upload's names or positions to another", async () => {
    const query = "range=0.5&positionColumn=km";
    const ours = await api.solve(masts("Ours1", "Ours2", "Ours3"), query);
    const theirs = await api.solve(masts("Theirs1", "Theirs2", "Theirs3"), query);
    expect(JSON.stringify((await api.result(ours.body.id)).body)).toContain("Ours");
    expect(JSON.stringify([theirs.body, (await api.result(theirs.body.id)).body])).not.toContain("Ours");
    const at = (position) => api.solve({ intervals: [[1, 1]], masts: [{ position }] });
    expect([(await at(1)).body.colouring[0].position, (await at(2)).body.colouring[0].position]).toEqual([
      1, 2,
    ]);
  });

  test("describes this request's file on a hit", async () => {
    const first = await api.solve("secret,start,end\nx,201,204\n", "startColumn=start&endColumn=end");
    const second = await api.solve("201 204\n201 204\n");
    expect(first.body.input).toMatchObject({ format: "csv", rows: 1 });
    expect(second).toMatchObject({ hit: true, body: { input: { format: "text", rows: 2 } } });
    expect((await api.result(first.body.id)).body.input).toEqual(first.body.input);
  });

  test("answers more effort afresh, and less effort with the better result", async () => {
    const instance = EASY;
    const weak = await api.solve(instance, "effort=0");
    expect(weak.body.status).toBe("feasible");
    expect((await api.solve(instance, "effort=0")).hit).toBe(true);
    const strong = await api.solve(instance);
    expect(strong).toMatchObject({ hit: false, body: { id: weak.body.id, status: "optimal" } });
    expect(await api.solve(instance, "effort=0")).toMatchObject({ hit: true, body: strong.body });
    expect(verify(instance, (await api.result(weak.body.id)).body)).toMatchObject({
      valid: true,
      colours: strong.body.colours,
    });
  });

  test("store=false keeps nothing", async () => {
    const instance = shifted(complete(5, 1), 300);
    const { body, headers } = await api.solve(instance, "store=false");
    expect(body.colours).toBe(3);
    expect([body.id, body.url]).toEqual([undefined, undefined]);
    expect(headers.get("Cache-Status")).toBe("cfcolour; fwd=bypass");
    expect((await api.solve(instance)).hit).toBe(false);
  });
});

describe("bad input", () => {
  const file = new File(["1 2\n"], "a.txt");
  const twoFiles = form({ file });
  twoFiles.append("file", file);

  test.each([
    ["a reversed interval", { intervals: [[4, 1]] }, "", "intervals[0]"],
    ["a fractional end", { intervals: [[1, 2.5]] }, "", "intervals[0][1]"],
    ["k = 0 in the JSON", { ...GAP, k: 0 }, "", "k"],
    ["k = 0 in the query", GAP, "k=0", "k"],
    ["a misspelt option", GAP, "efort=1", "efort"],
    ["an option named __proto__", GAP, "__proto__=1", "__proto__"],
    ["an option given twice", form({ file, k: "1" }), "k=2", "k"],
    ["a form with no file", form({ k: "1" }), "", "file"],
    ["a file in another field", form({ upload: file }), "", "upload"],
    ["two files", twoFiles, "", "file"],
    ["a colouring", { ...GAP, colouring: [] }, "", "colouring"],
  ])("names the field for %s", async (_, sent, query, field) => {
    const { status, headers, body } = await api.solve(sent, query);
    expect([status, headers.get("Content-Type")]).toEqual([400, "application/problem+json"]);
    expect(body).toMatchObject({ status: 400, title: "Bad Request", field });
    expect(body.detail).toContain(field);
  });

  test.each([
    ["broken JSON", '{"intervals": [[1, 2]', { "Content-Type": "application/json" }, 400, /JSON/],
    ["no body", undefined, {}, 400, /empty/i],
    [
      "a broken form",
      "--x\r\nnonsense",
      { "Content-Type": "multipart/form-data; boundary=x" },
      400,
      /multipart/,
    ],
    ["a compressed body", "1 2", { "Content-Encoding": "gzip" }, 415, /uncompressed/],
  ])("refuses %s", async (_, sent, headers, status, detail) => {
    expect((await api.solve(sent, "", headers)).body).toMatchObject({
      status,
      detail: expect.stringMatching(detail),
    });
  });

  test("names the row, and lists the columns", async () => {
    expect((await api.solve("1 2\n5 3\n")).body).toMatchObject({ status: 400, row: 2 });
    const { body } = await api.solve("a,b,c\n1,2,3\n", "range=1&positionColumn=d");
    expect(body).toMatchObject({ status: 400, columns: ["a", "b", "c"] });
  });
});
