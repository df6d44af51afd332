// An .xlsx workbook: which sheets it has, and which of them holds the table.

import { InputError } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";
import { OTHER_FORMATS } from "../../../words/notices/files.ts";
import { listing } from "../../../words/quoting.ts";
import { tooMuchUnpacked } from "../packed/inflate.ts";
import { damaged, partsOfZip, type ZipPart } from "../packed/zip.ts";
import type { IsKey } from "../table/layout/header-row.ts";
import { type Layout, layoutOf } from "../table/layout/layout.ts";
import { type Shared, sharedStrings, sheetRows } from "./cells.ts";
import { filledRows, type MergedRange, rangesIn } from "./merged-cells.ts";
import { numberFormats } from "./number-formats.ts";
import { isTrue, scan, textOf } from "./xml-part.ts";

interface Workbook {
  readonly layout: Layout;
  readonly sheet: string;
  /** All that are not hidden. */
  readonly sheets: readonly string[];
  /** Those that were passed over although they are not empty, unless the caller chose. */
  readonly others: readonly string[];
}

interface Sheet {
  readonly name: string;
  readonly part: ZipPart;
  readonly isHidden: boolean;
}

/** The XML of a sheet may be this many times the limit on its text. */
const MARKUP = 4;
/** The lists of sheets and of parts are small in any real workbook. */
const LARGEST_LIST = 2 ** 20;
/** A sheet of more XML than this is taken to hold something, without a look. */
const LARGEST_EMPTY = 20_000;
const MOST_SHEETS = 1000;
/** What a merged range takes in memory, against the limit on text. */
const RANGE_COST = 64;

const OTHER_ARCHIVES = [
  [/\.shp$/, OTHER_FORMATS.shapefile],
  [/\.gpkg$/, OTHER_FORMATS.geoPackage],
  [/^content\.xml$/, OTHER_FORMATS.ods],
  [/^xl\/workbook\.bin$/, OTHER_FORMATS.xlsb],
] as const;

function listIn(parts: ReadonlyMap<string, ZipPart>, path: string): ZipPart | undefined {
  const part = parts.get(path);
  if (part && part.size > LARGEST_LIST) throw tooMuchUnpacked("list of the workbook's sheets", LARGEST_LIST);
  return part;
}

/** The paths that a part refers to, by their ids and by the last word of their types. `from` is "" for the archive itself. */
function relatedPaths(parts: ReadonlyMap<string, ZipPart>, from: string): Map<string, string> {
  const related = new Map<string, string>();
  const folder = from.slice(0, from.lastIndexOf("/") + 1);
  scan(listIn(parts, `${folder}_rels/${from.slice(folder.length)}.rels`), {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      const steps: string[] = [];
      for (const step of (/^[/\\]/.test(Target) ? Target : folder + Target).toLowerCase().split(/[/\\]/))
        if (step === "..") steps.pop();
        else if (step !== "." && step !== "") steps.push(step);
      const key = Type.endsWith("/worksheet") ? `#${Id}` : Type.slice(Type.lastIndexOf("/") + 1);
      related.set(key, steps.join("/"));
    },
  });
  return related;
}

/** The error for an archive that holds no workbook. */
function otherArchive(names: readonly string[]): InputError {
  const [, what] = OTHER_ARCHIVES.find(([pattern]) => names.some((name) => pattern.test(name))) ?? [];
  return new InputError(what ? notice("notText", { what }) : notice("noWorkbook"));
}

