// The shape of an instance. It is validated in place by `validateInstance`, since zod would copy it; a test
// holds the two to agreement.

import { z } from "zod";
import { OPTIONS } from "../../problem/options.ts";
import { METRES, type Unit } from "../../problem/units.ts";

export const whole = z.int().min(0);
export const pair = z.array(whole).min(2).max(2);
export const interval = pair.describe("[from, to], both included, with from ≤ to");
export const intervals = z.array(interval);
export const line = z.string().optional().describe("The line's name, when it has one");
export const set = z.array(whole);
const sets = z.array(set).describe("Lists of points. Order and repeats do not matter");

const mastMembers = {
  name: z.string().optional(),
  position: z.number().optional(),
  line,
  latitude: z.number().min(-90).max(90).optional(),
  longitude: z.number().min(-180).max(180).optional(),
  range: z.number().min(0).optional().describe("With latitude and longitude: the reach in km"),
};
export const mast = z.strictObject(mastMembers).meta({ id: "Mast" });
const mastsInOrder = z
  .array(z.strictObject(mastMembers).omit({ line: true }).extend({ position: z.number() }))
  .describe("In order along the line: point p is masts[p − 1]");

const colouredPoint = z.object({ point: whole, colour: z.int().min(1), ...mastMembers });
export const colouring = z.array(colouredPoint.meta({ id: "ColouredPoint" }));
const givenColours = z.array(colouredPoint.extend({ colour: whole.describe("0 for none") }));

export const unit = z.enum(Object.keys(METRES) as Unit[]);
export const stretch = z.object({ line, from: z.number(), to: z.number() });
const numbers = z.array(z.number());

const track = z.strictObject({
  line,
  points: set.optional().describe("1, 2, 3 and so on when absent"),
  from: numbers,
  to: numbers,
  at: numbers.optional().describe("Where each mast stands, when that is not its position"),
  ends: numbers.min(2).max(2).optional().describe("Receivers go only between these"),
});

const coverage = z
  .strictObject({ unit: unit.optional(), sampled: z.boolean().optional(), tracks: z.array(track) })
  .meta({ id: "Coverage", description: "On each track, mast points[i] is heard from from[i] to to[i]" });

const position = numbers.min(2).max(2).describe("[longitude, latitude]");

const ground = z
  .strictObject({
    routes: z.array(z.strictObject({ name: z.string(), path: z.array(position).min(2) })).optional(),
    spots: numbers.optional().describe("Set i is heard at longitude spots[2i], latitude spots[2i + 1]"),
  })
  .meta({ id: "Ground", description: "Where receivers are, for masts with latitude and longitude" });

const settings = {
  k: OPTIONS.k.schema.optional(),
  points: whole.optional().describe("When given, no point may exceed it"),
  colourAll: OPTIONS.colourAll.schema.optional(),
  fixed: givenColours.optional().describe("Points whose colour is given"),
  current: givenColours.optional().describe("The plan in use, which the result stays close to"),
  coverage: coverage.optional(),
};

const INSTANCE_FORMS = [
  { intervals, masts: mastsInOrder.optional() },
  { lines: z.array(z.strictObject({ name: line, intervals, masts: mastsInOrder.optional() })) },
  { sets, masts: z.array(mast).optional().describe("Point p is masts[p − 1]"), ground: ground.optional() },
];

/** An instance in any of its forms, with further members beside its own. */
export function instanceWith(members: z.ZodRawShape, otherCoverage?: z.ZodType): z.ZodType {
  const either = otherCoverage && { coverage: coverage.or(otherCoverage).optional() };
  return z.union(
    INSTANCE_FORMS.map((form) => z.strictObject({ ...members, ...form, ...settings, ...either })),
  );
}

export const instance = instanceWith({}).meta({
  id: "Instance",
  description: "Intervals on one line, several named lines, or sets",
});
