import Papa from "papaparse";
import { expect, it } from "vitest";
import {
  bottleneckCnf,
  EXPORTS,
  partition,
  readInstance,
  representatives,
  SizeError,
  solve,
} from "../../src/index.ts";
import { thrown } from "./helpers.ts";

const written = (name, instance, result) => [...EXPORTS[name].write(instance, result)].join("");
const resultOf = (k, ...colours) => ({
  k,
  colouring: colours.flatMap((colour, index) => (colour ? [{ point: index + 1, colour }] : [])),
});
const named = (...names) => ({
  intervals: [[1, names.length]],
  masts: names.map((name, index) => ({ name, position: index - 0.5 })),
});

it("writes a row for every mast, as Excel opens it", () => {
  expect(written("plan.csv", named("Sète", 'a,"b"'), resultOf(1, 0, 1))).toBe(
    '\ufeffname,line,position,channel\r\nSète,,-0.5,\r\n"a,""b""",,0.5,1\r\n',
  );
});

it.each(["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "\r=1", "a;=1", 'a;"=1', "a\n=1", "＝1", "a,=1"])(
  "does not let %j run as a formula, whichever separator the spreadsheet expects",
  (name) => {
    const instance = { lines: [{ name, ...named(name) }] };
    const csv = written("plan.csv", instance, { k: 1, colouring: [{ point: 1, colour: 1, line: name }] });
    for (const delimiter of [",", ";", "\t"]) {
      const cells = Papa.parse(csv, { delimiter }).data.flat();
      expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell) && cell !== "-0.5")).toEqual([]);
    }
  },
);

it("writes the representatives, the partition and the formula for the result's k", async () => {
  const instance = readInstance("chr1\t0\t9\nchr1\t0\t3\nchr1\t5\t9\nchr2\t1\t2", { k: 3 });
  const [one, two] = [await solve(instance, { k: 1 }), await solve(instance, { k: 2 })];
  expect(JSON.parse(written("representatives.json", instance, two))).toEqual({
    k: 2,
    representatives: representatives({ ...instance, k: 2 }, two.colouring),
  });
  expect(JSON.parse(written("partition.json", instance, one))).toEqual({
    k: 1,
    parts: partition({ ...instance, k: 1 }, one.colouring),
  });
  expect(written("bottleneck.cnf", instance, two)).toBe(bottleneckCnf(instance, two));
  expect(thrown(() => EXPORTS["partition.json"].write(instance, two)).place.field).toBe("k");
});

it("writes graphs in which names stay text", () => {
  const instance = named('a"]; x \\', "&lt;\x1b\nb");
  const [first, second] = [String.raw`a\"]; x \\`, String.raw`&amp;lt; \nb`];
  expect(written("co-occurrence.dot", instance, resultOf(2, 2, 1))).toBe(
    `graph "co-occurrence" {\n  n0 [label="${first}\\ncolour 2"];\n  n1 [label="${second}\\ncolour 1"];\n  n0 -- n1;\n}\n`,
  );
  expect(written("conflict.dot", instance, resultOf(1, 1))).toBe(
    `graph "conflict" {\n  n0 [label="${first}\\nin [1, 2]"];\n  n1 [label="${second}\\nin [1, 2]"];\n  n0 -- n1;\n}\n`,
  );
});

it("refuses a graph past the limit before any of it is read", () => {
  const result = resultOf(700, ...Array.from({ length: 700 }, (_, index) => index + 1));
  for (const name of ["co-occurrence.dot", "conflict.dot"]) {
    expect(thrown(() => EXPORTS[name].write({ intervals: [[1, 700]] }, result))).toBeInstanceOf(SizeError);
  }
});

it.each(Object.keys(EXPORTS))("refuses to write %s for a result of another instance", (name) => {
  expect(thrown(() => EXPORTS[name].write({ intervals: [[5, 6]] }, resultOf(1, 1))).place.field).toBe(
    "colouring",
  );
});

it("writes a large export in small chunks", async () => {
  const instance = { intervals: Array.from({ length: 20_000 }, (_, index) => [index, index]) };
  const result = await solve(instance, { method: "greedy" });
  for (const name of ["plan.csv", "plan.json", "representatives.json"]) {
    const lengths = Array.from(EXPORTS[name].write(instance, result), (chunk) => chunk.length);
    expect(lengths.length).toBeGreaterThan(2);
    expect(Math.max(...lengths)).toBeLessThan(70_000);
  }
});
