// Rules from columns, the plan in use as a second file, and what is written about a short plan.

import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { EXPORTS, readInstance, readPlan, sheetCsv, solve, verify, withReach } from "../../src/index.ts";
import { isServed } from "../support/brute-force-sets.ts";
import { district, fractions, heardBy, mastTable, somewhere } from "../support/masts.ts";
import { read, refusal, remedies, thrown, warnings } from "./helpers.ts";

const written = (name, instance, result) => [...EXPORTS[name].write(instance, result)].join("");
const rowsOf = (csv) => Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
const namesOf = (instance, list) =>
  list.map(({ point, colour }) => `${instance.masts[point - 1].name}=${colour}`).sort();

describe("columns", () => {
  test("allowedColumn takes lists and ranges, and an empty cell allows all", () => {
    const table = 'name,km,may\nC,2,"11, 1;6"\nA,0,955 - 957\nB,1,\n';
    expect(read(table, { range: 1, allowedColumn: "may" }).allowed).toEqual([
      { point: 1, channels: [955, 956, 957] },
      { point: 3, channels: [1, 6, 11] },
    ]);
    expect(read(table, { range: 1 })).not.toHaveProperty("allowed");
  });

  test.each(["0", "9-3", "1.6", "06-Jan", "1-5000"])("%s is a bad row there", (cell) => {
    const { place, message } = refusal(`km,may\n0,1\n1,${cell}\n`, { range: 1, allowedColumn: "may" });
    expect([place.row, message]).toEqual([3, expect.stringContaining('Row 3 has a list under "may" that')]);
  });

  test("the lists count against maxMembers", () => {
    expect(refusal("km,may\n0,1-9\n1,1-9\n", { range: 1, allowedColumn: "may", maxMembers: 17 }).name).toBe(
      "SizeError",
    );
  });

  test("a site is one place, or what siteColumn says", () => {
    const table = "line,name,km,roof\nN,A,0,x\nN,B,0,\nN,C,5,x\nS,D,0,\n";
    expect(read(table, { range: 1, siteGap: 2 }).apart).toEqual([{ points: [1, 2], by: 2, line: "N" }]);
    expect(read(table, { range: 1, siteGap: 3, siteColumn: "roof" }).apart).toEqual([
      { points: [1, 3], by: 3, line: "N" },
    ]);
    expect(read("lat,lon\n50,10\n51,10\n50,10\n", { range: "1km", siteGap: 2 }).apart).toEqual([
      { points: [1, 3], by: 2 },
    ]);
  });

  test("a site on two lines joins them, also under another reach", async () => {
    const table = "line,name,km,roof,may\nN,A,0,x,1 2\nN,B,5,,\nS,C,9,x,\n";
    const instance = readInstance(table, {
      range: 1,
      siteGap: 2,
      siteColumn: "roof",
      allowedColumn: "may",
      channels: "1-3",
    });
    for (const asked of [instance, withReach(instance, { range: 2 })]) {
      expect(asked).toMatchObject({
        apart: [{ points: [1, 3], by: 2 }],
        allowed: [{ point: 1 }],
        channels: [1, 2, 3],
      });
      expect(namesOf(asked, (await solve(asked)).colouring)).toEqual(expect.arrayContaining(["A=1", "C=3"]));
    }
  });

  test("an option about sites that changes nothing gets a warning", () => {
    expect(remedies("km,roof\n0,x\n1,x\n", { range: 1, siteColumn: "roof" })).toEqual(["siteGap"]);
    expect(remedies("km\n0\n1\n", { range: 1, siteGap: 2 })).toEqual(["siteColumn"]);
  });

  test("channels may be text in JSON, and an option overrides them", () => {
    const json = '{"sets": [[1]], "channels": "1,6,11"}';
    expect([read(json).channels, read(json, { channels: "3" }).channels]).toEqual([[1, 6, 11], [3]]);
  });
});

test("a number that the plan in use lacks gets a warning that names channels, unless there is a list", async () => {
  const instance = readInstance("name,km,arfcn\nA,0,955\nB,3,955\nC,6,955\n", {
    range: 2,
    channelColumn: "arfcn",
  });
  const { input } = await solve(instance);
  expect([input.notices[0].code, input.remedies]).toEqual([
    "newChannels",
    [{ warning: 0, option: "channels" }],
  ]);
  const owned = await solve(instance, { channels: "955-973" });
  expect([owned.input.warnings, namesOf(instance, owned.colouring)]).toEqual([
    [],
    ["A=955", "B=956", "C=955"],
  ]);
});

