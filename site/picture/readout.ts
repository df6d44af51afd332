// What the reader points at, in words.

import { type Child, chip, element } from "../dom.ts";
import { counted, figure, pointName, pointNoun, stretchName } from "../words.ts";
import type { Choice } from "./scene.ts";
import { isUnique, stretchOf, type Track } from "./track.ts";

const MOST_LISTED = 6;

function heading(name: string, detail: string): HTMLElement {
  return element("p", {}, element("strong", {}, name), element("span", { className: "quiet" }, ` ${detail}`));
}

function list<Item>(label: string, items: readonly Item[], entry: (item: Item) => Child[]): Child[] {
  if (items.length === 0) return [];
  const listed = items
    .slice(0, MOST_LISTED)
    .flatMap((item) => [element("span", { className: "entry" }, ...entry(item)), " "]);
  const more = items.length > MOST_LISTED ? `and ${figure(items.length - MOST_LISTED)} more ` : "";
  return [element("span", { className: "quiet" }, `${label}: `), ...listed, more];
}

function aboutInterval(track: Track, interval: number): HTMLElement[] {
  const { line, point, colour } = track;
  const stretch = stretchOf(track, interval);
  const unique: number[] = [];
  const repeats = new Map<number, number>();
  for (let stop = stretch.first; stop <= stretch.last; stop++) {
    if (isUnique(track, stop, stretch)) unique.push(stop);
    else if (colour[stop] > 0) repeats.set(colour[stop], (repeats.get(colour[stop]) ?? 0) + 1);
  }
  const [from, to] = [point[stretch.first], point[stretch.last]];
  const uniqueList = list("Unique", unique, (stop) => [
    chip(colour[stop]),
    ` at ${pointName(line, point[stop])}`,
  ]);
  const repeatList = list("Repeated", [...repeats], ([repeated, times]) => [
    chip(repeated),
    ` ×${figure(times)}`,
  ]);
  const name = line.masts ? stretchName(line, [from, to]) : `Interval [${from}, ${to}]`;
  const size = `· ${counted(to - from + 1, pointNoun(line))}`;
  return [heading(name, size), element("p", {}, ...uniqueList, ...repeatList)];
}

function aboutStop({ line, point, position, colour }: Track, stop: number): HTMLElement[] {
  const mast = line.masts?.[stop];
  const name = mast ? mast.name || `Mast ${figure(point[stop])}` : `Point ${figure(point[stop])}`;
  const paint = colour[stop] > 0 ? ["Colour ", chip(colour[stop])] : ["Needs no colour"];
  return [heading(name, mast ? `at ${figure(position[stop])}` : ""), element("p", {}, ...paint)];
}

export function readout(track: Track, choice?: Choice): HTMLElement[] {
  if (choice) return (choice.kind === "interval" ? aboutInterval : aboutStop)(track, choice.index);
  const noun = pointNoun(track.line);
  const bar = track.line.masts ? "a set of masts heard together at some spot" : "an interval";
  return [
    `A ${noun}'s height and number give its colour. A hollow ${noun} needs none.`,
    `Each bar is ${bar}. Point at one to see which colours are unique in it.`,
  ].map((hint) => element("p", { className: "quiet" }, hint));
}
