// The plan as a spreadsheet opens it: UTF-8 with a mark, CRLF, and no cell that would run as a formula.

import Papa from "papaparse";
import type { Geography } from "../../problem/geography/geography.ts";
import { axesAsWritten } from "../../problem/geography/surface.ts";
import type { LinePlans } from "../../problem/plan.ts";

/** A spreadsheet may also start a cell after a semicolon, a tab or a line break, whatever the quotes say. */
const FORMULA = /(^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** Text with an apostrophe wherever a formula could start. */
export function withoutFormulas(text: string): string {
  return text.replace(FORMULA, "$1'");
}

/** A user's text as a cell. */
export function textCell(text: string): string {
  return /^[\w.]*$/.test(text)
    ? text
    : Papa.unparse([[withoutFormulas(text)]], { quotes: /[;\t|]/.test(text) });
}

function csvRow(name: string, line: string, position?: number, channel?: number, more = ""): string {
  return `${textCell(name)},${textCell(line)},${position ?? ""},${channel ?? ""}${more}\r\n`;
}

/** A row for every mast, with or without a channel; where there are no masts, one for each coloured point. */
export function* planCsv(geography: Geography, plans: LinePlans): Generator<string> {
  const axes = geography.hasCoordinates ? axesAsWritten(geography.surface) : [];
  const headers = axes.map((axis) => `,${axis}`).join("");
  yield `\ufeffname,line,position,channel${headers}\r\n`;
  for (const [index, { name: line = "", masts }] of geography.lines.entries()) {
    const { point, colour } = plans[index];
    if (!masts) {
      for (let entry = 0; entry < point.length; entry++) yield csvRow("", line, point[entry], colour[entry]);
      continue;
    }
    for (let mast = 0, entry = 0; mast < masts.length; mast++) {
      const channel = point[entry] === mast + 1 ? colour[entry++] : undefined;
      const { name = "", line: own = line, position } = masts[mast];
      yield csvRow(name, own, position, channel, axes.map((axis) => `,${masts[mast][axis]}`).join(""));
    }
  }
}
