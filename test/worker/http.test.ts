import { afterEach, describe, expect, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import { API_HEADERS } from "../../src/worker/http/security-headers.ts";
import { FAULTY, GAP, sharedWorker, UNKNOWN_ID, until } from "./client.ts";

const api = sharedWorker({ entry: FAULTY });
afterEach(() => api.inject());

describe("errors are problem documents", () => {
  test.each([
    ["GET", "/api/v1/nothing", 404, null],
    ["GET", "/api/v2/solve", 404, null],
    ["GET", "/api/v1/solve", 405, "POST"],
    ["PUT", `/api/v1/results/${UNKNOWN_ID}`, 405, "GET, HEAD, DELETE"],
    ["GET", `/api/v1/results/${UNKNOWN_ID}/jobs`, 405, "POST"],
    ["POST", `/api/v1/jobs/${UNKNOWN_ID}`, 405, "GET, HEAD, DELETE"],
    ["POST", `/r/${UNKNOWN_ID}`, 405, "GET, HEAD"],
  ])("%s %s", async (method, path, status, allow) => {
    const { headers, body } = await api.call(method, path);
    expect([body.status, headers.get("Allow")]).toEqual([status, allow]);
    expect(headers.get("Content-Type")).toBe("application/problem+json");
  });

  test("a fault is a 500 that tells the caller and the log nothing private", async () => {
    await api.inject({ store: "throw" });
    const { body } = await api.solve(GAP);
    expect(Object.keys(body)).toEqual(["type", "title", "status", "detail"]);
    expect(body.status).toBe(500);
    expect(body.detail).not.toMatch(/secret|\.js/);
    const line = await until(() => api.worker.logs.find((line) => line.includes('"fault"')), Boolean);
    expect(JSON.parse(line).frames[0]).toContain("getByName");
    expect(line).not.toContain("secret");
  });

  test("an overloaded store is a 503", async () => {
    await api.inject({ store: "overloaded" });
    const { status, headers } = await api.solve(GAP);
    expect([status, headers.get("Retry-After")]).toEqual([503, "5"]);
  });
});

test("answers and errors carry the security and CORS headers", async () => {
  const origin = { Origin: "https://example.org" };
  for (const { headers } of [
    await api.solve(GAP, "", origin),
    await api.solve("", "", origin),
    await api.get("/api/x", origin),
    await api.get("/api/v1/solve", origin),
  ]) {
    for (const [name, value] of Object.entries(API_HEADERS)) expect(headers.get(name)).toBe(value);
    expect(headers.get("Access-Control-Allow-Origin")).toBe("*");
    expect(headers.get("Access-Control-Expose-Headers")).toMatch(/Cache-Status.*Location.*Retry-After/);
  }
});

test("a browser's preflight is allowed", async () => {
  const { status, headers } = await api.call("OPTIONS", `/api/v1/jobs/${UNKNOWN_ID}`, undefined, {
    Origin: "https://example.org",
    "Access-Control-Request-Method": "DELETE",
    "Access-Control-Request-Headers": "content-type",
  });
  expect([status, headers.get("Access-Control-Allow-Headers")]).toEqual([204, "content-type"]);
  expect(headers.get("Access-Control-Allow-Methods")).toContain("DELETE");
});

test("the log is JSON, and holds nothing that a caller sent", async () => {
  const { id, url } = (await api.solve("name,km\nPrivate,1\n", "range=1&nameColumn=name")).body;
  await api.solve("name,km\nPrivate,Private\n", "range=1");
  await api.get("/api/Private");
  await api.get(`/api/v1/results/${id}/plan.csv`);
  await api.get(url);
  await until(
    () => api.worker.logs.at(-1),
    (line) => line?.includes('"route":"/r/:id{.*}","status":200'),
  );
  expect(api.worker.logs.map((line) => JSON.parse(line))).toContainEqual({
    event: "request",
    method: "POST",
    route: "/api/v1/solve",
    status: 200,
    cache: "cfcolour; fwd=miss; stored",
  });
  expect(api.worker.logs.join()).not.toMatch(new RegExp(`Private|nameColumn|${id}`));
});

test("Cloudflare is asked to store no logs, which would hold URLs, and to allow CPU to spare", () => {
  const { observability, limits } = unstable_readConfig({ config: "wrangler.toml" });
  expect(observability).toEqual({ enabled: false });
  expect(limits.cpu_ms).toBeGreaterThanOrEqual(60_000);
});
