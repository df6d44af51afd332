// GPX: waypoints are masts, and routes and tracks are routes.

import type { Position } from "../../../problem/geography/ground.ts";
import type { ReadLimits } from "../limits.ts";
import { detached } from "../reader.ts";
import { Features } from "./features.ts";
import { type Element, walkXml } from "./xml.ts";

const degrees = (text: string | undefined): number => Number(text?.trim() || "?");

export function readGpx(text: string, limits: ReadLimits): Features {
  const features = new Features("Row", limits);
  let properties: Record<string, string> = Object.create(null);
  let parts: Position[][] = [];
  let isWaypoint = false;

  const open = ({ name, row, parent, attributes: { lon, lat } }: Element): void => {
    if (parent && !parent.parent) [properties, parts, isWaypoint] = [Object.create(null), [], name === "wpt"];
    if (name === "wpt")
      features.addPoint({ longitude: detached(lon ?? ""), latitude: detached(lat ?? ""), properties });
    else if (name === "rte" || name === "trkseg") parts.push([]);
    // Garmin's devices keep the bends between a route's points as rpt.
    else if (name === "rtept" || name === "trkpt" || name === "rpt") {
      if (parts.length === 0) parts.push([]);
      parts.at(-1)?.push(features.position(row, degrees(lon), degrees(lat)));
    }
  };

  const close = ({ name, row, parent }: Element, content: string): void => {
    if (name === "rte" || name === "trk") features.addLine(row, properties, parts);
    // Whatever holds text in a waypoint is a column, in its extensions too.
    else if (content !== "" && (isWaypoint || parent?.name === "rte" || parent?.name === "trk"))
      features.setProperty(properties, name, content);
  };

  walkXml(text, "gpx", { open, close });
  return features;
}
