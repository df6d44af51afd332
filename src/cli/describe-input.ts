// How a file was read, and places in it, in words.

import { setCalled, shown } from "../problem/input-error.ts";
import { type Instance, type Interval, linesOf, type Mast, type PointSet } from "../problem/instance.ts";
import type { Reading } from "../problem/reading.ts";
import { counted, withFlags } from "./terminal.ts";

const FORMATS: Record<Reading["format"], string> = {
  json: "JSON",
  csv: "a table",
  xlsx: "a workbook",
  text: "pairs",
  bed: "BED",
  hgr: "a hypergraph",
  hif: "HIF",
  graph: "a graph",
};
const GAPS_SHOWN = 5;

/** " on line "A"", or nothing. */
function onLineNamed(line: string | undefined): string {
  return line === undefined ? "" : ` on line ${shown(line)}`;
}

function mastCalled(masts: readonly Mast[], point: number): string {
  const { name, position } = masts[point - 1];
  if (position === undefined) return name === undefined ? `mast ${point}` : shown(name);
  return name === undefined ? `the mast at ${position}` : `${shown(name)} (${position})`;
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

export function readingRows(instance: Instance): string[] {
  if (!instance.input) return [];
  const { format, columns = {}, gaps = [], neighbourhood } = instance.input;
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
  const roles = Object.entries(columns).map(([role, header]) => `${role} = ${shown(header)}`);
  const moreGaps = gaps.length - GAPS_SHOWN;
  return [
    `Read as ${FORMATS[format]}: ${found}${lines.length > 1 ? ` on ${counted(lines.length, "line")}` : ""}.`,
    ...(roles.length > 0 ? [`Columns: ${roles.join(", ")}.`] : []),
    ...gaps
      .slice(0, GAPS_SHOWN)
      .map(({ from, to, line }) => `No mast is heard between ${from} and ${to}${onLineNamed(line)}.`),
    ...(moreGaps > 0 ? [`… and in ${counted(moreGaps, "more gap")}; --json lists them all.`] : []),
  ];
}

export function warningRows({ input }: Instance): string[] {
  return (input?.warnings ?? []).map((warning) => `Warning: ${withFlags(warning)}`);
}
