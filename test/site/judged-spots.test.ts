import { expect, test } from "vitest";
import { JudgedSpots } from "../../site/picture/judged-spots.ts";
import { drawableLinesOf } from "../../site/picture/line/drawable-lines.ts";
import { figuresOf } from "../../site/picture/line/line-figures.ts";
import { readInstance, verify } from "../../src/index.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { Random } from "../../src/solver/random.ts";
import { atOnce } from "./steps.ts";

const RECEPTIONS = [
  {},
  { margin: 6 },
  { margin: 4, window: 5 },
  { margin: 9, adjacentMargin: -6, channels: [1, 2, 3, 4] },
];

function randomPlan(random: Random, masts: number) {
  return Array.from({ length: masts }, (_, index) => ({ point: index + 1, colour: random.below(5) })).filter(
    ({ colour }) => colour,
  );
}

function* surveys() {
  for (let seed = 1; seed <= 48; seed++) {
    const random = new Random(seed);
    const spots = Array.from({ length: 30 }, () => {
      const points = [1, 2, 3, 4, 5, 6, 7].filter(() => random.below(3) > 0);
      return { points, levels: points.map(() => -80 + random.below(300) / 10) };
    });
    const instance = { spots, threshold: -67, k: 1 + (seed % 3), ...RECEPTIONS[seed % 4] };
    const colouring = randomPlan(random, 7);
    yield {
      instance,
      colouring,
      judged: atOnce(JudgedSpots.of(new Geography(instance), { k: instance.k, colouring })),
    };
  }
}

const failuresOf = (instance, colouring) =>
  verify(instance, colouring).violations.filter(({ kind }) => kind === "spot");

test("the spots that fail, and who drowns whom there, are the checker's", () => {
  let drownings = 0;
  for (const { instance, colouring, judged } of surveys()) {
    const failures = failuresOf(instance, colouring);
    const failing = [...instance.spots.keys()].filter((spot) => judged.gradeOf(spot) === "failing");
    expect(failing).toEqual(failures.map(({ spot }) => spot));
    for (const { spot, drowned } of failures) {
      const told = judged.levelsAt(spot).filter(({ state }) => state === "drowned");
      expect(told).toHaveLength(drowned.length);
      for (const { point, by, short } of drowned) {
        const spare = short > 0 ? expect.closeTo(-short) : -Infinity;
        expect(told.find((level) => level.point === point)).toMatchObject({ rival: by, spare });
        drownings++;
      }
    }
  }
  expect(drownings).toBeGreaterThan(300);
});

test("a spot with so many dB to spare stays served when the margins rise by as much", () => {
  const seen = new Set();
  for (const { instance, colouring, judged } of surveys()) {
    const { margin, adjacentMargin } = instance;
    if (margin === undefined) continue;
    const [atThree, atTen] = [3, 10].map((more) => {
      const wider = {
        ...instance,
        margin: margin + more,
        adjacentMargin: adjacentMargin && adjacentMargin + more,
      };
      return failuresOf(wider, colouring).map(({ spot }) => spot);
    });
    for (const spot of instance.spots.keys()) {
      const grade = judged.gradeOf(spot);
      if (["failing", "short", "gap"].includes(grade)) continue;
      expect(grade).toBe(atThree.includes(spot) ? "tight" : atTen.includes(spot) ? "fair" : "ample");
      seen.add(grade);
    }
  }
  expect(seen.size).toBe(3);
});

test.for([{}, { margin: 9 }])(
  "what the lines leave unserved adds up to the checker's figure, with %o",
  (options) => {
    const random = new Random(5);
    const rows = Array.from(
      { length: 40 },
      (_, mast) => `M${mast % 31},L${mast % 3},${2 * mast + random.below(2)}\n`,
    );
    const instance = readInstance(`name,line,km\n${rows.join("")}`, {
      range: 7,
      k: 2,
      junctions: true,
      ...options,
    });
    const plan = { instance, k: 2, colouring: randomPlan(random, instance.masts.length) };
    const judged = atOnce(JudgedSpots.of(new Geography(instance), plan));
    const figures = atOnce(figuresOf(atOnce(drawableLinesOf(instance)), plan, judged));
    expect(figures).toHaveLength(3);
    expect(figures.reduce((sum, { failing }) => sum + failing, 0)).toBeCloseTo(
      verify(instance, plan.colouring).unserved.amount,
    );
  },
);
