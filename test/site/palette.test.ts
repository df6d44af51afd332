import { expect, test } from "vitest";
import { inkOn, paintOf, paintsFor } from "../../site/palette.ts";
import { GRADES } from "../../site/picture/grades.ts";
import { DARK, LIGHT } from "../../site/picture/theme.ts";

function linearOf(paint) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  return [...Buffer.from(paint.slice(1), "hex")].map((byte) => linear(byte / 255));
}

const dot = (one, other) => one.reduce((sum, value, at) => sum + value * other[at], 0);

/** Relative luminance, as WCAG defines it. */
function luminance(paint) {
  return dot([0.2126, 0.7152, 0.0722], linearOf(paint));
}

/** The distance in Oklab, where 0.02 can just be seen. */
function difference(...paints) {
  const [one, other] = paints.map((paint) => {
    const cones = [
      [0.4122, 0.5363, 0.0514],
      [0.2119, 0.6807, 0.1074],
      [0.0883, 0.2817, 0.63],
    ].map((row) => Math.cbrt(dot(row, linearOf(paint))));
    return [
      [0.2105, 0.7936, -0.0041],
      [1.978, -2.4286, 0.4506],
      [0.0259, 0.7828, -0.8087],
    ].map((row) => dot(row, cones));
  });
  return Math.hypot(...one.map((value, at) => value - other[at]));
}

test.for([
  ["light", LIGHT],
  ["dark", DARK],
] as const)("no channel looks like a paint of the coverage, or like the paper, in %s", ([, theme]) => {
  const names = [...GRADES, "route", "servedGround", "shortGround", "failingGround", "failingBand", "paper"];
  const alike = Array.from({ length: 100 }, (_, index) => paintOf(index + 1)).flatMap((paint) =>
    names.filter((name) => difference(paint, theme[name]) < 0.1).map((name) => `${paint} ${name}`),
  );
  expect(alike).toEqual([]);
});

test("the first twelve channels are easy to tell apart", () => {
  const paints = Array.from({ length: 12 }, (_, index) => paintOf(index + 1));
  const alike = paints.flatMap((one, index) =>
    paints.slice(0, index).flatMap((other) => (difference(one, other) < 0.1 ? `${one} ${other}` : [])),
  );
  expect(alike).toEqual([]);
});

test("the first hundred colours differ, and the number on each can be read", () => {
  const paints = Array.from({ length: 100 }, (_, index) => paintOf(index + 1));
  expect(new Set(paints).size).toBe(100);
  for (const paint of paints) {
    const [dark, light] = [luminance(paint), luminance(inkOn(paint))].sort((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05)).toBeGreaterThanOrEqual(4.5);
  }
});

test("channels with large numbers get the first paints, and keep them from one plan to the other", () => {
  const paints = paintsFor([{ colour: 961 }, { colour: 957 }], [{ colour: 0 }, { colour: 959 }]);
  expect([957, 959, 961].map(paints)).toEqual([1, 2, 3].map(paintOf));
});
