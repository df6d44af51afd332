// The Worker's memory on the largest inputs that the default limits admit.

import { setTimeout as sleep } from "node:timers/promises";
import { verify } from "../../src/index.ts";
import { GRAPH_LIMIT } from "../../src/intervals/graph.ts";
import { SPOT_COST } from "../../src/problem/spots.ts";
import { MOST_BYTES_AT_REST } from "../../src/worker/admission/gates.ts";
import { DEFAULT_LIMITS } from "../../src/worker/limits.ts";
import { complete, short } from "../support/families.ts";
import { mastTable as mastsOverArea } from "../support/masts.ts";
import { city, sectorTable, track } from "../support/spot-families.ts";
import { workbook } from "../support/workbook.ts";
import { NO_REUSE } from "../worker/harness.ts";
import { longSpans, mastTable, nearbySets } from "../worker/largest.ts";
import { call, check, startJob } from "./service-calls.ts";
import { startWatchedWorker } from "./service-memory.ts";
import { header, row } from "./timing.ts";

const { MAX_BODY_BYTES, MAX_LINE_NAME, MAX_LINES, MAX_INTERVALS, MAX_MASTS, MAX_MEMBERS, MAX_POINTS } =
  DEFAULT_LIMITS;

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(0)} MB`;

/** Requests to a watched Worker, each of which prints its row. */
function measuring(worker, peaks: number[]) {
  const measure = async (name: string, work) => {
    const [bytes, value] = await worker.peakBytes(work);
    peaks.push(bytes);
    row(name, megabytes(bytes));
    return value;
  };
  const request = (name: string, path: string, body?, expected?) =>
    measure(name, () => call(worker.url, path, body, { expected }));
  return {
    request,
    /** Solves, and returns the stored result once it has been checked. */
    async solve(name: string, sent, query = "") {
      const body = sent.constructor === Object ? JSON.stringify(sent) : sent;
      const { id } = JSON.parse(await request(name, `solve?${query}`, body));
      const stored = JSON.parse(await call(worker.url, `results/${id}`));
      const { valid, unserved } = verify(stored.instance, stored);
      check(valid || unserved.amount === stored.unserved?.amount, name);
      return stored;
    },
    /** The exports that are named, each with the status that it must have. */
    async exports({ id }, statuses: Record<string, number>) {
      for (const [name, status] of Object.entries(statuses)) {
        await measure(`Its \`${name}\`${status === 200 ? "" : ", refused"}`, async () => {
          const response = await fetch(`${worker.url}/api/v1/results/${id}/${name}`, { headers: NO_REUSE });
          await response.body.pipeTo(new WritableStream());
          check(response.status === status, name);
        });
      }
    },
    slice: ({ id }) =>
      measure("A job's slice on it", async () => {
        const { length } = worker.logs;
        const job = await startJob(worker.url, id, "effortLimit=1");
        while (!worker.logs.slice(length).some((line) => line.includes('"event":"job"'))) await sleep(100);
        check(JSON.parse(await call(worker.url, `jobs/${job.id}`)).state === "done", "the job");
      }),
  };
}

const asWorkbook = (table: string) =>
  workbook({
    Masts: table
      .trim()
      .split("\n")
      .map((line) => line.split(",").map((cell) => Number(cell) || cell)),
  });

