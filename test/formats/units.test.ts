import { describe, expect, it } from "vitest";
import { readInstance } from "../../src/index.ts";
import { positions, read, refusal, remedies, warnings } from "./helpers.ts";

const RANGE = { range: 1 };

describe("notations", () => {
  it.each([
    [["K7+050", "DK12+345.5", "ZK 13+000"], [7.05, 12.3455, 13], "km"],
    [["-0,2 + -35", "-0,1 + 20", "44,7 + 8", "44,7 + 1230"], [-0.235, -0.08, 44.708, 45.93], "km"],
    [["0+05", "Sta. 103+20.5"], [5, 10320.5], "ft"],
    [["3m 20ch", "4 miles 1 chain"], [3.25, 4.0125], "mi"],
    [["3m 440y", "4mi 40ch"], [3.25, 4.5], "mi"],
    [["0", "2.5 km", "2750m"], [0, 2.5, 2.75], "km"],
    [["MP 3.5", "mp 4"], [3.5, 4], "mi"],
  ])("reads %j", (cells, expected, unit) => {
    const text = `name;position\n${cells.map((cell, index) => `m${index};${cell}`).join("\n")}`;
    expect(positions(text, RANGE)).toEqual(expected);
    expect(readInstance(text, RANGE).input.unit).toBe(unit);
  });

  it.each([
    ["metres among chainage", "position\n3+100\n4200\n5+300", 3],
    ["chainage among metres", "position\n3100\n4200\n5+300", 2],
    ["a station among chainage", "position\n3+100\n4+20\n5+300", 3],
    ["stations under km", "km\n3+10\n4+20", 2],
    ["decimal miles among chains", "mileage\n3m 10ch\n4.20\n5m 30ch", 3],
    ["more chains than a mile has", "mileage\n3m 10ch\n4m 80ch", 3],
  ])("refuses %s", (_, text, row) => expect(refusal(text, RANGE).place.row).toBe(row));

  it("takes a plain number among chainage for km where it fits, and says so unless the header does", () => {
    expect(positions("chainage\n3+100\n4.2\n5+300", RANGE)).toEqual([3.1, 4.2, 5.3]);
    expect(warnings("chainage\n3+100\n4.2\n5+300", RANGE)).toContain("Read 4.2 in row 3 as km");
    expect(warnings("km\n3+100\n4.2\n5+300", RANGE)).toBe("");
  });

  it.each([
    ["chainage\n3+10\n4+20", "stations in feet"],
    ["Chainage (m)\n3+100\n4+200", "read in km, not in m"],
    ["chainage\nZK3+100\nYK4+200", '"ZK" and "YK"'],
  ])("warns about %j", (text, words) => expect(warnings(text, RANGE)).toContain(words));
});

describe("a position in two columns", () => {
  it.each([
    ["km,m\n7,25\n-1,200\n8,", {}, [-1.2, 7.025, 8]],
    ["Miles,Chains\n2,4\n2,79", {}, [2.05, 2.9875]],
    ["Miles,Yards\n2,440\n3,0", {}, [2.25, 3]],
    ["km,rest\n7,25", { offsetColumn: "rest" }, [7.025]],
    ["km,m\n7,25", { offsetColumn: "none" }, [7]],
  ])("is joined in %j with %j", (text, options, expected) => {
    expect(positions(text, { ...RANGE, ...options })).toEqual(expected);
    expect(warnings(text, { ...RANGE, ...options })).toBe("");
  });

  it.each([
    ["km,m\n7.5,25\n8.5,30", "m", [7.5, 8.5]],
    ["miles,ch\n7,25", "ch", [7]],
    ["km,offset\n7,25", "offset", [7]],
  ])("is only offered in %j", (text, header, expected) => {
    expect(positions(text, RANGE)).toEqual(expected);
    expect(remedies(text, RANGE)).toEqual([`offsetColumn=${header}`, "offsetColumn=none"]);
  });
});

describe("units", () => {
  it.each([
    ["Position (km),Range (m)\n1,500", {}, "km", 0.5],
    ["position,reach\n[mi],[yd]\n1,440", {}, "mi", 0.75],
    ["name,km\n-,km\na,1", { range: "250m" }, "km", 0.75],
    ["position_m\n1000", { range: "0.3 km" }, "m", 700],
    ["milepost\n1", { range: "804.672m" }, "mi", 0.5],
    ["km,range\n1,300 m", {}, "km", 0.7],
    ["position\n1", { range: "100m", unit: "km" }, "km", 0.9],
    ["mileage\n1", { range: "100m", unit: "km" }, "km", 0.9],
    ["mast,km,From (m),To (m)\na,1,300,1500", {}, "km", 0.3],
  ])("converts the reach in %j with %j", (text, options, unit, from) => {
    const { coverage, input } = readInstance(text, options);
    expect([input.unit, coverage.unit, coverage.tracks[0].from[0], input.warnings]).toEqual([
      unit,
      unit,
      from,
      [],
    ]);
  });

  it.each([
    ["miles,range (m)\n0,800\n1,809.344", true],
    ["miles,range (m)\n0,800\n1,809.343999", false],
    ["miles,yards,range (yd)\n10,100,7\n10,114,7", true],
    ["km,range (ft)\n16.2,1000\n16.8096,1000", true],
    ["km,range (ft)\n16.2,1000\n16.8096001,1000", false],
  ])("is exact where the masts of %j touch", (text, meet) => {
    expect(read(text).intervals).toHaveLength(meet ? 3 : 2);
  });

  it("states that there is none, and will not convert to it", () => {
    expect(readInstance("position\n1", RANGE).input).toMatchObject({ unit: null, range: 1 });
    expect(refusal("position\n1", { range: "800m" }).place.field).toBe("unit");
    expect(remedies("position,Range (m)\n1,800")).toEqual(["unit"]);
  });

  it("questions a reach that looks like metres beside km", () => {
    expect(remedies("chainage,range\n1+000,800\n3+000,900")).toEqual(["range=800m"]);
    expect(remedies("km\n1", { range: 800 })).toEqual(["range=800m"]);
    expect(remedies("km\n1", { range: "800km" })).toEqual([]);
  });

  it("questions mileage beside a reach in km", () => {
    expect(remedies("mileage,range (km)\n1,2")).toEqual(["unit=km", "unit=mi"]);
  });

  it("does not take a bad first row for a row of units", () => {
    expect(refusal("line,name,km\nM,Ash,\nM,Elm,2", RANGE).place.row).toBe(2);
    expect(positions("name,km\n-,-\nElm,2", RANGE)).toEqual([2]);
  });

  it("refuses a header and a row of units that disagree", () => {
    expect(refusal("name,Position (km)\n,m\na,1", RANGE).message).toMatch(/in km .* in m /);
  });

  it.each(["800 furlongs", "-1km", "km", "1,5km"])("refuses the range %s", (range) => {
    expect(refusal("km\n1", { range }).place.field).toBe("range");
  });
});
