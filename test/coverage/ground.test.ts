import { describe, expect, test } from "vitest";
import { tracksAlong } from "../../src/coverage/ground/along-route.ts";
import { heardOverArea } from "../../src/coverage/ground/over-area.ts";
import { OverlapLimits } from "../../src/coverage/ground/overlap-limits.ts";
import { partOfRoute, routeLength, withSeams } from "../../src/coverage/ground/route.ts";
import { SizeError } from "../../src/index.ts";
import { GLOBE } from "../../src/problem/geography/globe.ts";
import { walk } from "../../src/problem/geography/walk.ts";
import {
  alongPath,
  destination,
  fractions,
  haversine,
  heardBy,
  mastAt,
  placeOf,
  scatteredMasts,
  somewhere,
} from "../support/masts.ts";

const allowance = (limits = {}) =>
  new OverlapLimits({ maxIntervals: Infinity, maxMembers: Infinity, ...limits });
const keys = (sets) => sets.map(String).sort();
const MILLIMETRE = 1e-6;

const CENTRES = {
  "the equator": [0, 0],
  Wales: [-3.9, 52.6],
  "78° north": [15.6, 78.2],
  "the date line": [179.99, -16.8],
  "the South Pole": [40, -89.99],
};

/** Rows and columns `step` km apart. */
function grid(centre, side, step, range) {
  return Array.from({ length: side * side }, (_, index) => {
    const row = destination(centre, 0, step * Math.floor(index / side));
    return mastAt(destination(row, Math.PI / 2, step * (index % side)), range);
  });
}

const LAYOUTS = {
  scattered: (centre, seed) => scatteredMasts(25, centre, 6, 2, seed),
  "at one place": (centre, seed) =>
    scatteredMasts(8, centre, 4, 2, seed).flatMap((mast) => [mast, mast, { ...mast, range: 1 }]),
  touching: (centre, seed) =>
    scatteredMasts(5, centre, 4, 2, seed).flatMap((mast, index) => [
      mast,
      mastAt(destination(placeOf(mast), (index * Math.PI) / 2, mast.range + 1), 1),
      mastAt(destination(placeOf(mast), index, mast.range - 0.5), 0.5),
    ]),
  nested: (centre, seed) => [
    ...scatteredMasts(12, centre, 3, 0.5, seed),
    mastAt(centre, 3),
    mastAt(centre, 9),
  ],
  "a grid whose discs touch": (centre) => grid(centre, 4, 2, 1),
  "a grid whose rims meet in fours": (centre) => grid(centre, 4, 2, Math.SQRT2),
  "a grid whose rims pass through masts": (centre) => grid(centre, 4, 2, 2),
};

const CASES = Object.entries(LAYOUTS).flatMap(([layout, make]) =>
  Object.entries(CENTRES).map(([place, centre], seed) => [layout, place, make(centre, seed), centre, seed]),
);

/** Compares with samples all over the reaches, and just inside and outside their rims, where patches are small. */
function expectAreaRight(masts, seed, samples = 3000) {
  const { sets, spots } = heardOverArea(GLOBE, masts, allowance());
  const ours = new Set(keys(sets));
  expect(ours.size).toBe(sets.length);
  expect(sets.map((_, index) => heardBy(masts, spots.slice(2 * index, 2 * index + 2)))).toEqual(sets);
  const next = fractions(seed);
  const missed = [];
  for (let sample = 0; sample < samples; sample++) {
    const mast = masts[Math.floor(next() * masts.length)];
    const km = mast.range * [next(), 0.9999, 1.0001][sample % 3];
    const set = String(heardBy(masts, destination(placeOf(mast), 2 * Math.PI * next(), km)));
    if (set !== "" && !ours.has(set)) missed.push(set);
  }
  expect(missed).toEqual([]);
}

describe("over an area", () => {
  test.each(CASES)("%s, at %s", (_, __, masts, ___, seed) => expectAreaRight(masts, seed));

  test("masts all over the globe, some heard opposite the middle", () => {
    expectAreaRight([...scatteredMasts(30, [20, 10], 20_000, 2500, 1), mastAt([0, 90], 900)], 1);
    expectAreaRight(
      [mastAt([0, 0], 5), mastAt([180, 0], 5), mastAt([-180, 0], 5), mastAt([-179.99, 0], 5)],
      2,
    );
  });

  test("one wide reach among hundreds of small ones", () => {
    expectAreaRight([mastAt([8, 47], 9), ...scatteredMasts(300, [8, 47], 11, 0.7, 3)], 3);
  });

  test("discs that only touch are never heard together, and 3 mm of overlap is enough", () => {
    const pair = (apart) => [mastAt([5, 45], 2), mastAt(destination([5, 45], 1, apart), 1)];
    expect(keys(heardOverArea(GLOBE, pair(3), allowance()).sets)).toEqual(["1", "2"]);
    expect(keys(heardOverArea(GLOBE, pair(3 - 3 * MILLIMETRE), allowance()).sets)).toEqual(["1", "1,2", "2"]);
    expect(keys(heardOverArea(GLOBE, pair(1), allowance()).sets)).toEqual(["1", "1,2"]);
  });

  test("a hole that borders only the outsides of rims is found", () => {
    const ring = [0, 1, 2].map((third) => mastAt(destination([5, 45], (third * 2 * Math.PI) / 3, 1), 0.95));
    const { sets } = heardOverArea(GLOBE, [mastAt([5, 45], 0.3), ...ring], allowance());
    expect(sets).toContainEqual([1]);
  });

  test("no masts, and a mast with no reach, are heard nowhere", () => {
    expect(heardOverArea(GLOBE, [], allowance())).toEqual({ sets: [], spots: [] });
    expect(heardOverArea(GLOBE, [mastAt([1, 1], 0), mastAt([1, 1], 1)], allowance()).sets).toEqual([[2]]);
  });

  test("the limits hold exactly", () => {
    const masts = LAYOUTS["at one place"]([0, 0], 1);
    const { sets } = heardOverArea(GLOBE, masts, allowance());
    const [maxIntervals, maxMembers] = [sets.length, sets.flat().length];
    expect(heardOverArea(GLOBE, masts, allowance({ maxIntervals, maxMembers })).sets).toEqual(sets);
    expect(() => heardOverArea(GLOBE, masts, allowance({ maxIntervals: maxIntervals - 1 }))).toThrow(
      SizeError,
    );
    expect(() => heardOverArea(GLOBE, masts, allowance({ maxMembers: maxMembers - 1 }))).toThrow(
      /Shorten their reach/,
    );
  });

  test("heavy overlap is refused although the caller sets no limit", () => {
    expect(() => heardOverArea(GLOBE, scatteredMasts(3000, [11, 48], 5, 5, 1), allowance())).toThrow(
      SizeError,
    );
  });
});

