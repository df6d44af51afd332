// Planners' files, through the endpoint.

import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { EXPORTS, readInstance, solve } from "../../src/index.ts";
import { asCsv, asGeoJson } from "../support/maps.ts";
import { haversine, placeOf, scatteredMasts } from "../support/masts.ts";
import { workbook } from "../support/workbook.ts";
import { form, sharedWorker } from "./client.ts";

const api = sharedWorker();

const ROWS = [
  ["name", "km", "channel"],
  ["Ash", 0, 7],
  ["Elm", 1, 7],
  ["Oak", 9, 8],
];
const TABLE = ROWS.join("\n");
const MASTS = scatteredMasts(12, [10, 50], 2, 1, 1).map((mast, at) => ({ name: `M${at}`, ...mast }));

test("a table, its gzip and its workbook are solved once, and the link keeps the coverage", async () => {
  const { id, coverage } = (await api.solve(TABLE, "range=1km&k=2")).body;
  expect(coverage).toEqual((await solve(readInstance(TABLE, { range: 1, k: 2 }))).coverage);
  for (const sent of [gzipSync(TABLE), form({ file: new File([workbook({ Masts: ROWS })], "masts.xlsx") })])
    expect((await api.solve(sent, "range=1000m&k=2")).hit).toBe(true);
  const stored = (await api.result(id)).body;
  expect(stored).toMatchObject({
    coverage: { unit: "km", noMast: 6 },
    instance: { coverage: { unit: "km" } },
  });
  expect((await api.solve(stored.instance, "range=5")).body.coverage.noMast).toBe(0);
});

test("a file is read in full when it unpacks past the quick limits, and refused past the real ones", async () => {
  const padded = (bytes) => gzipSync(`1 2\n#${"-".repeat(bytes)}\n`);
  expect((await api.solve(padded(2e6))).body.colours).toBe(1);
  expect((await api.solve(padded(2e7))).body).toMatchObject({ status: 413, limit: "MAX_BODY_BYTES" });
});

test("gzip of very many members is refused", async () => {
  const members = Buffer.concat([gzipSync("1 2\n"), ...new Array(80_000).fill(gzipSync(""))]);
  expect((await api.solve(members)).body).toMatchObject({
    status: 413,
    detail: expect.stringContaining("members"),
  });
});

test("verify checks the plan in use, and names the stretch that fails", async () => {
  const { body } = await api.verify(TABLE, "range=1&channelColumn=channel");
  expect(body).toMatchObject({ unit: "km", violations: [{ clashes: [7], heard: [{ from: 0, to: 1 }] }] });
});

test("a refusal lists all bad rows", async () => {
  const { body } = await api.solve(`${TABLE}\nYew,far,1\nFir,,2`, "range=1");
  expect(body).toMatchObject({ status: 400, badRowCount: 2, badRows: [{ row: 5 }, { row: 6 }] });
});

test("over an area, each stored set keeps the spot that hears it", async () => {
  const { id } = (await api.solve(asCsv(MASTS))).body;
  const { sets, masts, ground } = (await api.result(id)).body.instance;
  expect(sets.length).toBeGreaterThan(20);
  for (const [index, set] of sets.entries()) {
    const spot = ground.spots.slice(2 * index, 2 * index + 2);
    expect(masts.flatMap((mast, at) => (haversine(placeOf(mast), spot) <= mast.range ? at + 1 : []))).toEqual(
      set,
    );
  }
});

test("a route comes in the form, and plan.geojson reads back as the same instance", async () => {
  const file = new File([asCsv(MASTS)], "masts.csv");
  const path = [
    [9.9, 50],
    [10.1, 50],
  ];
  const route = new File([asGeoJson([], [{ name: "Road", path }])], "road.geojson");
  const { id, input } = (await api.solve(form({ file, route }))).body;
  expect(input.receivers).toBe("route");
  const { instance, ...result } = (await api.result(id)).body;
  const { body: map } = await api.get(`/api/v1/results/${id}/plan.geojson`);
  expect(map).toEqual(JSON.parse([...EXPORTS["plan.geojson"].write(instance, result)].join("")));
  expect((await api.solve(map)).hit).toBe(true);
  const [failing] = (await api.verify(form({ file, route, plan: "[]" }))).body.violations;
  expect(failing).toMatchObject({ heard: [{ line: "Road" }], place: { latitude: expect.closeTo(50) } });
  expect((await api.solve(asCsv(MASTS), "route=road.gpx")).body).toMatchObject({
    status: 400,
    field: "route",
  });
});

test("a floor is picked by where, planned in metres, and stored whole", async () => {
  const table = "name,x (m),y (m),floor\nA,2,3,1\nB,12,3,1\nC,7,9,1\nD,7,8,2";
  const { id, colours, colouring, input } = (await api.solve(table, "range=15m&where=floor=1")).body;
  expect([colours, input.leftOut, colouring[0]]).toEqual([3, 1, expect.objectContaining({ x: 2, y: 3 })]);
  const stored = (await api.result(id)).body;
  expect(stored.instance.ground.unit).toBe("m");
  expect((await api.verify(stored)).body.valid).toBe(true);
});

test("route=none, in the query or a form, ignores a map's lines", async () => {
  const map = asGeoJson(MASTS, [
    {
      name: "Road",
      path: [
        [10, 50],
        [10.1, 50],
      ],
    },
  ]);
  const answers = [
    api.solve(map),
    api.solve(map, "route=none"),
    api.solve(form({ file: map, route: "none" })),
  ];
  expect((await Promise.all(answers)).map(({ body }) => body.input.receivers)).toEqual([
    "route",
    "area",
    "area",
  ]);
});
