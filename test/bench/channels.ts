// Owned channels: how little is left unserved when they are too few, and how quickly a plan takes a new mast.

import assert from "node:assert/strict";
import { EXPORTS, readInstance, solve, verify } from "../../src/index.ts";
import { pointsOf } from "../support/brute-force.ts";
import { fractions, mastTable } from "../support/masts.ts";
import { discs, network, uneven } from "../support/set-families.ts";
import { city, floor, track } from "../support/spot-families.ts";
import { figure, header, row, timedSolve } from "./timing.ts";

/** A family, its arguments, and the number of channels. */
const SHORT = [
  [discs, 300, 3, 1, 3],
  [discs, 100, 3, 2, 4],
  [uneven, 1000, 6, 4, 5],
  [network, 1000, 3, 3, 4],
  [discs, 3000, 3, 1, 3],
  [track, 200, 12, 2, 3],
  [floor, 60, 12, 1, 4],
  [city, 60, 12, 2, 6],
  [city, 150, 9, 1, 3],
];

async function tooFewChannels(seed) {
  header(
    "Instance, every mast on",
    "Channels",
    "Lower bound",
    "Sets or spots",
    "Unserved at effort 0",
    "At 0.1",
    "At 1",
    "Seconds at 1",
  );
  for (const [family, ...sizes] of SHORT) {
    const instance = {
      ...family(...sizes.slice(0, 3), seed),
      colourAll: true,
      channels: pointsOf([1, sizes[3]]),
    };
    const results = [];
    let start = 0;
    for (const effort of [0, 0.1, 1]) {
      start = performance.now();
      results.push(await solve(instance, { effort }));
    }
    const [seconds, last] = [(performance.now() - start) / 1000, results[2]];
    for (const result of results) assert.deepEqual(verify(instance, result).unserved, result.unserved);
    const amounts = results.map(({ unserved }) => unserved?.amount ?? 0);
    row(
      [family.name, ...sizes.slice(0, 3)].join("-"),
      sizes[3],
      last.lowerBound,
      results[0].unserved.of,
      ...amounts,
      figure(seconds),
    );
  }
}

function lineTable(count, isUneven, seed) {
  const next = fractions(seed);
  const rows = pointsOf([1, count]).map(
    (mast) =>
      `M${mast},${(mast + 0.7 * next()).toFixed(3)},${isUneven ? (1 + 3 * next()).toFixed(2) : 2.5}\n`,
  );
  return `name,km,range\n${rows.join("")}`;
}

async function oneMoreMast(seed) {
  header("10,000 masts and a new one, every mast on", "k", "Channels", "Changes", "Proven fewest", "ms");
  for (const [name, table, added] of [
    ["Along a line", lineTable(10_000, false, seed), "New,5000.9,2.5"],
    ["With unequal ranges", lineTable(10_000, true, seed), "New,5000.9,2.5"],
    ["Over an area", mastTable(10_000, 3, seed), "New,50,10,1000"],
  ]) {
    for (const k of [1, 2]) {
      const before = readInstance(table, { k, colourAll: true });
      const plan = await solve(before, { effort: 0.3 });
      const current = [...EXPORTS["plan.csv"].write(before, plan)].join("");
      const options = { k, colourAll: true, current, minimise: "changes", channels: `1-${plan.colours + 1}` };
      const { result, ms } = await timedSolve(readInstance(table + added, options));
      row(name, k, plan.colours + 1, result.changes, result.fewestChanges ? "Yes" : "No", figure(ms));
    }
  }
}

export async function benchChannels(seed) {
  await tooFewChannels(seed);
  await oneMoreMast(seed);
}
