import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { arithmeticOf } from "../../src/proof/arithmetic.ts";
import { proofGroups } from "../../src/proof/groups.ts";
import { Random } from "../../src/solver/random.ts";
import { reasonFor } from "../../src/words/reasons.ts";
import { uniform } from "../support/families.ts";

const masts = [{ name: "Ash", position: 0 }, { position: 1.5 }, { name: "Oak", position: 4 }];
const lines = [
  { name: "A1", intervals: [] },
  {
    name: "B2",
    masts,
    intervals: [
      [1, 3],
      [1, 2],
    ],
  },
];

function why(bottleneck, lowerBound, k = 1, instance = { lines }) {
  return reasonFor(instance, {
    k,
    lowerBound,
    bottleneck: { from: 1, to: 3, line: instance.lines && "B2", ...bottleneck },
  });
}

test("a search says what it ruled out, and whether anything else has checked that", () => {
  const bare = why({ by: "search" }, 3);
  expect(bare.opening).toMatch(/line B2\. With 2 channels, a search .* the 2 sets .* Ash to Oak\./);
  expect(bare.closing).toMatch(/nothing else has checked it.*bottleneck\.cnf/);
  expect(why({ by: "search", certificate: { clauses: ["1", ""] } }, 3).closing).toContain(
    "replayed its 2 deductions",
  );
});

test("a step that rests on a search says so, and shows the intervals inside it", () => {
  const steps = [{ interval: [1, 2], colours: 2, uses: [], refutation: { clauses: [""] } }];
  const bottleneck = { by: "nesting", from: 1, to: 3, line: "B2", certificate: { steps } };
  expect(why(bottleneck, 2)).toMatchObject({
    opening: expect.stringContaining(
      "With 1 channel, a search has ruled out every plan for Ash to the mast at 1.5.",
    ),
    closing: expect.stringContaining("replayed its 1 deduction,"),
  });
  expect(proofGroups({ lines }, bottleneck)).toEqual([{ line: "B2", from: 1, to: 2 }]);
});

test("the LP and the locks have their own reasons", () => {
  const certificate = { intervals: [[1, 2]], cliques: [{}] };
  expect(why({ by: "lp", to: 2, certificate }, 2).opening).toMatch(
    /Ash to the mast at 1\.5 .*1 channel, .*fractions/,
  );
  const fixed = [957, 0, 12].map((colour, index) => ({ line: "B2", point: index + 1, colour }));
  expect(why({ by: "fixed" }, 2, 1, { lines, fixed }).opening).toBe(
    "The locked masts alone use 2 channels: 12 and 957.",
  );
});

test("a step names its parts, and credits one that overlaps the last only with what is left of it", () => {
  const steps = [
    { interval: [1, 3], colours: 3, uses: [] },
    { interval: [3, 5], colours: 3, uses: [] },
    { interval: [1, 5], colours: 4, uses: [0, 1] },
  ];
  const { opening, parts, closing } = why({ by: "nesting", to: 5, certificate: { steps } }, 4, 3, {
    intervals: [],
  });
  expect(opening).toMatch(/points 1 to 5 needs 3 unique colours\. With only 3 .* 3\s−\s3\s=\s0 others\.$/);
  expect(parts[0].claim).toMatch(/^Points 1 to 3 take 3 colours, so at least 3\s−\s0\s=\s3 /);
  expect(parts[1].claim).toMatch(
    /^Points 3 to 5 take 3 colours\. Without 1 point .* that is 2, .* 2\s−\s0\s=\s2 /,
  );
  expect(closing).toMatch(/^That makes 3 \+ 2 = 5\. .* just 3\. So it takes 4 colours\.$/);
  expect(parts[1].reason().opening).toBe("The interval on points 3 to 5 needs 3 unique colours.");
});

/** Intervals as they are, as sets on shuffled points, and sets that are no runs in any order. */
function* instances() {
  for (let seed = 1; seed <= 30; seed++) {
    const random = new Random(seed);
    const { intervals, k } = uniform(14, 30, 1 + (seed % 3), seed);
    const run = ([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, offset) => (((from + offset) * 5) % 17) + 1);
    yield { intervals, k };
    yield { sets: intervals.map(run), k };
    const sets = Array.from({ length: 25 }, () =>
      Array.from({ length: 1 + random.below(4) }, () => 1 + random.below(7)),
    );
    yield { sets, k, colourAll: seed % 2 === 0 };
  }
}

test("the arithmetic of every step adds up, and the groups shown need the bound by themselves", async () => {
  const kinds = new Set();
  for (const instance of instances()) {
    const { bottleneck, lowerBound, k } = await solve(instance);
    const steps = bottleneck.by === "nesting" ? bottleneck.certificate.steps : [];
    for (const [index, { colours, refutation }] of steps.entries()) {
      if (refutation) continue;
      const { demand, parts } = arithmeticOf(steps, index, k);
      if (parts.length === 0) expect(colours).toBeLessThanOrEqual(demand);
      else expect(parts.reduce((sum, { holds }) => sum + holds, 0)).toBeGreaterThan(demand);
    }
    const groups = proofGroups(instance, bottleneck);
    const alone = instance.sets
      ? { sets: groups.map(({ points }) => points) }
      : { intervals: groups.map(({ from, to }) => [from, to]) };
    expect((await solve({ ...alone, k })).colours).toBe(lowerBound);
    kinds.add(`${bottleneck.by} ${bottleneck.order ? "order" : instance.sets ? "sets" : "intervals"}`);
  }
  expect([...kinds]).toEqual(
    expect.arrayContaining(["nesting intervals", "nesting order", "nesting sets", "search sets"]),
  );
});
