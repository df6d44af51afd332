// Levels from a map: how the work grows with the spots, and how often a plan fails between them.

import { readInstance } from "../../src/index.ts";
import { missedShare } from "../support/levels.ts";
import { mastTable } from "../support/masts.ts";
import { sectorTable } from "../support/spot-families.ts";
import { bracket, figure, header, row, timedSolve } from "./timing.ts";

const ASKED = { margin: 9, colourAll: true };

async function growth(seed) {
  header("1,002 sectors, step", "Spots", "Levels", "Read, ms", "Solve, ms", "Colours");
  for (const step of ["1265m", "400m", "126m", "40m"]) {
    const start = performance.now();
    const instance = readInstance(sectorTable(334, 3, seed), { ...ASKED, range: "2.5km", step });
    const reading = performance.now() - start;
    const { result, ms } = await timedSolve(instance);
    const sizes = [instance.spots.length, instance.spots.reduce((sum, { points }) => sum + points.length, 0)];
    row(
      step,
      ...sizes.map((size) => size.toLocaleString("en-GB")),
      figure(reading),
      figure(ms),
      bracket(result.lowerBound, result.colours),
    );
  }
}

async function betweenSpots(seed) {
  header("At the default step", "k", "Spots", "Colours", "Missed at 20,000 other places");
  const route = "lat,lon\n49.95,9.92\n50,10\n50.01,10.05\n50.05,10.06";
  for (const [name, table, options] of [
    ["100 masts along a route", mastTable(100, 3, seed), { route }],
    ["Over their area", mastTable(100, 3, seed), {}],
    ["108 sectors", sectorTable(36, 3, seed), { range: "2.5km" }],
  ]) {
    for (const k of [1, 2]) {
      const instance = readInstance(table, { ...ASKED, ...options, k });
      const { result } = await timedSolve(instance);
      const missed = `${figure(100 * missedShare(instance, result, 20_000, seed))}%`;
      row(
        name,
        k,
        instance.spots.length.toLocaleString("en-GB"),
        bracket(result.lowerBound, result.colours),
        missed,
      );
    }
  }
}

export async function benchLevels(seed) {
  await growth(seed);
  await betweenSpots(seed);
}
