import assert from "node:assert/strict";
import loadHighs from "highs";
import { Budget } from "../../src/solver/budget.ts";
import { HighsSource } from "../../src/solver/intervals/lp/highs-source.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { logarithmic, road, short, uniform } from "../support/families.ts";
import { discs, near, scatteredSets, uneven } from "../support/set-families.ts";
import { bracket, figure, header, row, timedSolve } from "./timing.ts";

function liveMegabytes() {
  // The second collection waits for the buffers that the first one freed.
  gc();
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/**
 * The most heap, buffers and wasm alive during a solve, the instance and the result included. It is sampled
 * from inside the engines, where they pay for their steps.
 */
async function peakMegabytes(make, options) {
  // What the last solve left on the stack goes once the event loop has turned.
  await new Promise((resolve) => setTimeout(resolve, 0));
  const before = liveMegabytes();
  let [peak, sampledAt] = [0, 0];
  const { spend } = Budget.prototype;
  Budget.prototype.spend = function (steps) {
    if (performance.now() - sampledAt > 5) {
      const start = performance.now();
      peak = Math.max(peak, liveMegabytes());
      // A large heap takes long to collect, and is then sampled less often.
      sampledAt = performance.now() + Math.max(performance.now() - start, Math.min(100, this.spent / 1e7));
    }
    spend.call(this, steps);
  };
  const instance = make();
  const result = await solveWith(new HighsSource(() => loadHighs()), instance, options);
  Budget.prototype.spend = spend;
  return { megabytes: Math.max(peak, liveMegabytes()) - before, instance, result };
}

/** Long lines on which about 6 masts are heard at a spot. Each time is the median of five, after three to warm up. */
export async function scale(seed) {
  header("Ranges", "Masts", "Intervals or sets", "k", "Colours", "ms", "Peak live MB");
  for (const [ranges, line] of [
    ["Equal", (masts, k) => road(masts, 4, 8, k, seed)],
    ["Unequal", (masts, k) => uneven(masts, 3, k, seed)],
  ]) {
    for (const [k, masts] of [1, 2].flatMap((k) => [100_000, 1_000_000].map((masts) => [k, masts]))) {
      const { megabytes, instance, result } = await peakMegabytes(() => line(masts, k));
      const times = [];
      for (let run = 0; run < 8; run++) times.push((await timedSolve(instance)).ms);
      const ms = times.slice(3).sort((a, b) => a - b)[2];
      const sizes = [masts, (instance.sets ?? instance.intervals).length].map((size) =>
        size.toLocaleString("en-GB"),
      );
      row(ranges, ...sizes, k, bracket(result.lowerBound, result.colours), figure(ms), figure(megabytes));
    }
  }
}

/** What effort 1 costs on instances that use it up, chosen so that different engines do the spending. */
export async function effort(seed, wanted) {
  header("Instance", "Method", "Colours", "Seconds", "Peak live MB");
  for (const [method, family, ...sizes] of [
    ["auto", uniform, 3000, 30_000, 1],
    ["auto", uniform, 100_000, 250_000, 64],
    ["auto", uniform, 300, 1000, 3],
    ["auto", uniform, 1000, 2000, 8],
    ["auto", uniform, 20_000, 20_000, 2],
    ["auto", uniform, 400, 400, 32],
    ["auto", logarithmic, 1000, 2000, 2],
    ["auto", logarithmic, 300, 600, 4],
    ["auto", short, 50_000, 100_000, 100, 3],
    ["auto", short, 20_000, 60_000, 30, 6],
    ["auto", scatteredSets, 500, 1500, 3, 2],
    ["auto", scatteredSets, 50_000, 200_000, 8, 3],
    ["auto", uneven, 2000, 16, 16],
    ["auto", discs, 1000, 8, 6],
    ["auto", near, 2000, 30, 12],
    ["lp", uniform, 80, 130, 8],
    ["lp", uniform, 60, 100, 2],
    ["lp", logarithmic, 120, 150, 1],
    ["lp", road, 10_000, 4, 20, 2],
  ]) {
    const name = [family.name, ...sizes].join("-");
    if (!wanted.test(name) && !wanted.test(method)) continue;
    const {
      megabytes,
      instance,
      result: first,
    } = await peakMegabytes(() => family(...sizes, seed), { method });
    const { result, ms } = await timedSolve(instance, { method });
    assert.deepEqual(result, first);
    row(name, method, bracket(result.lowerBound, result.colours), figure(ms / 1000), figure(megabytes));
  }
}
