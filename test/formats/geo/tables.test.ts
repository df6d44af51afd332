import { describe, expect, test } from "vitest";
import { previewTable, readInstance, SizeError, withReach } from "../../../src/index.ts";
import { asCsv, asGeoJson, read } from "../../support/maps.ts";
import { district, mastTable } from "../../support/masts.ts";
import { refusal, warnings } from "../helpers.ts";

const PAIR = [
  { name: "Ash", latitude: 52.71, longitude: -2.745, range: 2 },
  { name: "Elm", latitude: 52.725, longitude: -2.755, range: 2 },
];
const TABLE = "name,lat,lon\nAsh,52.71,-2.745\nElm,52.725,-2.755\n";
const range = "2km";

describe("coordinates in a table", () => {
  test.each([
    TABLE,
    "Masts of the west\n\nLongitude (WGS84),Site name,Latitude (WGS84)\n-2.745,Ash,52.71\n-2.755,Elm,52.725",
    "Name;Breitengrad;Längengrad\nAsh;52,71;-2,745\nElm;52,725;-2,755",
    'name,gps_lat,gps_lng\nAsh,"52,71","-2,745"\nElm,"52,725","-2,755"',
    `name\tlat\tlong\nAsh\t52°42'36"N\t2°44'42"W\nElm\t52°43'30"N\t2°45'18"W`,
    'name,"lat, lon"\nAsh,"52.71, -2.745"\nElm,"52.725, -2.755"',
    "name;geopos\nAsh;52.71,-2.745\nElm;52.725,-2.755",
    "name;lon/lat\nAsh;-2,745 52,71\nElm;-2,755 52,725",
    "WKT,name\nPOINT (-2.745 52.71),Ash\nPOINT (-2.755 52.725),Elm",
    "name  lat  lon\nAsh  52.71  -2.745\nElm  52.725  -2.755",
    "name,position,easting,northing,lat,lon\nAsh,roof,349654,312629,52.71,-2.745\nElm,pole,349051,314598,52.725,-2.755",
    "name,from,to,lat,lon\nAsh,2019,2031,52.71,-2.745\nElm,2020,2030,52.725,-2.755",
    '[{"name":"Ash","lat":52.71,"lng":-2.745},{"name":"Elm","lat":52.725,"lng":-2.755}]',
  ])("are read from %j", (text) => {
    const { masts, sets, input } = readInstance(text, { range });
    expect(masts).toEqual(PAIR);
    expect(sets.map(String).sort()).toEqual(["1", "1,2", "2"]);
    expect(input).toMatchObject({ receivers: "area", kind: "masts", unit: "km", range: 2 });
    expect(input.warnings.filter((warning) => !warning.includes("title"))).toEqual([]);
  });

  test("a guess at X and Y, or at the order of a pair, is said and can be overruled", () => {
    const xy = "name,X,Y\nAsh,-2.745,52.710\nElm,-2.755,52.725";
    expect(read(xy, { range }).masts).toEqual(PAIR);
    expect(warnings(xy, { range })).toMatch(/"X" and "Y" were read as longitude and latitude/);
    expect(warnings(xy, { range, longitudeColumn: "X", latitudeColumn: "Y" })).toBe("");
    const pairs = "name;where\nAsh;-2.745, 52.71\nElm;-2.755, 52.725";
    expect(warnings(pairs, { range })).toMatch(/"where" was read as latitude, then longitude/);
    expect(read(pairs, { range, longitudeColumn: "where" }).masts).toEqual(PAIR);
  });

  test("a position along a line comes first, unless coordinates are chosen or a route is given", () => {
    const both = "name,km,line,lat,lon\nAsh,1,A,52.71,-2.745\nElm,9,A,52.725,-2.755";
    const { lines, input } = readInstance(both, { range });
    expect(lines[0].masts).toEqual([
      { name: "Ash", position: 1 },
      { name: "Elm", position: 9 },
    ]);
    expect(input.remedies).toEqual([{ warning: 0, option: "latitudeColumn", value: "lat" }]);
    expect(warnings(both, { range, latitudeColumn: "none" })).toBe("");
    expect(read(both, { range, latitudeColumn: "lat" }).masts).toEqual(PAIR);
    expect(read(both, { range, route: "lat,lon\n52.7,-2.7\n52.73,-2.76" }).masts).toEqual(PAIR);
    expect(previewTable(both).roles).toEqual({ name: "name", position: "km", line: "line" });
    expect(previewTable(TABLE).roles).toEqual({ name: "name", latitude: "lat", longitude: "lon" });
  });

  test("a column that may be a position is asked about", () => {
    const table = "name,KM_L,lat,lon\nAsh,1.5,52.71,-2.745\nElm,9,52.725,-2.755";
    expect(refusal(table, { range: 2 }).place.field).toBe("positionColumn");
    const { masts, input } = readInstance(table, { range });
    expect(masts).toEqual(PAIR);
    expect(input.remedies.map(({ option, value }) => `${option}=${value}`)).toEqual([
      "positionColumn=KM_L",
      "positionColumn=none",
    ]);
    expect(warnings(table, { range, positionColumn: "none" })).toBe("");
  });

  test("columns without headers can be chosen", () => {
    const options = {
      range,
      nameColumn: "column 1",
      latitudeColumn: "column 2",
      longitudeColumn: "column 3",
    };
    expect(read(TABLE.replace(/.*\n/, ""), options).masts).toEqual(PAIR);
  });

  test("a range column has its unit, or is metres with a warning", () => {
    const ranged = (header, one, other) => `lat,lon,${header}\n52.71,-2.745,${one}\n52.725,-2.755,${other}`;
    const ranges = (text, options?) => read(text, options).masts.map((mast) => mast.range);
    expect(ranges(ranged("range", 897, 2500))).toEqual([0.897, 2.5]);
    expect(warnings(ranged("range", 897, 2500))).toMatch(
      /"range" does not say its unit, and was read in metres/,
    );
    expect(ranges(ranged("radius (mi)", 1, 0.5))).toEqual([1.609344, 0.804672]);
    expect(ranges(ranged("range", "800m", "2km"))).toEqual([0.8, 2]);
    expect(warnings(ranged("range", "800m", "2km"))).toBe("");
    expect(ranges(ranged("range_km", 1, ""), { range: "3km", rangeColumn: "range_km" })).toEqual([1, 3]);
    expect(refusal(ranged("range_km", 1, 35000)).message).toMatch(/Row 3 has a reach of 35000 km/);
    expect(warnings(ranged("range_km", 1, 0))).toMatch(/Heard nowhere, for want of a reach: row 3/);
  });

  test("the plan in use follows the masts past a row that is skipped", () => {
    const text = "name,lat,lon,ch,keep\nOak,,,3,\nAsh,52.71,-2.745,7,yes\nElm,52.725,-2.755,9,";
    const { masts, current, fixed, input } = readInstance(text, {
      range,
      channelColumn: "ch",
      lockedColumn: "keep",
      skipBadRows: true,
    });
    expect(masts).toEqual(PAIR);
    expect(current.map(({ point, colour }) => [point, colour]).join(" ")).toBe("1,7 2,9");
    expect(fixed).toEqual([{ point: 1, colour: 7 }]);
    expect(input.badRows).toMatchObject([{ row: 2 }]);
  });
});

