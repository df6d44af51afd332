import { describe, expect, test } from "vitest";
import { InputError, solve, verify } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { Random } from "../../src/solver/random.ts";
import { SetContext } from "../../src/solver/sets/context.ts";
import { SetRefuter } from "../../src/solver/sets/proving/refuter.ts";
import { compileSets } from "../../src/solver/sets/system/compile.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { byPoint, pointsOf, smallInstances } from "../support/brute-force.ts";
import { fewestColours, meets, setsOf, smallSets, someColoured } from "../support/brute-force-sets.ts";
import { ample, highs } from "../support/engines.ts";
import { logarithmic, road, uniform } from "../support/families.ts";
import { discs, near, network, renumbered, scatteredSets, uneven } from "../support/set-families.ts";

async function expectExact(instance) {
  const fewest = fewestColours(instance);
  if (fewest === Infinity) return expect(solve(instance)).rejects.toThrow(/^No plan can keep the fixed/);
  const result = await solve(instance);
  const found = {
    colours: result.colours,
    meets: meets(instance, byPoint(result.colouring)),
    proven: verify(instance, result).provenOptimal,
  };
  expect(found, JSON.stringify(instance)).toEqual({
    colours: fewest,
    meets: true,
    proven: true,
  });
  return result;
}

describe.each([
  ["sets", (count, seed) => smallSets(count, seed)],
  [
    "intervals",
    (count, seed) => smallInstances(count / 2, seed, 8).map((small) => ({ ...small, points: 8 })),
  ],
])("%s equal brute force", (_, instances) => {
  test.each([false, true])("with colourAll %s", async (colourAll) => {
    for (const instance of instances(1000, 1 + colourAll)) await expectExact({ ...instance, colourAll });
  });

  test.each([false, true])("with fixed points, and colourAll %s", async (colourAll) => {
    const random = new Random(3);
    for (const instance of instances(1000, 3 + colourAll)) {
      await expectExact({
        ...instance,
        colourAll,
        fixed: someColoured(instance.points, 3, [0, 2, 2, 7, 7, 957], random),
      });
    }
  });
});

test("the bottleneck's sets alone need as many colours, and no point can lose its colour", async () => {
  for (const instance of smallSets(400, 5)) {
    const { colours, colouring, bottleneck } = await solve(instance);
    const { points, from, to } = bottleneck;
    const sets = instance.sets.filter((set) => set.every((point) => points.includes(point)));
    expect(fewestColours({ sets, k: instance.k })).toBe(colours);
    expect([from, to]).toEqual([Math.min(...points), Math.max(...points)]);
    expect(new Set(colouring.map(({ colour }) => colour))).toEqual(new Set(pointsOf([1, colours])));
    for (const { point } of colouring)
      expect(meets(instance, { ...byPoint(colouring), [point]: 0 })).toBe(false);
  }
});

test("greedy, and no effort, give a valid colouring and a proven bracket", async () => {
  for (const [index, instance] of smallSets(500, 6).entries()) {
    const result = await solve(instance, index % 2 ? { method: "greedy" } : { effort: 0 });
    expect(verify(instance, result)).toMatchObject({ valid: true, bound: "proven" });
    expect(result.lowerBound).toBeLessThanOrEqual(fewestColours(instance));
  }
});

test("renumbering the points never changes the optimum", async () => {
  const random = new Random(7);
  const larger = [1, 2, 3].flatMap((k) => [
    uneven(60, 3, k, k),
    network(60, 2, k, k),
    discs(30, 2, k, k),
    near(60, 6, k, k),
  ]);
  for (const { sets, k, points = 60 } of [...smallSets(200, 7), ...larger]) {
    const { colours } = await solve({ sets, k });
    expect(await solve({ sets: renumbered(sets, points, random), k })).toMatchObject({
      status: "optimal",
      colours,
    });
  }
});

