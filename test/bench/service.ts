// The service in local workerd: cold start, cached reads, and time and memory at the default limits.

import { verify } from "../../src/index.ts";
import { DEFAULT_LIMITS } from "../../src/worker/limits.ts";
import { complete, short } from "../support/families.ts";
import { NO_REUSE, startWorker } from "../worker/harness.ts";
import { longSpans, mastTable } from "../worker/largest.ts";
import { startWatchedWorker } from "./service-memory.ts";

const COLD_STARTS = 5;
const READS = 2000;
const READERS = 8;
const { MAX_BODY_BYTES, MAX_LINE_NAME, MAX_INTERVALS, MAX_MASTS, MAX_POINTS } = DEFAULT_LIMITS;

async function call(url: string, path: string, body?, headers?): Promise<string> {
  const response = await fetch(`${url}/api/v1/${path}`, { method: body ? "POST" : "GET", body, headers });
  const text = await response.text();
  if (!response.ok) throw new Error(`${path} gave ${text}`);
  return text;
}

async function timed<Value>(work: () => Promise<Value>): Promise<[milliseconds: number, value: Value]> {
  const start = performance.now();
  const value = await work();
  return [performance.now() - start, value];
}

function check(holds: boolean, what: string): void {
  if (!holds) throw new Error(`The service gave a wrong answer: ${what}.`);
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);

function heading(...cells: string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

async function coldStarts(): Promise<void> {
  // The first start also bundles, which is no part of a cold start.
  await (await startWorker()).dispose();
  const runs: number[][] = [];
  for (let run = 0; run < COLD_STARTS; run++) {
    const [ready, worker] = await timed(() => startWorker());
    const solving = async (method: string) => {
      const [time, text] = await timed(() =>
        call(worker.url, `solve?method=${method}`, JSON.stringify(complete(4, 1))),
      );
      check(JSON.parse(text).colours === 3, "all intervals on 4 points");
      return time;
    };
    runs.push([ready, await solving("auto"), await solving("lp")]);
    await worker.dispose();
  }
  heading(`Cold start, median of ${COLD_STARTS}`, "Time");
  const stages = [
    "workerd starts and loads the Worker",
    "First solve, stored",
    "First solve that starts HiGHS",
  ];
  for (const [at, stage] of stages.entries())
    row(stage, `${median(runs.map((run) => run[at])).toFixed(0)} ms`);
}

async function cachedReads(): Promise<void> {
  const worker = await startWorker();
  const instance = JSON.stringify(complete(16, 1));
  const idOf = async (query: string, body: string) =>
    JSON.parse(await call(worker.url, `solve?${query}`, body)).id;
  const reads = [
    ["An optimal result, from KV", `results/${await idOf("", instance)}`],
    ["A feasible result, from its Durable Object", `results/${await idOf("k=3&effort=0", instance)}`],
    ["A solve that hits the cache", "solve", instance],
  ];
  heading(`Cached reads, ${READERS} at a time`, "Requests a second");
  for (const [name, path, body] of reads) {
    const expected = await call(worker.url, path, body);
    const reader = async () => {
      for (let count = 0; count < READS / READERS; count++)
        check((await call(worker.url, path, body)) === expected, name);
    };
    const [time] = await timed(() => Promise.all(Array.from({ length: READERS }, reader)));
    row(name, ((1000 * READS) / time).toFixed(0));
  }
  await worker.dispose();
}

/** Sends the largest admitted inputs, and hands each request to `measure`. Later ones use earlier answers. */
async function largest(url: string, measure): Promise<void> {
  const run = async (name: string, path: string, body?) => {
    let text = "";
    await measure(name, async () => {
      text = await call(url, path, body, NO_REUSE);
    });
    return text;
  };
  const solving = async (name: string, instance, query = "") => {
    const result = JSON.parse(await run(name, `solve?${query}`, JSON.stringify(instance)));
    check(verify(instance, result).valid, name);
    return result;
  };
  const form = new FormData();
  form.set("file", new File([mastTable(MAX_MASTS, 1)], "masts.csv"));
  const { id } = JSON.parse(
    await run("Solve a table of 100,000 named masts, k = 2", "solve?range=1&k=2", form),
  );
  const stored = await run("Read its result", `results/${id}`);
  await run("Export its plan as CSV", `results/${id}/plan.csv`);
  await run("Export its representatives", `results/${id}/representatives.json`);
  const verdict = await run("Verify it, padded to the body limit", "verify", stored.padEnd(MAX_BODY_BYTES));
  check(JSON.parse(verdict).valid, "the plan for the masts");
  const { instance } = JSON.parse(stored);
  await solving("Solve it again as JSON, k = 4, by LP", { ...instance, k: 4 }, "method=lp");
  const spans = longSpans(MAX_INTERVALS, 1, 1);
  await solving("Solve 250,000 intervals over 10^12 points", spans);
  const colouring = Array.from({ length: 100 }, (_, at) => ({ point: 5e11 + at, colour: 1 + (at % 50) }));
  const failures = await run(
    "Verify a plan that fails them all",
    "verify",
    JSON.stringify({ ...spans, colouring }),
  );
  check(JSON.parse(failures).violations.length === MAX_INTERVALS, "the failing plan");
  await solving(
    "Solve 250,000 random intervals on 100,000 points, k = 4",
    short(MAX_MASTS, MAX_INTERVALS, 200, 4, 1),
  );
  const apart = Array.from({ length: MAX_INTERVALS }, (_, at) => [1e12 + 9 * at, 1e12 + 9 * at + 5]);
  const crowded = {
    k: MAX_POINTS / MAX_INTERVALS,
    lines: [{ name: "Ł".repeat(MAX_LINE_NAME), intervals: apart }],
  };
  const widest = await solving("Solve with 500,000 coloured points and the longest line name", crowded);
  await run("Export that plan as CSV", `results/${widest.id}/plan.csv`);
}

async function atTheLimits(): Promise<void> {
  const times = new Map<string, number>();
  const worker = await startWorker();
  await largest(worker.url, async (name, work) => times.set(name, (await timed(work))[0]));
  await worker.dispose();
  heading("At the default limits and effort", "Time", "Peak live memory");
  const watched = await startWatchedWorker();
  await largest(watched.url, async (name, work) => {
    const bytes = await watched.peakBytes(work);
    row(name, `${(times.get(name) / 1000).toFixed(1)} s`, `${(bytes / 1e6).toFixed(0)} MB`);
  });
  await watched.dispose();
}

export async function benchService(): Promise<void> {
  await coldStarts();
  await cachedReads();
  await atTheLimits();
}
