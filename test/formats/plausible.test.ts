// Files that can be read, but whose outcome is likely not what their owners meant; and `where`, which mends many.

import { describe, expect, it } from "vitest";
import { previewTable, readInstance, readPlan, sheetCsv, solve, verify } from "../../src/index.ts";
import { read, refusal, remedies, warnings } from "./helpers.ts";

const range = "2km";
const CELLS = `name,lat,lon,band,operator
A1,50,10,900,AT&T
A2,50,10,1800,AT&T
A3,50,10,900.0,Other
B1,50.01,10,900,at&t`;
const namesIn = (text, options) => read(text, { range, ...options }).masts.map(({ name }) => name);

describe("where", () => {
  it.each([
    ["band=900", ["A1", "A3", "B1"]],
    [" Band = 1800", ["A2"]],
    ["operator=AT&T", ["A1", "A2", "B1"]],
    ["operator=AT&T&band=900", ["A1", "B1"]],
  ])("%s reads only those rows", (where, names) => {
    expect(namesIn(CELLS, { where })).toEqual(names);
    expect(readInstance(CELLS, { range, where }).input).toMatchObject({ where, leftOut: 4 - names.length });
    expect(previewTable(CELLS, { where }).rows.map(([name]) => name)).toEqual(names);
  });

  it("passes over the faults of other rows, but not a row whose cells are out of line", () => {
    expect(namesIn(`${CELLS}\nC,far,10,700,x`, { where: "band=1800" })).toEqual(["A2"]);
    expect(refusal(`${CELLS}\nC,D,50,10,1800,x`, { range, where: "band=1800" }).place.row).toBe(6);
  });

  it("warns of rows that leave its column empty", () =>
    expect(warnings(`${CELLS}\nC,51,10,,x`, { range, where: "band=1800" })).toMatch(
      /^Left out.*empty there: row 6/,
    ));

  it.each([
    ["band=700", '"band" holds "900", "1800" and "900.0"'],
    ["band=1800&operator=Other", "no row has that."],
    ["carrier=1", "no column has that header"],
    ["band", "a header and a value"],
  ])("%s is refused", (where, words) => {
    const { message, place } = refusal(CELLS, { range, where });
    expect([message, place.field]).toEqual([expect.stringContaining(words), "where"]);
  });

  it("gives a sheet.csv of all rows, which is a plan for the rows that were read", async () => {
    const options = { range, where: "band=1800" };
    const instance = readInstance(CELLS, options);
    const sheet = [...sheetCsv(CELLS, options, await solve(instance))].join("");
    expect(sheet).toContain("A1,50,10,900,AT&T,\r\nA2,50,10,1800,AT&T,1\r\n");
    expect(verify(instance, readPlan(sheet, instance)).valid).toBe(true);
    expect(warnings(CELLS, { ...options, current: sheet })).toBe("");
  });
});

describe("masts that could be planned apart", () => {
  const sites = (header, values) =>
    [
      `name,km,${header}`,
      ...[0, 1, 2].flatMap((km) => values.map((value, at) => `M${km}${at},${km},${value}`)),
    ].join("\n");

  it.each([
    ["lat,lon,carrier\n50,10,a\n50,10,b\n51,10,b", {}, ["where=carrier=b", "where=carrier=a"]],
    [sites("operator", ["x", "y"]), {}, ["where=operator=x", "where=operator=y"]],
    [sites("type", ["GSM", "LTE"]), {}, ["where=type=GSM", "where=type=LTE"]],
    ["x (m),y (m),Floor\n0,0,1\n5,5,2", {}, ["where=Floor=1", "where=Floor=2"]],
    [CELLS, { where: "operator=AT&T" }, ["where=operator=AT&T&band=900", "where=operator=AT&T&band=1800"]],
    [
      "lat,lon,cid,band\n50,10,1,3\n50,10,2,7",
      { kind: "heard", range: undefined },
      ["where=band=3", "where=band=7"],
    ],
  ])("get a warning in %j, whose remedies settle it", (text, given, expected) => {
    const options = { range, ...given };
    expect(remedies(text, options)).toEqual(expected);
    for (const remedy of expected) expect(warnings(text, { ...options, where: remedy.slice(6) })).toBe("");
  });

  it.each([
    "lat,lon,band\n50,10,900\n50.01,10,1800",
    "lat,lon,band,serial\n50,10,900,a\n50,10,900,b",
    "lat,lon,floor\n50,10,1\n50.01,10,2",
  ])("get none in %j", (text) => expect(warnings(text, { range })).toBe(""));

  it("get none as the sectors of one site", () =>
    expect(remedies("lat,lon,azimuth,band\n50,10,0,a\n50,10,120,b", { range })).toEqual([
      "azimuthColumn=none",
    ]));
});

