import { expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { arithmeticOf } from "../../src/proof/arithmetic.ts";
import { cliqueIn } from "../../src/proof/clique.ts";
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

const NAMED = ["Ash", "Birch", "Cairn"].map((name, position) => ({ name, position }));
const PAIRS = [
  [1, 2],
  [2, 3],
  [1, 3],
];

async function reasonOf(instance) {
  return reasonFor(instance, await solve(instance));
}

test("masts that overlap in pairs are said to, and nested groups are told without their arithmetic", async () => {
  expect((await reasonOf({ sets: PAIRS, masts: NAMED, colourAll: true })).gist).toMatch(
    /^Ash, Birch and Cairn overlap in pairs, so each needs its own channel/,
  );
  const intervals = ["1 1", "2 2", "3 3", "4 4", "1 2", "3 4", "1 4"].map((run) =>
    run.split(" ").map(Number),
  );
  expect((await reasonOf({ intervals })).gist).toBe(
    "The interval on points 1 to 4 needs 1 unique colour. But points 1 to 2 take 2 colours, and points 3 to 4 take 2 colours, so with only 2 in all, too many would repeat.",
  );
});

test("spots are called spots, and their margin is named", async () => {
  const spots = PAIRS.map((points) => ({ points, levels: [-60, -70] }));
  const kept = await reasonOf({ spots, masts: NAMED, threshold: -67, margin: 12, colourAll: true });
  expect(kept.gist).toMatch(/^Ash, Birch and Cairn interfere in pairs/);
  expect(kept.opening).toMatch(
    /^With 2 channels and a margin of 12 dB, .* the spots served by Ash, Birch and Cairn\.$/,
  );
});

test("points are said to need a colour each only if every valid plan gives them one each", () => {
  let found = 0;
  for (let seed = 1; seed <= 60; seed++) {
    const random = new Random(seed);
    const sets = Array.from({ length: 6 }, () => [1, 2, 3, 4].filter(() => random.below(2))).filter(
      (set) => set.length > 0,
    );
    const spots = sets.map((points) => ({ points, levels: points.map(() => -55 - 4 * random.below(5)) }));
    const demands = [
      { sets },
      { intervals: sets.map((set) => [set[0], set.at(-1)]) },
      { spots, threshold: -67, margin: [undefined, 4, 12][random.below(3)] },
    ][seed % 3];
    const instance = { ...demands, k: 1 + random.below(2), colourAll: seed % 2 === 0 };
    const whole = { from: 1, to: 4, points: instance.intervals ? undefined : [1, 2, 3, 4] };
    const clique = cliqueIn(problemOf(instance), 0, whole, 3);
    if (!clique) continue;
    found++;
    for (let code = 0; code < 5 ** 4; code++) {
      const plan = [1, 2, 3, 4].map((point) => ({ point, colour: Math.floor(code / 5 ** (point - 1)) % 5 }));
      if (new Set([0, ...clique.map((point) => plan[point - 1].colour)]).size === 4) continue;
      const colouring = plan.filter(({ colour }) => colour > 0);
      expect(verify(instance, colouring).valid).toBe(false);
    }
  }
  expect(found).toBeGreaterThan(10);
});
