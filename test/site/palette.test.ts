import { expect, test } from "vitest";
import { colourOf, inkOn } from "../../site/palette.ts";

/** Relative luminance, as WCAG defines it. */
function luminance(paint) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = [...Buffer.from(paint.slice(1), "hex")].map((byte) => linear(byte / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test("the first hundred colours differ, and the number on each can be read", () => {
  const paints = Array.from({ length: 100 }, (_, index) => colourOf(index + 1));
  expect(new Set(paints).size).toBe(100);
  for (const paint of paints) {
    const [dark, light] = [luminance(paint), luminance(inkOn(paint))].sort((a, b) => a - b);
    expect((light + 0.05) / (dark + 0.05)).toBeGreaterThanOrEqual(4.5);
  }
});
