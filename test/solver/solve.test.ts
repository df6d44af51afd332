import { describe, expect, test } from "vitest";
import { InputError, solve, verify } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { byPoint, COUNTEREXAMPLE, isValid, optimum, smallInstances } from "../support/brute-force.ts";
import { highs } from "../support/engines.ts";
import { band, complete, road, uniform } from "../support/families.ts";

async function expectExact(instance, method, best = optimum(instance)) {
  const result = await solve(instance, { method });
  const context = JSON.stringify(instance);
  expect([result.status, result.colours, result.lowerBound], context).toEqual(["optimal", best, best]);
  expect(isValid(instance, byPoint(result.colouring)), context).toBe(true);
  return result;
}

describe.each(["auto", "lp"])("%s", (method) => {
  test("equals brute force on every instance of up to 4 points", async () => {
    const all = complete(4, 1).intervals;
    for (let subset = 0; subset < 2 ** all.length; subset++) {
      const intervals = all.filter((_, index) => subset & (1 << index));
      for (const k of [1, 2, 3, 4]) await expectExact({ intervals, k }, method);
    }
  });

  test("equals brute force on random instances, with a true bottleneck and no needless colour", async () => {
    for (const instance of smallInstances(method === "lp" ? 1000 : 2500, 1)) {
      const { colours, colouring, bottleneck } = await expectExact(instance, method);
      const inside = instance.intervals.filter(
        ([from, to]) => from >= bottleneck.from && to <= bottleneck.to,
      );
      expect(optimum({ intervals: inside, k: instance.k })).toBe(colours);
      expect(
        colouring.filter(({ point }) => isValid(instance, { ...byPoint(colouring), [point]: 0 })),
      ).toEqual([]);
      expect(new Set(colouring.map(({ colour }) => colour)).size).toBe(colours);
      expect(Math.max(...colouring.map(({ colour }) => colour))).toBe(colours);
    }
  });

  test("mirroring, shifting, shuffling and repeating keep the optimum", async () => {
    const random = new Random(2);
    for (const { intervals, k } of smallInstances(300, 2, 14, 30)) {
      const result = await solve({ intervals, k }, { method });
      const shift = Number.MAX_SAFE_INTEGER - 14;
      for (const move of [([from, to]) => [14 - to, 14 - from], ([from, to]) => [from + shift, to + shift]]) {
        const moved = await solve({ intervals: intervals.map(move), k }, { method });
        expect([moved.status, moved.colours]).toEqual(["optimal", result.colours]);
      }
      const shuffled = [...intervals, ...intervals].map((interval) => [random.below(1000), interval]);
      shuffled.sort((a, b) => a[0] - b[0]);
      expect(await solve({ intervals: shuffled.map(([, interval]) => interval), k }, { method })).toEqual(
        result,
      );
    }
  });

  test("a spent budget gives a checked colouring and a true bound, the same each time", async () => {
    const instance = uniform(60, 150, 3, 4);
    const result = await solve(instance, { method, effort: 1e-5 });
    expect(result.status).toBe("feasible");
    expect(verify(instance, result)).toMatchObject({ valid: true, bound: "proven", provenOptimal: false });
    expect(await solve(instance, { method, effort: 1e-5 })).toEqual(result);
  });

  test("the greatest count over several lines is the answer, and the bottleneck names its line", async () => {
    const lines = [
      {
        name: "branch",
        intervals: [
          [1, 2],
          [2, 3],
        ],
      },
      { name: "main", intervals: COUNTEREXAMPLE.intervals },
      { name: "planned", intervals: [] },
    ];
    const result = await solve({ lines }, { method });
    expect(result).toMatchObject({
      status: "optimal",
      colours: 3,
      bottleneck: { line: "main", from: 1, to: 4 },
    });
    expect(verify({ lines }, result).provenOptimal).toBe(true);
  });
});

test("the LP is below the optimum on the counterexamples", async () => {
  expect(await solve(COUNTEREXAMPLE, { method: "lp" })).toMatchObject({
    status: "optimal",
    colours: 3,
    lp: { value: 2 },
  });
  const intervals = [
    [1, 1],
    [2, 2],
    [3, 3],
    [4, 4],
    [5, 5],
    [1, 3],
    [3, 5],
    [1, 5],
  ];
  expect(await solve({ intervals, k: 2 }, { method: "lp" })).toMatchObject({ colours: 4, lp: { value: 3 } });
});

