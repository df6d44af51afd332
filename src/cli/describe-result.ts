// A result in words.

import type { Instance } from "../problem/instance.ts";
import type { Bottleneck, ColouredPoint, Result } from "../problem/result.ts";
import { readingRows, stretchCalled } from "./describe-input.ts";
import { counted, printable } from "./terminal.ts";

const POINTS_SHOWN = 20;
const WIDEST_CELL = 40;

const PROOFS: Record<Bottleneck["by"], string> = {
  nesting: "the nesting bound",
  lp: "the LP bound",
  search: "exhaustive search",
};

function colouringRows(colouring: readonly ColouredPoint[]): string[] {
  const top = colouring.slice(0, POINTS_SHOWN);
  const place = top.some(({ position }) => position !== undefined) ? "position" : "point";
  const fields = (["line", "name", place, "colour"] as const).filter((field) =>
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
  const { status, k, colours, lowerBound, bottleneck, lp } = result;
  const rows = [
    status === "optimal"
      ? `${counted(colours, "colour")} for k = ${k}, proven optimal.`
      : `${counted(colours, "colour")} for k = ${k}; the optimum is between ${lowerBound} and ${colours}. ${advice}`,
  ];
  if (bottleneck) {
    const stretch = stretchCalled(instance, [bottleneck.from, bottleneck.to], bottleneck.line);
    rows.push(`Bottleneck: ${stretch} needs ${counted(lowerBound, "colour")}, by ${PROOFS[bottleneck.by]}.`);
  }
  if (lp) rows.push(`LP value: ${Number(lp.value.toFixed(6))}.`);
  return [...rows, ...readingRows(instance), ...colouringRows(result.colouring)];
}
