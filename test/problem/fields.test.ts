import { expect, test } from "vitest";
import { readInstance, withReach } from "../../src/index.ts";
import { canonical, FIELDS } from "../../src/problem/instance/fields.ts";

const masts = [
  { name: "A", position: 1, line: "L", latitude: 1, longitude: 2, range: 3 },
  { name: "B", position: 2, line: "L", latitude: 1, longitude: 2, range: 3 },
];
const track = { line: "L", points: [1, 2], from: [0, 1], to: [2, 3], at: [1, 2], ends: [0, 3] };
const route = {
  name: "L",
  path: [
    [1, 1],
    [2, 2],
  ],
};
const OF_SETS = {
  k: 2,
  points: 2,
  sets: [[1, 2]],
  masts,
  colourAll: true,
  fixed: [{ point: 1, colour: 5 }],
  current: [{ point: 1, colour: 6 }],
  coverage: { unit: "km", sampled: true, tracks: [track] },
  ground: { routes: [route], spots: [1, 2] },
  channels: [5, 6],
  allowed: [{ point: 1, channels: [5] }],
  apart: [{ points: [1, 2], by: 1 }],
  minimise: "changes",
};
const OF_SPOTS = {
  k: 1,
  spots: [{ points: [1, 2], levels: [-60, -70], weight: 2, line: "L", position: 3 }],
  threshold: -80,
  window: 3,
  margin: 9,
  adjacentMargin: -9,
  sampling: { step: 1, slope: 35, floor: -89 },
};
const OF_LINES = { k: 1, lines: [{ name: "L", intervals: [[1, 1]], masts: [{ position: 1 }] }] };
const OF_INTERVALS = { k: 1, intervals: [[1, 2]] };

const reversed = (value) =>
  Array.isArray(value) || typeof value !== "object"
    ? (value.map?.(reversed) ?? value)
    : Object.fromEntries(
        Object.entries(value)
          .map(([name, own]) => [name, reversed(own)])
          .reverse(),
      );

test("the id covers every field but input, whole and in one order", () => {
  const instances = [OF_SETS, OF_SPOTS, OF_LINES, OF_INTERVALS];
  expect(new Set([...instances.flatMap(Object.keys), "input"])).toEqual(new Set(Object.keys(FIELDS)));
  for (const instance of instances)
    expect(JSON.stringify(canonical(reversed({ ...instance, input: {} })))).toBe(JSON.stringify(instance));
});

test("another reach keeps the fields that do not follow from it", () => {
  const kept = {
    k: 2,
    colourAll: true,
    fixed: [{ point: 1, colour: 5 }],
    current: [{ point: 2, colour: 6 }],
    channels: [5, 6],
    allowed: [{ point: 1, channels: [5] }],
    apart: [{ points: [1, 2], by: 1 }],
    minimise: "changes",
  };
  for (const table of ["km\n0\n1", "lat,lon\n50,10\n50,10.01"])
    expect(withReach({ ...readInstance(table, { range: "1km" }), ...kept }, { range: "2km" })).toMatchObject(
      kept,
    );
});
