import { describe, expect, it } from "vitest";
import { readInstance } from "../../src/index.ts";
import { positions, read, refusal, remedies, warnings } from "./helpers.ts";

const RANGE = { range: 1 };
const beside = (header, cells) =>
  `km,${header}\n${cells.map((cell, index) => `${index},${cell}`).join("\n")}`;

it("states the unit, the line column and the columns that it did not use", () => {
  expect(readInstance("name,km,height,\na,1,30,\n", RANGE).input).toMatchObject({
    kind: "masts",
    unit: "km",
    lineColumn: null,
    unusedColumns: ["height"],
    warnings: [],
  });
  for (const header of ["Fwy", "ELR", "线路", "Hwy No"])
    expect(readInstance(beside(header, [5, 405]), RANGE).input.lineColumn).toBe(header);
});

describe("an unused column", () => {
  it.each([
    ["Zug", ["a", "b", "a", "b", "a", "b"]],
    ["Achse", [5, 91, 91, 5]],
    ["Branch name", ["a", "b"]],
  ])("could name lines when it is %s with %j", (header, cells) => {
    const text = beside(header, cells);
    expect(remedies(text, RANGE)).toEqual([`lineColumn=${header}`, "lineColumn=none"]);
    for (const lineColumn of [header, "none"]) expect(warnings(text, { ...RANGE, lineColumn })).toBe("");
  });

  it("is watched to the end of a long table", () => {
    const rows = Array.from({ length: 1000 }, (_, index) => `${index % 500},${index < 500 ? "a" : "b"}`);
    expect(remedies(`km,Zug\n${rows.join("\n")}`, RANGE)).toContain("lineColumn=Zug");
  });

  it.each([
    ["County", ["a", "a", "a", "b", "b", "b"]],
    ["Owner", ["a", "b", "a", "b"]],
    ["Staffed", ["Y", "N", "Y", "N"]],
    ["Serial", [11, 12, 13, 14]],
    ["Gain", [1.5, 2.5, 1.5, 2.5]],
    ["Branch", ["a", "a"]],
  ])("raises nothing when it is %s with %j", (header, cells) => {
    expect(warnings(beside(header, cells), RANGE)).toBe("");
  });

  it("may hold the stretches that a reach has overruled", () => {
    const text = "mast,km,range,from,to\na,1,1,0,5";
    expect(remedies(text)).toEqual(["kind=masts"]);
    expect(remedies(text, { kind: "masts" })).toEqual(["startColumn=from"]);
    expect(readInstance(text, { kind: "masts", startColumn: "from" }).coverage.tracks).toEqual([
      { from: [0], to: [5] },
    ]);
  });

  it("may hold better names, where names tell masts apart", () => {
    expect(remedies("km,site,cell\n0,a,a1", { kind: "heard" })).toEqual(["nameColumn=cell"]);
    expect(remedies("km,site,cell\n0,a,a1", RANGE)).toEqual([]);
  });

  it("may hold coordinates, or a channel", () => {
    expect(warnings("pk,lat,lon\n1,50.5,4.1", RANGE)).toMatch(
      /"lat" and "lon" were not used.*"pk".*latitudeColumn/,
    );
    expect(remedies(beside("BCCH", [955, 957]), RANGE)).toEqual(["channelColumn=BCCH"]);
    expect(readInstance(beside("channel", [1, 2]), RANGE).current).toBeUndefined();
  });
});

