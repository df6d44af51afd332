// A place is read whole, a route in its order, and a drawing not as a route.

import { describe, expect, it } from "vitest";
import { readInstance } from "../../../src/index.ts";
import { asGeoJson, asKml, kml, read } from "../../support/maps.ts";
import { encoded, refusal, remedies, warnings } from "../helpers.ts";

const range = "2km";
const placeIn = (text, options = {}) => {
  const [{ latitude, longitude }] = read(text, { range, ...options }).masts;
  return [latitude, longitude].map((degrees) => Number(degrees.toFixed(6)));
};

describe("33°24'36\"S, 0°12'45\"W", () => {
  it.each([
    "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-33,24,36,-0,12,45",
    "LatD,LatM,LatS,LatH,LonD,LonM,LonS,LonH\n33,24,36.0,S,0,12,45,W",
    "Latitude,Min,Sec,Dir,Longitude,Min,Sec,Dir\n33,24,36,South,0,12,45,West",
    "Latitude Degrees;Latitude Minutes;N/S;Longitude Degrees;Longitude Minutes;E/W\n33;24,6;S;0;12,75;W",
    "lat_dir,lat,lon_dir,lon\nS,33.41,W,0.2125",
    "lat,a,lon,b\n33.41,s,0.2125,w",
    "lat,lat_ref,lon,lon_ref\n-33.41,S,-0.2125,W",
    "Latitude (S),Longitude (°W)\n33.41,0.2125",
    "lat,lat_min,lon,direction,lon_min\n-33.41,-34,-0.2125,E,-1",
  ])("is read from %j, with no warning", (text) => {
    expect(placeIn(text)).toEqual([-33.41, -0.2125]);
    expect(warnings(text, { range })).toBe("");
  });

  it.each([
    ["lat,lon\n-332436,-1245", "DDMMSS"],
    ["lat,lon\n332436.0S,0001245W", "DDMMSS"],
    ["lat,lat_dir,lon,lon_dir\n3324.600,S,00012.750,W", "DDMM.M"],
  ])("is read from %j, with a warning", (text, packing) => {
    expect(placeIn(text)).toEqual([-33.41, -0.2125]);
    expect(warnings(text, { range })).toContain(`packed degrees, ${packing}`);
  });
});

describe("the parts of a place", () => {
  const header = "name,lat_deg,lat_min,lat_dir,lon_deg,lon_min,lon_dir\nA,50,1,N,10,1,E\nB,50,2,N,10,2,E\n";

  it("are reported as used", () =>
    expect(readInstance(header, { range }).input).toMatchObject({
      columns: { latitudeMinutes: "lat_min", longitudeHemisphere: "lon_dir" },
      unusedColumns: [],
    }));

  it.each(["C,50,61,N,10,1,E", "C,50,1,E,10,1,E", "C,-50,1,N,10,1,E", "C,,1,N,10,1,E", "C,50.5,1,N,10,1,E"])(
    "make %s a bad row",
    (row) => expect(refusal(header + row, { range }).place.row).toBe(4),
  );

  it("must all be there, up to the first with a fraction", () => {
    const top = "lat,lat_min,lat_sec,lon,lon_min,lon_sec\n";
    expect(placeIn(`${top}50,1.5,,10,0,0`)).toEqual([50.025, 10]);
    expect(refusal(`${top}50,1,,10,0,0`, { range }).message).toMatch(/^Row 2 has nothing under "lat_sec"/);
    expect(refusal(`${top}50,1,2,10,n/a,0\n50,1,2,10,1,0\n51,1,2,10,1,0`, { range }).message).toMatch(
      /^Row 2 has "n\/a" under "lon_min"/,
    );
  });

  it("are not the direction of a road", () =>
    expect(placeIn("lon,lat,direction\n10,50,S\n11,51,N")).toEqual([50, 10]));
});

describe("a route in a table", () => {
  const masts = "lat,lon\n50,10";
  const pathsIn = (route) =>
    read(masts, { range, route }).ground.routes.map(({ path }) => path.map(([east]) => east));

  it("follows its sequence column, even where the rows of two routes are mixed", () => {
    const route =
      "shape_id,lat,lon,shape_pt_sequence\na,50,10.1,10\nb,50,11,2\na,50,10,1\nb,50,11.5,1\na,50,10.3,9";
    expect(pathsIn(route)).toEqual([
      [10, 10.3, 10.1],
      [11.5, 11],
    ]);
    expect(warnings(masts, { range, route })).toBe("");
  });

  it("follows its rows, with a warning, if the numbers repeat", () => {
    const route = "lat,lon,order\n50,10,2\n50,10.1,1\n50,10.2,1";
    expect(pathsIn(route)).toEqual([[10, 10.1, 10.2]]);
    expect(warnings(masts, { range, route })).toContain('"order" gives one route a number twice');
  });
});

