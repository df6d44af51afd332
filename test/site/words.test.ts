import { expect, test } from "vitest";
import { typedLength } from "../../site/input/typed-number.ts";
import { messageOf } from "../../site/messages.ts";
import { checkInUse } from "../../site/result/verdict.ts";
import { absentColumn } from "../../src/formats/read/table/roles/roles.ts";
import { solve } from "../../src/index.ts";
import {
  cleanInWords,
  headline,
  headlineSoFar,
  isFlawless,
  promise,
  relaxationNote,
} from "../../src/words/answer.ts";
import { figure, lengthInWords } from "../../src/words/numbers.ts";
import { termsOf } from "../../src/words/terms.ts";
import { verdictInWords } from "../../src/words/verdict.ts";

const intervals = [[1, 2]];
const masts = [{ position: 0 }, { position: 1 }];

test("only equal bounds are called optimal", () => {
  expect(headline({ instance: { intervals }, result: { colours: 1, lowerBound: 1 } })).toBe(
    "1 colour, proven optimal",
  );
  expect(headline({ instance: { intervals, masts }, result: { colours: 8, lowerBound: 7 } })).toBe(
    "Between 7 and 8 channels",
  );
});

test("the named nodes of a hypergraph are no masts", () => {
  expect(termsOf({ sets: [[1]], masts: [{ name: "Valjean" }] }).colour).toBe("colour");
  expect(termsOf({ sets: [[1]], masts: [{ latitude: 0, longitude: 0 }] }).colour).toBe("channel");
  const coverage = { sampled: true, tracks: [] };
  expect(termsOf({ sets: [[1]], masts: [{ name: "Ash" }], coverage }).colour).toBe("channel");
});

test("figures keep every digit, and lengths three or more", () => {
  expect([Number.MAX_SAFE_INTEGER, 558.233, 0.00001].map(figure)).toEqual([
    "9,007,199,254,740,991",
    "558.233",
    "0.00001",
  ]);
  expect([12345.6, 436.81, 0.12345].map((length) => lengthInWords(length, "km"))).toEqual([
    "12,346 km",
    "437 km",
    "123 m",
  ]);
});

test("a typed range may have a decimal comma and a unit", () => {
  expect(["2,5", "2,5 km", "800m", " ", "far"].map((text) => typedLength(text))).toEqual([
    2.5,
    "2.5km",
    "800m",
    undefined,
    "far",
  ]);
});

test("the promise makes an exception for short intervals only when there are some", () => {
  const result = { k: 3, colours: 3, colouring: [{}, {}, {}], status: "optimal" };
  expect(promise({ instance: { intervals: [[1, 3]] }, result })).not.toContain("fewer");
  expect(
    promise({
      instance: {
        intervals: [
          [1, 3],
          [1, 2],
        ],
      },
      result,
    }),
  ).toContain("fewer");
});

test("a plan in use that leaves a mast off air fails only if every mast is to be on", () => {
  const instance = {
    intervals,
    masts,
    current: [
      { point: 1, colour: 9 },
      { point: 2, colour: 0 },
    ],
  };
  const said = (asked) => verdictInWords(asked, checkInUse(asked));
  expect(said(instance)).toBe("The plan in use holds, with 1 channel");
  expect(said({ ...instance, colourAll: true })).toBe("The plan in use does not keep to what is asked");
  expect(said({ ...instance, k: 2 })).toBe("The plan in use fails in 1 place");
});

test("the LP is said to fall short only when it does", () => {
  expect(relaxationNote({ lp: { value: 2.0000001 }, lowerBound: 3, status: "optimal" })).toContain(
    "2, which falls short",
  );
  expect(relaxationNote({ lp: { value: 2.5 }, lowerBound: 3, status: "optimal" })).toMatch(/of 2\.5\.$/);
});

test("a message uses the page's names for options, but quotes the input as it is", () => {
  const fault = absentColumn("name", "endColumn", ['a"b', "startColumn"]);
  expect(messageOf(fault)).toBe('The name column is "endColumn", but no column has that header.');
});

test("clean is explained in the instance's own terms", () => {
  const spots = [{ points: [1, 2], levels: [-60, -70] }];
  expect(cleanInWords({ intervals })).toBe("");
  expect(cleanInWords({ intervals, masts })).toMatch(
    /^Clean means that no other mast in range has the channel/,
  );
  expect(cleanInWords({ spots, threshold: -67 })).toBe(
    "Clean means that a mast is heard at −67 dBm or more and the only such mast on its channel. That is checked at 1 spot, and not between them.",
  );
  expect(cleanInWords({ spots, threshold: -67, window: 3, margin: 12, adjacentMargin: -6 })).toContain(
    "within 3 dB of the strongest, at least 12 dB above each other mast on its channel and at most 6 dB below each on the next channel.",
  );
});

test("a plan is flawless only if it is optimal, keeps every mast on, and k masts are heard everywhere", async () => {
  const judged = async (instance) => isFlawless({ instance, result: await solve(instance) });
  const instances = [
    { intervals },
    { intervals, masts, colourAll: true },
    { intervals, masts },
    { intervals, masts, k: 3 },
    { intervals, masts, k: 2, channels: [7] },
  ];
  expect(await Promise.all(instances.map(judged))).toEqual([true, true, false, false, false]);
});

test("the headline follows a search's bounds, but calls nothing optimal before its check", () => {
  const outcome = { instance: { intervals }, result: { status: "feasible", colours: 9, lowerBound: 6 } };
  expect(headlineSoFar(outcome, { colours: 8, lowerBound: 5 })).toBe("Between 6 and 8 colours");
  expect(headlineSoFar(outcome, { colours: 7, lowerBound: 7 })).toBe("7 colours, being checked");
});