test("intervals given as shuffled sets are solved as intervals", async () => {
  const random = new Random(8);
  const larger = [1, 2, 4].flatMap((k) => [
    uniform(60, 60, k, k),
    logarithmic(80, 80, k, k),
    road(80, 3, 9, k, k),
  ]);
  for (const instance of [...smallInstances(500, 8), ...larger]) {
    const asSets = { sets: renumbered(setsOf(instance), 80, random), k: instance.k };
    const result = await solve(asSets);
    expect(result).toMatchObject({ status: "optimal", colours: (await solve(instance)).colours });
    expect(result.bottleneck.order.toSorted((a, b) => a - b)).toEqual(result.bottleneck.points);
    expect(verify(asSets, result).valid).toBe(true);
  }
});

test("lp takes sets that are runs, and says why it takes no others", async () => {
  const runs = {
    sets: [
      [10, 30],
      [30, 20],
      [10, 20, 30],
    ],
  };
  expect(await solve(runs, { method: "lp" })).toMatchObject({ colours: 1, lp: { value: 1 } });
  const triangle = {
    sets: [
      [1, 2],
      [2, 3],
      [1, 3],
    ],
  };
  await expect(solve(triangle, { method: "lp" })).rejects.toMatchObject({
    place: { field: "method" },
    message: /not runs/,
  });
  await expect(solve({ ...runs, fixed: [{ point: 10, colour: 4 }] }, { method: "lp" })).rejects.toThrow(
    /cannot keep points fixed/,
  );
});

test("colourAll colours masts that nothing hears, and the result says what it was solved for", async () => {
  const instance = {
    sets: [[1, 2]],
    masts: [{ name: "A" }, { name: "B", line: "L", position: 2 }, { latitude: 1, longitude: 2 }],
  };
  const result = await solve(instance, { colourAll: true });
  expect(result).toMatchObject({ colourAll: true, colours: 2 });
  expect(result.colouring.map(({ point, colour, ...mast }) => mast)).toEqual(instance.masts);
  expect(verify(instance, result).provenOptimal).toBe(true);
  expect(verify(instance, { ...result, colourAll: false }).bound).toBe("rejected");
  await expect(solve({ intervals: [[1, 1e12]], colourAll: true })).rejects.toMatchObject({
    name: "SizeError",
  });
});

test("no sets need no colours", async () => {
  expect(await solve({ sets: [[]] })).toEqual({
    status: "optimal",
    k: 1,
    colours: 0,
    lowerBound: 0,
    colouring: [],
  });
});