/** A random walk about a centre, with legs from metres to km long, and some of no length. */
function wandering(centre, seed) {
  const next = fractions(seed + 100);
  const path = [somewhere(centre, 8, next)];
  while (path.length < 60) {
    const last = path.at(-1);
    const jumps = path.length % 7 === 0;
    path.push(jumps ? somewhere(centre, 8, next) : destination(last, 6 * next(), next() ** 4));
    if (path.length % 20 === 0) path.push(path.at(-1));
  }
  return { name: "R", path };
}

function piecesOf(route, masts) {
  const [track] = tracksAlong(GLOBE, [route], masts, allowance());
  const [heard, pieces] = [new Set(), []];
  walk(track, {
    enter: (point) => heard.add(point),
    leave: (point) => heard.delete(point),
    piece: (from, to) => pieces.push({ from, to, set: [...heard].sort((a, b) => a - b) }),
  });
  return pieces;
}

function expectRouteRight(route, masts, seed) {
  const pieces = piecesOf(route, masts);
  for (const { from, to, set } of pieces) {
    const witness = alongPath(route.path, (from + to) / 2);
    expect(heardBy(masts, witness, -3 * MILLIMETRE)).toEqual(expect.arrayContaining(set));
    expect(set).toEqual(expect.arrayContaining(heardBy(masts, witness, 3 * MILLIMETRE)));
  }
  const next = fractions(seed);
  const kms = Array.from({ length: 1000 }, () => next() * routeLength(GLOBE, route));
  expect(kms.map((km) => pieces.find(({ to }) => km <= to).set)).toEqual(
    kms.map((km) => heardBy(masts, alongPath(route.path, km))),
  );
}

describe("along a route", () => {
  test.each(CASES)("%s, at %s", (_, __, masts, centre, seed) =>
    expectRouteRight(wandering(centre, seed), masts, seed),
  );

  test("legs that go round the globe", () => {
    const path = [0, 170, -30, 120, -100].map((longitude, index) => [longitude, 25 * index - 50]);
    expectRouteRight({ name: "R", path }, scatteredMasts(12, [20, 10], 9000, 3000, 4), 4);
  });

  test("reaches that touch on the route are heard together there, as along a line", () => {
    const route = { name: "R", path: [[5, 45], destination([5, 45], 0, 10)] };
    const masts = [1, 3, 5].map((km) => mastAt(destination([5, 45], 0, km), 1));
    expect(piecesOf(route, masts).map(({ from, to, set }) => `${from}-${to}: ${set}`)).toEqual([
      "0-2: 1",
      "2-2: 1,2",
      "2-4: 2",
      "4-4: 2,3",
      "4-6: 3",
      "6-10: ",
    ]);
  });

  test("a part of a route has the length asked for", () => {
    const route = wandering([179.99, 60], 5);
    const part = partOfRoute(GLOBE, route, 1.25, 30);
    expect(routeLength(GLOBE, { name: "part", path: part })).toBeCloseTo(28.75, 5);
    expect(haversine(part[0], alongPath(route.path, 1.25))).toBeLessThan(MILLIMETRE);
  });

  test("seams at the date line keep a route's length, and are added once", () => {
    const { path } = wandering([180, -16], 6);
    const seamed = withSeams([...path, [180, -16], [-179.9, -16], [180, -16.1], [-180, -16.2]]);
    const jumps = seamed.slice(1).flatMap((to, leg) => {
      const from = seamed[leg];
      return Math.abs(from[0] - to[0]) > 180 ? [[Math.abs(from[0] - to[0]), from[1] - to[1]]] : [];
    });
    expect(jumps.length).toBeGreaterThan(4);
    expect(jumps).toEqual(jumps.map(() => [360, 0]));
    expect(withSeams(seamed)).toEqual(seamed);
    expect(routeLength(GLOBE, { name: "R", path: withSeams(path) })).toBeCloseTo(
      routeLength(GLOBE, { name: "R", path }),
      5,
    );
  });
});
