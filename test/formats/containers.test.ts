import { readFileSync } from "node:fs";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { partsOfZip } from "../../src/formats/read/packed/zip.ts";
import { InputError, previewTable, readInstance, readPlan, SizeError } from "../../src/index.ts";
import { claiming, workbook } from "../support/workbook.ts";
import { dice, encoded, positions, read, refusal, remedies, warnings } from "./helpers.ts";

const RANGE = { range: 1 };
const MASTS = [
  ["name", "km"],
  ["Ash", 16.2],
  ["Elm", 18.2],
];
const SHEET = "xl/worksheets/sheet0.xml";

describe.each([
  ["railway.csv", ",", { range: 4 }],
  ["road.csv", ";", {}],
  ["intervals.csv", ",", {}],
])("%s", (name, delimiter, options) => {
  const text = readFileSync(new URL(`../../docs/examples/${name}`, import.meta.url), "utf8");
  const typed = (cell) => (/^[\d.,]+$/.test(cell) ? Number(cell.replace(",", ".")) : cell);
  const cells = text
    .trim()
    .split("\n")
    .map((row) => row.split(delimiter));
  const [header, ...rows] = cells.map((row) => row.map(typed));

  it.each([
    ["a workbook", workbook({ Masts: [header, ...rows] })],
    ["a workbook of text that is not compressed", workbook({ Masts: cells }, {}, 0)],
    ["a workbook with a title", workbook({ Masts: [["Survey"], [], header, ...rows] })],
    ["gzip", gzipSync(text)],
    [
      "gzip of several members",
      Buffer.concat([text.slice(0, 20), text.slice(20), ""].map((part) => gzipSync(part))),
    ],
    [
      "JSON records",
      JSON.stringify(
        rows.map((row) => Object.fromEntries(row.map((cell, column) => [header[column], cell]))),
      ),
    ],
    ["aligned columns", cells.map((row) => row.map((cell) => cell.padEnd(17)).join("")).join("\n")],
    [
      "columns aligned to the right",
      cells.map((row) => row.map((cell) => cell.padStart(17)).join("")).join("\n"),
    ],
  ])("reads alike as %s", (_, data) => expect(read(data, options)).toEqual(read(text, options)));
});

