import { describe, expect, test } from "vitest";
import { EXPORTS, readInstance, SizeError, solve, withReach } from "../../src/index.ts";
import { levelOf, missedShare } from "../support/levels.ts";
import { mastTable } from "../support/masts.ts";
import { sectorTable } from "../support/spot-families.ts";
import { read, refusal, remedies, warnings } from "./helpers.ts";

/** Each spot as "A -60, B -70". */
const heard = ({ spots, masts }) =>
  spots.map(({ points, levels }) =>
    points.map((point, at) => `${masts[point - 1].name} ${levels[at]}`).join(", "),
  );

describe("a survey", () => {
  const asked = { kind: "survey", threshold: -70 };
  const table = "floor,AP1,AP2,AP3\n1,-60,100,-75.5\n2,,-61 dBm,100\n";

  test("says which columns were masts, and a positive filler is never a signal", () => {
    const instance = readInstance(table, asked);
    expect(heard(instance)).toEqual(["AP1 -60, AP3 -75.5", "AP2 -61"]);
    expect(instance.input).toMatchObject({
      mastColumns: ["AP1", "AP2", "AP3"],
      unheard: [100],
      unusedColumns: ["floor"],
    });
    expect(remedies(table, asked)).toEqual(["mastColumns=AP", "unheard=100"]);
    expect(warnings(table, { ...asked, mastColumns: "ap", unheard: 100 })).toBe("");
  });

  test("a least level that fills the table means not heard, with a warning", () => {
    const filled = `A1,A2\n${"-60,-105\n".repeat(30)}`;
    expect(heard(readInstance(filled, asked))[0]).toBe("A1 -60");
    expect(warnings(filled, asked)).toContain("Read -105 as not heard");
  });

  test("warns of a column of levels that is left out", () => {
    const other = "AP1,AP2,AP3,Guest\n-60,-70,-80,-65\n";
    expect(warnings(other, { ...asked, mastColumns: "AP" })).toContain('"Guest" looks like levels');
  });

  test("places its spots along a line, or at coordinates", () => {
    expect(read("km,A,B\n1.5,-60,-70\n", asked).spots).toEqual([
      { points: [1, 2], levels: [-60, -70], position: 1.5 },
    ]);
    const { ground, masts } = read("lat,lon,A,B\n-33.5,-70.25,-60,-70\n", asked);
    expect([ground.spots, masts]).toEqual([
      [-70.25, -33.5],
      [{ name: "A" }, { name: "B" }],
    ]);
  });

  test.each([
    [table, { threshold: undefined }, "Levels need a threshold"],
    [table, { mastColumns: "WAP" }, 'No header starts with "WAP"'],
    [`${table}3,-60,loud,-70`, { mastColumns: "AP" }, 'Row 4 has "loud" under "AP2"'],
    ["A1,A2\n60,70\n", { mastColumns: "A" }, "No level is below 0"],
  ])("refuses %j with %j", (text, options, cause) => {
    expect(refusal(text, { ...asked, ...options }).message).toMatch(cause);
  });
});

describe("rows with a level", () => {
  const table = "km,cell,RxLev (dBm)\n0,A,-60\n0,B,-118\n1,A,-118\n1,B,-60\n";
  const asked = { kind: "heard", threshold: -95 };

  test("without a threshold, the level is not used, and that is said", () => {
    expect(warnings(table, { kind: "heard" })).toContain('"RxLev (dBm)" looks like levels');
    expect(warnings(table, { kind: "heard", levelColumn: "none" })).toBe("");
  });

  test("two masts that are far apart in level share a channel", async () => {
    const instance = readInstance(table, { ...asked, margin: 9 });
    expect(heard(instance)).toEqual(["A -60, B -118", "A -118, B -60"]);
    expect((await solve(instance)).colouring.map(({ colour }) => colour)).toEqual([1, 1]);
  });

  test("at coordinates, repeated readings give their median", () => {
    const log = "lat,lon,cid,RSRP\n50,10,7,-70\n50,10,8,-80\n50.01,10,8,-70\n50,10,7,-90\n50,10,7,-72\n";
    const instance = readInstance(log, asked);
    expect([heard(instance), instance.ground.spots]).toEqual([
      ["7 -72, 8 -80", "8 -70"],
      [10, 50, 10, 50.01],
    ]);
    expect(instance.input.warnings).toEqual([expect.stringMatching(/2 rows repeat.*row 5.*median/)]);
  });

  test("of two columns of levels, one must be chosen", () => {
    expect(refusal("km,cell,RSRP,RSSI\n0,A,-90,-60\n", asked).place.field).toBe("levelColumn");
  });
});

