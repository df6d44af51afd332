// What the Worker's tests share: calls to the API, and instances with known answers.

import { createHash } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { complete, uniform } from "../support/families.ts";
import { NO_REUSE, type RunningWorker, startWorker, type WorkerSettings } from "./harness.ts";

/** Needs 3 colours, while its LP is feasible at 2. */
export const GAP = JSON.parse('{"intervals": [[1,1], [2,2], [3,3], [4,4], [1,2], [3,4], [1,4]]}');

/** Feasible with no effort, and optimal with a little. */
export const EASY = complete(27, 4);

/** Its bounds improve with a little effort, and stay apart for a long time. */
export const HARD = uniform(1000, 2000, 5, 1);

export const UNKNOWN_ID = "0".repeat(32);

/** Whether a promise has settled by now. */
export function isSettled(promise: Promise<unknown>) {
  const settled = () => true;
  return Promise.race([promise.then(settled, settled), sleep(0, false)]);
}

/** The entry module that injects faults. */
export const FAULTY = join(import.meta.dirname, "entries/faulty.ts");

/** The same instance further along the line, where no other test has cached it. */
export function shifted({ intervals, k = 1 }, by: number) {
  return { intervals: intervals.map(([from, to]) => [from + by, to + by]), k };
}

export function form(fields: Record<string, string | File>) {
  const data = new FormData();
  for (const [name, value] of Object.entries(fields)) data.append(name, value);
  return data;
}

/** A body sent in chunks, with no Content-Length. */
export function chunked(...chunks: string[]) {
  return new Blob(chunks).stream();
}

export class Client {
  worker!: RunningWorker;

  /** Sends plain objects as JSON, and reads JSON answers. */
  async call(method: string, path: string, sent?, headers: Record<string, string> = {}) {
    const isJson = sent?.constructor === Object;
    const response = await fetch(this.worker.url + path, {
      method,
      body: isJson ? JSON.stringify(sent) : sent,
      headers: { ...NO_REUSE, ...(isJson && { "Content-Type": "application/json" }), ...headers },
      duplex: "half",
    });
    const text = await response.text();
    const body = text && response.headers.get("Content-Type")?.includes("json") ? JSON.parse(text) : text;
    const hit = response.headers.get("Cache-Status") === "cfcolour; hit";
    return { status: response.status, headers: response.headers, body, hit };
  }

  get(path: string, headers?) {
    return this.call("GET", path, undefined, headers);
  }

  solve(sent, query = "", headers?) {
    return this.call("POST", `/api/v1/solve?${query}`, sent, headers);
  }

  verify(sent, query = "") {
    return this.call("POST", `/api/v1/verify?${query}`, sent);
  }

  result(id: string, headers?) {
    return this.get(`/api/v1/results/${id}`, headers);
  }

  startJob(id: string, headers?) {
    return this.call("POST", `/api/v1/results/${id}/jobs`, undefined, headers);
  }

  /** Asks after a job until `isReady`, by default until it ends. */
  async awaitJob(id: string, isReady = (job) => job.state !== "running") {
    return (
      await until(
        () => this.get(`/api/v1/jobs/${id}`),
        ({ body }) => isReady(body),
      )
    ).body;
  }

  /** Sets the faults of a `FAULTY` Worker, and returns what it has seen. */
  async inject(faults = {}) {
    return (await this.call("POST", "/api/faults", faults)).body;
  }

  /** Calls a method that a `FAULTY` Worker adds to its Durable Objects. */
  async object(binding: "RESULTS" | "JOBS", id: string, method: string, ...given) {
    return (await this.call("POST", "/api/faults/object", { binding, id, method, given })).body;
  }

  /** Takes the turn to compute in a `FAULTY` Worker, until the faults are next set. */
  async holdTurn() {
    const holder = await fetch(`${this.worker.url}/api/faults/hold`);
    void holder.text().catch(() => undefined);
  }

  /**
   * Leaves a solve of intervals by LP waiting for the turn, until the faults are next set. The rate limit
   * must be on, since its check is the last step before the wait.
   */
  async queueSolve({ k, intervals }) {
    const { rateChecks } = await this.inject();
    await this.holdTurn();
    const answer = this.solve({ k, intervals }, "method=lp");
    await until(
      () => this.get("/api/faults"),
      ({ body }) => body.rateChecks > rateChecks,
    );
    const sorted = intervals.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
    const id = createHash("sha256")
      .update(`lp\n${JSON.stringify({ k, intervals: sorted })}`)
      .digest("hex")
      .slice(0, 32);
    return { answer, id };
  }

  job(id: string) {
    return this.get(`/api/v1/jobs/${id}`);
  }

  cancelJob(id: string) {
    return this.call("DELETE", `/api/v1/jobs/${id}`);
  }

  remove(id: string, key?: string) {
    return this.call(
      "DELETE",
      `/api/v1/results/${id}`,
      undefined,
      key ? { Authorization: `Bearer ${key}` } : {},
    );
  }

  cache() {
    return this.worker.miniflare.getKVNamespace("CACHE");
  }

  /** KV is written after the response, so this waits for it. */
  async cached(id: string) {
    const cache = await this.cache();
    const { value, metadata } = await until(
      () => cache.getWithMetadata(`result:${id}`, "arrayBuffer"),
      ({ value }) => value !== null,
    );
    return { bytes: Buffer.from(value), metadata };
  }
}

/** Asks until the answer is ready. The test's own timeout ends a wait in vain. */
export async function until<Value>(ask: () => Value | Promise<Value>, isReady: (value: Value) => unknown) {
  for (;;) {
    const value = await ask();
    if (isReady(value)) return value;
    await sleep(25);
  }
}

/** A Worker for all the tests of a file or a suite. */
export function sharedWorker(settings?: WorkerSettings) {
  const client = new Client();
  beforeAll(async () => {
    client.worker = await startWorker(settings);
  });
  afterAll(() => client.worker?.dispose());
  return client;
}

/** A Worker for one test. `restart` ends it abruptly and starts another on the same storage. */
export async function ownWorker(settings: WorkerSettings = {}) {
  const persist = await mkdtemp(join(tmpdir(), "cfcolour-"));
  const client = new Client();
  client.worker = await startWorker({ persist, ...settings });
  onTestFinished(async () => {
    await client.worker.dispose();
    await rm(persist, { recursive: true, force: true });
  });
  const restart = async (changes: WorkerSettings = {}) => {
    await client.worker.dispose();
    client.worker = await startWorker({ persist, ...settings, ...changes });
  };
  return Object.assign(client, { restart, persist });
}
