import { describe, expect, it } from "vitest";
import { readInstance } from "../../src/index.ts";
import { encoded, read, refusal, warnings } from "./helpers.ts";

const MAST_ROWS = [
  ["name", "line", "km", "range"],
  ["Genève", "Côte", "1003.25", "2.5"],
  ["Cœur d’Or", "Côte", "1000", "2.5"],
  ["Zürich", "Berg", "7.125", "1"],
];
const MASTS = {
  lines: [
    {
      name: "Côte",
      intervals: [
        [1, 1],
        [1, 2],
        [2, 2],
      ],
      masts: [
        { name: "Cœur d’Or", position: 1000 },
        { name: "Genève", position: 1003.25 },
      ],
    },
    { name: "Berg", intervals: [[1, 1]], masts: [{ name: "Zürich", position: 7.125 }] },
  ],
};
const INTERVAL_ROWS = [
  ["start", "end"],
  ["1", "4"],
  ["2", "1200"],
];
const INTERVALS = {
  intervals: [
    [1, 4],
    [2, 1200],
  ],
};
const BED_ROWS = [
  ["chr1", "0", "1200", "gène"],
  ["chr2", "5", "6", "b"],
];
const BED = {
  lines: [
    { name: "chr1", intervals: [[0, 1199]] },
    { name: "chr2", intervals: [[5, 5]] },
  ],
};

const joined = (rows, delimiter = ",") => `${rows.map((cells) => cells.join(delimiter)).join("\n")}\n`;
const eachCell = (rows, change) => rows.map((cells) => cells.map(change));
const utf16 = (text) => Buffer.from(text, "utf16le");

const SAVINGS = {
  "as it is": (text) => text,
  "as an ArrayBuffer": (text) => new TextEncoder().encode(text).buffer,
  "with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "as text with a BOM": (text) => `\ufeff${text}`,
  "in UTF-16": (text) => utf16(`\ufeff${text}`),
  "in UTF-16 without a BOM": utf16,
  "in big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "in Windows-1252": (text) => encoded(text, "windows-1252"),
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "with mixed line ends": (text) => text.replace("\n", "\r\n"),
  "without a last line end": (text) => text.trimEnd(),
  "with empty rows": (text) => `\n${text.replaceAll("\n", "\n\n  \n")}`,
  "with Ctrl-Z at the end": (text) => `${text}\x1a`,
};

describe.each([
  ["csv", joined(MAST_ROWS), MASTS],
  ["csv", joined(INTERVAL_ROWS), INTERVALS],
  ["text", "# côte\n1 4\n2 1200\n", INTERVALS],
  ["bed", joined(BED_ROWS, "\t"), BED],
  ["json", `${JSON.stringify(MASTS, null, 1)}\n`, MASTS],
])("%s sample %#", (format, text, instance) => {
  it.each(Object.entries(SAVINGS))("reads alike %s", (_, save) => {
    expect(read(save(text))).toEqual(instance);
    expect(readInstance(save(text)).input.format).toBe(format);
  });
});

const SHEETS = {
  tabs: (rows) => joined(rows, "\t"),
  "semicolons and decimal commas": (rows) =>
    joined(
      eachCell(rows, (cell) => cell.replace(".", ",")),
      ";",
    ),
  "semicolons and decimal points": (rows) => joined(rows, ";"),
  "quoted decimal commas": (rows) => joined(eachCell(rows, (cell) => `"${cell.replace(".", ",")}"`)),
  "spaces around cells": (rows) => joined(eachCell(rows, (cell) => ` ${cell}\u00a0`)),
  "spaces before quotes": (rows) =>
    joined(
      eachCell(rows, (cell) => `"${cell}"`),
      ", ",
    ),
  "a title": (rows) => `Survey of 2024, line 5\n\n${joined(rows, ";")}`,
  "a padded title": (rows) => `Survey,,,\n,,,\n${joined(rows)}`,
  "notes above": (rows) => `Exported,2024-05-01\nBy,planning\n\n${joined(rows)}`,
  "a long comment above": (rows) => "# note\n".repeat(300) + joined(rows),
  "a sep= row": (rows) => `sep=;\n${joined(rows, ";")}`,
  "rows of separators": (rows) => joined(rows).replaceAll("\n", "\n,,\n"),
  "a separator after each row": (rows) => joined(rows).replaceAll("\n", ",\n"),
  "a quoted line break": (rows) => joined(rows.map((cells) => [...cells, '"two\r\nrows, ""quoted"""'])),
  "spaces in thousands": (rows) =>
    joined(
      eachCell(rows, (cell) => cell.replace(/^1(\d{3})/, "1\u202f$1")),
      ";",
    ),
  "full-width digits": (rows) =>
    joined(eachCell(rows, (cell) => cell.replace(/^1/, "１").replace(/^0/, "０"))),
  "whole numbers with a point": (rows) => joined(eachCell(rows, (cell) => cell.replace(/^\d+$/, "$&.0"))),
};

