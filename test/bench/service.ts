// The service in local workerd, in parts that can be run alone.

import { setTimeout as sleep } from "node:timers/promises";
import { verify } from "../../src/index.ts";
import { DEFAULT_LIMITS } from "../../src/worker/limits.ts";
import { complete, short, uniform } from "../support/families.ts";
import { startWorker } from "../worker/harness.ts";
import { mastTable } from "../worker/largest.ts";
import { bulky, spacesChunk, stallDownload, stallUpload } from "../worker/stalling.ts";
import { call, check, startJob, timed } from "./service-calls.ts";
import { memoryAtTheLimits } from "./service-largest.ts";
import { header, row } from "./timing.ts";

const COLD_STARTS = 5;
const READS = 2000;
const READERS = 8;
const ROUNDS = 5;

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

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
  header(`Cold start, median of ${COLD_STARTS}`, "Time");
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
  header(`Cached reads, ${READERS} at a time`, "Requests a second");
  for (const [name, path, body] of reads) {
    await call(worker.url, path, body);
    const expected = await call(worker.url, path, body);
    const reader = async () => {
      for (let count = 0; count < READS / READERS; count++)
        check((await call(worker.url, path, body, { headers: {} })) === expected, name);
    };
    const [time] = await timed(() => Promise.all(Array.from({ length: READERS }, reader)));
    row(name, ((1000 * READS) / time).toFixed(0));
  }
  await worker.dispose();
}

/** Every round has its own stalled transfers and its own three jobs, which are computing when it starts. */
async function besideOthers(): Promise<void> {
  const worker = await startWorker();
  const { url } = worker;
  const solving = async (instance, query = "") =>
    JSON.parse(await call(url, `solve?${query}`, JSON.stringify(instance)));
  const cached = short(20_000, 15_000, 3, 1, 1);
  const [large, small] = [await solving(bulky()), await solving(cached)];
  const slowest = new Map<string, number>();
  const measure = async (name: string, work: () => Promise<boolean>) => {
    const [time, isRight] = await timed(work);
    check(isRight, name);
    slowest.set(name, Math.max(time, slowest.get(name) ?? 0));
  };
  for (let round = 1; round <= ROUNDS; round++) {
    const { id } = await solving(uniform(1000, 2000, 8, round), "effort=0");
    const jobs = [await startJob(url, id), await startJob(url, id), await startJob(url, id)];
    const stalled = [
      await stallUpload(url, DEFAULT_LIMITS.MAX_BODY_BYTES),
      await stallDownload(url, large.id),
    ];
    await sleep(1000);
    const tiny = uniform(12, 20, 2, round);
    await measure("A cache hit of 200 kB", async () => (await solving(cached)).id === small.id);
    await measure("Its `plan.csv`", async () =>
      (await call(url, `results/${small.id}/plan.csv`)).includes("channel"),
    );
    await measure("A tiny solve", async () => verify(tiny, await solving(tiny)).valid);
    await measure("A tiny solve by LP", async () => verify(tiny, await solving(tiny, "method=lp")).valid);
    for (const job of jobs) {
      const cancel = () => call(url, `jobs/${job.id}`, undefined, { method: "DELETE" });
      await measure("Cancelling a job", async () => JSON.parse(await cancel()).state === "cancelled");
    }
    for (const { socket } of stalled) socket.destroy();
  }
  await worker.dispose();
  header("Beside a stalled upload, a stalled download and three jobs", `Slowest of ${ROUNDS} rounds`);
  for (const [name, time] of slowest) row(name, `${time.toFixed(0)} ms`);
}

/** The uploads go on at 64 kB/s, which is too fast for them to be cut off. Two do not declare their length. */
async function besideSlowUploads(): Promise<void> {
  const worker = await startWorker();
  const lengths = [DEFAULT_LIMITS.MAX_BODY_BYTES, undefined, undefined];
  const uploads = await Promise.all(lengths.map((bytes) => stallUpload(worker.url, bytes)));
  const sending = setInterval(() => {
    for (const [at, { socket }] of uploads.entries())
      socket.write(lengths[at] ? " ".repeat(6400) : spacesChunk(6400));
  }, 100);
  header("Beside three steady slow uploads", `Slowest of ${ROUNDS} rounds`);
  let slowest = 0;
  for (let round = 1; round <= ROUNDS; round++) {
    await sleep(2000);
    const instance = short(200_000, 168_000, 3, 1, round);
    const body = JSON.stringify(instance).padEnd(2_500_000);
    const [time, text] = await timed(() => call(worker.url, "solve", body));
    check(verify(instance, JSON.parse(text)).valid, "the solve of 2.5 MB");
    slowest = Math.max(slowest, time);
  }
  check(
    uploads.every(({ socket }) => socket.readableLength === 0 && !socket.destroyed),
    "the slow uploads",
  );
  row("A new solve of 2.5 MB", `${slowest.toFixed(0)} ms`);
  clearInterval(sending);
  for (const { socket } of uploads) socket.destroy();
  await worker.dispose();
}

async function costliest(): Promise<void> {
  const worker = await startWorker();
  const { MAX_INTERVALS, MAX_MASTS } = DEFAULT_LIMITS;
  const [table, solved] = await timed(() => call(worker.url, "solve?range=1&k=2", mastTable(MAX_MASTS, 1)));
  const [reading, stored] = await timed(() => call(worker.url, `results/${JSON.parse(solved).id}`));
  check(verify(JSON.parse(stored).instance, JSON.parse(solved)).valid, "the plan for the masts");
  header("At the default effort", "Time");
  const show = (name: string, time: number) => row(name, `${(time / 1000).toFixed(1)} s`);
  show("Solve a table of 100,000 named masts, k = 2", table);
  show("Read its result", reading);
  for (const [name, instance, query] of [
    [
      "Solve 250,000 random intervals on 100,000 points, k = 4",
      short(MAX_MASTS, MAX_INTERVALS, 200, 4, 1),
      "",
    ],
    ["Solve 50,000 on 1,000,000 points, k = 2, by LP", short(1e6, 50_000, 2000, 2, 1), "method=lp"],
    ["Solve 50,000 on 20,000 points, k = 2, by LP", short(20_000, 50_000, 50, 2, 1), "method=lp"],
  ]) {
    const [time, text] = await timed(() => call(worker.url, `solve?${query}`, JSON.stringify(instance)));
    check(verify(instance, JSON.parse(text)).valid, name);
    show(name, time);
  }
  await worker.dispose();
}

const PARTS = {
  start: coldStarts,
  reads: cachedReads,
  fairness: besideOthers,
  uploads: besideSlowUploads,
  time: costliest,
};

/** Runs the timed parts whose names match. The groups of the memory table are slow, and must be asked for. */
export async function benchService(only = "."): Promise<void> {
  const wanted = new RegExp(only);
  for (const [name, part] of Object.entries(PARTS)) if (wanted.test(name)) await part();
  if (only.includes("memory")) await memoryAtTheLimits((name) => wanted.test(`memory-${name}`));
}
