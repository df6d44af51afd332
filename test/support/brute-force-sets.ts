// The definitions for sets, `colourAll` and `fixed`, word for word. They share no code with the product.

import { Random } from "../../src/solver/random.ts";
import { pointsOf } from "./brute-force.ts";

export const setsOf = ({ sets, intervals }) =>
  (sets ?? intervals.map(pointsOf)).map((set) => [...new Set(set)]);

export function isServed(set, k, colourAt) {
  const seen = set.map((point) => colourAt[point]);
  const unique = seen.filter((colour) => colour && seen.indexOf(colour) === seen.lastIndexOf(colour));
  return unique.length >= Math.min(k, set.length);
}

/** Whether a colouring by point meets all that an instance without masts asks. */
export function meets(instance, colourAt) {
  const { k = 1, colourAll, fixed = [] } = instance;
  return (
    setsOf(instance).every(
      (set) => isServed(set, k, colourAt) && (!colourAll || set.every((point) => colourAt[point])),
    ) && fixed.every(({ point, colour }) => (colourAt[point] ?? 0) === colour)
  );
}

/** The fewest distinct colours, by trying every colouring whose new colours first appear in order. Infinity if none. */
export function fewestColours(instance) {
  const { k = 1, colourAll, fixed = [] } = instance;
  const sets = setsOf(instance).filter(({ length }) => length > 0);
  const points = [...new Set(sets.flat())].sort((a, b) => a - b);
  const ending = points.map((point) => sets.filter((set) => Math.max(...set) === point));
  const given = new Map(fixed.map(({ point, colour }) => [point, colour]));
  const numbers = [...new Set(given.values())].filter(Boolean);
  const colourAt = {};
  const extend = (index, used, extra) => {
    if (index === points.length) return true;
    const fresh = Array.from({ length: Math.min(extra, used + 1) }, (_, colour) => -1 - colour);
    for (const colour of given.has(points[index]) ? [given.get(points[index])] : [...fresh, ...numbers, 0]) {
      colourAt[points[index]] = colour;
      if ((colourAll && !colour) || !ending[index].every((set) => isServed(set, k, colourAt))) continue;
      if (extend(index + 1, Math.max(used, -colour), extra)) return true;
    }
    return false;
  };
  for (const [index, point] of points.entries()) colourAt[point] = given.get(point) ?? -1 - index;
  if (!meets({ ...instance, fixed: [] }, colourAt)) return Infinity;
  let extra = 0;
  while (!extend(0, 0, extra)) extra++;
  return numbers.length + extra;
}

/** Seeded sets on the points 1..`mostPoints`, with repeats and in no order, and k from 1 to 4. */
export function smallSets(count, seed, mostPoints = 8) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const points = Math.max(2 + random.below(mostPoints - 1), 2 + random.below(mostPoints - 1));
    const largest = 2 + random.below(points + 2);
    const set = () => Array.from({ length: 1 + random.below(largest) }, () => 1 + random.below(points));
    return { sets: Array.from({ length: 1 + random.below(24) }, set), points, k: 1 + random.below(4) };
  });
}

/** Some of the points 1..`points`, each with a number from `numbers`. */
export const someColoured = (points, oneIn, numbers, random) =>
  pointsOf([1, points])
    .filter(() => random.below(oneIn) === 0)
    .map((point) => ({ point, colour: numbers[random.below(numbers.length)] }));