describe("the lines of a map", () => {
  const masts = [0, 0.027].map((north, at) => ({
    name: `M${at}`,
    latitude: 50 + north,
    longitude: 10,
    range: 2,
  }));
  const towers = masts.map(({ name, latitude }) => ({
    name,
    path: [
      [10, latitude],
      [10.0001, latitude],
    ],
  }));
  const road = {
    name: "Road",
    path: [
      [9.99, 50.001],
      [9.99, 50.03],
    ],
  };
  const namesIn = (data, options?) => read(data, options).ground.routes?.map(({ name }) => name);

  it.each([asKml, asGeoJson])("are drawings if they are short and stand at masts", (write) => {
    expect(read(write(masts, towers))).toEqual(read(write(masts)));
    expect(warnings(write(masts, towers))).toContain(
      'drawings of towers, since each is a short line at a mast: "M0" and "M1"',
    );
    expect(namesIn(write(masts, [...towers, road]))).toEqual(["Road"]);
    expect(namesIn(write(masts, towers), { where: "name=M0" })).toBeUndefined();
  });

  it("are routes if they carry on a longer line, are long beside the reach, or are given as the route", () => {
    const onward = {
      name: "Onward",
      path: [
        [10.0001, 50],
        [10.1, 50],
      ],
    };
    expect(namesIn(asKml(masts, [...towers, onward]))).toEqual(["M0", "Onward"]);
    expect(namesIn(asKml(masts, towers), { range: "20m" })).toEqual(["M0", "M1"]);
    expect(namesIn(asKml(masts), { route: asKml([], towers) })).toEqual(["M0", "M1"]);
  });

  it("get a warning if they are tiny beside the reach, and route=none ignores them", () => {
    const data = asKml(masts, [
      {
        name: "Fence",
        path: [
          [10.01, 50],
          [10.011, 50],
        ],
      },
    ]);
    expect(remedies(data)).toEqual(["route=none"]);
    expect(warnings(asKml(masts, [road]))).toBe("");
    for (const route of ["none", new TextEncoder().encode("none")])
      expect(readInstance(data, { route })).toEqual(readInstance(asKml(masts)));
    expect(read(JSON.stringify({ ...read(data), route: "none" })).sets).toEqual(read(asKml(masts)).sets);
  });
});

describe("KML", () => {
  const mast = "<Placemark><name>Košice</name><Point><coordinates>10,50</coordinates></Point></Placemark>";
  const withLine = (line) => kml(`${mast}<Placemark>${line}</Placemark>`);
  const line = (text) => withLine(`<LineString><coordinates>${text}</coordinates></LineString>`);
  const path = [
    [10, 50],
    [10, 50.01],
    [10, 50.02],
  ];

  it.each(["10,50,0,10,50.01,0,10,50.02,0", "10,50,10,50.01,10,50.02"])(
    "may part positions with commas: %s",
    (text) => {
      expect(read(line(text), { range }).ground.routes[0].path).toEqual(path);
      expect(warnings(line(text), { range })).toContain("only commas");
    },
  );

  it("does not take decimal commas for those", () =>
    expect(refusal(line("10,5,50,2,0,0"), { range }).message).toContain("not two numbers"));

  it("passes over a time with no place", () => {
    const coords = ["10 50 0", "", "10 50.01 0", "10 50.02 0"].map((text) => `<gx:coord>${text}</gx:coord>`);
    expect(
      read(withLine(`<gx:Track>${coords.join("")}</gx:Track>`), { range }).ground.routes[0].path,
    ).toEqual(path);
  });

  it.each(["iso-8859-2", "utf-8"])(
    "that declares ISO-8859-2 is read from %s, with no warning",
    (encoding) => {
      const text = kml(mast).replace("UTF-8", "ISO-8859-2");
      const { masts, input } = readInstance(
        encoding === "utf-8" ? Buffer.from(text) : encoded(text, encoding),
        { range },
      );
      expect([masts[0].name, input.encoding, input.warnings]).toEqual(["Košice", encoding, []]);
    },
  );
});
