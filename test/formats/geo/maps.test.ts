import { gzipSync, strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readInstance, SizeError, solve } from "../../../src/index.ts";
import {
  asCsv,
  asGeoJson,
  asGpx,
  asKml,
  collection,
  feature,
  gpx,
  kml,
  read,
  rowsOf,
} from "../../support/maps.ts";
import { district } from "../../support/masts.ts";
import { workbook } from "../../support/workbook.ts";
import { refusal, warnings } from "../helpers.ts";

const range = "2km";
const point = feature("Point", [7, 46], { name: "Ash" });
const placemark = "<Placemark><Point><coordinates>7,46</coordinates></Point></Placemark>";
const line = (...longitudes) => longitudes.map((longitude) => [longitude, 46]);
const routesIn = (text) =>
  read(text, { range }).ground.routes.map(({ name, path }) => `${name}: ${path.length}`);

describe.each([
  ["in Wales", [-3.9, 52.6]],
  ["on the date line", [179.99, -16.8]],
])("the same masts %s", (_, centre) => {
  const { masts, routes } = district(centre, 3);
  const files = (lines) => ({
    geojson: asGeoJson(masts, lines),
    kml: asKml(masts, lines),
    gpx: asGpx(masts, lines),
  });

  test("give one instance and one plan over the area", async () => {
    const expected = read(asCsv(masts));
    expect(expected.masts).toEqual(masts);
    const { colouring } = await solve(expected);
    for (const [format, data] of Object.entries({ ...files([]), xlsx: workbook({ Masts: rowsOf(masts) }) })) {
      const { input, ...instance } = readInstance(data);
      expect(instance).toEqual(expected);
      expect(input).toMatchObject({ format, receivers: "area", rows: 14, warnings: [] });
      expect((await solve(instance)).colouring).toEqual(colouring);
    }
  });

  test("give one instance along routes, from the same file or from another", () => {
    const expected = read(asGeoJson(masts, routes));
    expect(expected.ground.routes.map(({ name }) => name)).toEqual(routes.map(({ name }) => name));
    const kmz = zipSync({ "files/icon.png": new Uint8Array(9), "doc.kml": strToU8(asKml(masts, routes)) });
    for (const data of [...Object.values(files(routes)), kmz, gzipSync(strToU8(asGpx(masts, routes)))]) {
      expect(read(data)).toEqual(expected);
      expect(read(asCsv(masts), { route: data })).toEqual(expected);
    }
  });
});