describe("the plan in use as a second file", () => {
  const TABLES = {
    "a line": ["name,km", (name, at) => `${name},${at}`],
    "named lines": ["line,name,km", (name, at) => `${at < 5 ? "N" : "S"},${name},${at}`],
    "unequal ranges": ["name,km,range", (name, at) => `${name},${at},${name === "C" ? 0.2 : 3}`],
    coordinates: ["name,lat,lon", (name, at) => `${name},50,${10 + at / 50}`],
  };

  test.each(Object.keys(TABLES).flatMap((kind) => ["plan.csv", "plan.json"].map((name) => [kind, name])))(
    "on %s, %s follows masts that are added, moved and removed",
    async (kind, name) => {
      const [header, rowOf] = TABLES[kind];
      const tableOf = (masts) =>
        [header, ...Object.entries(masts).map(([mast, at]) => rowOf(mast, at))].join("\n");
      const options = {
        colourAll: true,
        ...(kind !== "unequal ranges" && { range: kind === "coordinates" ? "2km" : 2 }),
      };
      const before = readInstance(tableOf({ A: 1, B: 2, C: 3, D: 4, E: 6, F: 7 }), options);
      const result = await solve(before);
      const after = readInstance(tableOf({ New: 0, A: 1, B: 2.5, C: 3, E: 6, F: 7 }), {
        ...options,
        current: written(name, before, result),
      });
      const mastsOf = ({ line }) => after.masts ?? after.lines.find((one) => one.name === line).masts;
      const found = after.current.map((entry) => `${mastsOf(entry)[entry.point - 1].name}=${entry.colour}`);
      expect(found.sort()).toEqual(
        result.colouring
          .filter(({ name }) => name !== "D")
          .map((mast) => `${mast.name}=${mast.colour}`)
          .sort(),
      );
      expect(after.input.warnings).toEqual([
        expect.stringMatching(/^In the plan in use: Not used, .* such as "D"\.$/),
      ]);
    },
  );

  test("a line that has gone is left out too, and a plan of bare points goes by their numbers", () => {
    const current = "line,km,channel\nOld,0,5\nN,0,6\n";
    expect(read("line,km\nN,0\nS,0\n", { range: 1, current }).current).toEqual([
      { point: 1, colour: 6, line: "N" },
    ]);
    expect(read("0 4\n", { current: '[{"point": 0, "colour": 7}]' }).current).toEqual([
      { point: 0, colour: 7 },
    ]);
  });

  test("the table's locks hold masts to it, and its own column gives way with a warning", () => {
    const [table, current] = ["name,km,lock,channel\nA,0,yes,1\nB,1,,2\n", "name,channel\nA,7\nB,8\n"];
    expect(read(table, { range: 1, lockedColumn: "lock", current }).fixed).toEqual([{ point: 1, colour: 7 }]);
    expect(warnings(table, { range: 1, channelColumn: "channel", current })).toContain(
      "that of the file current",
    );
  });

  test("a fault in it is said to be there", () => {
    const { message, place } = refusal("km\n0\n", { range: 1, current: "km,channel\n0,x\n" });
    expect([message, place]).toEqual([
      expect.stringMatching(/^In the plan in use: Row 2 /),
      { field: "current" },
    ]);
  });
});

