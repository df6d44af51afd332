import { expect, test } from "vitest";
import {
  colourCoOccurrenceGraph,
  conflictGraph,
  coOccurrenceGraph,
  partition,
  representatives,
  SizeError,
  solve,
} from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import {
  byPoint,
  conflicts,
  heaviestClique,
  isValid,
  optimum,
  pointsOf,
  smallInstances,
  uniqueColours,
} from "../support/brute-force.ts";
import { complete } from "../support/families.ts";

const pairs = (nodes, joined) =>
  nodes.flatMap((one, first) =>
    nodes.flatMap((other, second) => (first < second && joined(one, other) ? [[first, second]] : [])),
  );
const sorted = (edges) => edges.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
const distinct = (intervals) => [...new Set(intervals.map(String))].sort();

test("representatives are unique points, as many as each interval wants", async () => {
  for (const instance of smallInstances(500, 11)) {
    const { colouring } = await solve(instance);
    const colourAt = byPoint(colouring);
    const represented = representatives(instance, colouring);
    expect(represented.map(({ interval }) => String(interval)).sort()).toEqual(distinct(instance.intervals));
    for (const { interval, points } of represented) {
      const unique = pointsOf(interval).filter((point) =>
        uniqueColours(interval, colourAt).includes(colourAt[point]),
      );
      expect(points).toEqual(unique.slice(-instance.k));
    }
  }
  expect(() => representatives({ intervals: [[1, 2]] }, [])).toThrow("[1, 2]");
});

test("the co-occurrence graph is the literal one, and is coloured with as many colours as its largest clique", () => {
  const random = new Random(1);
  for (const instance of smallInstances(1000, 12)) {
    const represented = instance.intervals.map((interval) => {
      const points = pointsOf(interval);
      while (points.length > instance.k) points.splice(random.below(points.length), 1);
      return { interval, points };
    });
    const sees = (one, other) =>
      represented.some(
        ({ interval, points }) => points.includes(one.point) && pointsOf(interval).includes(other.point),
      );
    const joined = (one, other) => sees(one, other) || sees(other, one);
    const { nodes, edges } = coOccurrenceGraph(represented);
    expect(sorted(edges)).toEqual(pairs(nodes, joined));
    const colouring = colourCoOccurrenceGraph(represented);
    expect(edges.filter(([one, other]) => colouring[one].colour === colouring[other].colour)).toEqual([]);
    expect(Math.max(...colouring.map(({ colour }) => colour))).toBe(heaviestClique(nodes, joined));
    expect(isValid(instance, byPoint(colouring))).toBe(true);
  }
});

test("the conflict graph is the literal one, up to its size limit", () => {
  for (const instance of smallInstances(300, 13, 8, 8)) {
    const { nodes, edges } = conflictGraph(instance);
    expect(nodes).toHaveLength(
      distinct(instance.intervals).flatMap((text) => pointsOf(text.split(",").map(Number))).length,
    );
    expect(sorted(edges)).toEqual(pairs(nodes, conflicts));
  }
  expect(() => conflictGraph({ intervals: [[1, 1e12]] })).toThrow(SizeError);
  expect(() => conflictGraph(complete(8, 1), 500)).toThrow(SizeError);
});

test("for k = 1 an optimal colouring splits the intervals into the fewest exactly hittable parts", async () => {
  for (const { intervals } of smallInstances(500, 14)) {
    const parts = partition({ intervals }, (await solve({ intervals })).colouring);
    expect(parts).toHaveLength(optimum({ intervals, k: 1 }));
    expect(parts.flatMap((part) => part.intervals.map(String)).sort()).toEqual(distinct(intervals));
    for (const { intervals: own, hittingSet } of parts) {
      expect(
        own.map((interval) => pointsOf(interval).filter((point) => hittingSet.includes(point)).length),
      ).toEqual(own.map(() => 1));
    }
  }
  expect(() => partition({ intervals: [], k: 2 }, [])).toThrow("k = 1");
});