describe("GeoJSON", () => {
  test("may be one feature, a bare geometry or a list, and its points come before a property such as km", () => {
    const [mast] = read(collection([point]), { range }).masts;
    expect(read(JSON.stringify(point), { range }).masts).toEqual([mast]);
    expect(read(JSON.stringify([point]), { range }).masts).toEqual([mast]);
    expect(read(JSON.stringify(point.geometry), { range }).masts).toEqual([{ ...mast, name: undefined }]);
    const marked = collection([feature("Point", [7, 46], { name: "Ash", km: 4, latitude: 1 })]);
    expect(read(marked, { range }).masts).toEqual([mast]);
    expect(read(marked, { range, positionColumn: "km" }).masts).toEqual([{ name: "Ash", position: 4 }]);
  });

  test("each point of a feature is a mast, with the feature's properties", () => {
    const geometries = [{ type: "MultiPoint", coordinates: line(7, 7.01) }, point.geometry];
    const many = {
      type: "Feature",
      id: 9,
      properties: { ch: 4 },
      geometry: { type: "GeometryCollection", geometries },
    };
    const { masts, current } = read(collection([many]), { range, channelColumn: "ch" });
    expect(masts.map(({ name, longitude }) => `${name} ${longitude}`)).toEqual(["9 7", "9 7.01", "9 7"]);
    expect(current.map(({ colour }) => colour)).toEqual([4, 4, 4]);
  });

  test("parts that carry on are one route, and routes get distinct names", () => {
    const parts = [line(7, 7.01), line(7.01, 7.02), line(7.1, 7.2)];
    const lines = [feature("MultiLineString", parts, { ref: "A1" }), feature("LineString", line(7, 7.1))];
    expect(routesIn(collection([point, ...lines]))).toEqual(["A1: 4", "A1 (2): 2", "Route 3: 2"]);
  });

  test("geometry that is not used is named", () => {
    const polygon = feature("Polygon", [line(7, 8, 9, 7)]);
    const others = [polygon, polygon, { ...point, geometry: null }, feature("LineString", line(7, 7))];
    expect(warnings(collection([point, ...others]), { range })).toMatch(
      /Not used.*a polygon \(feature 2, and 1 more\); a feature with no geometry \(feature 4\); a line of no length/,
    );
    expect(refusal(collection([polygon]), { range }).message).toMatch(/no points.*a polygon/);
  });

  test("a route file takes the place of the file's own lines, and says so", () => {
    const [own, route] = [7.1, 6.9].map((end) => collection([point, feature("LineString", line(7, end))]));
    expect(read(own, { range, route }).ground.routes[0].path).toEqual(line(7, 6.9));
    expect(warnings(own, { range, route })).toMatch(
      /route file: Its points were not used.*\n.*own lines were not used/,
    );
  });

  test("is known by its name when its start is broken", () => {
    expect(refusal(`// masts\n${collection([point])}`, { filename: "a.geojson" }).message).toMatch(
      /JSON is broken at row 1/,
    );
  });

  test("a crs must be WGS 84", () => {
    const stating = (name) => collection([point], { crs: { type: "name", properties: { name } } });
    for (const name of ["urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326", "urn:ogc:def:crs:EPSG::4326"])
      expect(read(stating(name), { range }).masts).toHaveLength(1);
    expect(refusal(stating("urn:ogc:def:crs:EPSG::27700")).message).toMatch(
      /crs is "EPSG::27700".*not WGS 84/,
    );
    expect(refusal(stating("EPSG:43260")).place).toEqual({ field: "crs" });
  });
});

describe("KML and GPX", () => {
  test("KML may have prefixes, typed data, spaces in its positions, and tracks", () => {
    const data =
      '<ExtendedData><SchemaData><SimpleData name="range_m">750</SimpleData></SchemaData></ExtendedData>';
    const mast = `<k:Placemark>${data}<k:Point><k:coordinates> 7, 46 </k:coordinates></k:Point></k:Placemark>`;
    const track = "<gx:Track><gx:coord>7 46 3</gx:coord><gx:coord>7.1 46 3</gx:coord></gx:Track>";
    const text = `\n${kml(`${mast}<Placemark><MultiGeometry>${track}</MultiGeometry><name>Run</name></Placemark>`)}`;
    expect(read(text).masts).toEqual([{ latitude: 46, longitude: 7, range: 0.75 }]);
    expect(routesIn(text)).toEqual(["Run: 2"]);
  });

  test("KML's polygons and links are named, and not used", () => {
    const ring = "<LinearRing><coordinates>7,46 8,46 8,47 7,46</coordinates></LinearRing>";
    const polygon = `<Placemark><Polygon><outerBoundaryIs>${ring}</outerBoundaryIs></Polygon></Placemark>`;
    const link = "<NetworkLink><Link><href>more.kml</href></Link></NetworkLink>";
    const { input } = readInstance(kml(`${placemark}\n${polygon}\n${link}`), { range });
    expect(input.receivers).toBe("area");
    expect(input.warnings[0]).toMatch(
      /a polygon \(row 3\); a link to another file, which is never followed \(row 4\)/,
    );
  });

  test("a GPX route is a route, and so is each part of a broken track", () => {
    const at = (tag, ...longitudes) => longitudes.map((lon) => `<${tag} lat="46" lon="${lon}"/>`).join("");
    const track = `<trk><trkseg>${at("trkpt", 7, 7.1)}</trkseg><trkseg>${at("trkpt", 7.2, 7.3)}</trkseg></trk>`;
    const text = gpx(`${at("wpt", 7)}<rte><name>Up</name>${at("rtept", 7, 7.1, 7.2)}</rte>${track}`);
    expect(routesIn(text)).toEqual(["Up: 3", "Route 2: 2", "Route 3: 2"]);
  });

  test.each(['"expanded"', 'SYSTEM "neighbour.txt"'])("the entity %s is never expanded", (value) => {
    const declared = `<!DOCTYPE gpx [<!ENTITY own ${value}>]>\n`;
    const waypoint = (name) => declared + gpx(`<wpt lat="46" lon="7"><name>${name}</name></wpt>`);
    expect(refusal(waypoint("&own;"), { range }).message).toMatch(/row 2: .*entities are never expanded/);
    expect(read(waypoint("&#65;&amp;B"), { range }).masts[0].name).toBe("A&B");
  });
});

