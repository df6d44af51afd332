import { describe, expect, it } from "vitest";
import { readInstance } from "../../src/index.ts";
import { read, refusal, warnings } from "./helpers.ts";

describe("pairs", () => {
  it.each(["1 4", "1,4", "1-4", "[1, 4]", "[1,4],", "(1, 4)", "1\t4", "1;4", "1 – 4", "1..4", "1,4 # four"])(
    "reads %j alone, after a comment and under a title",
    (row) => {
      for (const filename of [undefined, "a.txt", "a.csv"]) {
        expect(read(row, { filename })).toEqual({ intervals: [[1, 4]] });
        for (const above of ["# a, b\n", "My intervals\n"]) {
          expect(read(`${above}${row}\n${row}`, { filename })).toEqual({
            intervals: [
              [1, 4],
              [1, 4],
            ],
          });
        }
      }
    },
  );

  it("reads the least and the greatest point", () => {
    expect(read("0 9007199254740991").intervals).toEqual([[0, 2 ** 53 - 1]]);
  });

  it.each(["1 x", "1.5 4", "-1 4", "4 1", "1 2 3", "[1, 4", "1 9007199254740992"])(
    "refuses %j wherever it stands",
    (row) => {
      expect(refusal(`${row}\n1 2`).place.row).toBe(1);
      expect(refusal(`1 2\n\n${row}`).place.row).toBe(3);
    },
  );

  it("does not take a file of words for a title over nothing", () => {
    expect(refusal("hello\nworld").place.row).toBe(1);
  });
});

describe("BED", () => {
  it("is 0-based and half-open, with a line for each chromosome", () => {
    const text =
      "browser position chr1:1-9\ntrack name=a\n# note\nchr1\t0\t10\tx y\nchr2 1e+05 100001\nchr1\t10\t20";
    expect(read(text)).toEqual({
      lines: [
        {
          name: "chr1",
          intervals: [
            [0, 9],
            [10, 19],
          ],
        },
        { name: "chr2", intervals: [[100_000, 100_000]] },
      ],
    });
    expect(warnings(text)).toBe("");
  });

  it("skips a feature of length zero with a warning", () => {
    const { lines, input } = readInstance("chr1\t5\t5\nchr1\t1\t2\nchr2\t7\t7");
    expect(lines).toEqual([{ name: "chr1", intervals: [[1, 1]] }]);
    expect(input.warnings).toEqual([expect.stringMatching(/length zero.*row 1.*1 more/)]);
  });

  it.each([
    ["1\t5\t9", { filename: "A.BED" }],
    ["1\t5\t9", { format: "bed" }],
    ["track\n1\t5\t9", {}],
    ["#chrom\tstart\tend\n1\t5\t9", {}],
    ["chrom\tchromStart\tchromEnd\n1\t5\t9", {}],
  ])("is known in %j with %j", (text, options) => {
    expect(read(text, options)).toEqual({ lines: [{ name: "1", intervals: [[5, 8]] }] });
  });

  it("is not guessed from a name and two numbers", () => {
    expect(refusal("Christchurch\t5\t9").message).toContain("set format to bed");
    expect(warnings("chrom\tstart\tend\nchr1\t5\t9")).toContain("set format to bed");
  });

  it.each([
    "chr1\tNaN\t9",
    "chr1\t\t9\t12",
    "chr1\t9\t5",
    "chr1\t5",
    "chr1\t-1\t5",
    "chr1\t1.5\t5",
    "chr1 about 9",
  ])("refuses %j, even as the first row", (row) =>
    expect(refusal(`${row}\nchr1\t1\t2`, { format: "bed" }).place.row).toBe(1),
  );

  it("skips a row of totals", () => {
    expect(read("chr1\t1\t2\nTotal\t1\t2").lines).toHaveLength(1);
  });

  it("says that a range does not apply", () => {
    expect(warnings("chr1\t1\t2", { range: 5 })).toContain("range was not used");
  });
});
