// How a file was read, and places in it, in words.

import { routeLength } from "../coverage/ground/route.ts";
import type { Stretch } from "../problem/coverage.ts";
import { type Instance, type Interval, linesOf, type Mast, type PointSet } from "../problem/instance.ts";
import type { Reading } from "../problem/reading.ts";
import { noticesOf } from "../problem/reading.ts";
import type { Unit } from "../problem/units.ts";
import { worded } from "../words/notice.ts";
import { listing, quotedList, setCalled, shown } from "../words/quoting.ts";
import { COMMAND_VOICE } from "../words/voices.ts";
import { lengthCalled } from "./describe-coverage.ts";
import { counted } from "./terminal.ts";

const FORMATS: Record<Reading["format"], string> = {
  json: "JSON",
  csv: "a table",
  xlsx: "a workbook",
  text: "pairs",
  bed: "BED",
  hgr: "a hypergraph",
  hif: "HIF",
  graph: "a graph",
  geojson: "GeoJSON",
  kml: "KML",
  gpx: "GPX",
};
const GAPS_SHOWN = 5;
const UNUSED_SHOWN = 20;

/** " on line "A"", or nothing. */
function onLineNamed(line: string | undefined): string {
  return line === undefined ? "" : ` on line ${shown(line)}`;
}

/** A position without the endless digits that a conversion leaves. */
const positionCalled = (position: number): number => Number(position.toPrecision(10));

/** "from 2.5 to 4 km on line "A"". */
export function placeCalled({ from, to, line }: Stretch, unit: Unit | undefined): string {
  const ends =
    from === to ? `at ${positionCalled(from)}` : `from ${positionCalled(from)} to ${positionCalled(to)}`;
  return `${ends}${unit ? ` ${unit}` : ""}${onLineNamed(line)}`;
}

/** "from km 2.5 to 4 of the route "A"", to the metre. */
export function routePartCalled({ from, to, line }: Stretch): string {
  const [start, end] = [from, to].map((km) => Number(km.toFixed(3)));
  return `${start === end ? `at km ${start}` : `from km ${start} to ${end}`} of the route ${shown(line)}`;
}

function mastCalled(masts: readonly Mast[], point: number): string {
  const { name, position } = masts[point - 1];
  if (position === undefined) return name === undefined ? `mast ${point}` : shown(name);
  return name === undefined
    ? `the mast at ${positionCalled(position)}`
    : `${shown(name)} (${positionCalled(position)})`;
}

/** Names a set by its masts, if it has any. */
export function pointsCalled({ masts }: Instance, set: PointSet): string {
  return setCalled(set, masts && ((point) => mastCalled(masts, point)));
}

/** Names a run of points by its masts, if it has any. */
export function stretchCalled(instance: Instance, [from, to]: Interval, line: string | undefined): string {
  const masts = linesOf(instance).find(({ name }) => name === line)?.masts;
  const ends = from === to ? [from] : [from, to];
  const stretch = masts ? ends.map((point) => mastCalled(masts, point)).join(" to ") : `[${from}, ${to}]`;
  return stretch + onLineNamed(line);
}

/** What was made of a table's columns. Every choice is stated, since any of them can change the answer. */
export function columnRows({ input }: Instance): string[] {
  if (!input?.kind) return [];
  const { columns = {}, unit, lineColumn, unusedColumns = [], range, receivers } = input;
  const roles = Object.entries(columns).map(([role, header]) => `${role} = ${shown(header)}`);
  const reach = range === undefined ? "" : `; every mast reaches ${lengthCalled(range, unit)}`;
  const notes = [
    `Columns: ${roles.join(", ")}.`,
    ...(lineColumn === null && !receivers ? ["No line column, so all rows lie on one line."] : []),
    ...(unusedColumns.length > 0 ? [`Not used: ${quotedList(listing(unusedColumns, UNUSED_SHOWN))}.`] : []),
  ];
  return [...notes, ...(unit === undefined ? [] : [`Unit: ${unit ?? "none stated"}${reach}.`])];
}

/** Where the receivers of masts on the ground are. */
export function receiverRows({ ground }: Instance): string[] {
  if (!ground) return [];
  const { routes } = ground;
  if (!routes) return ["Receivers are anywhere that a mast reaches, since there is no route."];
  const length = routes.reduce((sum, route) => sum + routeLength(route), 0);
  const names = quotedList(listing(routes.map(({ name }) => name)));
  return [
    `Receivers follow ${counted(routes.length, "route")} of ${lengthCalled(length, "km")} in all: ${names}.`,
  ];
}

export function readingRows(instance: Instance): string[] {
  if (!instance.input) return [];
  const { format, gaps = [], neighbourhood, sheet } = instance.input;
  const lines = linesOf(instance);
  const masts = lines.reduce((sum, line) => sum + (line.masts?.length ?? 0), 0);
  const intervals = instance.sets
    ? counted(instance.sets.length, neighbourhood ? `${neighbourhood} neighbourhood` : "set")
    : counted(
        lines.reduce((sum, line) => sum + line.intervals.length, 0),
        "interval",
      );
  const found =
    masts > 0 ? `${counted(masts, format === "hif" ? "node" : "mast")} and ${intervals}` : intervals;
  const lineCount =
    instance.sets && !instance.ground ? (instance.coverage?.tracks.length ?? 1) : lines.length;
  const source = FORMATS[format] + (sheet === undefined ? "" : `, sheet ${shown(sheet)}`);
  const moreGaps = gaps.length - GAPS_SHOWN;
  return [
    `Read as ${source}: ${found}${lineCount > 1 ? ` on ${counted(lineCount, "line")}` : ""}.`,
    ...columnRows(instance),
    ...receiverRows(instance),
    ...gaps
      .slice(0, GAPS_SHOWN)
      .map(({ from, to, line }) =>
        instance.ground
          ? `No mast is heard ${routePartCalled({ from, to, line })}.`
          : `No mast is heard between ${positionCalled(from)} and ${positionCalled(to)}${onLineNamed(line)}.`,
      ),
    ...(moreGaps > 0 ? [`… and in ${counted(moreGaps, "more gap")}; --json lists them all.`] : []),
  ];
}

export function warningRows({ input }: Pick<Instance, "input">): string[] {
  return (input ? noticesOf(input) : []).map((warning) => `Warning: ${worded(warning, COMMAND_VOICE)}`);
}
