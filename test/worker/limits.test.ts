import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test } from "vitest";
import { verify } from "../../src/index.ts";
import { DEFAULT_LIMITS } from "../../src/worker/limits.ts";
import { chunked, EASY, FAULTY, form, GAP, ownWorker, sharedWorker, shifted } from "./client.ts";
import { longSpans } from "./largest.ts";

const singles = (count) => Array.from({ length: count }, (_, at) => [at, at]);

describe("limits that the operator has set", () => {
  const vars = {
    MAX_BODY_BYTES: 100_000,
    MAX_INTERVALS: "50",
    MAX_MASTS: 5,
    MAX_LINES: 3,
    MAX_MEMBERS: 55,
    MAX_POINTS: 60,
    MAX_K: 4,
    MAX_LINE_NAME: 3,
    MAX_EFFORT: 0.5,
  };
  const api = sharedWorker({ vars });
  afterEach(async () => expect((await api.solve(GAP)).body.colours).toBe(3));

  const padded = (bytes) => `${"1 2\n#".padEnd(bytes - 1, "-")}\n`;
  const table = (count) =>
    `km\n${singles(count)
      .map(([at]) => at)
      .join("\n")}\n`;
  const apart = (count) => singles(count).map(([at]) => [10 * at, 10 * at + 3]);

  describe.each([
    ["MAX_BODY_BYTES", 413, "a declared body", (more) => api.solve(padded(100_000 + more))],
    [
      "MAX_BODY_BYTES",
      413,
      "a chunked body",
      (more) => api.solve(chunked(padded(70_000), padded(30_000 + more))),
    ],
    ["MAX_INTERVALS", 413, "JSON", (more) => api.solve({ intervals: singles(50 + more) })],
    ["MAX_INTERVALS", 413, "text", (more) => api.solve(singles(50 + more).join("\n"))],
    ["MAX_INTERVALS", 413, "verify", (more) => api.verify({ intervals: singles(50 + more), colouring: [] })],
    [
      "MAX_INTERVALS",
      413,
      "sets",
      (more) => api.verify({ sets: singles(50 + more).map(([at]) => [at]), colouring: [] }),
    ],
    [
      "MAX_MEMBERS",
      413,
      "one set",
      (more) => api.verify({ sets: [singles(55 + more).map(([at]) => at)], colouring: [] }),
    ],
    ["MAX_MASTS", 413, "a table", (more) => api.solve(form({ file: table(5 + more), range: "1" }))],
    [
      "MAX_LINES",
      413,
      "BED",
      (more) =>
        api.solve(
          singles(3 + more)
            .map(([at]) => `c${at}\t1\t5`)
            .join("\n"),
          "format=bed",
        ),
    ],
    ["MAX_LINES", 413, "a table", (more) => api.solve(`line,km\n${singles(3 + more).join("\n")}`, "range=1")],
    [
      "MAX_LINES",
      413,
      "JSON",
      (more) => api.solve({ lines: singles(3 + more).map(([at]) => ({ name: `${at}`, intervals: [] })) }),
    ],
    ["MAX_POINTS", 413, "k times the stretches", (more) => api.solve({ intervals: apart(15 + more), k: 4 })],
    ["MAX_POINTS", 413, "colourAll", (more) => api.solve({ intervals: [[1, 29 + more]], colourAll: true })],
    ["MAX_K", 422, "the JSON", (more) => api.solve({ ...GAP, k: 4 + more })],
    ["MAX_K", 422, "the query", (more) => api.solve(GAP, `k=${4 + more}`)],
    [
      "MAX_LINE_NAME",
      422,
      "a line",
      (more) => api.solve({ lines: [{ name: "x".repeat(3 + more), ...GAP }] }),
    ],
    ["MAX_EFFORT", 422, "the JSON", (more) => api.solve({ ...GAP, effort: 0.5 + more / 100 })],
  ])("%s", (limit, status, what, send) => {
    test(`admits ${what} at the limit, and names the limit just past it`, async () => {
      expect((await send(0)).status).toBe(200);
      const { body } = await send(1);
      expect(body).toMatchObject({ status, limit, maximum: Number(vars[limit]) });
      expect(body.detail).toMatch(new RegExp(`${vars[limit]}.*${limit}.*command line`));
    });
  });

  test("an instance is stored only if it could be posted again", async () => {
    const file = `name,km\n${"\\".repeat(60_000)},1\n`;
    expect((await api.solve(file, "range=1")).body).toMatchObject({ status: 413, limit: "MAX_BODY_BYTES" });
    expect((await api.solve(file, "range=1&store=false")).status).toBe(200);
  });
});

