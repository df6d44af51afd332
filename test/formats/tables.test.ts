import { describe, expect, it } from "vitest";
import { previewTable, readInstance } from "../../src/index.ts";
import { read, refusal, warnings } from "./helpers.ts";

const RANGE = { range: 1 };
const column = (cells, delimiter) =>
  [`name${delimiter}km`, ...cells.map((cell, index) => `m${index}${delimiter}"${cell}"`)].join("\n");

describe("numbers", () => {
  it.each([
    [";", ["1,250", "2,500"], [1.25, 2.5]],
    [",", ["1.250", "500"], [1.25, 500]],
    [";", ["1.250", "2.5"], [1.25, 2.5]],
    [",", ["1,250", "2,5"], [1.25, 2.5]],
    [",", ["1,250", "2,500.5"], [1250, 2500.5]],
    [";", ["1.001", "2.500,5"], [1001, 2500.5]],
    [";", ["−1,5", "1'250.5", "2 500", "3E3"], [-1.5, 1250.5, 2500, 3000]],
    [",", ["000+050", "PK 12+300", "558+233,5"], [0.05, 12.3, 558.2335]],
  ])("with %s reads %j", (delimiter, cells, positions) => {
    const { masts, input } = readInstance(column(cells, delimiter), RANGE);
    expect(masts.map(({ position }) => position)).toEqual(positions);
    expect(input.warnings).toEqual([]);
  });

  it.each([
    [",", ["2", "1,250"]],
    [";", ["500", "1.250"]],
    [";", ["2,5", "1.250"]],
  ])("with %s refuses %j as ambiguous", (delimiter, cells) => {
    const { message, place } = refusal(column(cells, delimiter), RANGE);
    expect(message).toContain("could be 1.25 or 1250");
    expect(place.row).toBe(3);
  });

  it("says which way it took a mark that the column leaves open", () => {
    expect(warnings(column(["1.250"], ";"), RANGE)).toContain('"1.250" in row 2 as 1.25');
    expect(read('start,end\n5,"1,250"').intervals).toEqual([[5, 1250]]);
    expect(warnings('start,end\n5,"1,250"')).toContain("as 1250");
  });

  it.each([
    "",
    "NaN",
    "inf",
    "n/a",
    "#DIV/0!",
    "#N/A",
    "about 3",
    "3 km",
    "12+50",
    "04-Jan",
    "0x10",
    "1e999",
    "1.23457E+11",
  ])("refuses the position %j, even in the first row", (cell) => {
    expect(refusal(`km,name\n${cell},a\n1,b\n2,c`, RANGE).place.row).toBe(2);
    expect(refusal(`km,name\n1,b\n2,c\n${cell},a`, RANGE).place.row).toBe(4);
  });

  it.each(["1.5,4", "1.250,4", "-1,4", "4,1", "1,9007199254740993", "1,"])(
    "refuses the interval %s",
    (row) => {
      expect(refusal(`start,end\n1,2\n${row}`).place.row).toBe(3);
    },
  );
});

