// Bytes to text. Every reader after this one sees no byte-order mark, and "\n" as the only line end.

import { InputError, wrongField } from "../../../problem/input-error.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { OTHER_FORMATS } from "../../../words/notices/files.ts";
import { type FileData, rowError } from "../reader.ts";
import { guessCodePage } from "./code-page.ts";
import { declaredEncoding, decodeAs, encodingNamed, utf16Order } from "./encodings.ts";

interface Decoded {
  readonly text: string;
  /** Absent when the caller gave text. */
  readonly encoding?: string;
  readonly warning?: Notice;
}

/** How files that hold no text begin, as bytes or after a lossy decoding. */
const SIGNATURES: readonly (readonly [start: string, what: string])[] = [
  ["PK\x03\x04", "a workbook or a ZIP archive, but was given as text. Give its bytes, or save as CSV"],
  [
    "\xd0\xcf\x11\xe0",
    "an old .xls workbook, or one with a password. Open it in your spreadsheet and save as CSV or .xlsx",
  ],
  ["\x1f\x8b", "compressed with gzip. Unpack it first"],
  ["\0\0\x27\x0a", OTHER_FORMATS.shapefile],
  ["SQLite format 3", OTHER_FORMATS.geoPackage],
  ["%PDF-", "a PDF. Copy its table into a spreadsheet and save as CSV"],
  ["{\\rtf", "rich text. Save it as plain text"],
  ["\xff\xfe\0\0", "in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32. Save it as UTF-8"],
];

function refuseSignatures(head: string): void {
  const found = SIGNATURES.find(([start]) => head.startsWith(start));
  if (found) throw new InputError(notice("notText", { what: found[1] }));
}

/** Read in a code page, the sound part of a damaged file would be garbled, and one line could become two. */
function refuseDamagedUtf8(bytes: Uint8Array, codePage: string): void {
  // Much of a code page with two bytes to a letter is valid UTF-8 by chance.
  const weight = /^(windows|cp)/.test(codePage) ? 1 : 4;
  const text = new TextDecoder("utf-8", { fatal: false, ignoreBOM: true }).decode(bytes);
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x7f) balance += text[index] === "\ufffd" ? -weight : 1;
  }
  if (balance <= 0 && !text.startsWith("\ufeff")) return;
  throw rowError(notice("damagedUtf8", { row: rowAt(text, text.indexOf("\ufffd")) }));
}

function decodeNamed(bytes: Uint8Array, encoding: string): Decoded {
  const text = decodeAs(encoding, bytes);
  if (text.includes("\ufffd")) {
    const row = rowAt(text, text.indexOf("\ufffd"));
    throw new InputError(notice("notInEncoding", { row, encoding }), { field: "encoding", row });
  }
  return { text, encoding };
}

function decodeBytes(bytes: Uint8Array, wanted: string | undefined): Decoded {
  refuseSignatures(String.fromCharCode(...bytes.subarray(0, 16)));
  const order = utf16Order(bytes);
  const encoding = order ?? "utf-8";
  const isMarked = order !== undefined || (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf);
  if (wanted !== undefined && !isMarked) return decodeNamed(bytes, wanted);
  const isOverruled = wanted !== undefined && !encoding.startsWith(wanted.slice(0, 6));
  try {
    const text = new TextDecoder(encoding, { fatal: true, ignoreBOM: false }).decode(bytes);
    return { text, encoding, warning: isOverruled ? notice("encodingOverruled", { encoding }) : undefined };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  if (order) throw new InputError(notice("damagedUtf16"));
  // Editors save as UTF-8 and leave the declaration as it was, so it counts only now.
  const declared = declaredEncoding(bytes);
  if (declared) return decodeNamed(bytes, declared);
  const guess = guessCodePage(bytes);
  refuseDamagedUtf8(bytes, guess.encoding);
  return { ...guess, warning: notice("guessedEncoding", { encoding: guess.encoding }) };
}

/** Throws an `InputError` for what is neither text nor bytes. */
export function textOrBytes(data: FileData, field = "data"): string | Uint8Array {
  if (typeof data === "string") return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw wrongField(field, "a file's bytes or text", data);
}

function decodeAny(data: string | Uint8Array, encoding: string | undefined): Decoded {
  if (typeof data !== "string") return decodeBytes(data, encoding);
  refuseSignatures(data);
  return encoding === undefined ? { text: data } : { text: data, warning: notice("encodingOfText") };
}

/** The row, counted from 1, that holds the character at `offset`. */
export function rowAt(text: string, offset: number): number {
  let row = 1;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) row++;
  return row;
}

/** Replaces piece by piece, since one global replacement holds several words for each match. */
function plainLineEnds(text: string): string {
  if (!text.includes("\r") && !text.includes("\ufeff")) return text;
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + 65_536;
    if (text[end - 1] === "\r" && text[end] === "\n") end++;
    pieces.push(text.slice(start, end).split(/\r\n?/).join("\n").replaceAll("\ufeff", ""));
  }
  return pieces.join("");
}

/** Which of the two kinds of XML that are read a text is, by the element that it opens with. */
export function mapRootOf(text: string): "kml" | "gpx" | undefined {
  const head = text.slice(0, 65_536).trimStart();
  const root = head.startsWith("<") ? /<(?:\w{1,20}:)?(kml|gpx)[\s>/]/.exec(head)?.[1] : undefined;
  return root as "kml" | "gpx" | undefined;
}

/** Throws an `InputError` for a file that is empty or holds no text. */
export function decode(data: string | Uint8Array, encoding?: string): Decoded {
  const decoded = decodeAny(data, encoding === undefined ? undefined : encodingNamed(encoding));
  const whole = plainLineEnds(decoded.text);
  // DOS programs end a file with Ctrl-Z.
  const text = whole.endsWith("\x1a") ? whole.slice(0, -1) : whole;
  if (!/\S/.test(text)) throw new InputError(notice("emptyFile"));
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(text.slice(0, 200)) && !mapRootOf(text)) {
    throw new InputError(notice("otherXml"));
  }
  if (text.includes("\0")) throw rowError(notice("zeroByte", { row: rowAt(text, text.indexOf("\0")) }));
  return { ...decoded, text };
}