const GROUPS = {
  async tables({ solve, request }) {
    const table = mastTable(MAX_MASTS, 1);
    await solve("A table of 100,000 named masts, k = 2, `colourAll`", table, "range=1&k=2&colourAll=true");
    const stored = await solve("Without `colourAll`", table, "range=1&k=2");
    await request(
      "Verify it, padded to the body limit",
      "verify",
      JSON.stringify(stored).padEnd(MAX_BODY_BYTES),
    );
    await request(
      "Verify a plan that fails it everywhere",
      "verify",
      JSON.stringify({ ...stored.instance, colouring: [] }),
    );
    await solve("It again, k = 4, by LP", stored.instance, "k=4&method=lp");
    const locked = stored.colouring
      .filter((_, at) => at % 100 === 0)
      .map(({ point, colour }) => ({ point, colour }));
    const current = stored.colouring.map(({ point, colour }) => ({ point, colour }));
    await solve(
      "It again, k = 3, with `current` and `fixed`",
      { ...stored.instance, current, fixed: locked },
      "k=3",
    );
    const form = new FormData();
    form.set("file", new File([asWorkbook(table)], "masts.xlsx"));
    await solve("The table as a workbook, in a form", form, "range=1");
  },

  async intervals({ solve, request, slice }) {
    const spans = longSpans(MAX_INTERVALS, 1, 1);
    await solve("250,000 intervals over 10^12 points", spans);
    const colouring = Array.from({ length: 100 }, (_, at) => ({ point: 5e11 + at, colour: 1 + (at % 50) }));
    const verdict = await request(
      "Verify a plan that fails them all",
      "verify",
      JSON.stringify({ ...spans, colouring }),
    );
    check(JSON.parse(verdict).violations.length === MAX_INTERVALS, "the failing plan");
    await solve(
      "250,000 random intervals on 500,000 points, k = 4",
      short(MAX_POINTS - 200, MAX_INTERVALS, 200, 4, 1),
    );
    await solve("It by LP", short(MAX_POINTS - 200, MAX_INTERVALS, 200, 4, 1), "method=lp");
    await slice(await solve("As many on 125,000 points, k = 3", short(125_000, MAX_INTERVALS, 100, 3, 1)));
    const everyPoint = {
      ...short((MAX_POINTS - MAX_INTERVALS) / 2 - 50, MAX_INTERVALS, 50, 2, 1),
      colourAll: true,
    };
    await solve("As many shorter ones, k = 2, `colourAll`", everyPoint);
  },

  async lines({ solve }) {
    const features = Array.from(
      { length: MAX_INTERVALS },
      (_, at) => `scaffold_${at % MAX_LINES}\t${at}\t${at + 5}\n`,
    );
    await solve(
      `250,000 BED features on ${MAX_LINES.toLocaleString("en")} lines, k = 2`,
      features.join(""),
      "k=2",
    );
    let mast = 0;
    const table = mastTable(MAX_MASTS, 1).replaceAll(
      "Coast road",
      () => `Road ${Math.floor((mast++ * MAX_LINES) / MAX_MASTS)}`,
    );
    await solve("100,000 named masts on as many lines, k = 2", table, "range=1&k=2");
  },

  async exports({ solve, exports }) {
    const intervals = Array.from({ length: MAX_INTERVALS }, (_, at) => [1e12 + 9 * at, 1e12 + 9 * at + 5]);
    const crowded = {
      k: MAX_POINTS / MAX_INTERVALS,
      lines: [{ name: "Ł".repeat(MAX_LINE_NAME), intervals }],
    };
    await exports(await solve("500,000 coloured points and the longest line name", crowded), {
      "plan.csv": 200,
      "plan.json": 200,
      "co-occurrence.dot": 422,
      "conflict.dot": 422,
    });
    const apart = { intervals: intervals.slice(0, GRAPH_LIMIT) };
    await exports(await solve("200,000 intervals apart, k = 1", apart), {
      "partition.json": 200,
      "co-occurrence.dot": 200,
    });
    const long = { intervals: Array.from({ length: 75_000 }, (_, at) => [at + 1, at + 64]), k: 64 };
    await exports(await solve("75,000 intervals of 64 points, k = 64", long, "effort=0"), {
      "representatives.json": 200,
    });
  },

  async formula({ solve, exports }) {
    await exports(await solve("All intervals on 700 points, k = 3", complete(700, 3), "effort=0"), {
      "bottleneck.cnf": 422,
    });
  },

  async sets({ solve, request, slice }) {
    const size = MAX_MEMBERS / MAX_INTERVALS;
    const stored = await solve(
      `250,000 sets of ${size} on 125,000 points, k = 2`,
      nearbySets(MAX_POINTS / 4, MAX_INTERVALS, size, 2, 1),
    );
    await slice(stored);
    const colouring = Array.from({ length: MAX_POINTS / 4 }, (_, at) => ({ point: at + 1, colour: 1 }));
    await request(
      "Verify a plan that fails them all",
      "verify",
      JSON.stringify({ ...stored.instance, colouring }),
    );
    // One large number doubles the memory of its set. V8 may widen other sets too, once it has seen such arrays.
    const sets = stored.instance.sets.map((set) => set.map((point) => (point % 4 ? point : point + 2 ** 31)));
    await slice(await solve("The sets with a quarter of their points above 2^31", { sets, k: 2 }));
  },

  async channels({ solve, exports, slice }) {
    const rows = mastTable(MAX_MASTS / 2, 1)
      .trim()
      .split("\n");
    const sites = rows.flatMap((mast, at) => (at === 0 ? mast : [mast, `Second ${mast}`])).join("\n");
    const asked = "range=0.6&k=2&colourAll=true&siteGap=2";
    await solve(
      "100,000 named masts in pairs, k = 2, `colourAll`, 19 channels and a site gap",
      sites,
      `${asked}&channels=955-973`,
    );
    const tooFew = await solve("On 2 channels", sites, `${asked}&channels=955,957`);
    await exports(tooFew, { "problems.csv": 200 });
    await slice(tooFew);
    const size = MAX_MEMBERS / MAX_INTERVALS;
    const sets = { ...nearbySets(MAX_POINTS / 4, MAX_INTERVALS, size, 2, 1), channels: [1, 2] };
    const fewer = await solve(`250,000 sets of ${size} on 125,000 points, k = 2, on 2 channels`, sets);
    await exports(fewer, { "problems.csv": 200 });
    await slice(fewer);
    await solve(
      "10,000 masts over an area, 6 heard at a spot, on 2 channels",
      mastsOverArea(10_000, 6, 1),
      "channels=1,2&colourAll=true",
    );
  },

  async coordinates({ solve, exports }) {
    const stored = await solve("10,000 masts over an area, 6 heard at a spot", mastsOverArea(10_000, 6, 1));
    await exports(stored, {
      "plan.geojson": 200,
      "representatives.json": 200,
      "co-occurrence.dot": 200,
      "bottleneck.cnf": 200,
    });
    await solve("50,000 masts, 1 heard at a spot", mastsOverArea(50_000, 1, 1));
    await solve("100,000 masts, 100 heard at a spot, as spots", mastsOverArea(MAX_MASTS, 100, 1));
  },

  async spots({ solve, request, exports, slice }) {
    const sectors = sectorTable(334, 3, 1);
    const asked = "range=2.5km&margin=9&colourAll=true";
    const stored = await solve("1,002 sectors with a margin, at the least step that fits", sectors, asked);
    await exports(stored, { "plan.geojson": 200, "representatives.json": 200, "bottleneck.cnf": 200 });
    await solve(
      "They again, k = 2, with an adjacent margin and a site gap",
      sectors,
      `${asked}&k=2&channels=1-30&adjacentMargin=-9&siteGap=2`,
    );
    const tooFew = await solve("On 2 channels", sectors, `${asked}&channels=1,2`);
    await exports(tooFew, { "problems.csv": 200 });
    await slice(tooFew);
    const most = Math.floor(MAX_INTERVALS / SPOT_COST);
    const { sets } = nearbySets(MAX_POINTS / 4, most, MAX_MEMBERS / MAX_INTERVALS, 2, 1);
    const spots = sets.map((points) => ({ points, levels: points.map((point) => -60 - ((7 * point) % 13)) }));
    const largest = { spots, k: 2, threshold: -80, margin: 12 };
    await solve("62,500 spots of 8 levels on 125,000 masts, k = 2", largest);
    await slice(await solve("On 2 channels", { ...largest, channels: [1, 2] }));
    await solve("With few that can serve", { ...largest, threshold: -62 });
    const colouring = Array.from({ length: MAX_POINTS / 4 }, (_, at) => ({ point: at + 1, colour: 1 }));
    await request("Verify a plan that fails them all", "verify", JSON.stringify({ ...largest, colouring }));
    await solve(
      "30,000 named masts along a line with a margin",
      mastTable(30_000, 1),
      "range=1&margin=9&colourAll=true",
    );
    await solve("2,000 masts, 300 heard at a spot", mastsOverArea(2000, 300, 1), "colourAll=true");
  },
};