describe("levels from a map", () => {
  const line = "name,km\nA,0\nB,3\n";
  const route = "lat,lon\n49.97,9.97\n50,10\n50.01,10.04";

  test("along a line they fall by the slope, and the edge of the reach has the threshold", () => {
    const instance = readInstance(line, { range: 2, margin: 9, threshold: -95, slope: 20, step: 1 });
    expect(instance.spots.map(({ position }) => position)).toEqual([-1.5, -0.5, 0.5, 1.5, 2.5, 3.5, 4.5]);
    expect(heard(instance)[2]).toBe("A -82.96, B -96.94");
    expect(read(line, { range: 2, margin: 9 }).sampling).toEqual({ step: 0.02, slope: 35, floor: -9 });
  });

  test("over an area, each spot has every level that matters, with the antenna pattern", () => {
    const { spots, masts, ground, sampling } = read(sectorTable(4, 2, 1), {
      range: "2km",
      margin: 9,
      beamwidth: 90,
    });
    expect(sampling.step).toBe(0.2);
    for (const [index, { points, levels }] of spots.entries()) {
      for (const [at, mast] of masts.entries()) {
        const [level, given] = [
          levelOf(mast, ground.spots.slice(2 * index, 2 * index + 2)),
          levels[points.indexOf(at + 1)],
        ];
        expect(Math.abs(Math.max(level, -9) - (given ?? -9))).toBeLessThan(0.01);
      }
    }
  });

  test.each([
    ["a route", mastTable(30, 3, 1), { route }],
    ["an area", mastTable(20, 2, 1), {}],
    ["sectors", sectorTable(9, 3, 1), { range: "2.5km" }],
  ])(
    "sampled afresh, a plan for %s seldom misses its margin, and one without it often does",
    async (_, table, options) => {
      const instance = readInstance(table, { ...options, margin: 9, k: 2 });
      expect(missedShare(instance, await solve(instance), 3000, 1)).toBeLessThan(0.005);
      expect(
        missedShare(instance, await solve(readInstance(table, { ...options, k: 2 })), 3000, 1),
      ).toBeGreaterThan(0.02);
    },
  );

  test("the step is widened to fit the limits, unless it was chosen", () => {
    const [table, options] = [mastTable(30, 3, 1), { margin: 9, maxIntervals: 4000 }];
    const { spots, input } = readInstance(table, options);
    expect(spots.length).toBeGreaterThan(700);
    expect(spots.length).toBeLessThanOrEqual(1000);
    expect(input.warnings).toEqual([expect.stringMatching(/apart, and not 100 m/)]);
    expect(refusal(table, { ...options, step: "100m" })).toBeInstanceOf(SizeError);
  });

  test("a stored instance takes a margin, or another range, as its table would", () => {
    const table = mastTable(8, 2, 1);
    const withMargin = read(table, { margin: 12 });
    for (const before of [{}, { margin: 3 }])
      expect(read(JSON.stringify(readInstance(table, before)), { margin: 12 }).spots).toEqual(
        withMargin.spots,
      );
    expect(withReach(withMargin, { range: "2km" }).spots).toEqual(
      read(table, { margin: 12, range: "2km" }).spots,
    );
    expect(read(JSON.stringify(readInstance(line, { range: 2 })), { margin: 9 })).toEqual(
      read(line, { range: 2, margin: 9 }),
    );
  });

  test.each([
    [mastTable(3, 1, 1), { step: 100 }, "step needs its unit"],
    [mastTable(3, 1, 1), { step: "0.001m" }, "Set a longer step"],
    [`${mastTable(3, 1, 1)}Far,-50,-170,1000`, {}, "over too much of the Earth"],
  ])("refuses %j with %j", (table, options, cause) => {
    expect(refusal(table, { margin: 9, ...options }).message).toContain(cause);
  });
});

test("stretches give no levels, so a margin on them is refused", async () => {
  await expect(solve(readInstance("name,from,to\nA,0,3\n", { kind: "masts", margin: 9 }))).rejects.toThrow(
    "margin needs levels",
  );
});

describe("sectors", () => {
  const range = "2km";
  const site = "name,lat,lon,azimuth,beamwidth\nS1,50,10,0,65\nS2,50,10,120°,\nS3,50,10,240,90\n";

  test("rows that share a place and differ in azimuth all stay on air, and that is said", async () => {
    const instance = readInstance(site, { range });
    expect(instance.masts.map(({ azimuth, beamwidth }) => [azimuth, beamwidth])).toEqual([
      [0, 65],
      [120, undefined],
      [240, 90],
    ]);
    expect(remedies(site, { range })).toEqual(["azimuthColumn=none"]);
    const result = await solve(instance);
    expect(result.colouring).toHaveLength(3);
    const again = readInstance([...EXPORTS["plan.geojson"].write(instance, result)].join(""));
    expect([again.masts, again.spots]).toEqual([instance.masts, instance.spots]);
    expect(read(site, { range, azimuthColumn: "none" }).sets).toEqual([[1, 2, 3]]);
  });

  test("any other azimuth gets a warning, and is used when it is named", () => {
    const apart = "lat,lon,bearing\n50,10,0\n50,10.01,90\n";
    expect(remedies(apart, { range })).toEqual(["azimuthColumn=bearing"]);
    expect(read(apart, { range, azimuthColumn: "bearing" }).masts[1].azimuth).toBe(90);
    expect(warnings("km,azimuth\n0,0\n0,180\n", { range })).toContain("Sectors need coordinates");
  });

  test("an azimuth that is no angle is a bad row", () => {
    expect(refusal(`${site}S4,50,10,400,65`, { range }).message).toMatch('Row 5 has "400" under "azimuth"');
  });
});

test("JSON is held to the limits on spots, levels and their pairs", () => {
  const points = Array.from({ length: 500 }, (_, at) => at + 1);
  const text = JSON.stringify({ spots: Array(10).fill({ points, levels: points }), threshold: 0 });
  expect(read(text, { maxIntervals: 40, maxMembers: 25_000 }).spots).toHaveLength(10);
  for (const [limits, field] of [
    [{ maxIntervals: 39 }, "spots"],
    [{ maxMembers: 19_999 }, "levels"],
    [{ maxMembers: 24_999 }, "levelPairs"],
  ])
    expect(refusal(text, limits)).toMatchObject({ name: "SizeError", place: { field } });
});
