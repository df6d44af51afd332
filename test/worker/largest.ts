// Inputs at the default limits, for the tests and the service's benchmark.

import { Random } from "../../src/solver/random.ts";

/** Intervals that each span most of 10^12 points. */
export function longSpans(count: number, k: number, seed: number) {
  const random = new Random(seed);
  const margin = () => random.below(1e5) * 1e6 + random.below(1e6);
  return { intervals: Array.from({ length: count }, () => [margin(), 1e12 - margin()]), k };
}

/** A table of named masts, about 4 to 8 of which are heard at a spot with `range` 1. */
export function mastTable(count: number, seed: number) {
  const random = new Random(seed);
  const rows = ["name,line,km"];
  for (let mast = 0, metres = 0; mast < count; mast++) {
    metres += 240 + random.below(280);
    rows.push(`Mast ${mast + 1} ${random.below(2 ** 30).toString(36)},Coast road,${metres / 1000}`);
  }
  return `${rows.join("\n")}\n`;
}

/** Sets of `size` points each, drawn from close together on a square grid of about `points` points. */
export function nearbySets(points: number, count: number, size: number, k: number, seed: number) {
  const random = new Random(seed);
  const side = Math.floor(Math.sqrt(points));
  const sets = Array.from({ length: count }, () => {
    const corner = 1 + random.below(side - 5) * side + random.below(side - 5);
    const set = new Set<number>();
    while (set.size < size) set.add(corner + random.below(5) * side + random.below(5));
    return [...set];
  });
  return { sets, k };
}