describe("bad input", () => {
  test.each([
    [TABLE, { range: 2 }, /range needs its unit. Write 2m, 2km or 2mi/, { field: "range" }],
    [TABLE, { range: "20000km" }, /Check its unit/, { field: "range" }],
    [TABLE, {}, /not how far they reach/, { field: "range" }],
    [`${TABLE}Oak,95,-2`, { range }, /Row 4 .*within ±90/, { row: 4 }],
    [`${TABLE}Oak,52,181`, { range }, /Row 4 .*within ±180/, { row: 4 }],
    [`${TABLE}Oak,2°W,52°N`, { range }, /Row 4 has "52°N" under "lon"/, { row: 4 }],
    [`${TABLE}Oak,,\nFir,x,1`, { range }, /2 rows cannot be read/, { badRowCount: 2 }],
    ["name,lat,lon\nAsh,312629,349654", { range }, /projected/, { row: 2 }],
    ["lat,latitude,lon\n1,2,3", { range }, /Both "lat" and "latitude"/, { field: "latitudeColumn" }],
    [TABLE, { range, latitudeColumn: "north" }, /no column has that header/, { field: "latitudeColumn" }],
    ["a,b\n52.7,-2.7", { range, latitudeColumn: "a" }, /Set longitudeColumn/, { field: "longitudeColumn" }],
    [TABLE, { range, route: 5 }, /route must be a file's bytes or text/, { field: "route" }],
    [TABLE, { range, route: asGeoJson(PAIR) }, /In the route file: It holds no line/, { field: "route" }],
    [TABLE, { range, route: "lat,lon\n1,1\n99,1" }, /In the route file: Row 3 .*±90/, { field: "route" }],
  ])("%j with %j", (text, options, cause, place) => {
    const error = refusal(text, options);
    expect(error.message).toMatch(cause);
    expect(error.place).toMatchObject(place);
  });

  test("masts at 0, 0 are questioned only when the rest are far away", () => {
    expect(warnings(`${TABLE}Oak,0,0`, { range })).toMatch(
      /At 0, 0, far from the other masts: "Oak" \(row 4\)/,
    );
    expect(warnings("lat,lon\n0,0\n0.01,0.01", { range })).toBe("");
  });

  test("options and routes that play no part are named", () => {
    expect(warnings(TABLE, { range, ends: "masts" })).toMatch(/ends was not used/);
    const route = "lat,lon\n52.7,-2.7\n52.73,-2.76";
    expect(warnings("name,km\nAsh,1", { range, route })).toMatch(/routes were not used/);
    expect(warnings("[[1, 2]]", { route })).toMatch(/route was not used/);
  });

  test("heavy overlap gets spots, with a warning, and along a route its sets", () => {
    const [text, limits] = [mastTable(600, 200, 1), { maxIntervals: 20_000, maxMembers: 2_000_000 }];
    const { spots, input } = readInstance(text, limits);
    expect(spots.length).toBeGreaterThan(1000);
    expect(input.warnings).toEqual([expect.stringMatching(/overlap too heavily.*at spots/)]);
    expect(refusal(text, { ...limits, maxMembers: 1000 })).toBeInstanceOf(SizeError);
    expect(read(text, { ...limits, route: "lat,lon\n49.97,10\n50.03,10" }).sets.length).toBeGreaterThan(100);
  });
});

describe("along routes", () => {
  // On the equator a degree is 111.19508 km.
  const masts = "name,lat,lon\nAsh,0,10.1\nElm,0,10.2\nFar,3,10\nBeside,0.01,10.2";
  const route = "line,lat,lon\nMain,0,10\n,0,10.3\nBranch,0,10.2\n,0.1,10.2";

  test("every mast in reach counts, and gaps are in km of each route, its ends included", () => {
    const { sets, input } = readInstance(masts, { range, route });
    expect(sets.map(String)).toEqual(["1", "2", "2,4", "4"]);
    expect(input.receivers).toBe("route");
    expect(input.gaps.map(({ line, from, to }) => `${line} ${from.toFixed(3)} ${to.toFixed(3)}`)).toEqual([
      "Main 0.000 9.120",
      "Main 13.120 20.239",
      "Main 24.239 33.359",
      "Branch 3.112 11.120",
    ]);
    expect(input.warnings).toEqual(['Heard on no route: "Far" (row 4). Such a mast needs no channel.']);
  });

  test("a route that hears nothing, or whose leg bows, is questioned", () => {
    expect(warnings(masts, { range, route: "lon,lat\n0,10\n0,10.3" })).toMatch(/no route.*not swapped/);
    expect(warnings(TABLE, { range, route: "lat,lon\n52.7,-4\n52.7,-1" })).toMatch(
      /great circle.*passes 105\d m/,
    );
  });

  test("a stored instance takes another range or route as its file would", () => {
    const { masts, routes } = district([7, 46], 1);
    const [table, route] = [asCsv(masts), asGeoJson([], routes)];
    const area = read(table, { k: 2 });
    expect(withReach(area, { range: "900m" })).toEqual(read(table, { k: 2, range: "900m" }));
    const along = read(JSON.stringify(area), { route });
    expect(along).toEqual(read(table, { k: 2, route }));
    expect(read(JSON.stringify(along), { range: "1mi" })).toEqual(read(table, { k: 2, route, range: "1mi" }));
  });
});
