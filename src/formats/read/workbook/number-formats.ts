// A workbook holds dates, chainage and codes such as 007 as numbers with a format. Read as bare numbers they
// would mislead: a position that a spreadsheet took for 4 January would lie at km 45295.

import type { ZipPart } from "../packed/zip.ts";
import { scan } from "./xml-part.ts";

/** The text that a number is shown as, where that differs from the number in more than rounding. */
export type Shown = (value: number) => string;

const DAY = 86_400_000;
/** Excel allows 65,490 styles. */
const MOST_STYLES = 70_000;

/** The formats that every workbook has, by number, that show dates and times. */
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

function asDate(from1904: boolean): Shown {
  return (value) => {
    const date = new Date(Math.round(((value - (from1904 ? 24_107 : 25_569)) * DAY) / 1000) * 1000);
    if (Number.isNaN(date.getTime())) return "#####";
    const [day, time] = date.toISOString().slice(0, -5).split("T");
    return value < 1 ? time : `${day} ${time}`.replace(" 00:00:00", "");
  };
}

function withPlus(digits: number): Shown {
  return (value) => {
    const [whole, fraction] = String(Math.abs(value)).split(".");
    const padded = whole.padStart(digits + 1, "0");
    return `${value < 0 ? "-" : ""}${padded.slice(0, -digits)}+${padded.slice(-digits)}${fraction ? `.${fraction}` : ""}`;
  };
}

function shownBy(id: number, code: string | undefined, from1904: boolean): Shown | undefined {
  if (code === undefined) return isBuiltInDate(id) ? asDate(from1904) : undefined;
  const plus = /[0#]\+([0#]{2,3})(?![0#])/.exec(code.replace(/["\\ ]/g, ""));
  if (plus) return withPlus(plus[1].length);
  if (/^0{2,20}$/.test(code))
    return (value) =>
      Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, "0") : String(value);
  return /[dmyhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "")) ? asDate(from1904) : undefined;
}

/** By the number of a cell's style. */
export function numberFormats(styles: ZipPart | undefined, from1904: boolean): (Shown | undefined)[] {
  const codes = new Map<number, string>();
  const formats: (Shown | undefined)[] = [];
  let isInCellStyles = false;
  scan(styles, {
    open(name, { numFmtId, formatCode = "" }) {
      const id = Number(numFmtId);
      if (name === "cellXfs") isInCellStyles = true;
      else if (name === "numFmt" && codes.size < 1000 && formats.length === 0)
        codes.set(id, formatCode.slice(0, 255));
      else if (name === "xf" && isInCellStyles && formats.length < MOST_STYLES)
        formats.push(shownBy(id, codes.get(id), from1904));
    },
    close(name) {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return formats;
}
