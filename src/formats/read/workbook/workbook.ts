// An .xlsx workbook: which sheets it has, and which of them holds the table.

import { InputError } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";
import { listing } from "../../../words/quoting.ts";
import { tooMuchUnpacked } from "../packed/inflate.ts";
import { damaged, partsOfZip, type ZipPart } from "../packed/zip.ts";
import type { IsKey } from "../table/layout/header-row.ts";
import { type Layout, layoutOf } from "../table/layout/layout.ts";
import { type Shared, sharedStrings, sheetRows } from "./cells.ts";
import { numberFormats } from "./number-formats.ts";
import { scan } from "./xml-part.ts";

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

function listIn(parts: ReadonlyMap<string, ZipPart>, path: string): ZipPart | undefined {
  const part = parts.get(path);
  if (part && part.size > LARGEST_LIST) throw tooMuchUnpacked("list of the workbook's sheets", LARGEST_LIST);
  return part;
}

/** The parts that the workbook refers to, by their ids and by the last word of their types. */
function relatedParts(parts: ReadonlyMap<string, ZipPart>): Map<string, ZipPart | undefined> {
  const related = new Map<string, ZipPart | undefined>();
  scan(listIn(parts, "xl/_rels/workbook.xml.rels"), {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      const part = parts.get((Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`).toLowerCase());
      related.set(Type.endsWith("/worksheet") ? `#${Id}` : Type.slice(Type.lastIndexOf("/") + 1), part);
    },
  });
  return related;
}

function contentsOf(bytes: Uint8Array) {
  const parts = partsOfZip(bytes);
  const book = listIn(parts, "xl/workbook.xml");
  if (!book) throw new InputError(notice("noWorkbook"));
  const related = relatedParts(parts);
  const sheets: Sheet[] = [];
  let from1904 = false;
  scan(book, {
    open(tag, attributes) {
      if (tag === "workbookPr") from1904 = /^(1|true)$/.test(attributes.date1904 ?? "");
      const id = Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
      const part = tag === "sheet" && sheets.length < MOST_SHEETS && related.get(`#${id}`);
      if (part)
        sheets.push({
          name: (attributes.name ?? "").slice(0, 200),
          part,
          isHidden: /hidden/i.test(attributes.state ?? ""),
        });
    },
  });
  if (sheets.length === 0) throw damaged();
  return { sheets, from1904, strings: related.get("sharedStrings"), styles: related.get("styles") };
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

/** Opens the sheet that is `wanted`, or else the first with a header that passes `isKey`, or the first with rows. */
export function openWorkbook(
  bytes: Uint8Array,
  wanted: string | undefined,
  isKey: IsKey,
  limit: number,
): Workbook {
  const { sheets, from1904, strings, styles } = contentsOf(bytes);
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
    counted(part);
    const layout = layoutOf(() => sheetRows(part, shared), isKey);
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
