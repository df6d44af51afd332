// Seeded families of sets, for the tests and the benchmark.

import { Random } from "../../src/solver/random.ts";

const fraction = (random) => random.below(2 ** 30) / 2 ** 30;

/** The distinct sets heard along a line, where `spans` are [point, from, to]. */
function heardAlong(spans) {
  const ends = spans
    .flatMap(([point, from, to]) => [
      [from, point],
      [to, -point],
    ])
    .sort((a, b) => a[0] - b[0]);
  const sets = [];
  let heard = [];
  for (const [, point] of ends) {
    heard = point > 0 ? [...heard, point].sort((a, b) => a - b) : heard.filter((other) => other !== -point);
    if (heard.length > 0) sets.push(heard.slice());
  }
  return sets;
}

/** Masts about one apart, each of whose ranges is from half to one and a half times `range`. */
function spansOf(points, range, random) {
  let position = 0;
  return points.map((point) => {
    position += 0.3 + 1.4 * fraction(random);
    const reach = range * (0.5 + fraction(random));
    return [point, position - reach, position + reach];
  });
}

const numbers = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);

/** One line of masts with unequal ranges. */
export function uneven(masts, range, k, seed) {
  return { sets: heardAlong(spansOf(numbers(masts), range, new Random(seed))), k };
}

/** Lines of 25 such masts of their own, each also through three masts of earlier lines. */
export function network(masts, range, k, seed) {
  const random = new Random(seed);
  const sets = [];
  for (let first = 1; first <= masts; first += 25) {
    const points = numbers(Math.min(25, masts - first + 1), first);
    for (let junction = 0; first > 1 && junction < 3; junction++) {
      const shared = 1 + random.below(first - 1);
      if (!points.includes(shared)) points.splice(random.below(points.length + 1), 0, shared);
    }
    sets.push(...heardAlong(spansOf(points, range, random)));
  }
  return { sets, k };
}

/** Places in a square, about one to a unit of area, and for each the others within `reach`. */
function scattered(count, reach, random) {
  const places = numbers(count).map((point) => ({
    point,
    x: Math.sqrt(count) * fraction(random),
    y: Math.sqrt(count) * fraction(random),
  }));
  return places.map((place) => ({
    ...place,
    near: places.filter(({ x, y }) => Math.hypot(x - place.x, y - place.y) <= reach),
  }));
}

const distinct = (sets) =>
  [...new Map(sets.map((set) => [String(set), set])).values()].filter(({ length }) => length > 0);

/** Equal discs in the plane, about `heard` of which cover a spot. Each side of each arc gives a set. */
export function discs(masts, heard, k, seed) {
  const radius = Math.sqrt(heard / Math.PI);
  const sets = [];
  for (const { point, x, y, near } of scattered(masts, 2 * radius, new Random(seed))) {
    const others = near.filter((other) => other.point !== point);
    const crossings = others
      .flatMap((other) => {
        const towards = Math.atan2(other.y - y, other.x - x);
        const half = Math.acos(Math.hypot(other.x - x, other.y - y) / (2 * radius));
        return [towards - half, towards + half].map((angle) => (angle + 2 * Math.PI) % (2 * Math.PI));
      })
      .concat(0, 2 * Math.PI)
      .sort((a, b) => a - b);
    for (let arc = 1; arc < crossings.length; arc++) {
      const angle = (crossings[arc - 1] + crossings[arc]) / 2;
      const [spotX, spotY] = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
      const outside = others
        .filter((other) => Math.hypot(other.x - spotX, other.y - spotY) < radius)
        .map((other) => other.point);
      sets.push(
        outside,
        [...outside, point].sort((a, b) => a - b),
      );
    }
  }
  return { sets: distinct(sets), k };
}

/** The closed neighbourhoods of a random geometric graph of about this degree. */
export function near(vertices, degree, k, seed) {
  const places = scattered(vertices, Math.sqrt(degree / Math.PI), new Random(seed));
  return { sets: distinct(places.map((place) => place.near.map(({ point }) => point))), k };
}

/** `count` sets of up to `size` points, drawn at random. */
export function scatteredSets(points, count, size, k, seed) {
  const random = new Random(seed);
  return {
    sets: Array.from({ length: count }, () => Array.from({ length: size }, () => 1 + random.below(points))),
    k,
  };
}

export function shuffled(items, random) {
  const copy = [...items];
  for (let index = copy.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [copy[index], copy[other]] = [copy[other], copy[index]];
  }
  return copy;
}

/** The same sets in another order, on other numbers for their points, which are 1..`points`. */
export function renumbered(sets, points, random) {
  const names = [0, ...shuffled(numbers(points), random)];
  return shuffled(sets, random).map((set) => shuffled(set, random).map((point) => names[point]));
}