test.each([
  [collection([feature("Point", [349654, 312629])]), /Point 1 has latitude 312629.*projected/],
  [collection([point, feature("Point", [46, 97])]), /Point 2 .*±90/],
  [collection([point, feature("LineString", line(7, 190))]), /Feature 2 .*±180/],
  [
    collection([point, feature("LineString", [[7, 46], [7]])]),
    /Feature 2 has a line with a position that is not/,
  ],
  [
    collection([
      point,
      feature("LineString", [
        [0, 0],
        [180, 0],
      ]),
    ]),
    /Feature 2 has a line with a leg of over/,
  ],
  [collection([feature("Point", "7,46")]), /Feature 1 is a Point, but has "7,46" where a list belongs/],
  [collection([feature("Circle", [7, 46])]), /type "Circle", which GeoJSON does not have/],
  [collection([feature("LineString", line(7, 8))]), /no points.*give it as route/],
  [collection([point]).slice(0, -9), /JSON is broken/],
  ['{"type":"Topology","objects":{}}', /TopoJSON/],
  [kml(placemark).slice(0, -6), /KML is broken at row 2: unclosed tag/],
  [kml(placemark.replace("7,46", "7,1,46,2")), /Row 2 .*decimal points/],
  [kml("<Folder>".repeat(200)), /nested more than 100 deep/],
  [gpx('<wpt lon="7"/>'), /Point 1 has nothing under "latitude"/],
  ['<?xml version="1.0"?><osm/>', /only KML and GPX/],
])("%s is refused", (text, cause) => {
  expect(refusal(text, { range }).message).toMatch(cause);
});

test("the limits stop a map while it is read", () => {
  const { masts, routes } = district([7, 46], 1);
  for (const text of [asGeoJson(masts, routes), asKml(masts, routes), asGpx(masts, routes)]) {
    expect(refusal(text, { maxMasts: 13 })).toBeInstanceOf(SizeError);
    expect(refusal(text, { maxIntervals: 4 }).message).toMatch(/limit of 4 positions/);
    expect(refusal(text, { maxIntervals: 20 }).message).toMatch(/limit of 1 routes/);
  }
  const wordy = collection([feature("MultiPoint", line(7, 8, 9), { name: "x".repeat(999) })]);
  expect(refusal(wordy, { range, maxMasts: 9 }).message).toMatch(/repeat more properties/);
  const kmz = zipSync({ "doc.kml": strToU8(asKml(masts)) });
  expect(refusal(kmz, { maxUnpackedBytes: 999 }).place).toEqual({ field: "unpacked" });
});

test("XML that would fill the memory is refused, and a long list of positions is not", () => {
  const waypoint = (content) => gpx(`<wpt lat="46" lon="7">${content}</wpt>`);
  expect(refusal(waypoint(`<name>${"&amp;".repeat(150_000)}</name>`)).message).toMatch(/runs on for over/);
  const fields = Array.from({ length: 1001 }, (_, index) => `<f${index}>1</f${index}>`);
  expect(refusal(waypoint(fields.join(""))).message).toMatch(/different fields/);
  const positions = `7,46 7.1,46${" ".repeat(99)}`.repeat(8000);
  const long = `<Placemark><LineString><coordinates>${positions}</coordinates></LineString></Placemark>`;
  expect(routesIn(kml(placemark + long))).toEqual(["Route 1: 16000"]);
});