describe("a short plan", () => {
  const TABLE = "line,name,km\nN,=A,0\nN,B,1\nN,C,3\nN,D,20\n";
  const OPTIONS = { range: 2, k: 2, colourAll: true, channels: "1" };

  test("problems.csv lists the unserved, then the gaps, then too few masts, each from the longest", async () => {
    const instance = readInstance(TABLE, OPTIONS);
    const result = await solve(instance);
    expect(result.unserved).toEqual({ amount: 4, of: 11, unit: "km" });
    expect(written("problems.csv", instance, result).split("\r\n")).toEqual([
      "\ufeffproblem,line,from,to,length,unit,latitude,longitude,clean,needed,masts",
      "unserved,N,-1,1,2,km,,,0,2,'=A + B",
      "unserved,N,1,2,1,km,,,0,2,'=A + B + C",
      "unserved,N,2,3,1,km,,,0,2,B + C",
      "no mast,N,5,18,13,km,,,0,2,",
      "fewer than k,N,18,22,4,km,,,1,2,D",
      "fewer than k,N,3,5,2,km,,,1,2,C",
      "fewer than k,N,-2,-1,1,km,,,1,2,'=A",
      "",
    ]);
  });

  test("it is written as a plan and as a sheet, but has no representatives", async () => {
    const instance = readInstance(TABLE, OPTIONS);
    const result = await solve(instance);
    const plan = readPlan(written("plan.json", instance, result), instance);
    expect(verify(instance, plan)).toMatchObject({
      valid: false,
      bound: "proven",
      unserved: result.unserved,
    });
    expect([...sheetCsv(TABLE, OPTIONS, result)].join("")).toContain("N,D,20,1");
    expect(thrown(() => written("representatives.json", instance, result)).message).toContain("problems.csv");
    const outside = { ...result, colouring: result.colouring.map((mast) => ({ ...mast, colour: 2 })) };
    expect(thrown(() => written("plan.csv", instance, outside)).message).toContain("at point 1");
  });

  test("measured spots are counted, and so are the distinct sets of an instance with no places", async () => {
    const heard = readInstance("km,name\n0,A\n0,B\n1,A\n1,B\n2,A\n", {
      kind: "heard",
      colourAll: true,
      channels: "1",
    });
    expect((await solve(heard)).unserved).toEqual({ amount: 2, of: 3, unit: "spots" });
    const sets = { sets: [[1, 2], [], [2, 1], [3]], colourAll: true, channels: [1] };
    const result = await solve(sets);
    expect(result.unserved).toEqual({ amount: 1, of: 2, unit: "sets" });
    expect(rowsOf(written("problems.csv", sets, result))).toMatchObject([
      { problem: "unserved", masts: "1 + 2" },
    ]);
  });

  test("over an area, the unserved ground equals a sampling, and each row has a place that hears its masts", async () => {
    const table = `${mastTable(25, 3, 1)}Twin,50,10,1500\nOther twin,50,10,1500\nInside,50,10,200\n`;
    const instance = readInstance(table, { colourAll: true, channels: "1-2" });
    const result = await solve(instance, { effort: 0.02 });
    const colours = Object.fromEntries(result.colouring.map(({ point, colour }) => [point, colour]));
    const [next, samples, radius] = [fractions(1), 40_000, 4];
    const heard = Array.from({ length: samples }, () =>
      heardBy(instance.masts, somewhere([10, 50], radius, next)),
    );
    const areaOf = (test) => (heard.filter(test).length / samples) * Math.PI * radius ** 2;
    const { amount, of, unit } = result.unserved;
    expect(unit).toBe("km²");
    expect(of / areaOf((set) => set.length > 0)).toBeCloseTo(1, 1.5);
    expect(amount / areaOf((set) => !isServed(set, 1, colours))).toBeCloseTo(1, 1);
    const rows = rowsOf(written("problems.csv", instance, result));
    expect(rows.reduce((sum, { area }) => sum + area, 0)).toBeCloseTo(amount, 6);
    for (const { longitude, latitude, masts } of rows)
      expect(
        heardBy(instance.masts, [longitude, latitude])
          .map((point) => instance.masts[point - 1].name)
          .join(" + "),
      ).toBe(masts);
  });
});

test("plan.geojson reads back with its list, its allowed channels and its sites", async () => {
  const rows = district([7, 46], 1).masts.map(
    ({ latitude, longitude }, at) => `${latitude},${longitude},${at >> 1},${at ? "" : "3 5"}`,
  );
  const options = { range: "2km", channels: "1-9", siteGap: 2, siteColumn: "roof", allowedColumn: "may" };
  const instance = readInstance(`lat,lon,roof,may\n${rows.join("\n")}`, options);
  const { channels, allowed, apart } = instance;
  expect(read(written("plan.geojson", instance, await solve(instance)))).toMatchObject({
    channels,
    allowed,
    apart,
  });
});
