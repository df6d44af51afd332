import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { OPTIONS } from "../../src/problem/options.ts";
import { DEFAULT_LIMITS } from "../../src/worker/limits.ts";
import { band } from "../support/families.ts";
import { discs } from "../support/set-families.ts";
import { EASY, GAP, sharedWorker, UNKNOWN_ID } from "./client.ts";

const api = sharedWorker();
const document = {};
beforeAll(async () => {
  Object.assign(document, (await api.get("/api/v1/openapi.json")).body);
});

/** A validator made from the published document, which also refuses members that it does not list. */
function validator(schema) {
  const text = JSON.stringify({ ...schema, $defs: document.components.schemas }, (_, part) =>
    part?.type === "object" && part.properties ? { ...part, additionalProperties: false } : part,
  );
  return z.fromJSONSchema(JSON.parse(text.replaceAll("#/components/schemas/", "#/$defs/")));
}

function expectDescribed(method, path, { status, headers, body }) {
  const { content } = document.paths[`/api/v1${path}`][method].responses[status];
  expect(validator(content[headers.get("Content-Type")].schema).safeParse(body).error).toBeUndefined();
}

test("lists every option with the schema that validates it", () => {
  const { parameters } = document.paths["/api/v1/solve"].post;
  expect(parameters.map(({ name }) => name)).toEqual(
    Object.keys(OPTIONS).filter((name) => name !== "deleteKey"),
  );
  expect(parameters[0]).toMatchObject({
    name: "k",
    required: false,
    schema: { type: "integer", minimum: 1 },
  });
});

test("describes real answers, member for member", async () => {
  const table = await api.solve("line,name,km\nN,A,0\nN,B,1\nN,C,9\nS,D,0\n", "range=1");
  const feasible = await api.solve(EASY, "effort=0");
  const others = [
    await api.solve(GAP, "method=lp"),
    await api.solve(GAP, "store=false"),
    await api.solve("2 1"),
    await api.solve(GAP, "k=99"),
  ];
  for (const answer of [table, feasible, ...others]) expectDescribed("post", "/solve", answer);
  for (const id of [table.body.id, UNKNOWN_ID]) expectDescribed("get", "/results/{id}", await api.result(id));
  expectDescribed(
    "post",
    "/verify",
    await api.verify({ ...GAP, ...others[0].body, colouring: [], lowerBound: 9 }),
  );
  const job = await api.startJob(feasible.body.id);
  expectDescribed("post", "/results/{id}/jobs", job);
  expectDescribed("delete", "/jobs/{job}", await api.call("DELETE", job.headers.get("Location")));
});

test("describes the answers for sets, coordinates, a plan in use and bad rows", async () => {
  const table = "name,km,channel,note\nA,0,7,x\nB,1,7,y\nC,far,8,z\n";
  const map = readFileSync(new URL("../../docs/examples/valley.geojson", import.meta.url));
  const solved = [
    await api.solve(table, "range=1km&channelColumn=channel&skipBadRows=true&colourAll=true&title=T"),
    await api.solve(map),
    await api.solve(discs(30, 3, 1, 1)),
    await api.solve(band(60, 12, 2)),
    await api.solve(table, "range=1km&channelColumn=channel&skipBadRows=true&minimise=changes"),
    await api.solve({
      intervals: [[1, 2]],
      k: 2,
      channels: [1, 2],
      apart: [{ points: [1, 2], by: 2 }],
      allowed: [{ point: 1, channels: [1] }],
    }),
  ];
  for (const answer of [...solved, await api.solve(table, "range=1")])
    expectDescribed("post", "/solve", answer);
  for (const { body } of solved) {
    const stored = await api.result(body.id);
    expectDescribed("get", "/results/{id}", stored);
    expectDescribed("post", "/verify", await api.verify({ ...stored.body, colouring: [] }));
    const onOneColour = stored.body.colouring.map((entry) => ({ ...entry, colour: 9 }));
    expectDescribed("post", "/verify", await api.verify({ ...stored.body, colouring: onOneColour }));
  }
});

test("describes a stored result, and an answer beside its instance, as bodies for verify", async () => {
  const { schema } = document.paths["/api/v1/verify"].post.requestBody.content["application/json"];
  const answer = (await api.solve("name,km\nA,0\nB,1\n", "range=1&title=T")).body;
  const stored = (await api.result(answer.id)).body;
  for (const sent of [stored, { ...stored.instance, ...answer }, { ...GAP, colouring: [] }]) {
    expect(validator(schema).safeParse(sent).error).toBeUndefined();
    expect((await api.verify(sent)).status).toBe(200);
  }
  expect(validator(schema).safeParse({ ...stored, colouring: undefined }).success).toBe(false);
});

test("describes the JSON exports, member for member", async () => {
  const map = readFileSync(new URL("../../docs/examples/valley.geojson", import.meta.url));
  for (const [sent, names] of [
    [{ lines: [{ name: "A", ...GAP }] }, ["plan.json", "representatives.json", "partition.json"]],
    [map, ["plan.json", "representatives.json", "plan.geojson"]],
  ]) {
    const { id } = (await api.solve(sent)).body;
    for (const name of names) {
      const answer = await api.get(`/api/v1/results/${id}/${name}`);
      expect(answer.status).toBe(200);
      expectDescribed("get", `/results/{id}/${name}`, answer);
      expect(() => expectDescribed("get", `/results/{id}/${name}`, { ...answer, body: {} })).toThrow();
    }
  }
});

test.each([
  [true, { sets: [[2, 1, 1]], masts: [{}, { name: "m", line: "l" }], fixed: [{ point: 1, colour: 0 }] }],
  [false, { sets: [[1]], intervals: [] }],
  [false, { sets: [1] }],
  [true, { intervals: [[0, 2 ** 53 - 1]], k: 2, method: "greedy", effort: 0, store: false }],
  [true, { lines: [{ name: "a", intervals: [[1, 1]], masts: [{ name: "m", position: -0.5 }] }], points: 1 }],
  [false, { intervals: [[-1, 2]] }],
  [false, { intervals: [[1, 2.5]] }],
  [false, { intervals: [[1, 2, 3]] }],
  [false, { intervals: [[1]] }],
  [false, { intervals: [], k: 0 }],
  [false, { intervals: [], method: "best" }],
  [false, { intervals: [], colour: 1 }],
  [false, { intervals: [], masts: [{ name: "m" }] }],
  [false, { lines: [{ name: 1, intervals: [] }] }],
])("agrees with the service that a body is valid: %s, %j", async (isValid, sent) => {
  const { schema } = document.paths["/api/v1/solve"].post.requestBody.content["application/json"];
  expect([validator(schema).safeParse(sent).success, (await api.solve(sent)).status === 200]).toEqual([
    isValid,
    isValid,
  ]);
});

test("the manual covers every route and every limit", () => {
  const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");
  for (const [path, methods] of Object.entries(document.paths)) {
    for (const method of Object.keys(methods))
      expect(page("api")).toContain(`\`${method.toUpperCase()} ${path}\``);
  }
  for (const [name, value] of Object.entries(DEFAULT_LIMITS)) {
    expect(page("deploy")).toContain(`| \`${name}\` | ${Number.isFinite(value) ? value : "none"} |`);
  }
});