/** What fits the quick turn, while the other is taken. The first is next to nothing. */
async function smallWork(worker, peaks: number[]) {
  const { request } = measuring(worker, peaks);
  const holding = call(worker.url, "turn", undefined, { method: "PUT" });
  await sleep(1000);
  const sets = nearbySets(12_500, 25_000, 8, 2, 1);
  // A trial that is cut short waits for the turn, until it is refused.
  for (const [name, instance, status] of [
    ["A tiny solve", complete(4, 1), 200],
    ["25,000 intervals on 49,000 points, k = 4", short(49_000, 25_000, 200, 4, 1), 200],
    ["25,000 intervals on 10,000 points, k = 3", short(10_000, 25_000, 100, 3, 1), 503],
    ["25,000 sets of 8, k = 2", sets, 503],
  ])
    await request(name, "solve", JSON.stringify(instance), status);
  await request("5,000 spots along a track", "solve", JSON.stringify(track(200, 9, 2, 1)));
  await request("3,200 spots in a city", "solve", JSON.stringify(city(80, 9, 1, 1)), 503);
  await request("10,000 masts, k = 2", "solve?range=1&k=2", mastTable(10_000, 1));
  await request("Verify a plan that fails 25,000 sets", "verify", JSON.stringify({ ...sets, colouring: [] }));
  await Promise.all([holding, call(worker.url, "turn", undefined, { method: "PATCH" })]);
}

export async function memoryAtTheLimits(isWanted: (group: string) => boolean): Promise<void> {
  const groups = Object.entries(GROUPS).filter(([name]) => isWanted(name));
  if (groups.length === 0) return;
  header("At the default limits and effort", "Peak live memory");
  // A job's first slice is an eighth of the longest, so this makes it as long as any is by default.
  const worker = await startWatchedWorker({ MAX_SLICE_EFFORT: 8 });
  const [small, large] = [[], []];
  try {
    await smallWork(worker, small);
    for (const [, group] of groups) await group(measuring(worker, large));
  } finally {
    await worker.dispose();
  }
  const total = Math.max(...large) + Math.max(...small) - small[0] + MOST_BYTES_AT_REST;
  row("The largest of these, with the most that small work adds, and both byte gates full", megabytes(total));
  check(total < 128e6, "more than an isolate's memory");
}