test("all intervals on n points need ⌊log₂ n⌋ + 1 colours", async () => {
  for (let points = 1; points <= 128; points++) {
    expect(await solve(complete(points, 1))).toMatchObject({
      status: "optimal",
      colours: Math.floor(Math.log2(points)) + 1,
    });
  }
});

test("greedy is valid for any k, and at most twice the optimum for k = 1", async () => {
  for (const instance of smallInstances(1500, 3)) {
    const { colours, colouring, lowerBound } = await solve(instance, { method: "greedy" });
    const best = optimum(instance);
    expect(isValid(instance, byPoint(colouring))).toBe(true);
    expect(lowerBound).toBeLessThanOrEqual(best);
    if (instance.k === 1) expect(colours).toBeLessThanOrEqual(2 * best);
  }
});

test("long stretches between interval ends change nothing, certificates included", async () => {
  const random = new Random(4);
  for (const { intervals, k } of smallInstances(400, 4, 12, 12)) {
    const longer = Array.from({ length: 13 }, () => random.below(3) === 0);
    const stretch = (width) => {
      const start = (point) => longer.slice(0, point).reduce((sum, long) => sum + (long ? width : 1), 0);
      return { intervals: intervals.map(([from, to]) => [start(from), start(to + 1) - 1]), k };
    };
    const { colours } = await solve(stretch(k));
    for (const method of ["auto", "lp"]) {
      const result = await solve(stretch(1e14), { method });
      expect([result.status, result.colours, verify(stretch(1e14), result).valid]).toEqual([
        "optimal",
        colours,
        true,
      ]);
    }
  }
});

test("a bound found by search stays on its own line and is as short as can be", async () => {
  const lines = [
    { name: "easy", ...road(50, 3, 6, 2, 1) },
    { name: "hard", ...band(60, 12, 2) },
  ].map(({ k, ...line }) => line);
  const { colours, bottleneck } = await solve({ lines, k: 2 });
  expect([colours, bottleneck.by, bottleneck.line, bottleneck.to - bottleneck.from + 1]).toEqual([
    6,
    "search",
    "hard",
    13,
  ]);
  expect((await solve(band(12, 12, 2))).colours).toBe(5);
});

test("no intervals need no colours", async () => {
  expect(await solve({ intervals: [] })).toEqual({
    status: "optimal",
    k: 1,
    colours: 0,
    lowerBound: 0,
    colouring: [],
  });
});

test("a huge k costs nothing on short intervals, and is refused on huge ones", async () => {
  expect(await solve(complete(6, 1), { k: 1e9 })).toMatchObject({ status: "optimal", k: 1e9, colours: 6 });
  await expect(solve({ intervals: [[1, 1e12]], k: 1e9 })).rejects.toThrow(/Lower k/);
  await expect(solve({ intervals: [[1, 1e12]], k: 1e6 })).rejects.toThrow(/Lower k/);
});

test.each([
  [{ k: 0 }, "k"],
  [{ method: "best" }, "method"],
  [{ effort: -1 }, "effort"],
  [{ efort: 2 }, "efort"],
  [{ onProgress: 5 }, "onProgress"],
  [{ signal: true }, "signal"],
])("the option %j is refused by name", async (options, field) => {
  const error = await solve(COUNTEREXAMPLE, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.place.field).toBe(field);
});

test("progress narrows the bounds down to the result", async () => {
  const reports = [];
  const result = await solve(uniform(100, 200, 4, 1), { onProgress: (progress) => reports.push(progress) });
  const gaps = reports.map(({ colours, lowerBound }) => colours - lowerBound);
  expect(gaps.length).toBeGreaterThan(2);
  expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
  expect(reports.at(-1)).toMatchObject({ colours: result.colours, lowerBound: result.lowerBound });
});

test.each(["auto", "lp"])("a signal from outside stops %s with its best result", async (method) => {
  const instance = uniform(1000, 2000, 8, 1);
  const result = await solve(instance, { method, effort: 1e6, signal: AbortSignal.timeout(1) });
  expect(result.status).toBe("feasible");
  expect(verify(instance, result).valid).toBe(true);
});

test("a resumed solve starts from the saved bounds", async () => {
  const instance = band(60, 12, 2);
  const quick = await solve(instance, { effort: 0 });
  const closed = await solveWith(highs, instance, {}, { result: quick, round: 1 });
  expect([quick.status, closed.status]).toEqual(["feasible", "optimal"]);
  expect(await solveWith(highs, instance, { effort: 0 }, { result: closed, round: 2 })).toEqual(closed);
});
