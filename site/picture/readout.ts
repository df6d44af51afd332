// What the reader points at, in words.

import type { MastLine } from "../../src/problem/geography/geography.ts";
import type { Hearing } from "../../src/proof/hearing.ts";
import { capitalised, counted, figure, listed } from "../../src/words/numbers.ts";
import { pointName } from "../../src/words/places.ts";
import type { Terms } from "../../src/words/terms.ts";
import { type Child, chip, element, part, quiet } from "../dom.ts";
import type { Paints } from "../palette.ts";
import type { JudgedSpots, Level } from "./judged-spots.ts";

const MOST_LISTED = 6;
const MOST_LEVELS = 8;

/** What it takes to speak of the points of one line. */
export interface NamedPlan {
  readonly line: MastLine;
  readonly terms: Terms;
  readonly paints: Paints;
  readonly hearing: Hearing;
}

function show(name: string, detail: string, ...body: Child[]): void {
  const heading = element("p", {}, element("strong", {}, capitalised(name)), quiet(` ${detail}`));
  part("div", "readout").replaceChildren(heading, element("p", {}, ...body));
}

function list<Item>(label: string, items: readonly Item[], entry: (item: Item) => Child[]): Child[] {
  if (items.length === 0) return [];
  const entries = items
    .slice(0, MOST_LISTED)
    .flatMap((item) => [element("span", { className: "entry" }, ...entry(item)), " "]);
  const more = items.length > MOST_LISTED ? `and ${figure(items.length - MOST_LISTED)} more ` : "";
  return [quiet(`${label}: `), ...entries, more];
}

/** Tells what a place or an interval, called `name`, gets from its points. `size` may count more than those. */
export function readHeard(
  named: NamedPlan,
  name: string,
  points: readonly number[],
  size = points.length,
): void {
  const { line, terms, paints, hearing } = named;
  const { unique, repeated, uncoloured } = hearing.of(points);
  const nameOf = (point: number): string => pointName(line, point);
  const offAir = terms.isRadio && uncoloured.length > 0 ? [uncoloured] : [];
  show(
    name,
    `· ${size === 0 ? "no mast is heard" : counted(size, terms.point)}`,
    ...list(capitalised(terms.unique), unique, (point) => [
      chip(hearing.colourOf(point), paints),
      ` ${terms.isRadio ? "from" : "at"} ${nameOf(point)}`,
    ]),
    ...list(terms.isRadio ? "Shared" : "Repeated", [...repeated], ([colour, sharing]) => [
      chip(colour, paints),
      terms.isRadio ? ` by ${listed(sharing, nameOf, 3)}` : ` ×${figure(sharing.length)}`,
    ]),
    ...list("Off air", offAir, (silent) => [listed(silent, nameOf, 3)]),
  );
}

function decibels(value: number): string {
  return `${figure(Number(value.toFixed(1)) + 0)} dB`;
}

function stateInWords({ line }: NamedPlan, { state, rival, spare }: Level): string {
  if (state === "off") return "off air";
  if (state === "weak") return "too weak to serve";
  if (state === "clean") return Number.isFinite(spare) ? `clean, ${decibels(spare)} to spare` : "clean";
  const short = Number.isFinite(spare) ? `, ${decibels(Math.max(-spare, 0.1))} short` : "";
  return `drowned${rival === undefined ? "" : ` by ${pointName(line, rival)}`}${short}`;
}

/** Tells how well a spot, called `name`, is served, and lists its levels. */
export function readLevels(named: NamedPlan, name: string, judged: JudgedSpots, spot: number): void {
  const { line, paints, hearing } = named;
  const levels = judged.levelsAt(spot);
  const { points, clean } = judged.serversAt(spot);
  const grade = judged.gradeOf(spot);
  const verdict = grade === "failing" ? "unserved: " : grade === "gap" || grade === "short" ? "" : "served: ";
  const count =
    points.length > 0
      ? `${figure(clean.length)} clean of ${counted(points.length, "mast")} that can serve`
      : "no mast can serve";
  // Clean masts are listed even where many are louder.
  const cleanFirst = levels.toSorted((a, b) => Number(b.state === "clean") - Number(a.state === "clean"));
  const shown = cleanFirst.slice(0, MOST_LEVELS).sort((a, b) => b.level - a.level);
  const entries = shown.map((heard) => {
    const colour = hearing.colourOf(heard.point);
    const mast = ` ${pointName(line, heard.point)}: ${decibels(heard.level)}, `;
    const isFault = heard.state === "drowned" && grade === "failing";
    const className = isFault ? "drowned" : heard.state === "clean" ? "clean" : "quiet";
    const state = element("span", { className }, stateInWords(named, heard));
    return element("span", { className: "level" }, colour > 0 ? chip(colour, paints) : "", mast, state);
  });
  const more = levels.length > MOST_LEVELS ? [quiet(`and ${figure(levels.length - MOST_LEVELS)} more`)] : [];
  show(name, `· ${verdict}${count}`, ...entries, ...more);
}

export function readPoint({ line, terms, paints, hearing }: NamedPlan, point: number, detail: string): void {
  const colour = hearing.colourOf(point);
  const body =
    colour > 0 ? [`${capitalised(terms.colour)} `, chip(colour, paints)] : [capitalised(terms.none)];
  show(line.masts?.[point - 1].name || `${terms.point} ${figure(point)}`, detail, ...body);
}

export function readHints(...hints: string[]): void {
  part("div", "readout").replaceChildren(...hints.map((hint) => element("p", { className: "quiet" }, hint)));
}
