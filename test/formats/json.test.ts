import { expect, it } from "vitest";
import { parseJson } from "../../src/formats/read/json/json-scan.ts";
import { readDocument } from "../../src/formats/read/read.ts";
import { readInstance, SizeError, solve, verify } from "../../src/index.ts";
import { dice, read, refusal } from "./helpers.ts";

it("takes an object or a bare list, and lets the given k win", () => {
  expect(read('{"intervals": [[1, 4]], "k": 2, "points": 4}')).toEqual({
    intervals: [[1, 4]],
    k: 2,
    points: 4,
  });
  expect(read('{"intervals": [[1, 4]], "k": 2}', { k: 3 }).k).toBe(3);
  expect(read("[[1, 4]]")).toEqual({ intervals: [[1, 4]] });
});

it("parts the options and the plan from the instance", () => {
  const text =
    '{"intervals": [[1, 4]], "method": "lp", "effort": 2, "colouring": [{"point": 1, "colour": 1}]}';
  expect(readDocument(text, { effort: 3, filename: "a.json" })).toEqual({
    instance: { intervals: [[1, 4]], input: { format: "json", rows: 1, warnings: [] } },
    options: { method: "lp", effort: 3 },
    plan: { colouring: [{ point: 1, colour: 1 }] },
  });
});

it("reads a stored result back, and does not believe its report", async () => {
  const instance = readInstance("Title\nname,line,km\na,A,1\nb,A,2\nc,B,9", { range: 1 });
  const result = await solve(instance, { k: 2 });
  const again = readDocument(JSON.stringify({ id: "x", url: "/r/x", ...result, instance }));
  expect(again.instance).toEqual({
    lines: instance.lines,
    coverage: instance.coverage,
    k: 2,
    input: { format: "json", rows: 4, warnings: [] },
  });
  expect(verify(again.instance, again.plan).provenOptimal).toBe(true);
});

it.each([
  ['{"intervals": [[1, 4],]}', "row 1, column 23"],
  ['{\n  "intervals": [[1 4]]\n}', "row 2, column 20"],
  ["{intervals: []}", "double quotes"],
  ['{"intervals": [[1, NaN]]}', '"NaN'],
  ['{"intervals": [[1, 4]', "the end of the file"],
  ['{"intervals": []} {}', "column 19"],
  ['{"intervals": [[1, 4]], "interval\\u0073": []}', "given twice"],
  ['{"intervals": [[4, 1]]}', "intervals[0] is reversed"],
  ['{"intervals": [[]]}', "intervals[0] must be a pair"],
  ['{"intervals": [], "K": 2}', '"K" is not a known field'],
  ['{"intervals": [], "__proto__": {}}', "not a known field"],
  ['{"intervals": [], "method": "best"}', "method must be"],
  ['{"intervals": [], "lowerBound": 1}', "colouring must be"],
])("refuses %j", (text, words) => expect(refusal(text).message).toContain(words));

it.each([
  ["nested", "[".repeat(1_000_000)],
  ["empty", `[${"{},".repeat(1_000_000)}{}]`],
  ["different fields", `[${Array.from({ length: 5000 }, (_, index) => `{"f${index}":1}`)}]`],
])("refuses JSON that is %s without building it", (words, text) => {
  expect(refusal(text).message).toContain(words);
});

it("refuses more values than the limits could need", () => {
  const text = `{"intervals": [], "input": [${"[[1]],".repeat(10_000)}1]}`;
  expect(refusal(text, { maxIntervals: 10, maxMasts: 10 })).toBeInstanceOf(SizeError);
  expect(read(text)).toEqual({ intervals: [] });
});

it("scans exactly the grammar of JSON.parse", () => {
  const roll = dice(9);
  const limits = { maxIntervals: Infinity, maxMasts: Infinity };
  const pieces = [...'[]{},:"\\ \n\t-+.01eEu', "true", "null", "\x01"];
  const outcome = (parse) => {
    try {
      return parse();
    } catch (error) {
      return error.name;
    }
  };
  let accepted = 0;
  for (let round = 0; round < 5000; round++) {
    const whole = '{"a": [1, -0.5e+3, true, {"bcd": "x\\n\\u00e9"}], "efghi": null}';
    const at = roll(whole.length);
    const text = whole.slice(0, at) + pieces[roll(pieces.length)] + whole.slice(at + roll(2));
    const expected = outcome(() => JSON.parse(text));
    if (expected !== "SyntaxError") accepted++;
    expect(
      outcome(() => parseJson(text, limits)),
      text,
    ).toEqual(expected === "SyntaxError" ? "InputError" : expected);
  }
  expect(accepted).toBeGreaterThan(500);
});

it("refuses unknown and wrong options, but not those of solve", () => {
  expect(refusal("1 4", { rnage: 1 }).place.field).toBe("rnage");
  expect(refusal("1 4", { maxMasts: -1 }).place.field).toBe("maxMasts");
  expect(read("1 4", { method: "lp", store: false, onProgress() {} })).toEqual({ intervals: [[1, 4]] });
});