describe("lines", () => {
  it.each([
    ["A-1", "A 1"],
    ["Ａ１", "A1"],
    ["A01", "A1"],
    ["70", "70.0"],
  ])("called %s and %s are two, with a warning", (one, other) => {
    const text = beside("line", [one, other]);
    expect(read(text, RANGE).lines).toHaveLength(2);
    expect(warnings(text, RANGE)).toMatch(new RegExp(`"${one}" and "${other}".*lineColumn`));
  });

  it("called 10 and 100 raise nothing", () => expect(warnings(beside("line", [10, 100, 1]), RANGE)).toBe(""));

  it("are filled downwards beneath merged cells, but not where some rows repeat their line", () => {
    const merged = beside("line", ["A", "", "", "B", ""]);
    expect(read(merged, RANGE)).toEqual(read(beside("line", ["A", "A", "A", "B", "B"]), RANGE));
    expect(warnings(merged, RANGE)).toContain("row 3 and 2 more");
    expect(refusal(beside("line", ["A", "A", "", "B"]), RANGE).place.row).toBe(4);
    expect(refusal(beside("line", ["", "A", "", "B"]), RANGE).place.badRowCount).toBe(2);
  });

  it("that share a name ask about junctions, until that is answered", () => {
    const text = "name,line,km\nX,A,1\nX,B,7";
    expect(remedies(text, RANGE)).toEqual(["junctions=true"]);
    for (const junctions of [true, false]) expect(warnings(text, { ...RANGE, junctions })).toBe("");
    expect(refusal("line,km\nA,1", { ...RANGE, junctions: true }).place.field).toBe("nameColumn");
  });
});

it("warns of a junction whose name is spelt in two ways", () => {
  expect(warnings("name,line,km\nSt. Ives,A,1\nst ives,B,7", { ...RANGE, junctions: true })).toContain(
    '"St. Ives" and "st ives"',
  );
});

it("keeps the notes of an earlier reading", () => {
  expect(readInstance('{"intervals": [], "notes": "One.\\n\\nTwo."}').input.warnings).toEqual([
    "One.",
    "Two.",
  ]);
});

describe("what a row is", () => {
  it.each([
    ["Site,From,To\na,0,5", {}, "masts", []],
    ["name,km,from,to\na,1,0,5", {}, "masts", []],
    ["name,from,to\na,0,5", {}, "intervals", ["kind=masts"]],
    ["name,from,to\na,0,5.5", { kind: "masts" }, "masts", []],
    ["name,start,end\na,0,5", {}, "intervals", []],
    ["Site,From,To\na,0,5", { kind: "intervals" }, "intervals", []],
    ["Site,a,b\na,0,5", { startColumn: "a", endColumn: "b" }, "intervals", []],
    ["km,cell,RSRP\n0,a,-70\n1,a,-80", RANGE, "masts", ["kind=heard"]],
    ["km,cell\n0,a\n1,a\n2,a", RANGE, "masts", ["kind=heard"]],
    ["km,name\n0,a\n1,a\n2,b\n3,c", RANGE, "masts", []],
  ])("is told for %j with %j", (text, options, kind, offered) => {
    expect(readInstance(text, options).input.kind).toBe(kind);
    expect(remedies(text, options)).toEqual(offered);
  });

  it("joins the stretches of one name, and refuses a reversed one", () => {
    const text = "mast,from,to\na,0,2\nb,1,6\na,5,8";
    expect(read(text)).toMatchObject({ sets: [[1], [1, 2], [2]], masts: [{ name: "a" }, { name: "b" }] });
    expect(warnings(text)).toContain("further stretch");
    expect(refusal("mast,from,to\na,0,2\nb,6,1.5").message).toContain("Row 3 is reversed");
  });
});

it.each(["name,km\n", "where,what\n", "name,km\n,km\n"])("says that %j has no rows", (text) => {
  expect(refusal(text).message).toContain("no rows");
});

