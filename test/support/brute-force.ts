// The definitions, word for word and with no regard for speed. They share no code with the product.

import { Random } from "../../src/solver/random.ts";

export function pointsOf([from, to]) {
  const points = [];
  for (let point = from; point <= to; point++) points.push(point);
  return points;
}

/** The colours that occur exactly once in an interval. `colourAt[point]` is falsy for no colour. */
export function uniqueColours(interval, colourAt) {
  const seen = pointsOf(interval).map((point) => colourAt[point]);
  return seen.filter((colour) => colour && seen.indexOf(colour) === seen.lastIndexOf(colour));
}

export const holds = (interval, k, colourAt) =>
  uniqueColours(interval, colourAt).length >= Math.min(k, interval[1] - interval[0] + 1);

export const isValid = ({ intervals, k }, colourAt) =>
  intervals.every((interval) => holds(interval, k, colourAt));

export const byPoint = (colouring) =>
  Object.fromEntries(colouring.map(({ point, colour }) => [point, colour]));

/** The fewest colours, by trying every colouring whose colours first appear in order. */
export function optimum({ intervals, k }) {
  const last = Math.max(-1, ...intervals.map(([, to]) => to));
  const ending = pointsOf([0, last]).map((point) => intervals.filter(([, to]) => to === point));
  const colourAt = [];
  const extend = (point, used, count) => {
    if (point > last) return true;
    for (let colour = Math.min(count, used + 1); colour >= 0; colour--) {
      colourAt[point] = colour;
      if (!ending[point].every((interval) => holds(interval, k, colourAt))) continue;
      if (extend(point + 1, Math.max(used, colour), count)) return true;
    }
    return false;
  };
  let count = 0;
  while (!extend(Math.min(last + 1, ...intervals.map(([from]) => from)), 0, count)) count++;
  return count;
}

/** The weight of a heaviest clique. */
export function heaviestClique(nodes, joined, weight = () => 1) {
  const extend = (candidates) =>
    Math.max(
      0,
      ...candidates.map(
        (node, index) =>
          weight(node) + extend(candidates.slice(index + 1).filter((other) => joined(node, other))),
      ),
    );
  return extend(nodes);
}

const inside = ([from, to], ...points) => points.every((point) => from <= point && point <= to);

/** The edges of the paper's conflict graph, between nodes { interval, point }. */
export const conflicts = (one, other) =>
  one.point !== other.point && [one, other].some(({ interval }) => inside(interval, one.point, other.point));

/** Seeded instances on up to `mostPoints` points, from sparse to dense, with k from 1 to 4. */
export function smallInstances(count, seed, mostPoints = 10, mostIntervals = 20) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const points = Math.max(1 + random.below(mostPoints), 1 + random.below(mostPoints));
    const longest = 1 + random.below(2 * points);
    const intervals = Array.from({ length: 1 + random.below(mostIntervals) }, () => {
      const size = 1 + random.below(Math.min(longest, points));
      const from = 1 + random.below(points - size + 1);
      return [from, from + size - 1];
    });
    return { intervals, k: 1 + random.below(4) };
  });
}

/** The instance on which the paper's LP is below the optimum. */
export const COUNTEREXAMPLE = {
  intervals: [
    [1, 1],
    [2, 2],
    [3, 3],
    [4, 4],
    [1, 2],
    [3, 4],
    [1, 4],
  ],
  k: 1,
};