describe.each([
  ["masts", MAST_ROWS, MASTS],
  ["intervals", INTERVAL_ROWS, INTERVALS],
  ["BED features", BED_ROWS, BED],
])("a sheet of %s", (_, rows, instance) => {
  it.each(Object.entries(SHEETS))("reads alike with %s", (_, save) => {
    expect(read(save(rows))).toEqual(instance);
  });
});

describe.each([
  [MAST_ROWS, MASTS],
  [INTERVAL_ROWS, INTERVALS],
])("header %#", ([header, ...rows], instance) => {
  it.each([
    ["in capitals with spaces", [header.map((cell) => ` ${cell.toUpperCase()} `), ...rows]],
    ["in another order", [header, ...rows].map((cells) => cells.toReversed())],
    ["under a row that groups it", [header.map((_, index) => (index % 2 ? "" : "Group")), header, ...rows]],
    ["with a year among its names", [[...header, "2024"], ...rows.map((cells) => [...cells, "7"])]],
    ["after an unnamed index", [["", ...header], ...rows.map((cells, index) => [index, ...cells])]],
    ["repeated among the rows", [header, rows[0], header, ...rows.slice(1)]],
    ["after a #", [[`# ${header[0]}`, ...header.slice(1)], ...rows]],
  ])("is found %s", (_, table) => expect(read(joined(table))).toEqual(instance));
});

describe("encodings", () => {
  it.each([
    ["windows-1252", ["Århus", "Køge", "Sète"]],
    ["windows-1250", ["Łódź", "Poznań", "Plzeň"]],
    ["windows-1251", ["Москва", "Тверь"]],
    ["windows-1253", ["Αθήνα", "Λάρισα"]],
    ["windows-1254", ["İzmir", "Eskişehir", "Elazığ"]],
    ["shift_jis", ["東京", "品川", "さいたま"]],
    ["gbk", ["北京", "天津", "济南"]],
    ["gbk", ["茅台", "路北"]],
    ["euc-kr", ["서울", "대전"]],
  ])("keeps names in %s, and says that it guessed", (encoding, names) => {
    const text = joined([["name", "km"], ...names.map((name, index) => [name, index])]);
    const { masts, input } = readInstance(encoded(text, encoding), { range: 1 });
    expect(masts.map(({ name }) => name)).toEqual(names);
    expect(input.encoding).toBe(encoding);
    expect(input.warnings).toEqual([expect.stringContaining(encoding)]);
  });

  it("refuses a stray byte in UTF-8, which would garble the rest", () => {
    const bytes = Buffer.concat([Buffer.from(joined(MAST_ROWS)), Buffer.from("Sète,Berg,9,1\n", "latin1")]);
    expect(refusal(bytes)).toMatchObject({
      message: expect.stringContaining("not UTF-8"),
      place: { row: 5 },
    });
  });

  it("joins a CRLF wherever it falls in a long file", () => {
    const padding = "#".repeat(65_535);
    expect(refusal(`${padding}\r\n1 4\r\n4 1`).place.row).toBe(3);
  });

  it.each([
    ["an xlsx workbook", Buffer.from("PK\x03\x04\x14\0"), "save as CSV"],
    ["an xls workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), "save as CSV"],
    ["an XML workbook", '<?xml version="1.0"?><Workbook/>', "save as CSV"],
    ["gzip", Buffer.from("1f8b0800", "hex"), "Unpack"],
    ["half a UTF-16 character", utf16("\ufeff1 4\n").subarray(0, 7), "cut short"],
    ["a zero byte", "1 4\n2 5\n3 6\n4\0 7\n", "Row 4"],
    ["an empty file", " \n", "empty"],
    ["what is no file", 7, "data must be"],
  ])("refuses %s", (_, data, words) => expect(refusal(data).message).toContain(words));
});

it("reports what it skips, and nothing for a clean file", () => {
  expect(readInstance(Buffer.from(joined(MAST_ROWS))).input).toEqual({
    format: "csv",
    encoding: "utf-8",
    delimiter: ",",
    columns: { position: "km", name: "name", line: "line", range: "range" },
    kind: "masts",
    unit: "km",
    lineColumn: "line",
    unusedColumns: [],
    rows: 3,
    gaps: [],
    warnings: [],
  });
  expect(warnings(`Survey\n${joined(INTERVAL_ROWS)}`)).toBe('Skipped as a title: row 1, "Survey".');
});
