import { expect, test } from "vitest";
import { inkOn, paintOf, paintsFor } from "../../site/palette.ts";

/** Relative luminance, as WCAG defines it. */
function luminance(paint) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = [...Buffer.from(paint.slice(1), "hex")].map((byte) => linear(byte / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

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
