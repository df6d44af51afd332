// The text of a workbook's cells: its shared strings, and the rows of a sheet.

import { tooMuchUnpacked } from "../packed/inflate.ts";
import { damaged, type ZipPart } from "../packed/zip.ts";
import { detached } from "../reader.ts";
import { MOST_COLUMNS, type Row } from "../table/layout/records.ts";
import type { Content } from "./format-code.ts";
import type { Shown } from "./number-formats.ts";
import { type Attributes, isTrue, scan, scanning, type XmlListener } from "./xml-part.ts";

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

/** Gathers the text of one `element` after another: values and runs, but no reading aid. A formula is kept apart. */
function gathering(
  element: string,
  take: (text: string, formula?: string) => void,
  open?: XmlListener["open"],
  close?: XmlListener["close"],
): XmlListener {
  let [text, inside, isAid] = ["", "", false];
  let formula: string | undefined;
  return {
    open(name, attributes) {
      if (name === element) [text, formula] = ["", undefined];
      if (name === "f") formula = "";
      if (name === "rPh") isAid = true;
      inside = isAid ? "" : name;
      open?.(name, attributes);
    },
    text(piece) {
      if (inside === "t" || inside === "v") text += piece;
      else if (inside === "f") formula ||= piece;
      if (text.length > LONGEST_CELL) throw damaged();
    },
    close(name) {
      inside = "";
      if (name === "rPh") isAid = false;
      if (name === element) take(unescaped(text), formula);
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
export function columnOf(reference: string): number {
  let column = 0;
  for (let index = 0; reference.charCodeAt(index) > 64; index++)
    column = 26 * column + (reference.charCodeAt(index) & 31);
  return column - 1;
}

/** A spreadsheet shows 15 of the 17 digits that it stores. */
function contentOf(
  raw: string,
  { t: type = "n", s: style }: Attributes,
  { strings, formats }: Shared,
): Content {
  if (type === "s") return [strings[Number(raw)] ?? "", false];
  if (type === "b") return [raw === "1" || raw === "true" ? "TRUE" : "FALSE", false];
  if (type !== "n" || !Number.isFinite(Number(raw))) return [raw, false];
  const value = Number.isSafeInteger(Number(raw)) ? Number(raw) : Number(Number(raw).toPrecision(15));
  return formats[Number(style ?? 0)]?.(value) ?? [String(value), true];
}

/** The rows of a sheet that are not blank, unpacked only as far as they are read. `unsavedValue` stands for no value of a formula. */
export function* sheetRows(part: ZipPart, shared: Shared, unsavedValue = ""): Generator<Row> {
  const ready: Row[] = [];
  let [row, column, size] = [0, -1, 0];
  let cells: string[] = [];
  let typed: boolean[] = [];
  let marks: Pick<Row, "isHidden" | "unsaved"> = {};
  let cell: Attributes = {};
  const open: XmlListener["open"] = (name, attributes) => {
    if (name === "row") {
      [row, column, cells, typed] = [Math.max(row + 1, Number(attributes.r) || 0), -1, [], []];
      marks = isTrue(attributes.hidden) ? { isHidden: true } : {};
    }
    if (row > MOST_ROWS) throw damaged();
    if (name === "c")
      [column, cell] = [attributes.r === undefined ? column + 1 : columnOf(attributes.r), attributes];
  };
  const take = (raw: string, formula?: string): void => {
    // A formula whose value is the empty text has the type str.
    const isUnsaved = formula !== undefined && (raw === "" ? cell.t !== "str" : raw === unsavedValue);
    if (raw === "" && !isUnsaved) return;
    if (!(column >= 0 && column < MOST_COLUMNS)) throw damaged();
    const [text, isNumber] = isUnsaved ? [`=${formula}`, false] : contentOf(raw, cell, shared);
    if (isUnsaved) marks = { ...marks, unsaved: (marks.unsaved ?? new Set<number>()).add(column) };
    size += text.length + Math.max(1, column + 1 - cells.length);
    if (size > shared.limit) throw tooMuchUnpacked("workbook", shared.limit);
    while (cells.length < column) cells.push("");
    [cells[column], typed[column]] = [text, isNumber];
  };
  const close: XmlListener["close"] = (name) => {
    if (name === "row" && cells.some(Boolean)) ready.push({ row, cells, typed, ...marks });
  };
  for (const _ of scanning(part, gathering("c", take, open, close))) yield* ready.splice(0);
}
