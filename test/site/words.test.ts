import { expect, test } from "vitest";
import { inPageWords } from "../../site/input/fault.ts";
import { explanation, headline, promise, relaxationNote } from "../../site/result/answer.ts";
import { figure } from "../../site/words.ts";

const masts = [{ name: "Ash", position: 0 }, { position: 1.5 }, { name: "Oak", position: 4 }];
const instance = {
  lines: [
    { name: "A1", intervals: [] },
    { name: "B2", masts, intervals: [[1, 3]] },
  ],
};

function why(bottleneck, lowerBound, k = 1, on = instance) {
  return explanation({
    instance: on,
    result: { k, lowerBound, bottleneck: { from: 1, to: 3, ...bottleneck } },
  });
}

test("only equal bounds are called optimal", () => {
  expect(headline({ colours: 1, lowerBound: 1 })).toBe("1 colour, proven optimal");
  expect(headline({ colours: 8, lowerBound: 7 })).toBe("Between 7 and 8 colours");
});

test("figures keep every digit", () => {
  expect([Number.MAX_SAFE_INTEGER, 558.233, 0.00001].map(figure)).toEqual([
    "9,007,199,254,740,991",
    "558.233",
    "0.00001",
  ]);
});

test("the promise makes an exception for short intervals only when there are some", () => {
  const result = { k: 3, colours: 3, colouring: [{}, {}, {}], status: "optimal", bottleneck: {} };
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

test("each kind of proof has its own reason, which names the line and the masts", () => {
  expect(why({ by: "search", line: "B2" }, 3)).toEqual({
    question: "Why not 2?",
    because: expect.stringMatching(
      /line B2\. .*Ash to Oak .*2 colours: an exhaustive search.*bottleneck\.cnf/,
    ),
  });
  expect(why({ by: "lp", line: "B2", to: 2 }, 2).because).toMatch(
    /Ash to the mast at 1\.5 .*1 colour .*linear programme/,
  );
  const steps = [{ interval: [1, 3], colours: 3, uses: [] }];
  expect(why({ by: "nesting", line: "B2", certificate: { steps } }, 3, 3).because).toMatch(
    /Ash to Oak needs 3 colours that occur there just once\.$/,
  );
});

test("a part that overlaps the one before it is credited only with what is left of it", () => {
  const steps = [
    { interval: [1, 3], colours: 3, uses: [] },
    { interval: [3, 5], colours: 3, uses: [] },
    { interval: [1, 5], colours: 4, uses: [0, 1] },
  ];
  const { because } = why({ by: "nesting", to: 5, certificate: { steps } }, 4, 3, { intervals: [] });
  expect(because).toContain("2 separate parts of that stretch need 2 and 3 colours");
});

test("the LP is said to fall short only when it does", () => {
  expect(relaxationNote({ lp: { value: 2.0000001 }, lowerBound: 3, status: "optimal" })).toContain(
    "2, which falls short",
  );
  expect(relaxationNote({ lp: { value: 2.5 }, lowerBound: 3, status: "optimal" })).toMatch(/of 2\.5\.$/);
});

test("a message uses the page's names for options, but quotes the input as it is", () => {
  const message = 'nameColumn is "endColumn", so set lineColumn. The columns are "a\\"b", "startColumn".';
  expect(inPageWords(message)).toBe('The name column is "endColumn", so set the line column.');
});
