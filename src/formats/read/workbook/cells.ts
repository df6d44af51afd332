// The text of a workbook's cells: its shared strings, and the rows of a sheet.

import { tooMuchUnpacked } from "../packed/inflate.ts";
import { damaged, type ZipPart } from "../packed/zip.ts";
import { detached } from "../reader.ts";
import { MOST_COLUMNS, type Row } from "../table/layout/records.ts";
import type { Shown } from "./number-formats.ts";
import { type Attributes, scan, scanning, type XmlListener } from "./xml-part.ts";

/** What the sheets of a workbook share. `limit` bounds the text of a sheet, and that of the shared strings. */
export interface Shared {
  readonly strings: readonly string[];
  readonly formats: readonly (Shown | undefined)[];
  readonly limit: number;
}

/** What a shared string takes in memory besides its letters. */
const STRING_COST = 8;
/** The height of a sheet in Excel. */
const MOST_ROWS = 2 ** 20;
const LONGEST_CELL = 100_000;

/** Gathers the text of one `element` after another: values and runs, but no formula and no reading aid. */
function gathering(
  element: string,
  take: (text: string) => void,
  open?: XmlListener["open"],
  close?: XmlListener["close"],
): XmlListener {
  let [text, isText, isAid] = ["", false, false];
  return {
    open(name, attributes) {
      if (name === element) text = "";
      if (name === "rPh") isAid = true;
      isText = !isAid && (name === "t" || name === "v");
      open?.(name, attributes);
    },
    text(piece) {
      if (isText) text += piece;
      if (text.length > LONGEST_CELL) throw damaged();
    },
    close(name) {
      isText = false;
      if (name === "rPh") isAid = false;
      if (name === element) take(unescaped(text));
      close?.(name);
    },
  };
}

/** Excel writes a control character as _x000D_. */
function unescaped(text: string): string {
  const plain = text.replace(/_x([\dA-F]{4})_/gi, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return plain.replace(/\r\n?/g, "\n").trim();
}

export function sharedStrings(part: ZipPart | undefined, limit: number): string[] {
  const strings: string[] = [];
  let size = 0;
  const take = (text: string): void => {
    size += text.length + STRING_COST;
    if (size > limit) throw tooMuchUnpacked("workbook", limit);
    strings.push(detached(text));
  };
  scan(part, gathering("si", take));
  return strings;
}

/** The index of the column in a reference such as AB7. */
function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) > 64; index++)
    column = 26 * column + (reference.charCodeAt(index) & 31);
  return column - 1;
}

/** A cell's text, and whether it is a plain number. A spreadsheet shows 15 of the 17 digits that it stores. */
function contentOf(
  raw: string,
  { t: type = "n", s: style }: Attributes,
  { strings, formats }: Shared,
): [string, boolean] {
  if (type === "s") return [strings[Number(raw)] ?? "", false];
  if (type === "b") return [raw === "1" || raw === "true" ? "TRUE" : "FALSE", false];
  if (type !== "n" || !Number.isFinite(Number(raw))) return [raw, false];
  const value = Number.isSafeInteger(Number(raw)) ? Number(raw) : Number(Number(raw).toPrecision(15));
  const shown = formats[Number(style ?? 0)];
  return shown ? [shown(value), false] : [String(value), true];
}

/** The rows of a sheet that are not blank, unpacked only as far as they are read. */
export function* sheetRows(part: ZipPart, shared: Shared): Generator<Row> {
  const ready: Row[] = [];
  let [row, column, size] = [0, -1, 0];
  let cells: string[] = [];
  let typed: boolean[] = [];
  let cell: Attributes = {};
  const open: XmlListener["open"] = (name, attributes) => {
    if (name === "row")
      [row, column, cells, typed] = [Math.max(row + 1, Number(attributes.r) || 0), -1, [], []];
    if (row > MOST_ROWS) throw damaged();
    if (name === "c")
      [column, cell] = [attributes.r === undefined ? column + 1 : columnOf(attributes.r), attributes];
  };
  const take = (raw: string): void => {
    if (raw === "") return;
    if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged();
    const [text, isNumber] = contentOf(raw, cell, shared);
    size += text.length + Math.max(1, column + 1 - cells.length);
    if (size > shared.limit) throw tooMuchUnpacked("workbook", shared.limit);
    while (cells.length < column) cells.push("");
    [cells[column], typed[column]] = [text, isNumber];
  };
  const close: XmlListener["close"] = (name) => {
    if (name === "row" && cells.some(Boolean)) ready.push({ row, cells, typed });
  };
  for (const _ of scanning(part, gathering("c", take, open, close))) yield* ready.splice(0);
}
