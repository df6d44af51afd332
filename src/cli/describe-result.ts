// A result in words.

import type { ColouredPoint, Instance } from "../problem/instance.ts";
import type { Bottleneck, Result } from "../problem/result.ts";
import { coverageRows } from "./describe-coverage.ts";
import { pointsCalled, readingRows, stretchCalled } from "./describe-input.ts";
import { counted, printable } from "./terminal.ts";

const POINTS_SHOWN = 20;
const WIDEST_CELL = 40;

const PROOFS: Record<Exclude<Bottleneck["by"], "fixed">, string> = {
  nesting: "the nesting bound",
  lp: "the LP bound",
  search: "exhaustive search",
};

function bottleneckCalled(instance: Instance, bottleneck: Bottleneck, lowerBound: number): string {
  const { by, from, to, line, points } = bottleneck;
  const colours = counted(lowerBound, "colour");
  if (by === "fixed") return `the fixed points alone have ${colours}`;
  const { latitude, longitude } = instance.masts?.[from - 1] ?? {};
  const near = latitude === undefined ? "" : `, near ${latitude}, ${longitude},`;
  const needs = points
    ? `the sets within ${pointsCalled(instance, points)}${near} need`
    : `${stretchCalled(instance, [from, to], line)} needs`;
  return `${needs} ${colours}, by ${PROOFS[by]}`;
}

function colouringRows(colouring: readonly ColouredPoint[]): string[] {
  const top = colouring.slice(0, POINTS_SHOWN);
  const place = top.some(({ position }) => position !== undefined) ? "position" : "point";
  const fields = (["line", "name", place, "latitude", "longitude", "colour"] as const).filter((field) =>
    top.some((entry) => entry[field] !== undefined),
  );
  const cellOf = (value: string | number = ""): string => {
    const text = printable(String(value));
    return text.length > WIDEST_CELL ? `${text.slice(0, WIDEST_CELL - 1)}…` : text;
  };
  const table = [fields, ...top.map((entry) => fields.map((field) => cellOf(entry[field])))];
  const widths = fields.map((_, column) => Math.max(...table.map((cells) => cells[column].length)));
  const rows = table.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
  const more = colouring.length - top.length;
  if (more > 0) rows.push(`… and ${more.toLocaleString("en")} more; --export plan.csv writes them all.`);
  return top.length > 0 ? ["", ...rows] : [];
}

/** `advice` says how a result that is not proven optimal could be bettered. */
export function resultRows(instance: Instance, result: Result, advice: string): string[] {
  const { status, k, colours, lowerBound, bottleneck, lp, changes } = result;
  const asked = `k = ${k}${result.colourAll ? " with every point coloured" : ""}`;
  const rows = [
    status === "optimal"
      ? `${counted(colours, "colour")} for ${asked}, proven optimal.`
      : `${counted(colours, "colour")} for ${asked}; the optimum is between ${lowerBound} and ${colours}. ${advice}`,
  ];
  if (bottleneck) rows.push(`Bottleneck: ${bottleneckCalled(instance, bottleneck, lowerBound)}.`);
  if (changes !== undefined) rows.push(`${counted(changes, "change")} from the plan in use.`);
  if (lp) rows.push(`LP value: ${Number(lp.value.toFixed(6))}.`);
  return [
    ...rows,
    ...coverageRows(result.coverage, k),
    ...readingRows(instance),
    ...colouringRows(result.colouring),
  ];
}
