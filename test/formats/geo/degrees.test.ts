import { expect, test } from "vitest";
import { parseAngle, parsePosition, positionFault } from "../../../src/formats/read/geo/degrees.ts";
import { worded } from "../../../src/words/notice.ts";

test.each([
  ["52.709", 52.709],
  ["52,709", 52.709],
  ["−2,75", -2.75],
  ["+7", 7],
  ["－２．７５", -2.75],
  ["-.5", -0.5],
  ["-0.0", 0],
  ["1.5E-3", 0.0015],
  ["52.5°", 52.5],
  ["2.75 W", -2.75],
  ["2.75°e", 2.75],
  ["S 37,8", -37.8],
  [`2°44'42"W`, -2.745],
  ["2° 44′ 42″ W", -2.745],
  ["-0°30'", -0.5],
  ["N 52° 42.6'", 52.71],
  ["52 42 36 N", 52.71],
  ["122-30-36.0W", -122.51],
  ["-52:42:36", -52.71],
])("%s is %d degrees", (cell, degrees) => {
  expect(parseAngle(cell).degrees).toBe(degrees);
});

test.each(["", "north", "-52 S", "52°61'", "52.7.1", "1,234.5", "NaN", "1e999", "N52E", "2024-05-12T10"])(
  "%j is no angle",
  (cell) => {
    expect(parseAngle(cell)).toBeUndefined();
  },
);

test.each([
  "52.71,-2.745",
  "52.71, -2.745",
  "52.71 -2.745",
  "(52.71, -2.745)",
  "52,71; -2,745",
  "52,71, -2,745",
  "52,71 -2,745",
  "52,71,-2,745",
  "2.745W 52.71N",
  `52°42'36"N 2°44'42"W`,
  `52° 42' 36" N, 2° 44' 42" W`,
  "N 52° 42.6 W 2° 44.7",
  "POINT (-2.745 52.71)",
])("%s is one position", (cell) => {
  expect(parsePosition(cell, "latitude")).toEqual([-2.745, 52.71]);
});

test("a pair may have its longitude first, or whole degrees", () => {
  expect(parsePosition("-2.745, 52.71", "longitude")).toEqual([-2.745, 52.71]);
  expect(parsePosition("52, 7", "latitude")).toEqual([7, 52]);
  expect(parsePosition("52,-7", "latitude")).toEqual([-7, 52]);
  expect(parsePosition("52,7.5", "latitude")).toEqual([7.5, 52]);
});

test.each(["52,71", "52.71", "52.71N 2.7S", "52.71N 2.7", "52.1,7.2,300", "52,1,7", "Ash Road"])(
  "%j is no position",
  (cell) => {
    expect(parsePosition(cell, "latitude")).toBeUndefined();
  },
);

test.each([
  [[349654, 312629], /projected/],
  [[-37.8, 144.9], /±90.*swapped/],
  [[11.5, 481484], /±90.*decimal mark/],
  [[357.3, 52], /±180.*take 360/],
])("%j is off the Earth", (position, cause) => {
  expect(worded(positionFault(position).mend)).toMatch(cause);
});