function contentsOf(bytes: Uint8Array) {
  const parts = partsOfZip(bytes);
  const path = relatedPaths(parts, "").get("officeDocument") ?? "xl/workbook.xml";
  const book = /^(word|ppt)\/|\.bin$/.test(path) ? undefined : listIn(parts, path);
  if (!book) throw otherArchive([...parts.keys()]);
  const paths = relatedPaths(parts, path);
  const related = (key: string): ZipPart | undefined => parts.get(paths.get(key) ?? "");
  const sheets: Sheet[] = [];
  let [from1904, isUncalculated] = [false, false];
  scan(book, {
    open(tag, attributes) {
      if (tag === "workbookPr") from1904 ||= isTrue(attributes.date1904);
      if (tag === "calcPr") isUncalculated = isTrue(attributes.fullCalcOnLoad);
      const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
      const part = tag === "sheet" && sheets.length < MOST_SHEETS && related(`#${id}`);
      if (part)
        sheets.push({
          name: (attributes.name ?? "").slice(0, 200),
          part,
          isHidden: /hidden/i.test(attributes.state ?? ""),
        });
    },
  });
  if (sheets.length === 0) throw damaged();
  return { sheets, from1904, isUncalculated, strings: related("sharedStrings"), styles: related("styles") };
}

function sheetNamed(sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase());
  if (sheet) return sheet;
  const names = listing(
    sheets.map(({ name }) => name),
    20,
  );
  throw new InputError(notice("unknownSheet", { wanted, names }), { field: "sheet" });
}

/** A sheet lists its merged ranges after its rows, so a quick search goes ahead of the parser. */
function layoutOfSheet(part: ZipPart, shared: Shared, isUncalculated: boolean, isKey: IsKey): Layout {
  const ranges: MergedRange[] = [];
  let [rest, hasValues] = ["", !isUncalculated];
  for (const text of textOf(part)) {
    const xml = rest + text;
    const end = Math.max(xml.lastIndexOf("<"), xml.length - 100);
    if (xml.includes("mergeCell")) ranges.push(...rangesIn(xml.slice(0, end)));
    if (RANGE_COST * ranges.length > shared.limit) throw tooMuchUnpacked("workbook", shared.limit);
    hasValues ||= /<\/f><v>(?!0?<)./.test(xml);
    rest = xml.slice(end);
  }
  // Some programs cannot calculate. They save 0 for every formula, and ask the spreadsheet to calculate on opening.
  const layout = layoutOf(() => sheetRows(part, shared, hasValues ? "" : "0"), isKey);
  return ranges.length > 0 ? layoutOf(() => filledRows(layout, ranges, shared.limit), isKey) : layout;
}

/** Opens the sheet that is `wanted`, or else the first with a header that passes `isKey`, or the first with rows. */
export function openWorkbook(
  bytes: Uint8Array,
  wanted: string | undefined,
  isKey: IsKey,
  limit: number,
): Workbook {
  const { sheets, from1904, isUncalculated, strings, styles } = contentsOf(bytes);
  let unpacked = 0;
  const counted = <Maybe extends ZipPart | undefined>(part: Maybe): Maybe => {
    unpacked += part?.size ?? 0;
    if (unpacked > MARKUP * limit) throw tooMuchUnpacked("workbook", MARKUP * limit);
    // Unpacking is far quicker than parsing, so a part that lies about its size is found out first.
    for (const _ of part?.pieces() ?? []);
    return part;
  };
  const shared: Shared = {
    strings: sharedStrings(counted(strings), limit),
    formats: numberFormats(counted(styles), from1904),
    limit,
  };
  const isEmpty = (part: ZipPart): boolean =>
    part.size <= LARGEST_EMPTY && sheetRows(counted(part), shared).next().done === true;
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const candidates =
    wanted === undefined ? visible.filter(({ part }) => !isEmpty(part)) : [sheetNamed(sheets, wanted)];
  let best: { layout: Layout; sheet: string } | undefined;
  for (const { name, part } of candidates) {
    const layout = layoutOfSheet(counted(part), shared, isUncalculated, isKey);
    const isKnown = layout.columns.some(isKey) && layout.sample.length > 0;
    if (isKnown || (!best && layout.headerRow + layout.sample.length > 0)) best = { layout, sheet: name };
    if (isKnown) break;
  }
  if (!best) throw new InputError(notice("emptySheet", { sheet: wanted }), { field: "sheet" });
  const { sheet } = best;
  return {
    ...best,
    sheets: visible.map(({ name }) => name),
    others: candidates.map(({ name }) => name).filter((name) => name !== sheet),
  };
}
