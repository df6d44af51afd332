// Floors and national grids. The geometry here is plain Pythagoras, and shares nothing with the product's.

import { describe, expect, it } from "vitest";
import { EXPORTS, readInstance, readPlan, solve, verify, withReach } from "../../../src/index.ts";
import { asCsv, asKml, read } from "../../support/maps.ts";
import { dice, refusal, remedies, thrown, warnings } from "../helpers.ts";

const FLOOR = "name,x (m),y (m)\nA,2,3\nB,12,3\nC,7,9";
const range = "15m";

/** Masts in a square of 100 m, far from the grid's origin. */
function scattered(count, seed) {
  const roll = dice(seed);
  return Array.from({ length: count }, (_, at) => ({
    name: `M${at}`,
    x: 530_000 + roll(1000) / 10,
    y: 6_180_000 + roll(1000) / 10,
    range: 15 + roll(150) / 10,
  }));
}

const tableOf = (masts) =>
  ["name,x (m),y (m),range (m)", ...masts.map(({ name, x, y, range }) => [name, x, y, range])].join("\n");
const heardAt = (masts, [x, y]) =>
  masts.flatMap((mast, at) => (Math.hypot(mast.x - x, mast.y - y) <= mast.range ? [at + 1] : []));
const written = (name, instance, result) => [...EXPORTS[name].write(instance, result)].join("");

describe("x and y", () => {
  it.each([
    [FLOOR, {}],
    ["name,X_m,Y_m\nA,2,3\nB,12,3\nC,7,9", { range: 15 }],
    ["name,x,y\n,m,m\nA,2,3\nB,12,3\nC,7,9", {}],
    ["name;x;y\nA;2 m;3 m\nB;12 m;3 m\nC;7 m;9 m", {}],
    ["name,x,y\nA,2.000,3.000\nB,12.000,3.000\nC,7.000,9.000", { unit: "m" }],
    ["name,along,across\nA,2,3\nB,12,3\nC,7,9", { xColumn: "along", yColumn: "across", unit: "m" }],
    ["name,x (m),y (km)\nA,2,0.003\nB,12,0.003\nC,7,0.009", { range: "0.015km" }],
  ])("are read from %j with %j, with no warning", (text, options) => {
    const { input, ...instance } = readInstance(text, { range, ...options });
    expect(instance.masts[1]).toEqual({ name: "B", x: 12, y: 3, range: 15 });
    expect(instance).toEqual(read(FLOOR, { range }));
    expect(input).toMatchObject({ unit: "m", receivers: "area", warnings: [] });
  });

  it.each(["Easting,Northing", "ECoord,NCoord", "x,y"])("under %s are metres, with a warning", (header) => {
    const text = FLOOR.replace("x (m),y (m)", header);
    expect(read(text, { range })).toEqual(read(FLOOR, { range }));
    expect(remedies(text, { range })).toEqual(["unit=m", "unit=ft"]);
    expect(readInstance(text, { range: 15 })).toMatchObject({
      ground: { unit: "length" },
      input: { warnings: [] },
    });
  });

  it("are never degrees if they have a unit, and say so if they are taken for degrees", () => {
    const fine = "A,2.125,3.125";
    expect(read(`name,x (m),y (m)\n${fine}`, { range }).masts[0].x).toBe(2.125);
    expect(remedies(`name,x,y\n${fine}`, { range })).toEqual(["unit=m"]);
    const { message } = refusal(FLOOR, { range, longitudeColumn: "x (m)", latitudeColumn: "y (m)" });
    expect(message).toContain("set xColumn and yColumn");
  });

  it.each([
    [`${FLOOR}\nD,1e12,0`, {}, "Row 5"],
    [FLOOR, { xColumn: "y (m)", yColumn: "y (m)" }, "same column"],
    [
      FLOOR,
      {
        route: asKml(
          [],
          [
            {
              name: "R",
              path: [
                [1, 1],
                [1, 2],
              ],
            },
          ],
        ),
      },
      "must be a table of x and y",
    ],
    ["lat,lon\n50,10", { route: "x (m),y (m)\n0,0\n9,9" }, "placed by latitude and longitude"],
    ['{"sets":[[1]],"masts":[{"x":1}]}', {}, "masts[0].y"],
    ['{"sets":[[1]],"masts":[{"x":1,"y":1}],"ground":{}}', {}, "ground.unit"],
  ])("are refused in %j with %j", (text, options, words) =>
    expect(refusal(text, { range, ...options }).message).toContain(words),
  );

  it("place the spots of a survey, and of what is heard", () => {
    const survey = read("x (m),y (m),AP1,AP2\n1,2,-50,-60\n3,4,-70,-55", { kind: "survey", threshold: -67 });
    const heard = read("x (m),y (m),name\n1,2,A\n1,2,B\n3,4,B", { kind: "heard" });
    for (const { ground } of [survey, heard]) expect(ground).toEqual({ unit: "m", spots: [1, 2, 3, 4] });
  });
});

