// Masts by latitude and longitude over an area: how reading grows with their number, and what solving adds.

import { readInstance } from "../../src/index.ts";
import { mastTable } from "../support/masts.ts";
import { bracket, figure, header, row, timedSolve } from "./timing.ts";

/** The median of three runs, in ms of CPU. */
function cpuTime(run) {
  const times = [0, 1, 2].map(() => {
    gc();
    const start = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return times.sort((a, b) => a - b)[1];
}

export async function benchGround(seed) {
  header(
    "Masts",
    "Heard on average",
    "Sets",
    "Read, ms of CPU",
    "Times the row above",
    "Colours",
    "Solve, ms",
  );
  let before = Number.NaN;
  for (const count of [1000, 10_000, 100_000]) {
    const table = mastTable(count, 3, seed);
    const instance = readInstance(table);
    const ms = cpuTime(() => readInstance(table));
    const { result, ms: solving } = await timedSolve(instance);
    const sizes = [count, 3, instance.sets.length].map((size) => size.toLocaleString("en-GB"));
    const growth = Number.isNaN(before) ? "" : figure(ms / before);
    row(...sizes, figure(ms), growth, bracket(result.lowerBound, result.colours), figure(solving));
    before = ms;
  }
  const crowded = mastTable(10_000, 300, seed);
  const { spots } = readInstance(crowded);
  row(
    "10,000",
    300,
    `${spots.length.toLocaleString("en-GB")} spots`,
    figure(cpuTime(() => readInstance(crowded))),
    "",
    "",
    "",
  );
}