describe("a workbook", () => {
  it("is read from its first sheet with a table, or from the one that is chosen", () => {
    const book = workbook({
      ".old": [["km"], [9]],
      Notes: [["Surveyed in May"]],
      Empty: [],
      North: MASTS,
      South: [["km"], [5]],
    });
    expect(readInstance(book, RANGE).input).toMatchObject({ format: "xlsx", sheet: "North", rows: 2 });
    expect(remedies(book, RANGE)).toEqual(["sheet=Notes", "sheet=South"]);
    expect(positions(book, { ...RANGE, sheet: "south" })).toEqual([5]);
    expect(warnings(book, { ...RANGE, sheet: "South" })).toBe("");
    expect(refusal(book, { sheet: "West" }).message).toContain('"North" and "South"');
    expect(previewTable(book, {}, 1)).toEqual({
      columns: ["name", "km"],
      rows: [["Ash", "16.2"]],
      rowNumbers: [2],
      roles: { name: "name", position: "km" },
      sheet: "North",
      sheets: ["Notes", "Empty", "North", "South"],
    });
  });

  it("keeps 15 digits, and has no doubt about a decimal point", () => {
    expect(read(workbook({ A: MASTS }), RANGE).intervals).toHaveLength(3);
    expect(positions(workbook({ A: [["km"], [1.125], [500], ["2,5"]] }), RANGE)).toEqual([1.125, 2.5, 500]);
  });

  it("shows formulas, rich text, dates, codes and chainage as the spreadsheet does", () => {
    const styles = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0\\+000"/><numFmt numFmtId="165" formatCode="000"/>
      <numFmt numFmtId="166" formatCode="0.0&quot; km&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${[0, 16, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`;
    const inline = (xml) => `<x:c t="inlineStr"><x:is>${xml}</x:is></x:c>`;
    const sheet = `<x:row>${inline("<t>km</t>")}</x:row><row><c><f>1+1</f><v>2</v></c>
      ${inline("<r><t>A &amp;</t></r><r><t> B</t></r><rPh><t>aid</t></rPh>")}<c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>
      ${[45295, 12050, 7, 2.5].map((value, index) => `<c s="${index + 1}"><v>${value}</v></c>`).join("")}</row>`;
    expect(
      refusal(workbook({ A: sheet }, { "xl/styles.xml": styles }), RANGE).place.badRows[0].cells,
    ).toEqual(["2", "A & B", "TRUE", "#N/A", "2024-01-04", "12+050", "007", "2.5 km"]);
  });

  it("may hold a plan", () => {
    const instance = readInstance(workbook({ A: MASTS }), RANGE);
    expect(
      readPlan(
        workbook({
          A: [
            ["name", "channel"],
            ["Elm", 3],
          ],
        }),
        instance,
      ).colouring,
    ).toEqual([{ point: 2, colour: 3 }]);
  });

  it.each([
    ["another archive", zipSync({ "a.txt": new Uint8Array(1) }), "no .xlsx workbook"],
    ["an empty one", workbook({ A: [] }), "empty"],
    ["half of one", workbook({ A: MASTS }).subarray(0, 400), "cut short"],
    ["an entity", workbook({ A: [] }, { [SHEET]: '<!DOCTYPE a [<!ENTITY b "1">]><a>&b;</a>' }), "damaged"],
    ["a row below the last", workbook({ A: '<row r="1048576"/><row/>' }), "damaged"],
    ["endless nesting", workbook({ A: "<a>".repeat(10_000) }), "damaged"],
    ["an endless tag", workbook({ A: `<row r="${"1".repeat(2e6)}"/>` }), "damaged"],
    [
      "a part that is larger than it claims",
      claiming(workbook({ A: "<row/>".repeat(1e6) }), SHEET, 1000),
      "damaged",
    ],
  ])("is refused as %s", (_, data, words) => expect(refusal(data, RANGE).message).toContain(words));

  it("never gives other numbers when a byte is damaged", () => {
    const roll = dice(1);
    const whole = workbook({ A: MASTS }, {}, 0);
    let refused = 0;
    for (let round = 0; round < 1000; round++) {
      const bytes = whole.slice();
      bytes[4 + roll(bytes.length - 4)] ^= 1 << roll(8);
      let found: number[];
      try {
        found = positions(bytes, RANGE);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refused++;
        continue;
      }
      expect(found).toEqual([16.2, 18.2]);
    }
    expect(refused).toBeGreaterThan(500);
  });
});

const nearlyEmpty = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`S${at}`, "<row/>".repeat(3000)]));

it("unpacks no more of a part than its size can need, whatever packed size it claims", () => {
  const emptyBlocks = Buffer.from("000000ffff".repeat(1000), "hex");
  const part = (padding) => {
    const archive = Buffer.from(zipSync({ a: Buffer.concat([padding, deflateRawSync("km")]) }, { level: 0 }));
    const entry = archive.lastIndexOf("PK\x01\x02");
    archive.writeUInt16LE(8, entry + 10);
    archive.writeUInt32LE(crc32(Buffer.from("km")), entry + 16);
    archive.writeUInt32LE(archive.length, entry + 20);
    archive.writeUInt32LE(2, entry + 24);
    return partsOfZip(archive).get("a");
  };
  expect(Buffer.concat([...part(Buffer.alloc(0)).pieces()]).toString()).toBe("km");
  expect(() => [...part(emptyBlocks).pieces()]).toThrow("damaged");
});

it("checks every member of gzip, and takes zeros after the last for padding", () => {
  const members = ["1 2\n", "3 4\n"].map((part) => gzipSync(part, { level: 0 }));
  expect(readInstance(Buffer.concat([...members, Buffer.alloc(512)])).intervals).toHaveLength(2);
  expect(refusal(Buffer.concat([...members, Buffer.from("\x005 6\n")])).message).toContain("damaged");
  members[0][members[0].indexOf("2", 15)]++;
  expect(refusal(Buffer.concat(members)).message).toContain("damaged");
});

