// Green, amber, grey and red say how well a place is served, so no channel has them. Hue never stands alone: a
// colour also has its number, and along a line its own height.

import type { ColouredPoint } from "../src/problem/instance/instance.ts";

const FIRST = [
  ...["#1668d9", "#d43bb8", "#2ccbff", "#8a4a1c", "#c79bff", "#f2f230"],
  ...["#8a1f8f", "#ff7ae0", "#2b3a9e", "#a24bff", "#94649e", "#6f9bff"],
];
const GOLDEN_RATIO = 0.618034;

function rgbOf(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

function toHex(values: readonly number[]): string {
  return `#${values.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** The paint for a colour's number, counted from 1. */
export function paintOf(colour: number): string {
  if (colour <= FIRST.length) return FIRST[colour - 1];
  // The rest lie between blue and magenta.
  const [red, depth] = [GOLDEN_RATIO, Math.SQRT2].map((stride) => (colour * stride) % 1);
  const green = 20 + 50 * (colour % 3);
  return toHex([20 + 225 * red, green, 255 - (100 - 0.7 * green) * depth]);
}

/** Black or white, whichever contrasts more with the paint. */
export function inkOn(paint: string): string {
  const [red, green, blue] = rgbOf(paint).map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? "#000000" : "#ffffff";
}

/** The paint as it looks on `paper` at a strength from 0 to 1. */
export function faded(paint: string, paper: string, strength: number): string {
  const under = rgbOf(paper);
  return toHex(rgbOf(paint).map((value, at) => under[at] + (value - under[at]) * strength));
}

/** The paint for each colour's number. */
export type Paints = (colour: number) => string;

/** A planner's channels may be 957 and 961, so paints go by rank. Plans shown side by side share theirs. */
export function paintsFor(...plans: (readonly ColouredPoint[] | undefined)[]): Paints {
  const numbers = coloursIn(plans.flatMap((plan) => plan ?? []));
  const paints = new Map(numbers.map((number, rank) => [number, paintOf(rank + 1)]));
  return (colour) => paints.get(colour) ?? paintOf(colour);
}

/** The colours that a plan uses, in order. */
export function coloursIn(plan: readonly ColouredPoint[]): number[] {
  return [...new Set(plan.map(({ colour }) => colour))].filter(Boolean).sort((a, b) => a - b);
}
