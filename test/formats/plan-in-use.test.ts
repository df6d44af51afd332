import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { EXPORTS, planInUse, readInstance, readPlan, sheetCsv, solve, verify } from "../../src/index.ts";
import { workbook } from "../support/workbook.ts";
import { refusal, thrown } from "./helpers.ts";

const NETWORK = "name,line,km,ch,keep\nAsh,A,0,955,yes\nX,A,3,955,\nX,B,10,,\nElm,B,12,off,x\nOak,B,8,957,no";
const OPTIONS = { range: 2, junctions: true, channelColumn: "ch", lockedColumn: "keep" };
const bare = (colouring) => colouring.map(({ point, colour }) => [point, colour]).sort();
const sheet = async (data, options) =>
  [...sheetCsv(data, options, await solve(readInstance(data, options)))].join("");

describe("the plan in use", () => {
  it("gives current and fixed, with one entry for a junction", () => {
    const { current, fixed, masts } = readInstance(NETWORK, OPTIONS);
    const named = (list) =>
      Object.fromEntries(list.map(({ point, colour }) => [masts[point - 1].name, colour]));
    expect(named(current)).toEqual({ Ash: 955, X: 955, Oak: 957 });
    expect(named(fixed)).toEqual({ Ash: 955, Elm: 0 });
  });

  it("names the line where lines are apart", () => {
    expect(readInstance(NETWORK, { ...OPTIONS, junctions: false }).fixed).toEqual([
      { point: 1, line: "A", colour: 955 },
      { point: 3, line: "B", colour: 0 },
    ]);
  });

  it("is checked with the stretch of each failure", () => {
    const instance = readInstance(NETWORK, OPTIONS);
    const { unit, violations } = verify(instance, planInUse(instance));
    expect(unit).toBe("km");
    expect(violations.map((violation) => violation.kind === "set" && violation.heard)).toEqual([
      [{ line: "A", from: 1, to: 2 }],
      [{ line: "B", from: 12, to: 14 }],
    ]);
  });

  it.each([
    [NETWORK.replace("10,,", "10,3,"), OPTIONS, "955 in row 3 and 3 in row 4"],
    [NETWORK.replace("957", "935.2"), OPTIONS, 'Row 6 has "935.2" under "ch"'],
    [NETWORK.replace("yes", "maybe"), OPTIONS, 'Row 2 has "maybe" under "keep"'],
    [NETWORK, { range: 2, lockedColumn: "keep" }, "Set channelColumn"],
  ])("is refused in sample %#", (text, options, words) =>
    expect(refusal(text, options).message).toContain(words),
  );
});

describe("sheet.csv", () => {
  it("keeps the user's rows, columns and separator", async () => {
    const text = "Survey\n\nkm;Name;note\n5,5;Elm;a, b\nx;Bad\n-1,5;Ash\n";
    expect(await sheet(text, { range: 1, skipBadRows: true })).toBe(
      "\ufeffSurvey\r\n\r\nkm;Name;note;new channel\r\n5,5;Elm;a, b;1\r\nx;Bad;;\r\n-1,5;Ash;;1\r\n",
    );
  });

  it.each([
    ["CSV", (rows) => Papa.unparse(rows)],
    ["semicolons", (rows) => Papa.unparse(rows, { delimiter: ";" })],
    ["a workbook", (rows) => workbook({ A: rows })],
    [
      "records",
      ([header, ...rows]) => JSON.stringify(rows.map((row) => ({ [header[0]]: row[0], km: row[1] }))),
    ],
  ])("lets no cell of %s start a formula, whichever separator a spreadsheet expects", async (_, save) => {
    const names = ["=1+1", "+A1", "-A1", "@A1", "a;=1", "a,=1", "a\n=1", "a\t=1"];
    const text = await sheet(save([["=name", "km"], ...names.map((name, index) => [name, index])]), {
      range: 1,
    });
    expect(text).toContain("'=1+1");
    for (const delimiter of [",", ";", "\t"])
      expect(
        Papa.parse(text.slice(1), { delimiter })
          .data.flat()
          .filter((cell: string) => /^"?[=+\-@]/.test(cell)),
      ).toEqual([]);
  });

  it.each([
    [NETWORK.replace("off,x", "off,"), OPTIONS],
    ["line;name;km\nA;a;-0,1 + -20\n;b;0,3 + 5\nB;c;1,0 + 0", { range: 1 }],
    ["km,cell\n0,a\n0,b\nkm,cell\n1,b\n2,a", { kind: "heard" }],
  ])("of %j holds the result as a plan in use", async (text, options) => {
    const again = readInstance(await sheet(text, options), {
      ...options,
      lockedColumn: "none",
      channelColumn: "new channel",
    });
    expect(bare(again.current)).toEqual(bare((await solve(readInstance(text, options))).colouring));
  });

  it("is refused for another table's result, and for intervals", async () => {
    const result = await solve(readInstance("km\n1", { range: 1 }));
    expect(thrown(() => sheetCsv("km\n1\n9", { range: 1 }, result)).place.field).toBe("colouring");
    expect(thrown(() => sheetCsv("start,end\n1,1", {}, result)).message).toContain("table of masts");
  });
});

describe("a plan for sets", () => {
  const chain = [[1, 2], [2, 3], [3, 4], [1, 4], [3]];

  it.each([
    ["junctions", readInstance(NETWORK, { range: 2, junctions: true })],
    ["what is heard", readInstance("line,km,cell\nA,0,007\nA,0,7\nB,0,7\nB,1,=a", { kind: "heard" })],
    [
      "unsorted masts",
      {
        sets: chain,
        masts: [{ position: 5 }, { name: "a" }, { position: 1, name: "b" }, { position: 1, name: "c" }],
      },
    ],
    [
      "masts of which some have a line",
      {
        sets: chain,
        masts: [{ name: "a", line: "A" }, { name: "a" }, { name: "b", line: "A" }, { name: "b" }],
      },
    ],
    ["masts with nothing to tell them apart", { sets: chain, masts: [{}, {}, { name: "a" }, { name: "a" }] }],
    ["no masts", { sets: chain }],
  ])("with %s reads back from plan.csv", async (_, instance) => {
    const result = await solve(instance, { k: 2 });
    const csv = [...EXPORTS["plan.csv"].write(instance, result)].join("");
    expect(bare(readPlan(csv, instance).colouring), csv).toEqual(bare(result.colouring));
  });

  it("may list a junction on each of its lines, with one channel", () => {
    const instance = readInstance(NETWORK, { range: 2, junctions: true });
    const plan = (second) => readPlan(`line,km,channel\nA,3,4\nB,10,${second}`, instance);
    expect(plan(4).colouring).toEqual([{ point: 2, colour: 4 }]);
    expect(thrown(() => plan(5)).place.row).toBe(3);
    expect(readPlan("name,channel\nX,4", instance).colouring).toEqual([{ point: 2, colour: 4 }]);
  });
});
