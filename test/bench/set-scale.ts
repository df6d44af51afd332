import assert from "node:assert/strict";
import { discs, near, scatteredSets, uneven } from "../support/set-families.ts";
import { peakMegabytes } from "./scale.ts";
import { bracket, figure, header, row, timedSolve } from "./timing.ts";

/** Long lines of masts with unequal ranges, about 6 of which are heard at a spot. The median of five, after two. */
export async function setScale(seed) {
  header("Masts", "Sets", "k", "Colours", "ms", "Peak live MB");
  for (const k of [1, 2]) {
    for (const masts of [100_000, 1_000_000]) {
      const { megabytes, instance, result } = await peakMegabytes(() => uneven(masts, 3, k, seed));
      const times = [];
      for (let run = 0; run < 7; run++) times.push((await timedSolve(instance)).ms);
      const ms = times.slice(2).sort((a, b) => a - b)[2];
      const sizes = [masts, instance.sets.length].map((size) => size.toLocaleString("en-GB"));
      row(...sizes, k, bracket(result.lowerBound, result.colours), figure(ms), figure(megabytes));
    }
  }
}

/** What effort 1 costs on sets that use it up. */
export async function setEffort(seed) {
  header("Instance", "Method", "Colours", "Seconds", "Peak live MB");
  for (const [family, ...sizes] of [
    [scatteredSets, 500, 1500, 3, 2],
    [scatteredSets, 50_000, 200_000, 8, 3],
    [uneven, 2000, 16, 16],
    [discs, 1000, 8, 6],
    [near, 2000, 30, 12],
  ]) {
    const { megabytes, instance, result: first } = await peakMegabytes(() => family(...sizes, seed));
    const { result, ms } = await timedSolve(instance);
    assert.deepEqual(result, first);
    row(
      [family.name, ...sizes].join("-"),
      "auto",
      bracket(result.lowerBound, result.colours),
      figure(ms / 1000),
      figure(megabytes),
    );
  }
}
