import { describe, expect, test } from "vitest";
import {
  EXPORTS,
  readInstance,
  readPlan,
  sheetCsv,
  solve,
  validateInstance,
  verify,
} from "../../../src/index.ts";
import { asCsv, asGeoJson, asKml, read } from "../../support/maps.ts";
import { district, heardBy, placeOf } from "../../support/masts.ts";
import { thrown } from "../helpers.ts";

const written = (name, instance, result) => [...EXPORTS[name].write(instance, result)].join("");
const bare = (colouring) => colouring.map(({ point, colour }) => ({ point, colour }));

/** What RFC 7946 asks of the geometries that are written. */
function expectStandard({ type, crs, features }) {
  expect([type, crs]).toEqual(["FeatureCollection", undefined]);
  for (const { geometry, ...feature } of features) {
    expect(feature).toEqual({ type: "Feature", properties: expect.any(Object) });
    const depth = { Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2 }[geometry.type];
    for (const position of [geometry.coordinates].flat(depth))
      expect(position.map((degrees, axis) => Math.abs(degrees) <= [180, 90][axis])).toEqual([true, true]);
    if (!geometry.type.endsWith("LineString")) continue;
    for (const path of [geometry.coordinates].flat(depth - 1)) {
      expect(path.length).toBeGreaterThan(1);
      expect(path.filter((to, leg) => leg > 0 && Math.abs(to[0] - path[leg - 1][0]) > 180)).toEqual([]);
    }
  }
}

const CASES = [
  [15.6, 78.2],
  [179.99, -16.8],
].flatMap((centre, seed) => {
  const { masts, routes } = district(centre, seed);
  return [
    [`an area at ${centre}`, asGeoJson(masts)],
    [`routes at ${centre}`, asGeoJson(masts, routes)],
  ];
});

describe.each(CASES)("for %s", (_, file) => {
  const instance = readInstance(file, { k: 2, colourAll: true });

  test("plan.geojson is standard, holds the whole plan, and reads back as the instance", async () => {
    const result = await solve(instance);
    const text = written("plan.geojson", instance, result);
    const map = JSON.parse(text);
    expectStandard(map);
    const all = (role) => map.features.filter(({ properties }) => properties.cfcolour === role);
    expect(all("mast").map(({ properties }) => [properties.channel, properties.range_km])).toEqual(
      result.colouring.map(({ point, colour }) => [colour, instance.masts[point - 1].range]),
    );
    expect(all("gap").map(({ properties: { route, from_km, to_km } }) => [route, from_km, to_km])).toEqual(
      (instance.input.gaps ?? []).map(({ line, from, to }) => [line, from, to]),
    );
    expect(all("bottleneck")[0].geometry.coordinates).toEqual(
      result.bottleneck.points.map((point) => placeOf(instance.masts[point - 1])),
    );
    expect(read(text)).toEqual({ ...instance, input: undefined });
    expect(readPlan(text, instance)).toEqual({ colouring: bare(result.colouring), k: 2, colourAll: true });
  });

  test("verify gives each failing set a place that hears exactly its masts", () => {
    const { violations } = verify({ ...instance, colourAll: false }, []);
    expect(violations).toHaveLength(instance.sets.length);
    for (const { set, place, heard } of violations) {
      expect(heardBy(instance.masts, placeOf(place))).toEqual(set);
      expect(heard !== undefined).toBe(instance.input.receivers === "route");
    }
  });
});

test("plan.geojson keeps the plan in use and its locks", async () => {
  const table = "lat,lon,ch,keep\n46,7,12,yes\n46,7.01,12,\n46,7.02,,yes\n46,7.03,,";
  const instance = read(table, { range: "1km", channelColumn: "ch", lockedColumn: "keep" });
  const free = { ...instance, fixed: instance.fixed.slice(0, 1) };
  expect(read(written("plan.geojson", free, await solve(free)))).toEqual({ ...free, k: 1 });
});

test("plan.geojson is refused for masts without coordinates", async () => {
  const instance = readInstance("name,km\nAsh,1", { range: 1 });
  const result = await solve(instance);
  expect(thrown(() => written("plan.geojson", instance, result)).message).toMatch(/latitude and longitude/);
});

describe("a plan as a table", async () => {
  const { masts } = district([7, 46], 2);
  // Names repeat, three masts share a place, and the coordinates have more digits than a spreadsheet shows.
  const awkward = [...masts, { ...masts[1], name: "Twin" }, { ...masts[1], name: "Triplet" }].map(
    (mast, index) => ({
      ...mast,
      name: index % 3 === 2 && index < 14 ? "Operator" : mast.name,
      longitude: mast.longitude + 1.23456e-9,
    }),
  );
  const instance = readInstance(asCsv(awkward), { colourAll: true });
  const result = await solve(instance);
  const [header, ...rows] = written("plan.csv", instance, result).trim().split("\r\n");

  test("has the coordinates, and is matched by them after sorting and rounding", () => {
    expect(header).toBe("name,line,position,channel,latitude,longitude");
    const saved = rows.toReversed().map((row) => row.replace(/[\d.]+$/, (cell) => Number(cell).toFixed(7)));
    const { colouring } = readPlan([header, ...saved].join("\n"), instance);
    expect(colouring.toReversed()).toEqual(bare(result.colouring));
  });

  test("may be the user's own table, or the table of a map's points", () => {
    for (const file of [asCsv(awkward), asKml(awkward)])
      expect(readPlan([...sheetCsv(file, {}, result)].join(""), instance).colouring).toEqual(
        bare(result.colouring),
      );
  });

  test("may go by names alone, and never guesses a mast", () => {
    expect(readPlan("name,channel\nTwin,4", instance).colouring).toEqual([{ point: 15, colour: 4 }]);
    const refused = (text) => thrown(() => readPlan(text, instance)).message;
    expect(refused("name,channel\nOperator,4")).toMatch(/the name of 4 masts/);
    expect(refused("lat,lon,channel\n46.5,7,4")).toMatch(/Row 2 .*46.5, 7, where no mast stands/);
    expect(refused(`name,lat,lon,channel\nOak,${masts[1].latitude},${masts[1].longitude},4`)).toMatch(
      /3 masts stand at 4\d\.\d+, /,
    );
  });
});

test.each([
  [{ spots: [7] }, "ground.spots"],
  [{ spots: [7, 91] }, "ground.spots[0]"],
  [{ routes: [{ name: "A", path: [[7, 46]] }] }, "ground.routes[0].path"],
  [
    {
      routes: [
        {
          name: "A",
          path: [
            [7, 46],
            [181, 46],
          ],
        },
      ],
    },
    "ground.routes[0].path[1]",
  ],
  [{ rivers: [] }, "ground.rivers"],
])("the ground %j is refused", (ground, field) => {
  expect(thrown(() => validateInstance({ sets: [[1]], ground })).place).toEqual({ field });
});