describe.each([1, 2, 3])("on the flat plan of seed %d", (seed) => {
  const masts = scattered(14, seed);
  const roll = dice(seed);

  it("the sets are those that a sampling hears, and each is heard at its spot", () => {
    const { sets, ground } = read(tableOf(masts));
    const known = new Set(["", ...sets.map(String)]);
    const samples = Array.from({ length: 5000 }, () => [
      529_970 + roll(16_001) / 100.3,
      6_179_970 + roll(16_001) / 100.3,
    ]);
    expect(samples.filter((place) => !known.has(String(heardAt(masts, place))))).toEqual([]);
    expect(sets.map((_, at) => heardAt(masts, ground.spots.slice(2 * at, 2 * at + 2)))).toEqual(sets);
  });

  it("a route hears what a walk along it does, whatever its own unit", () => {
    const route = "x (km),y (km)\n530,6180\n530.06,6180.08\n530.1,6180.05";
    const { coverage } = read(tableOf(masts), { route });
    const [{ points, from, to, ends }] = coverage.tracks;
    expect([coverage.unit, ends]).toEqual(["m", [0, 150]]);
    for (let along = 0.013; along < 150; along += 0.37) {
      const [x, y] = along < 100 ? [0.6 * along, 0.8 * along] : [0.8 * along - 20, 140 - 0.6 * along];
      const heard = points.filter((_, at) => from[at] <= along && along <= to[at]);
      expect(heard).toEqual(heardAt(masts, [530_000 + x, 6_180_000 + y]));
    }
  });

  it("the same masts by latitude and longitude need as many colours, and leave as much unserved", async () => {
    const degree = (6_371_008.8 * Math.PI) / 180;
    const onGlobe = masts.map(({ name, x, y, range }) => ({
      name,
      latitude: 50 + (y - 6_180_000) / degree,
      longitude: 10 + (x - 530_000) / degree / Math.cos((50 * Math.PI) / 180),
      range: Number((range / 1000).toFixed(6)),
    }));
    const both = (options) =>
      Promise.all(
        [tableOf(masts), asCsv(onGlobe)].map((text) =>
          solve(readInstance(text, { colourAll: true, ...options })),
        ),
      );
    for (const k of [1, 2]) {
      const [flat, round] = await both({ k });
      expect([flat.status, flat.colours]).toEqual(["optimal", round.colours]);
    }
    const [{ unserved: flat }, { unserved: round }] = await both({ channels: [1] });
    expect([flat.unit, round.unit]).toEqual(["m²", "km²"]);
    expect(flat.amount / round.amount / 1e6).toBeCloseTo(1, 2);
  });
});

describe("a flat plan", () => {
  it("has the levels of its sectors, which turn clockwise from the y axis", () => {
    const { spots, ground, sampling } = read("x (ft),y (ft),azimuth\n100,200,90", {
      range: 50,
      margin: 9,
      azimuthColumn: "azimuth",
    });
    expect([sampling.step, ground.unit, spots.length > 20]).toEqual([5, "ft", true]);
    for (const [at, { levels }] of spots.entries()) {
      const [east, north] = [ground.spots[2 * at] - 100, ground.spots[2 * at + 1] - 200];
      const loss = Math.min(25, 12 * ((Math.atan2(north, east) * 180) / Math.PI / 65) ** 2);
      expect(levels[0]).toBeCloseTo(35 * Math.log10(50 / Math.hypot(east, north)) - loss, 1);
    }
  });

  it("takes another range or a margin without its table", () => {
    const stored = read(FLOOR, { range });
    expect(withReach(stored, { range: 6 })).toEqual(read(FLOOR, { range: "6m" }));
    expect(read(JSON.stringify(stored), { margin: 9 })).toEqual(read(FLOOR, { range, margin: 9 }));
  });

  it("has x and y in its result, its plan and its problems, and no GeoJSON", async () => {
    const text = FLOOR.replaceAll(/^\w+,/gm, "");
    const instance = readInstance(text, { range });
    const result = await solve(instance);
    expect(result.colouring[0]).toEqual({ point: 1, colour: expect.any(Number), x: 2, y: 3 });
    const plan = written("plan.csv", instance, result);
    expect(verify(instance, readPlan(plan, instance)).valid).toBe(true);
    for (const current of [plan, JSON.stringify(result)])
      expect((await solve(readInstance(text, { range, current }))).changes).toBe(0);
    expect(warnings(text, { range, current: plan })).toBe("");
    expect(thrown(() => written("plan.geojson", instance, result)).message).toContain(
      "latitude and longitude",
    );
    const short = readInstance(text, { range, channels: [1] });
    expect(written("problems.csv", short, await solve(short))).toMatch(
      /area,unit,x,y,.*\r\nunserved,,,,[\d.]+,m²,-?\d/,
    );
  });
});

it("a survey's coordinates lend no unit to its verdict, which has no positions", () => {
  const options = { kind: "survey", mastColumns: "AP", threshold: -70, margin: 10 };
  const survey = readInstance("lat,lon,AP1,AP2\n50.1,10.1,-60,-61", options);
  const { valid, unit } = verify(survey, { colouring: [1, 2].map((point) => ({ point, colour: 1 })) });
  expect([valid, unit]).toEqual([false, undefined]);
});
