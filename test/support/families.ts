// Seeded families of instances, for the tests and the benchmark.

import { Random } from "../../src/solver/random.ts";

const fraction = (random) => random.below(2 ** 30) / 2 ** 30;

/** `count` intervals on 1..points, each placed at random with a length from `length`. */
function scattered(points, count, k, seed, length) {
  const random = new Random(seed);
  const intervals = Array.from({ length: count }, () => {
    const size = Math.min(points, length(random));
    const from = 1 + random.below(points - size + 1);
    return [from, from + size - 1];
  });
  return { intervals, k };
}

/** Lengths uniform from 1 to `longest`. */
export const short = (points, count, longest, k, seed) =>
  scattered(points, count, k, seed, (random) => 1 + random.below(longest));

/** Lengths uniform on a logarithmic scale. */
export const logarithmic = (points, count, k, seed) =>
  scattered(points, count, k, seed, (random) => Math.round(points ** fraction(random)));

/** Both ends uniform. */
export function uniform(points, count, k, seed) {
  const random = new Random(seed);
  const pair = () => [1 + random.below(points), 1 + random.below(points)].sort((a, b) => a - b);
  return { intervals: Array.from({ length: count }, pair), k };
}

/** Every interval of up to `longest` points. */
export function band(points, longest, k) {
  const intervals = [];
  for (let from = 1; from <= points; from++) {
    for (let to = from; to <= Math.min(points, from + longest - 1); to++) intervals.push([from, to]);
  }
  return { intervals, k };
}

export const complete = (points, k) => band(points, points, k);

/** Masts whose density drifts so that about `fewest` to `most` are heard at a spot. */
export function road(masts, fewest, most, k, seed) {
  const random = new Random(seed);
  const positions = new Float64Array(masts);
  for (let mast = 1, heard = fewest; mast < masts; mast++) {
    if (random.below(30) === 0) heard = fewest + (most - fewest) * fraction(random) ** 2;
    positions[mast] = positions[mast - 1] + (0.3 + 1.4 * fraction(random)) / heard;
  }
  const intervals = [];
  for (let first = 0, after = 0; first < masts; ) {
    if (after < masts && positions[after] <= positions[first] + 1) after++;
    else first++;
    if (first < after) intervals.push([first + 1, after]);
  }
  return { intervals, k };
}