describe("cells that have slipped", () => {
  it.each(['a,1,x\nb,2,"\nc,3,"\nd,4,y', 'a,x,1\nb,",2\nc,",3'])(
    "through ditto marks are refused in %j",
    (rows) => {
      const header = rows[2] === "1" ? "name,km,owner" : "name,owner,km";
      expect(refusal(`${header}\n${rows}`, { ...RANGE, skipBadRows: true })).toMatchObject({
        message: expect.stringContaining("ditto"),
        place: { row: 3 },
      });
    },
  );

  it("through row names are moved back, or refused when either reading would do", () => {
    expect(positions("name\tkm\n1\ta\t0.5\n2\tb\t7", RANGE)).toEqual([0.5, 7]);
    expect(warnings("name\tkm\n1\ta\t0.5\n2\tb\t7", RANGE)).toContain("moved one column");
    expect(refusal("id,km,note\n1,71,0.5,\n2,72,7,", RANGE).message).toContain("could be 72 or 7");
    expect(warnings("id,km,note\n1,71,0.5,\n2,85,7,", RANGE)).toContain("could be 85 or 7");
    expect(warnings("id,km,range\n1,0,2,\n2,1,2,")).toBe("");
    expect(positions("id,km\n1,0.5,\n2,7,", RANGE)).toEqual([0.5, 7]);
    expect(refusal("id,km\n1,0,5\n2,7,5", RANGE).place.row).toBe(2);
  });

  it("are not seen in a heading above one column, nor in a separator after each row", () => {
    for (const heading of ["# km start", "# km start\nplace", "km posts", "Survey in km"])
      expect(positions(`${heading}\n1\n2.5\n4`, RANGE)).toEqual([1, 2.5, 4]);
    expect(readInstance("start,end,line\n1,8,A,\n2,6,A,").lines).toEqual([
      {
        name: "A",
        intervals: [
          [1, 8],
          [2, 6],
        ],
      },
    ]);
  });

  it("through decimal commas are positions when a range is given", () => {
    expect(positions("1,5\n2,25\n4", RANGE)).toEqual([1.5, 2.25, 4]);
    expect(warnings("1,5\n2,25", RANGE)).toContain("decimal comma");
    expect(read("1,5\n2,25").intervals).toHaveLength(2);
  });
});

describe("bad rows", () => {
  const text = "name,line,km,range\na,A,1,1\nb,A,x,1\nc,A,3,-1\nd,,4,1\ne,A,5,1,9\nf,B,?,1\ng,A,6,1";

  it("are all reported at once, in order", () => {
    const { message, place } = refusal(text);
    expect(message).toMatch(/^5 rows cannot be read.*Row 3.*Row 4.*Row 5.*Row 6.*row 7\.$/);
    expect(place).toMatchObject({ row: 3, badRowCount: 5 });
    expect(place.badRows.map(({ column }) => column)).toEqual(["km", "range", "line", undefined, "km"]);
    expect(place.badRows[0].cells).toEqual(["b", "A", "x", "1"]);
  });

  it("are left out and listed with skipBadRows", () => {
    expect(read(text, { skipBadRows: true })).toEqual(read("name,line,km,range\na,A,1,1\ng,A,6,1"));
    expect(readInstance(text, { skipBadRows: true }).input).toMatchObject({
      rows: 2,
      skipped: 5,
      badRows: refusal(text).place.badRows,
      warnings: [expect.stringMatching(/Left out 5 rows.*Row 3.*Row 7/)],
    });
    expect(read("start,end\n1,2\n4,3\n1.5,2", { skipBadRows: true }).intervals).toEqual([[1, 2]]);
  });

  it("are offered for skipping only if most rows would stay, in a message of a few lines", () => {
    expect(refusal("km\n1\n2\nx\ny", RANGE).message).toContain("skipBadRows");
    const { message } = refusal(`km\n1\n2\n${"somewhere\n".repeat(3000)}`, RANGE);
    expect(message).not.toContain("skipBadRows");
    expect(message.length).toBeLessThan(450);
  });

  it("are counted past a hundred, and never skipped when nothing else is left", () => {
    const { message, place } = refusal(`km\n1\n${"x\n".repeat(500)}`, RANGE);
    expect([place.badRowCount, place.badRows.length]).toEqual([500, 100]);
    expect(message).toContain("20 and 482 more");
    expect(refusal("km,range\n1,x\n2,y", { skipBadRows: true }).message).not.toContain("skipBadRows");
  });
});