it.each([
  ["a workbook that claims gigabytes", claiming(workbook({ A: MASTS }), SHEET, 4e9), undefined],
  ["a workbook of empty rows", workbook({ A: "<row/>".repeat(100_000) }), 100_000],
  ["a workbook that repeats one long text", workbook({ A: new Array(50).fill(["x".repeat(3000)]) }), 100_000],
  ["a workbook of far columns", workbook({ A: '<row><c r="XFD1"><v>1</v></c></row>'.repeat(50) }), 30_000],
  ["gzip", gzipSync("1 2\n".repeat(100_000)), 100_000],
  [
    "gzip of empty members",
    Buffer.concat([gzipSync("1 2\n"), ...new Array(200).fill(gzipSync(""))]),
    100_000,
  ],
  ["a workbook of many sheets that are nearly empty", workbook(nearlyEmpty(30)), 100_000],
])("holds %s to the limit on what is unpacked", (_, data, maxUnpackedBytes) => {
  const error = refusal(data, { ...RANGE, maxUnpackedBytes });
  expect(error).toBeInstanceOf(SizeError);
  expect(error.place.field).toBe("unpacked");
});

it("tells the format inside gzip by its name, and refuses a damaged one", () => {
  const packed = gzipSync("a\t1\t4\n", { level: 0 });
  expect(readInstance(packed, { filename: "x.bed.gz" }).input.format).toBe("bed");
  packed[packed.indexOf("4", 15)]++;
  expect(refusal(packed).message).toContain("damaged");
});

describe("aligned columns", () => {
  it("keep an empty cell in its place", () => {
    const text =
      "Survey of May\nname        height  km\n----------  ------  --\nAsh Lane    30      1\nElm                 2\nLongestname 25      3";
    expect(read(text, RANGE).masts).toEqual([
      { name: "Ash Lane", position: 1 },
      { name: "Elm", position: 2 },
      { name: "Longestname", position: 3 },
    ]);
  });

  it("may have single spaces, but then no row may have another number of cells", () => {
    expect(positions('name km range\n"Ash Lane" 1,5 2\nElm 3 2')).toEqual([1.5, 3]);
    expect(refusal("name km range\nAsh 1 2\nElm 3 2\nPlatform 9 4 2").place.row).toBe(4);
  });

  it("leave pairs under a title as they are", () => {
    expect(readInstance("from to\n1 4\n2-5").input).toMatchObject({ format: "text", rows: 2 });
  });
});

it("numbers JSON records from 1, and takes their fields in any order", () => {
  expect(positions('[{"km": 1.125, "name": "a"}, {"note": {"x": 1}, "km": "2,5"}]', RANGE)).toEqual([
    1.125, 2.5,
  ]);
  expect(refusal('[{"km": 1}, {"km": null}]', RANGE).place.row).toBe(2);
  expect(refusal('[{"km": 1}, 7]', RANGE).place.row).toBe(2);
});

describe("encoding", () => {
  const table = (name) => Buffer.concat([Buffer.from("name,km\n"), name, Buffer.from(",1\n")]);
  const TAIPEI = Buffer.from("a578a55fa8aeafb8", "hex");

  it.each([
    ["cp437", Buffer.from("9b9d", "hex"), "¢¥"],
    ["850", Buffer.from("9b9d", "hex"), "øØ"],
    ["Big5", TAIPEI, "台北車站"],
    ["cp1250", encoded("Łódź", "windows-1250"), "Łódź"],
  ])("may be %s", (encoding, bytes, name) => {
    const { masts, input } = readInstance(table(bytes), { ...RANGE, encoding });
    expect([masts[0].name, input.warnings]).toEqual([name, []]);
  });

  it.each([
    ["cp850", Buffer.from("4b946c6e2053816420", "hex"), "Köln Süd"],
    ["big5", TAIPEI, "台北車站"],
    ["windows-1252", encoded("nord–est", "windows-1252"), "nord–est"],
  ])("is guessed to be %s, with a remedy", (encoding, bytes, name) => {
    const { masts, input } = readInstance(table(bytes), RANGE);
    expect([masts[0].name, input.encoding]).toEqual([name, encoding]);
    expect(remedies(table(bytes), RANGE)).toEqual(["encoding"]);
  });

  it("yields to a byte-order mark, and is refused when it is unknown or wrong", () => {
    expect(warnings(Buffer.from("\ufeffkm\n1"), { ...RANGE, encoding: "cp850" })).toContain(
      "encoding was not used",
    );
    expect(refusal(table(TAIPEI), { encoding: "morse" }).place.field).toBe("encoding");
    expect(refusal(table(TAIPEI), { encoding: "utf8" }).place).toEqual({ field: "encoding", row: 2 });
  });
});
