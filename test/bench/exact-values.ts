import { complete } from "../support/families.ts";
import { header, row, timedSolve } from "./timing.ts";

/**
 * All intervals on n points: the largest n that each number of colours serves. A value is exact when n has a
 * colouring and n + 1 a higher lower bound; otherwise the range between the two is printed.
 */
export async function exactValues() {
  for (const [k, mostColours] of [
    [2, 9],
    [3, 11],
    [4, 14],
  ]) {
    const solved = new Map();
    const bounds = async (points, effort) => {
      const key = `${points} ${effort}`;
      if (!solved.has(key)) solved.set(key, (await timedSolve(complete(points, k), { effort })).result);
      return solved.get(key);
    };
    const largest = [];
    for (let colours = k, most = k; colours <= mostColours; colours++) {
      while ((await bounds(most + 1, 0)).lowerBound <= colours) most++;
      while ((await bounds(most, 1)).lowerBound > colours) most--;
      let least = most;
      while ((await bounds(least, 1)).colours > colours) least -= Math.max(1, most - least);
      largest.push([colours, least === most ? most : `${least}–${most}`]);
    }
    header(`Colours, k = ${k}`, ...largest.map(([colours]) => colours));
    row("Largest n", ...largest.map(([, points]) => points));
  }
}