describe("the default limits", () => {
  const api = sharedWorker();
  afterEach(async () => expect((await api.solve(GAP)).body.colours).toBe(3));

  test.each([
    ["chunked", chunked],
    ["declared", (text) => text],
  ])("refuse a %s body of 17 MiB, in words that the sender gets to read", async (_, sent) => {
    const { body } = await api.solve(sent(" ".repeat(17 * 2 ** 20)));
    expect(body).toMatchObject({ status: 413, limit: "MAX_BODY_BYTES" });
  });

  test.each([
    ["lists", `{"intervals":${"[".repeat(2e6)}${"]".repeat(2e6)}}`],
    ["objects", `${'{"lines":'.repeat(1e6)}1${"}".repeat(1e6)}`],
  ])("refuse deeply nested %s", async (_, sent) => {
    for (const { body } of [await api.solve(sent), await api.verify(sent)]) {
      expect(body).toMatchObject({ status: 400, detail: expect.stringContaining("nested") });
    }
  });

  test("refuse to solve for k = 10^9, but check a plan for it", async () => {
    const instance = { intervals: [[0, 1e12]], k: 1e9 };
    expect((await api.solve(instance)).body).toMatchObject({ status: 422, field: "k", limit: "MAX_K" });
    expect((await api.verify({ ...instance, colouring: [] })).body.violations[0].needed).toBe(1e9);
  });

  test("refuse 250,000 lines, and admit as many as they allow in an instance that can be posted again", async () => {
    const bed = (lines) =>
      singles(250_000)
        .map(([at]) => `scaffold_${at % lines}\t${at}\t${at + 1}\n`)
        .join("");
    expect((await api.solve(bed(250_000))).body).toMatchObject({ status: 413, limit: "MAX_LINES" });
    const { id } = (await api.solve(bed(DEFAULT_LIMITS.MAX_LINES))).body;
    expect((await api.solve((await api.result(id)).body.instance)).hit).toBe(true);
  });

  test("admit 250,000 intervals that each span most of 10^12 points", async () => {
    const instance = longSpans(250_000, 1, 1);
    const { body } = await api.solve(instance, "effort=0.05");
    expect(verify(instance, body).valid).toBe(true);
    expect((await api.result(body.id)).body.instance.intervals).toHaveLength(250_000);
    expect((await api.verify({ ...instance, colouring: [] })).body.violations).toHaveLength(250_000);
  });
});

test("a limit that is no number stops the service, and says which", async () => {
  const api = await ownWorker({ vars: { MAX_K: "lots" } });
  expect((await api.solve(GAP)).body).toMatchObject({
    status: 500,
    detail: expect.stringContaining("MAX_K"),
  });
});

describe("the rate limit", () => {
  const api = sharedWorker({ entry: FAULTY, vars: { RATE_LIMIT: "on" } });
  let offset = 0;
  const from = (address) => ({ "CF-Connecting-IP": address });
  const fresh = (address, query = "") => api.solve(shifted(GAP, ++offset), query, from(address));

  /** The binding counts in windows of the clock, so one may end just after the limit is reached. */
  async function whileLimited(address, call) {
    for (let tries = 0; tries < 200; tries++) {
      if ((await fresh(address(tries))).status !== 429) continue;
      const answer = await call();
      if ((await fresh(address(tries))).status === 429) return answer;
    }
    throw new Error("The limit was never reached.");
  }

  test("stops one caller's uncached solves, jobs and new links, and nothing else", async () => {
    const caller = "192.0.2.1";
    await api.solve(GAP, "", from("192.0.2.2"));
    const { id } = (await api.solve(EASY, "effort=0", from("192.0.2.2"))).body;
    const answers = await whileLimited(
      () => caller,
      () =>
        Promise.all([
          fresh(caller),
          fresh(caller, "store=false"),
          api.startJob(id, from(caller)),
          api.solve(GAP, "title=Another", from(caller)),
          api.solve(GAP, "", from(caller)),
          api.result(id, from(caller)),
          fresh("192.0.2.3"),
        ]),
    );
    expect(answers.map(({ status }) => status)).toEqual([429, 429, 429, 429, 200, 200, 200]);
    expect(answers[0].headers.get("Retry-After")).toBe("60");
  });

  test("counts costly exports and checks, and not cheap ones", async () => {
    const caller = from("192.0.2.7");
    const { body } = await api.solve(GAP, "", from("192.0.2.8"));
    const plan = JSON.stringify({ ...GAP, colouring: body.colouring });
    const exported = (name) => api.get(`/api/v1/results/${body.id}/${name}`, caller);
    const checked = (text) => api.call("POST", "/api/v1/verify", text, caller);
    const answers = await whileLimited(
      () => "192.0.2.7",
      () =>
        Promise.all([
          exported("conflict.dot"),
          checked(plan.padEnd(2e6)),
          exported("plan.csv"),
          checked(plan),
        ]),
    );
    expect(answers.map(({ status }) => status)).toEqual([429, 429, 200, 200]);
  });

  test("does not share its counts with Workers that follow Cloudflare's example", () => {
    const [, namespace] = /namespace_id = "(\d+)"/.exec(readFileSync("wrangler.toml", "utf8"));
    expect(namespace).not.toBe("1001");
  });

  test("counts an IPv6 subscriber as one caller", async () => {
    const answers = await whileLimited(
      (tries) => `2001:db8::${tries + 1}`,
      () => Promise.all([fresh("2001:db8:0:0:a:b:c:d"), fresh("2001:db8:0:1::1")]),
    );
    expect(answers.map(({ status }) => status)).toEqual([429, 200]);
  });

  test("lets requests through when the limiter itself fails", async () => {
    await api.inject({ limiter: "throw" });
    expect((await fresh("192.0.2.1")).status).toBe(200);
  });
});
