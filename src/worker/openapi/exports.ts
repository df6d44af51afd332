// The shapes of the files that a result can be written as.

import * as z from "zod";
import type { ExportName } from "../../formats/write/exports.ts";
import { PLAN_MEMBERS } from "../../formats/write/exports.ts";
import { intervalSchema } from "../../problem/instance/demand-fields.ts";
import { intervals, line, set, whole } from "./parts.ts";
import { resultMembers } from "./schemas.ts";

const { k, status, colours, lowerBound, unserved, colouring } = resultMembers;
const text = z.string();

const feature = z.object({
  type: z.literal("Feature"),
  properties: z.record(z.string(), z.unknown()).describe("cfcolour is mast, route, gap or bottleneck"),
  geometry: z.object({
    type: z.enum(["Point", "MultiPoint", "LineString", "MultiLineString"]),
    coordinates: z.array(z.unknown()),
  }),
});

export const EXPORT_SCHEMAS: Readonly<Record<ExportName, z.ZodType>> = {
  "plan.csv": text,
  "plan.json": z
    .object({ ...Object.fromEntries(PLAN_MEMBERS.map((name) => [name, resultMembers[name]])), colouring })
    .meta({ id: "Plan" }),
  "plan.geojson": z
    .object({
      type: z.literal("FeatureCollection"),
      cfcolour: z.object({
        status,
        colours,
        lowerBound,
        unserved,
        options: z.record(z.string(), z.unknown()),
      }),
      features: z.array(feature),
    })
    .meta({ id: "PlanOnMap" }),
  "representatives.json": z
    .object({
      k,
      representatives: z.array(
        z.union([
          z.object({ interval: intervalSchema, line, points: set }),
          z.object({ set, points: set }),
          z.object({ spot: whole, points: set }),
        ]),
      ),
    })
    .meta({ id: "Representatives" }),
  "partition.json": z
    .object({ k, parts: z.array(z.object({ colour: whole, line, intervals, hittingSet: set })) })
    .meta({ id: "Partition" }),
  "co-occurrence.dot": text,
  "conflict.dot": text,
  "bottleneck.cnf": text,
  "problems.csv": text,
};