describe("fixed points", () => {
  const fix = (...pairs) => pairs.map(([point, colour]) => ({ point, colour }));

  test("that cannot be met are named with their set", async () => {
    const masts = ["Ash", "Birch", "Cairn"].map((name, position) => ({ name, position }));
    const error = await solve({ sets: [[1, 3], [2]], masts, fixed: fix([1, 957], [3, 957]) }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(
      'the set {"Ash", "Cairn"} needs 1 unique colour, but {"Ash", "Cairn"} share colour 957',
    );
    await expect(solve({ intervals: [[4, 6]], k: 3, fixed: fix([5, 0]) })).rejects.toThrow(
      "the interval [4, 6] needs 3 unique colours, but {5} must stay uncoloured",
    );
  });

  test("may need more points between two ends than k, however long the stretch", async () => {
    const instance = {
      intervals: [
        [1, 1e12],
        [3, 1e12 + 2],
      ],
      fixed: fix([1, 5], [2, 5], [1e12 + 1, 8], [1e12 + 2, 8]),
    };
    const result = await solve(instance);
    expect([result.colours, verify(instance, result).provenOptimal]).toEqual([2, true]);
  });

  test("on different lines count together", async () => {
    const lines = ["A", "B"].map((name) => ({ name, intervals: [[1, 3]] }));
    const instance = {
      lines,
      fixed: [
        { line: "A", point: 1, colour: 5 },
        { line: "B", point: 9, colour: 7 },
      ],
    };
    const result = await solve(instance);
    expect(result).toMatchObject({
      colours: 2,
      colouring: expect.arrayContaining(instance.fixed),
      bottleneck: { by: "fixed" },
    });
    expect(verify(instance, result).provenOptimal).toBe(true);
    expect(verify({ lines }, result).bound).toBe("rejected");
  });

  test("that settle the bound by themselves still report it", async () => {
    const seen = [];
    await solve(
      {
        sets: [
          [1, 2],
          [2, 3],
          [1, 3],
        ],
        fixed: fix([1, 4], [2, 5], [3, 6]),
      },
      { onProgress: (progress) => seen.push(progress) },
    );
    expect(seen).toEqual([{ colours: 3, lowerBound: 3, effortSpent: 0 }]);
  });

  test("on hard lines get a bottleneck on one of them", async () => {
    const lines = [1, 2].map((seed) => ({
      name: `line ${seed}`,
      intervals: uniform(30, 80, 2, seed).intervals,
    }));
    const fixed = lines.flatMap(({ name }) =>
      [5, 12, 19, 26].map((point) => ({ line: name, point, colour: 1 + (point % 2) })),
    );
    const instance = { lines, fixed, k: 2 };
    const result = await solve(instance);
    expect([result.bottleneck.by, verify(instance, result).provenOptimal]).toEqual(["search", true]);
  });

  test("inside a window that search refutes without them leave its certificate valid", async () => {
    const instance = { ...uniform(30, 60, 2, 8), fixed: fix([2, 1], [11, 2], [22, 2]) };
    const result = await solve(instance);
    expect([result.colours, verify(instance, result).provenOptimal]).toEqual([6, true]);
    expect(result.bottleneck.certificate.steps[0].refutation).toBeDefined();
  });

  test("leave a long road optimal", async () => {
    const plain = road(1000, 4, 12, 2, 1);
    const { colouring, colours } = await solve(plain, { colourAll: true });
    const fixed = colouring
      .filter(({ point }) => point % 7 === 0)
      .map(({ point, colour }) => ({ point, colour: 900 + colour }));
    expect(await solve({ ...plain, fixed, colourAll: true })).toMatchObject({ status: "optimal", colours });
  });
});

describe("a search on sets", () => {
  const hard = scatteredSets(500, 1500, 3, 2, 9);

  test("gives the same true bracket twice when its budget ends, and reports its progress", async () => {
    const seen = [];
    const result = await solve(hard, { effort: 0.01, onProgress: (progress) => seen.push(progress) });
    expect(result.status).toBe("feasible");
    expect(verify(hard, result)).toMatchObject({ valid: true, bound: "proven" });
    expect(seen.at(-1)).toMatchObject({ colours: result.colours, lowerBound: result.lowerBound });
    expect(await solve({ ...hard, sets: hard.sets.toReversed() }, { effort: 0.01 })).toEqual(result);
  });

  test("stops when told, and can be taken up again", async () => {
    const stop = new AbortController();
    const result = await solve(hard, { effort: 1000, signal: stop.signal, onTurn: () => stop.abort() });
    const again = await solveWith(highs, hard, { effort: 0 }, { result, round: 1 });
    expect([result.status, verify(hard, result).valid]).toEqual(["feasible", true]);
    expect(again).toMatchObject({ colours: result.colours, lowerBound: result.lowerBound });
  });
});

test("clause learning colours a part that nothing else touches, and keeps its fixed colours", async () => {
  const fixed = [
    { point: 1, colour: 9 },
    { point: 20, colour: 4 },
    { point: 99, colour: 6 },
  ];
  const instance = { ...discs(30, 3, 1, 2), fixed };
  const { system } = compileSets(problemOf(instance), []);
  const { colours } = await solve(instance);
  const refuter = new SetRefuter(new SetContext(system, ample(), new Random(1), false), colours);
  const through20 = system.through[system.first[19]];
  await refuter.examine(through20, new Int32Array(system.points), 1e9);
  const colourAt = Object.fromEntries(
    refuter.mended.points.map((point, index) => [point + 1, refuter.mended.colours[index]]),
  );
  expect(colourAt[20]).toBe(2);
  expect(meets({ sets: instance.sets.filter((set) => set[0] in colourAt) }, colourAt)).toBe(true);
});