describe("columns", () => {
  it.each([
    ["Site Name,Route ID,Position (km)", { name: "Site Name", line: "Route ID", position: "Position (km)" }],
    ["LIBELLÉ,CODE_LIGNE,PK", { name: "LIBELLÉ", line: "CODE_LIGNE", position: "PK" }],
    ["id,road,mile_post", { name: "id", line: "road", position: "mile_post" }],
  ])("are told from %s", (header, columns) => {
    expect(readInstance(`${header}\na,b,1`, RANGE).input.columns).toEqual(columns);
  });

  it("are chosen whatever their case and spacing", () => {
    const options = { ...RANGE, positionColumn: "how_far", nameColumn: "WHO" };
    expect(read("Who,km,How Far\na,1,2", options).masts).toEqual([{ name: "a", position: 2 }]);
  });

  it("are numbered when there is no header", () => {
    expect(read('"1","4"\n"2","5"').intervals).toEqual([
      [1, 4],
      [2, 5],
    ]);
    expect(read("a,1.5\nb,2", { ...RANGE, positionColumn: "column 2" }).masts).toEqual([
      { position: 1.5 },
      { position: 2 },
    ]);
    expect(read("1.5\n2", RANGE).masts).toEqual([{ position: 1.5 }, { position: 2 }]);
  });

  it("may be one column of decimal commas, which looks like pairs", () => {
    expect(read("km\n1,5\n2,25", RANGE).masts).toEqual([{ position: 1.5 }, { position: 2.25 }]);
  });

  it.each([
    ["a,b\n1,4", {}, "positionColumn", ["a", "b"]],
    ["#,where\n1,4", RANGE, "positionColumn", ["#", "where"]],
    ["1;5\n2;25", RANGE, "positionColumn", ["column 1", "column 2"]],
    ["a\t1\t4", {}, "positionColumn", ["column 1", "column 2", "column 3"]],
    ["km,position\n1,4", RANGE, "positionColumn", ["km", "position"]],
    ["km,km\n1,4", RANGE, "positionColumn", ["km", "km (column 2)"]],
    ["km,start,end\n1,2,3", {}, "positionColumn", ["km", "start", "end"]],
    ["km,line,road\n1,a,b", RANGE, "lineColumn", ["km", "line", "road"]],
    ["name,km\na,1", {}, "range", ["name", "km"]],
    ["name,km\na,1", { ...RANGE, nameColumn: "who" }, "nameColumn", ["name", "km"]],
    ["start,length\n1,4", {}, "endColumn", ["start", "length"]],
  ])("are listed when %j leaves a doubt", (text, options, field, columns) => {
    const { message, place } = refusal(text, options);
    expect(place).toEqual({ field, columns });
    expect(message).toContain(`"${columns[1]}"`);
    expect(previewTable(text, options).columns).toEqual(columns);
  });

  it("sort intervals into lines", () => {
    expect(read("line,from,to\nA,1,4\nB,2,2\nA,3,3")).toEqual({
      lines: [
        {
          name: "A",
          intervals: [
            [1, 4],
            [3, 3],
          ],
        },
        { name: "B", intervals: [[2, 2]] },
      ],
    });
  });
});

describe("rows", () => {
  it.each([
    ["unquoted decimal commas", "name,km\na,1,5\nb,2,5", 2],
    ["a quote that is not closed", 'name,km\na,1\n"b,2\nc,3', 3],
    ["a line left blank", "line,km\nA,1\n,2", 3],
    ["data above the header", "a,x,1\nname,line,km\nb,x,2", 1],
    ["a fault after a quoted line break", 'name,km\n"a\nb",1\n\nc,x', 4],
    ["an endless row", `name,km\na,1\n"${"x".repeat(1_100_000)}",2`, 3],
  ])("refuses %s", (_, text, row) => expect(refusal(text, RANGE).place.row).toBe(row));

  it.each([
    ["name,km\na,1\nb,2\nTotal,3", 2, "Skipped as a total"],
    ["name,km\na,1\nb,2\nTotal,", 2, "Skipped as a total"],
    ["name,km\na,1\nb,2\nTotal,9", 3, "Read as data"],
    ["name,km\na,1\n# closed\nb,2", 2, "Skipped as a comment"],
    ["name,km\n#1,1\n#2,2", 2, "Read as data"],
    ["line,km\nA 1,1\na1,2", 2, "read as two lines"],
    ["name,km\n", 0, "no rows"],
  ])("warns about %j", (text, rows, warning) => {
    expect(readInstance(text, RANGE).input).toMatchObject({
      rows,
      warnings: [expect.stringContaining(warning)],
    });
  });

  it("keeps every cell of a file that is parsed in many pieces", () => {
    const names = Array.from(
      { length: 3000 },
      (_, index) => `a "${index}",\n${"b".repeat(index === 7 ? 40_000 : 1 + (index % 23))}`,
    );
    const text = `name,km\n${names.map((name, index) => `"${name.replaceAll('"', '""')}",${index}\n\n`).join("")}`;
    expect(read(text, RANGE).masts).toEqual(names.map((name, position) => ({ name, position })));
    expect(refusal(`${text}x,y`, RANGE).place.row).toBe(6002);
  });
});

describe("previewTable", () => {
  it("shows the first rows and the roles beyond doubt", () => {
    expect(previewTable(`Survey\nName;km;PK\n${"a;1,5\n".repeat(9)}`)).toEqual({
      columns: ["Name", "km", "PK"],
      rows: new Array(5).fill(["a", "1,5", ""]),
      roles: { name: "Name" },
    });
    expect(previewTable("Name;km;PK\na;1;2", { positionColumn: "pk" }).roles).toEqual({
      name: "Name",
      position: "PK",
    });
  });

  it.each(["1 4", "[[1, 4]]", "chr1\t1\t4"])("gives nothing for %j", (text) => {
    expect(previewTable(text)).toBeUndefined();
  });
});
