import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { EXPORTS, readInstance, readPlan, solve, verify } from "../../src/index.ts";
import { dice, encoded, thrown } from "./helpers.ts";

const written = (name, instance, result) => [...EXPORTS[name].write(instance, result)].join("");
const bare = ({ colouring }) =>
  colouring.map(({ point, colour, line }) => `${line} ${point} ${colour}`).sort();

const NAMES = [
  "Ash",
  "Ash",
  "ash",
  undefined,
  "=1+1",
  "'=1+1",
  "-5",
  "007",
  "7",
  'a,"b"',
  "a;=b",
  "two\nrows",
  "#1",
  "Total",
  "Sète",
  "name",
];

/** Opened and saved in a spreadsheet of a country with decimal commas, which also rounds and drops zeros. */
function throughSpreadsheet(csv) {
  const rows = Papa.parse(csv.slice(1), { skipEmptyLines: true }).data.map((cells) =>
    cells.map((cell) =>
      /^-?[\d.]+$/.test(cell) ? String(Number(Number(cell).toPrecision(10))).replace(".", ",") : cell,
    ),
  );
  return encoded(Papa.unparse(rows, { delimiter: ";" }), "windows-1252");
}

it("reads back any plan of masts, whatever their names and however often positions repeat", async () => {
  const roll = dice(1);
  for (let round = 0; round < 200; round++) {
    const lines = ["@home", "007", "Côte"].slice(0, 1 + roll(3)).map((name) => {
      const positions = Array.from({ length: 1 + roll(8) }, () => [-2.5, 1 / 3, 1.125, 558.233][roll(4)]);
      const masts = positions
        .sort((a, b) => a - b)
        .map((position) => ({ position, name: NAMES[roll(NAMES.length)] }));
      return {
        name,
        masts,
        intervals: masts.map((_, index) => [index + 1, index + 1 + roll(masts.length - index)]),
      };
    });
    const result = await solve({ lines }, { k: 1 + roll(2), method: "greedy" });
    const csv = written("plan.csv", { lines }, result);
    expect(bare(readPlan(csv, { lines })), csv).toEqual(bare(result));
    expect(bare(readPlan(throughSpreadsheet(csv), { lines })), csv).toEqual(bare(result));
  }
});

it.each(["0 3\n2 2\n9007199254740991 9007199254740991", "chr1\t0\t9\nchr1\t3\t5\nchr2\t3\t5", "[]"])(
  "reads back the plan of %j as CSV and as JSON",
  async (text) => {
    const instance = readInstance(text);
    const result = await solve(instance, { k: 2 });
    expect(bare(readPlan(written("plan.csv", instance, result), instance))).toEqual(bare(result));
    expect(verify(instance, readPlan(written("plan.json", instance, result), instance))).toEqual(
      verify(instance, result),
    );
    expect(readPlan(JSON.stringify(result), instance).k).toBe(2);
    expect(readPlan(JSON.stringify(result.colouring), instance)).toEqual({ colouring: result.colouring });
  },
);

it("knows a line whether its accents are composed or not", () => {
  const [composed, decomposed] = ["Côte", "Côte".normalize("NFD")];
  expect(readInstance(`line,km\n${composed},1\n${decomposed},2`, { range: 1 }).lines).toHaveLength(1);
  const { colouring } = readPlan(`line,point,channel\n${decomposed},1,1`, {
    lines: [{ name: composed, intervals: [] }],
  });
  expect(colouring).toEqual([{ point: 1, colour: 1, line: composed }]);
});

describe("someone's own plan", () => {
  const instance = readInstance("name,km\nAsh,1\nElm,2.5\nOak,2.5\n1-4,4", { range: 1 });

  it.each([
    "Position,Name,Channel\n2.5,oak,3\n1,,0\n4,04-Jan,1",
    "My plan\nmast;colour\nOak;3\n1-4;1\nAsh;",
    "point,color\n3,3\n4,1",
  ])("may be %j", (text) => {
    expect(readPlan(text, instance).colouring).toEqual([
      { point: 3, colour: 3 },
      { point: 4, colour: 1 },
    ]);
  });

  it.each([
    ["position,channel\n1.1,1", 2, "no mast"],
    ["position,channel\n1,1\n1,2", 3, "second time"],
    ["position,channel\n2.5,1", 2, "2 masts stand at 2.5"],
    ["name,channel\nYew,1", 2, '"Yew"'],
    ["name,channel\nAsh,red", 2, '"red"'],
    ["name,line,channel\nAsh,B,1", 2, 'line "B"'],
    ["point,channel\n5,1", 2, "from 1 to 4"],
    ["name,frequency\nAsh,1", undefined, "header channel"],
    ['{"intervals": []}', undefined, "colouring"],
  ])("may not be %j", (text, row, words) => {
    const { message, place } = thrown(() => readPlan(text, instance));
    expect(message).toContain(words);
    expect(place.row).toBe(row);
  });
});
