// A cell is what the spreadsheet shows.

import { readFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { formatted } from "../../src/formats/read/workbook/format-code.ts";
import { previewTable, readInstance, sheetCsv, solve } from "../../src/index.ts";
import { workbook } from "../support/workbook.ts";
import { positions, read, refusal, remedies, warnings } from "./helpers.ts";

const RANGE = { range: 2 };
const SHEET = "xl/worksheets/sheet0.xml";

const cell = (value) => {
  if (typeof value === "number") return `<c><v>${value}</v></c>`;
  return value.startsWith("<") ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
};
const row = (cells, attributes = "") => `<row ${attributes}>${cells.map(cell).join("")}</row>`;
const sheet = (rows, after = "") =>
  `<worksheet><sheetData>${rows.map((cells) => (Array.isArray(cells) ? row(cells) : cells)).join("")}</sheetData>${after}</worksheet>`;
const book = (rows, after = "", parts = {}) => workbook({ A: [] }, { [SHEET]: sheet(rows, after), ...parts });
const merges = (...ranges) =>
  `<mergeCells>${ranges.map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`;
const styled = (value) => `<c s="1"><v>${value}</v></c>`;
const styles = (code) => ({
  "xl/styles.xml": `<s><numFmt numFmtId="164" formatCode='${code}'/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></s>`,
});

describe("a number format", () => {
  it.each([
    ["0.000,", 1500, "1.5"],
    ["#,##0.0,,", 2_500_000, "2.5"],
    ["0,.00", 1500, "1.5"],
    ["#,##0", 1500.25, "1500.25"],
    ["0.0", 46.23456, "46.23456"],
    ["0%", 0.07, "7%"],
    ['0.0" km"', 3, "3 km"],
    ["General\\ \\k\\m", 3.25, "3.25 km"],
    ['"PK "0.000,', 1500, "PK 1.5"],
    ['[>=1000]0.0," km";0" m"', 2500, "2.5 km"],
    ['[>=1000]0.0," km";0" m"', 800, "800 m"],
    ['0.000"°N";0.000"°S"', -33.4, "33.4°S"],
    ['0.0" km";[Red]0.0" km"', -2, "-2 km"],
    ['0.0" km";(0.0" km")', -2, "-2 km"],
    ['0.0" km";\\-0.0" km"', -2, "-2 km"],
    ['_ "$"* #,##0.00_ ;_ "$"* \\-#,##0.00_ ;_ "$"* "-"??_ ;_ @_ ', -7.5, "-7.5"],
    ['0;-0;"-"', 0, "0"],
    ["[$€-407] 0.00", 7.5, "7.5"],
    ['"yes";;"no"', 0, "no"],
    ['00"°"00"\'"00\\"', 524232, "52°42'32\""],
    ['"K"0\\+000', 50.5, "K0+050.5"],
    ["0\\+000", -1250, "-1+250"],
    ['0"."000', 1500, "1.500"],
    ["000", 7, "007"],
    ["00.0", 7.5, "07.5"],
    ["# ??/??", 1.75, "1.75"],
    ["0.00E+00", 1500, "1500"],
  ])("%s shows %d as %s", (code, value, text) => expect(formatted(code)(value)[0]).toBe(text));

  it("leaves no doubt about the decimal point", () => {
    const rows = [["km"], [styled(1125)], [styled(500_000)]];
    expect(positions(book(rows, "", styles("0.000,")), RANGE)).toEqual([1.125, 500]);
    expect(positions(book(rows, "", styles('0.000," km"')), RANGE)).toEqual([1.125, 500]);
  });

  it("is named by the cell when it shows a unit that is not known", () =>
    expect(refusal(book([["km"], [styled(12)]], "", styles('0" cm"')), RANGE).message).toContain('"12 cm"'));

  it("may put words round a channel", () => {
    const data = book(
      [
        ["km", "channel"],
        [0, styled(955)],
      ],
      "",
      styles('"Ch. "0'),
    );
    expect(read(data, { ...RANGE, channelColumn: "channel" }).current).toEqual([{ point: 1, colour: 955 }]);
  });
});

describe("a merged cell", () => {
  it("fills its range, but a title stays one cell and a row with nothing of its own stays blank", () => {
    const rows = [
      ["Masts by km"],
      ["name", "from", "to", "line"],
      ["A", 0, 2, "N"],
      ["B", 3],
      [],
      ["C", 5, 6, "S"],
    ];
    const data = book(rows, merges("A1:D1", "D3:D5", "B4:C5", "A4:A5"));
    expect(read(data, { kind: "masts" })).toEqual(
      read("name,from,to,line\nA,0,2,N\nB,3,3,N\nC,5,6,S", { kind: "masts" }),
    );
    expect(warnings(data, { kind: "masts" })).toBe('Skipped as a title: row 1, "Masts by km".');
  });

  it("reaches down into a header of two rows, and no further", () => {
    const twoRows = book(
      [
        ["name", "Place"],
        ["", "lat", "lon"],
        ["A", 50, 10],
      ],
      merges("A1:A2", "B1:C1"),
    );
    expect(previewTable(twoRows).columns).toEqual(["name", "lat", "lon"]);
    const units = book(
      [
        ["Name of the mast", "km", "range"],
        ["", "", "(m)"],
        ["A", 1, 500],
      ],
      merges("A1:A2", "B1:B2"),
    );
    expect(readInstance(units).coverage.tracks[0]).toMatchObject({ from: [0.5], to: [1.5] });
  });

  it("is found wherever the sheet's pieces end", () => {
    const rows = Array.from({ length: 2000 }, (_, at) => (at % 2 ? [at] : [at, `L${at}`]));
    const data = book(
      [["km", "line"], ...rows],
      merges(...rows.slice(1000).map((_, at) => `B${2 * at + 2}:B${2 * at + 3}`)),
    );
    expect([read(data, RANGE).lines.length, warnings(data, RANGE)]).toEqual([1000, ""]);
  });

  it("counts against the limit on text", () => {
    const rows = [["km", "name"], [0, "x".repeat(5000)], ...Array.from({ length: 500 }, (_, at) => [at + 1])];
    expect(refusal(book(rows, merges("B2:B502")), { ...RANGE, maxUnpackedBytes: 1e5 }).message).toContain(
      "limit",
    );
  });
});

describe("a formula with no saved value", () => {
  const unsaved = "<c><f>B2+3</f><v/></c>";

  it.each([
    [[unsaved, 3], "name"],
    [["B", unsaved], "km"],
    [[unsaved, unsaved], "km"],
  ])("is a bad row", (cells, header) => {
    const { message, place } = refusal(book([["name", "km"], ["A", 0], cells]), RANGE);
    expect(message).toContain(`Row 3 has a formula with no saved value, "=B2+3", under "${header}"`);
    expect(place.row).toBe(3);
  });

  it("does no harm in a column that is not used, and is not one whose value is empty", () => {
    const empty = '<c t="str"><f>""</f><v></v></c>';
    expect(
      positions(
        book([
          ["name", "km", "height"],
          [empty, 1, unsaved],
          [empty, empty],
        ]),
        RANGE,
      ),
    ).toEqual([1]);
  });

  it("is told from a 0 by the workbook's wish to be calculated", () => {
    const parts = unzipSync(workbook({ A: [] }));
    const wish = new TextDecoder()
      .decode(parts["xl/workbook.xml"])
      .replace("</workbook>", '<calcPr fullCalcOnLoad="1"/>$&');
    const rows = (value) => [["km"], ["<c><f>1-1</f><v>0</v></c>"], [`<c><f>A2+3</f><v>${value}</v></c>`]];
    expect(refusal(book(rows(0), "", { "xl/workbook.xml": wish }), RANGE).message).toContain(
      "no saved value",
    );
    expect(positions(book(rows(3), "", { "xl/workbook.xml": wish }), RANGE)).toEqual([0, 3]);
    expect(positions(book(rows(0)), RANGE)).toEqual([0, 0]);
  });
});

describe("a hidden row", () => {
  const data = book([["name", "km"], ["A", 0], row(["Gone", 3], 'hidden="1"'), ["C", 6]]);

  it("is read with a warning, until the option says what to do", () => {
    expect(positions(data, RANGE)).toEqual([0, 3, 6]);
    expect(remedies(data, RANGE)).toEqual(["skipHiddenRows=true", "skipHiddenRows=false"]);
    expect(warnings(data, { ...RANGE, skipHiddenRows: false })).toBe("");
    expect(positions(data, { ...RANGE, skipHiddenRows: true })).toEqual([0, 6]);
    expect(readInstance(data, { ...RANGE, skipHiddenRows: true }).input).toMatchObject({
      leftOut: 1,
      warnings: [],
    });
  });

  it("stays in sheet.csv, with no channel", async () => {
    const options = { ...RANGE, skipHiddenRows: true };
    const text = [...sheetCsv(data, options, await solve(readInstance(data, options)))].join("");
    expect(text).toContain("A,0,1\r\nGone,3,\r\nC,6,1");
  });
});

describe("the parts of a workbook", () => {
  const rows = [
    ["name", "km"],
    ["Košice", 1],
  ];
  const related = (type, target) =>
    `<Relationships><Relationship Id="s0" Type="x/${type}" Target="${target}"/></Relationships>`;

  it.each(["./worksheets/sheet0.xml", "../xl/worksheets/./sheet0.xml", "/XL/worksheets/sheet0.xml"])(
    "are found at %s",
    (target) =>
      expect(
        positions(book(rows, "", { "xl/_rels/workbook.xml.rels": related("worksheet", target) }), RANGE),
      ).toEqual([1]),
  );

  it("are found where the archive says that the workbook is", () => {
    const moved = Object.entries(
      unzipSync(book(rows, "", { "_rels/.rels": related("officeDocument", "a/workbook.xml") })),
    );
    const data = zipSync(Object.fromEntries(moved.map(([path, bytes]) => [path.replace(/^xl/, "a"), bytes])));
    expect(positions(data, RANGE)).toEqual([1]);
  });

  it.each([
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["ISO-8859-2", (text) => Buffer.from(text.replace("š", "\xb9"), "latin1")],
  ])("may be in %s", (name, encode) => {
    const part = encode(`<?xml version="1.0" encoding="${name}"?>${sheet(rows)}`);
    expect(read(zipSync({ ...unzipSync(book(rows)), [SHEET]: part }), RANGE).masts[0].name).toBe("Košice");
  });

  it("count days from 1904 if the workbook says so, whatever its extensions leave out", () => {
    const listing = new TextDecoder().decode(unzipSync(book(rows))["xl/workbook.xml"]);
    const parts = {
      ...styles("yyyy-mm-dd"),
      "xl/workbook.xml": listing.replace("<sheets>", '<workbookPr date1904="1"/><x15:workbookPr/>$&'),
    };
    expect(
      previewTable(
        book(
          [
            ["km", "built"],
            [1, styled(366)],
          ],
          "",
          parts,
        ),
      ).rows,
    ).toEqual([["1", "1905-01-01"]]);
  });
});

// Each text is what LibreOffice shows, with a merged cell in all its rows. The workbooks hold bare numbers with formats,
// and some formulas.
it.each([
  [
    "libreoffice.xlsx",
    `Name,Line,km,Range,Channel,Locked
Ash,0042,0.500,1500 m,955,yes
Birch,0042,2.250,800 m,957,yes
Čertův,0042,4.125,2000 m,955,no
Dale,0007,1.000,1500 m,959,no`,
  ],
  [
    "exceljs.xlsx",
    `Masts of the valley,,,,,,
Name,Latitude,Longitude,Range,Channel,Locked,Built
Site 01,33.410°S,70.620°W,2.500 km,955,yes,2020-01-04
Site 02,33.425°S,70.635°W,1.250 km,957,yes,2021-06-09
Peña,33.440°S,70.650°W,3.000 km,959,no,
Río & Co,33.452°S,70.650°W,0.750 km,955,no,`,
  ],
])("%s, written by that program, gives the instance of the CSV of what it shows", (name, shown) => {
  const options = { channelColumn: "Channel", lockedColumn: "Locked" };
  const [{ input, ...instance }, { input: expected, ...same }] = [
    readFileSync(new URL(`fixtures/${name}`, import.meta.url)),
    shown,
  ].map((data) => readInstance(data, options));
  expect(instance).toEqual(same);
  expect([input.warnings, instance.fixed.length]).toEqual([expected.warnings, 2]);
});

it.each([
  [Uint8Array.of(0, 0, 0x27, 0x0a, 0, 0, 0, 0), /a shapefile.*ogr2ogr/],
  [zipSync({ "masts/Masts.SHP": new Uint8Array(1) }), /a shapefile.*ogr2ogr/],
  [strToU8("SQLite format 3\0\x10\0"), /a GeoPackage.*ogr2ogr/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /old \.xls.*save as CSV/],
  [zipSync({ mimetype: new Uint8Array(1), "content.xml": new Uint8Array(1) }), /\.ods.*save as CSV/],
  [zipSync({ "xl/workbook.bin": new Uint8Array(1) }), /\.xlsb.*save as CSV/],
])("a format that is not read is named, with how to convert it", (data, words) =>
  expect(refusal(data, RANGE).message).toMatch(words),
);