it.each([
  ["km", (at) => at],
  ["lat,lon", (at) => `${50 + at / 100},10`],
])("one reach that holds nearly all the others gets a warning, by %s", (header, place) => {
  const text = (widest) =>
    [
      `name,${header},range (km)`,
      ...[1, 1, widest, 1, 1, 1].map((km, at) => `M${at},${place(at)},${km}`),
    ].join("\n");
  expect(warnings(text(900))).toContain('row 4, of "M2", holds those of 5 of the 5 other masts');
  expect(warnings(text(2.5))).toBe("");
});

describe("the plan in use", () => {
  const options = { range: 2, channelColumn: "channel" };
  const table = (...rows) => ["km,channel,Locked?", ...rows].join("\n");

  it("gets a warning beside a column that looks like locks", () => {
    expect(remedies(table("0,5,yes", "3,6,"), options)).toEqual([
      "lockedColumn=Locked?",
      "lockedColumn=none",
    ]);
    expect(warnings(table("0,5,yes"), { ...options, lockedColumn: "none" })).toBe("");
    for (const cell of ["no", "gate 4"]) expect(warnings(table(`0,5,${cell}`), options)).toBe("");
  });

  it("says that channel 0 is off air", () =>
    expect(warnings(table("0,1,", "3,0,"), options)).toMatch(/^Channel 0 means off air.*row 3/));

  it.each([
    ["#N/A", {}],
    ["spare", { skipBadRows: true }],
  ])("keeps a mast whose channel is %s, unless it is locked", (cell, more) => {
    const text = (lock) => table("0,4,", `3,${cell},${lock}`);
    const given = { ...options, ...more, lockedColumn: "Locked?" };
    const { masts, current, input } = readInstance(text(""), given);
    expect([masts.length, current]).toEqual([2, [{ point: 1, colour: 4 }]]);
    expect(input.warnings).toEqual([expect.stringContaining("no channel in use")]);
    expect(refusal(text("yes"), { ...given, skipBadRows: false }).place.row).toBe(3);
  });
});

describe("ends that are lengths", () => {
  it.each(["name;km from;km to\nA;0.5;2.25\nB;1.125;3.750", "name,from,to\nA,0.5,2.25\nB,1.125,3.75"])(
    "are stretches in %j, with a warning",
    (text) => {
      expect(readInstance(text).coverage.tracks[0]).toEqual({ from: [0.5, 1.125], to: [2.25, 3.75] });
      expect(remedies(text)).toEqual(["kind=masts"]);
    },
  );

  it("are not one slip among whole numbers", () =>
    expect(refusal("name,from,to\nA,1,2\nB,1.5,3\nC,2,4").place.row).toBe(3));
});

it.each([
  ["stop_id,stop_name,stop_lat,stop_lon\n1,Ash,50,10\n2,Elm,51,10", ["Ash", "Elm"]],
  ["小区名称,经度,纬度\n甲,110,30\n乙,111,30", ["甲", "乙"]],
  ["site,callsign,km\n0,Ash,1\n0,Elm,2", ["Ash", "Elm"]],
  ["site,lat,lon\n0,50,10\n0,51,10", [undefined, undefined]],
  ["vendor_name,lat,lon\nX,50,10\nX,51,10", [undefined, undefined]],
  ["site,lat,lon,azimuth\nAsh,50,10,0\nAsh,50,10,120", ["Ash", "Ash"]],
])("the names in %j are %j", (text, names) => expect(namesIn(text, {})).toEqual(names));
