// The first seven colours are Okabe and Ito's, which colour-blind readers can tell apart. Hue never stands
// alone: a colour also has its number and its own height in the picture.

import type { ColouredPoint } from "../src/problem/instance/instance.ts";

const FIRST = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#7b5cd6"];
const GOLDEN_ANGLE = 2.39996;

function rgbOf(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

function toHex(values: readonly number[]): string {
  return `#${values.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;
}

/** The paint for a colour's number, counted from 1. */
export function paintOf(colour: number): string {
  if (colour <= FIRST.length) return FIRST[colour - 1];
  const lightness = 115 + 30 * (colour % 3);
  const wave = (third: number): number => Math.cos(colour * GOLDEN_ANGLE + (third * 2 * Math.PI) / 3);
  return toHex([0, 1, 2].map((third) => lightness + 75 * wave(third)));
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
