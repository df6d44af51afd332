// A workbook holds dates, chainage and codes such as 007 as numbers with a format. Read as bare numbers they
// would mislead: a position that a spreadsheet took for 4 January would lie at km 45295.

import type { ZipPart } from "../packed/zip.ts";
import { type Content, formatted } from "./format-code.ts";
import { scan } from "./xml-part.ts";

/** What a number is shown as, apart from rounding. */
export type Shown = (value: number) => Content;

const DAY = 86_400_000;
/** Excel allows 65,490 styles. */
const MOST_STYLES = 70_000;

/** The formats that every workbook has, by number, that show dates and times. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

function asDate(from1904: boolean): Shown {
  return (value) => {
    const date = new Date(Math.round(((value - (from1904 ? 24_107 : 25_569)) * DAY) / 1000) * 1000);
    if (Number.isNaN(date.getTime())) return ["#####", false];
    const [day, time] = date.toISOString().slice(0, -5).split("T");
    return [value < 1 ? time : `${day} ${time}`.replace(" 00:00:00", ""), false];
  };
}

/** Built-in formats 9 and 10 are percentages. */
function shownBy(id: number, code: string | undefined, from1904: boolean): Shown | undefined {
  if (code === undefined)
    return isBuiltInDate(id) ? asDate(from1904) : id === 9 || id === 10 ? formatted("0%") : undefined;
  const isDate = /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, ""));
  return isDate ? asDate(from1904) : formatted(code);
}

/** By the number of a cell's style. */
export function numberFormats(styles: ZipPart | undefined, from1904: boolean): (Shown | undefined)[] {
  const own = new Map<number, Shown | undefined>();
  const formats: (Shown | undefined)[] = [];
  let isInCellStyles = false;
  scan(styles, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "cellXfs") isInCellStyles = true;
      else if (name === "numFmt" && own.size < 1000 && formats.length === 0)
        own.set(id, shownBy(id, formatCode.slice(0, 255), from1904));
      else if (name === "xf" && isInCellStyles && formats.length < MOST_STYLES)
        formats.push(own.get(id) ?? shownBy(id, undefined, from1904));
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}
