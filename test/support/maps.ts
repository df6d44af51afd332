// The same masts and routes as each kind of file has them. A mast's range is in km.

import { readInstance } from "../../src/index.ts";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

export const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

export const collection = (features, more = {}) =>
  JSON.stringify({ type: "FeatureCollection", ...more, features });

export const rowsOf = (masts) => [
  ["Site", "Latitude", "Longitude", "Range (km)"],
  ...masts.map(({ name, latitude, longitude, range }) => [name, latitude, longitude, range]),
];

export const asCsv = (masts) => rowsOf(masts).join("\n");

export const asGeoJson = (masts, routes = []) =>
  collection([
    ...routes.map(({ name, path }) => feature("LineString", path, { name })),
    ...masts.map(({ name, latitude, longitude, range }) =>
      feature("Point", [longitude, latitude, 12], { name, range_km: range }),
    ),
  ]);

export const kml = (content) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Survey</name>${content}</Document></kml>`;

export function asKml(masts, routes = []) {
  const points = masts.map(
    ({ name, latitude, longitude, range }) =>
      `<Placemark><name><![CDATA[${name}]]></name><LookAt><range>900</range></LookAt>` +
      `<ExtendedData><Data name="reach"><value>${range} km</value></Data></ExtendedData>` +
      `<Point><coordinates>${longitude},${latitude},0</coordinates></Point></Placemark>`,
  );
  const lines = routes.map(
    ({ name, path }) =>
      `<Placemark><name>${escaped(name)}</name><LineString><coordinates>\n${path.join("\n")}\n</coordinates></LineString></Placemark>`,
  );
  return kml(`<Folder>${points.join("")}</Folder>${lines.join("")}`);
}

export const gpx = (content) =>
  `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Survey</name></metadata>${content}</gpx>`;

export function asGpx(masts, routes = []) {
  const points = masts.map(
    ({ name, latitude, longitude, range }) =>
      `<wpt lat="${latitude}" lon="${longitude}"><name>${escaped(name)}</name><extensions><own:radius_km>${range}</own:radius_km></extensions></wpt>`,
  );
  const tracks = routes.map(({ name, path }) => {
    const positions = path.map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"><name>bend</name></trkpt>`);
    return `<trk><name>${escaped(name)}</name><trkseg>${positions.join("")}</trkseg></trk>`;
  });
  return gpx([...points, ...tracks].join("\n"));
}

/** All of the instance in a file, without the report of how it was read. */
export function read(data, options?) {
  const { input: _, ...instance } = readInstance(data, options);
  return instance;
}
