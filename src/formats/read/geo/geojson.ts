// GeoJSON (RFC 7946): a collection of features, one feature, or a bare geometry.

import { InputError, wrongField } from "../../../problem/input-error.ts";
import { isRecord } from "../../../problem/values.ts";
import { notice } from "../../../words/notice.ts";
import { shown } from "../../../words/quoting.ts";
import { parseJson } from "../json/json-scan.ts";
import type { ReadLimits } from "../limits.ts";
import { rowError } from "../reader.ts";
import { Features, type Properties } from "./features.ts";

/** The member of `plan.geojson` that says what was asked, and the property that says what each feature is. */
export const OWN_MEMBER = "cfcolour";

/** What `plan.geojson` draws on top of its instance. */
const DERIVED = ["gap", "bottleneck"];

const WGS_84 = /(CRS:?84h?|EPSG\b.*\b(4326|4979)|^WGS ?84)$/i;

/** The standard has dropped `crs`, but programs still write one, above all when it is not WGS 84. */
function requireWgs84({ crs }: Record<string, unknown>): void {
  if (crs === undefined || crs === null) return;
  const { name, code, href } =
    isRecord(crs) && isRecord(crs.properties) ? crs.properties : ({} as Properties);
  const called =
    name ?? (typeof code === "number" || typeof code === "string" ? `EPSG:${code}` : (href ?? crs));
  if (typeof called === "string" && WGS_84.test(called.slice(-100))) return;
  const short = typeof called === "string" ? called.replace(/^urn:ogc:def:crs:/i, "") : called;
  throw new InputError(notice("otherCrs", { crs: shown(short) }), {
    field: "crs",
  });
}

function addGeometry(features: Features, row: number, properties: Properties, geometry: unknown): void {
  if (geometry === null || geometry === undefined) {
    features.leaveOut("a feature with no geometry", row);
    return;
  }
  if (!isRecord(geometry)) throw rowError(notice("noGeometry", { row, found: shown(geometry) }));
  requireWgs84(geometry);
  const { type, coordinates } = geometry;
  const list = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw rowError(notice("noList", { row, type: String(type), found: shown(value) }));
  };
  const parts = (): unknown[] => (String(type).startsWith("Multi") ? list(coordinates) : [coordinates]);
  if (Array.isArray(coordinates) && coordinates.length === 0) features.leaveOut("an empty geometry", row);
  else if (type === "Point" || type === "MultiPoint") {
    for (const [longitude, latitude] of parts().map(list))
      features.addPoint({ longitude, latitude, properties });
  } else if (type === "LineString" || type === "MultiLineString") {
    const path = (part: unknown) => list(part).map((at) => features.position(row, list(at)[0], list(at)[1]));
    features.addLine(row, properties, parts().map(path));
  } else if (type === "GeometryCollection") {
    for (const member of list(geometry.geometries)) addGeometry(features, row, properties, member);
  } else if (type === "Polygon" || type === "MultiPolygon") features.leaveOut("a polygon", row);
  else throw rowError(notice("unknownGeometry", { row, found: shown(type) }));
}

function addFeature(features: Features, row: number, feature: unknown): void {
  if (!isRecord(feature)) throw rowError(notice("noFeatureObject", { row, found: shown(feature) }));
  if (feature.type !== "Feature" && !("geometry" in feature)) {
    addGeometry(features, row, {}, feature);
    return;
  }
  requireWgs84(feature);
  const { id, geometry } = feature;
  const { [OWN_MEMBER]: role, ...properties } = isRecord(feature.properties) ? feature.properties : {};
  if (DERIVED.includes(role as string)) return;
  if (id !== undefined) properties.id ??= id;
  addGeometry(features, row, properties, geometry);
}

export function readGeoJson(text: string, limits: ReadLimits): Features {
  const root = parseJson(text, limits, "foreign");
  if (isRecord(root) && root.type === "Topology") throw new InputError(notice("topoJson"));
  if (!Array.isArray(root) && !(isRecord(root) && typeof root.type === "string"))
    throw new InputError(notice("noGeoJson"));
  const top: Record<string, unknown> = Array.isArray(root)
    ? { type: "FeatureCollection", features: root }
    : root;
  requireWgs84(top);
  const members = top.type === "FeatureCollection" ? top.features : [top];
  if (!Array.isArray(members)) throw wrongField("features", "a list", members);
  const features = new Features("Feature", limits);
  for (const [index, member] of members.entries()) addFeature(features, index + 1, member);
  if (isRecord(top[OWN_MEMBER])) features.stated = top[OWN_MEMBER].options;
  return features;
}
