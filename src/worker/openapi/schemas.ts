// The shapes of the API's documents. The options' schemas are the ones that validate requests. An instance
// is validated in place by `validateInstance`, since zod would copy it; a test holds the two to agreement.

import { z } from "zod";
import { OPTIONS, type OptionName } from "../../problem/options.ts";
import { ID_FORM } from "../store/identity.ts";

export function optionsSchema(names: readonly OptionName[]): z.ZodObject {
  const members = names.map((name) => [name, OPTIONS[name].schema.optional().describe(OPTIONS[name].help)]);
  return z.strictObject(Object.fromEntries(members));
}

export const id = z.string().regex(ID_FORM);
export const file = z.string().meta({ format: "binary" });

const whole = z.int().min(0);
const pair = z.array(whole).min(2).max(2);
const interval = pair.describe("[from, to], both included, with from ≤ to");
const intervals = z.array(interval);
const line = z.string().optional().describe("The line's name, when it has one");
const set = z.array(whole);
const sets = z.array(set).describe("Lists of points. Order and repeats do not matter");

const mastMembers = {
  name: z.string().optional(),
  position: z.number().optional(),
  line,
  latitude: z.number().min(-90).max(90).optional(),
  longitude: z.number().min(-180).max(180).optional(),
};
const mast = z.strictObject(mastMembers).meta({ id: "Mast" });
const mastsInOrder = z
  .array(z.strictObject(mastMembers).omit({ line: true }).extend({ position: z.number() }))
  .describe("In order along the line: point p is masts[p − 1]");

const colouredPoint = z.object({ point: whole, colour: z.int().min(1), ...mastMembers });
const colouring = z.array(colouredPoint.meta({ id: "ColouredPoint" }));
const givenColours = z.array(colouredPoint.extend({ colour: whole.describe("0 for none") }));

const reading = z
  .object({
    format: OPTIONS.format.schema,
    encoding: z.string().optional(),
    delimiter: z.string().optional(),
    columns: z.record(z.string(), z.string()).optional().describe("The header used for each role"),
    neighbourhood: OPTIONS.neighbourhood.schema.optional(),
    rows: whole,
    warnings: z.array(z.string()),
    gaps: z.array(z.object({ line, from: z.number(), to: z.number() })).optional(),
  })
  .meta({ id: "Reading", description: "How this request's file was read" });

const settings = {
  k: OPTIONS.k.schema.optional(),
  points: whole.optional().describe("When given, no point may exceed it"),
  colourAll: OPTIONS.colourAll.schema.optional(),
  fixed: givenColours.optional().describe("Points whose colour is given"),
  current: givenColours.optional().describe("The plan in use, which the result stays close to"),
};

const INSTANCE_FORMS = [
  { intervals, masts: mastsInOrder.optional() },
  { lines: z.array(z.strictObject({ name: line, intervals, masts: mastsInOrder.optional() })) },
  { sets, masts: z.array(mast).optional().describe("Point p is masts[p − 1]") },
];

/** An instance in any of its forms, with further members beside its own. */
export function instanceWith(members: z.ZodRawShape): z.ZodType {
  return z.union(INSTANCE_FORMS.map((form) => z.strictObject({ ...members, ...form, ...settings })));
}

const instance = instanceWith({}).meta({
  id: "Instance",
  description: "Intervals on one line, several named lines, or sets",
});

const steps = z.array(z.object({ interval, set: set.optional(), colours: whole, uses: z.array(whole) }));

const certificate = z.union([
  z.object({ steps }).meta({ id: "NestingCertificate" }),
  z
    .object({ intervals, cliques: z.array(z.object({ weight: whole, nodes: z.array(pair) })) })
    .meta({ id: "CliqueCertificate" }),
  z
    .object({
      encoding: z.literal(1),
      intervals: intervals.optional(),
      sets: sets.optional(),
      steps,
      naming: z.object({ around: z.int(), order: z.array(whole) }),
      clauses: z.array(z.string()),
    })
    .meta({ id: "SearchCertificate" }),
]);

const bottleneck = z
  .object({
    from: whole,
    to: whole,
    line,
    points: set.optional().describe("For sets: the points, of which from and to are the least and greatest"),
    order: set.optional().describe("For sets that are runs in this order, in which the certificate counts"),
    fromMast: mast.optional(),
    toMast: mast.optional(),
    by: z.enum(["nesting", "lp", "search", "fixed"]),
    certificate: certificate.optional(),
  })
  .meta({ id: "Bottleneck", description: "The part of the instance that alone needs lowerBound colours" });

export const plan = z.object({ colouring, lowerBound: whole.optional(), bottleneck: bottleneck.optional() });

const resultMembers = {
  status: z.enum(["optimal", "feasible"]),
  k: OPTIONS.k.schema,
  colourAll: OPTIONS.colourAll.schema.optional(),
  colours: whole,
  lowerBound: whole,
  colouring,
  changes: whole.optional().describe("With current: how many points differ from it"),
  bottleneck: bottleneck.optional(),
  lp: z.object({ value: z.number() }).optional(),
};

export const result = z
  .object({ id: id.optional(), url: z.string().optional(), ...resultMembers, input: reading.optional() })
  .meta({ id: "Result" });

export const storedResult = z
  .object({ id, url: z.string(), ...resultMembers, instance })
  .meta({ id: "StoredResult" });

const shortfall = {
  needed: whole,
  unique: whole,
  clashes: z.array(whole).describe("The colours that occur in it more than once"),
};

const violation = z.union([
  z.object({
    kind: z.literal("interval"),
    interval,
    line,
    ...shortfall,
    clashesTruncated: z.literal(true).optional(),
  }),
  z.object({ kind: z.literal("set"), set, ...shortfall }),
  z.object({ kind: z.literal("uncoloured"), from: whole, to: whole, line }),
  z.object({ kind: z.literal("fixed"), point: whole, line, fixed: whole, colour: whole }),
  z.object({ kind: z.literal("bound"), detail: z.string() }),
]);

export const verdict = z
  .object({
    valid: z.boolean(),
    violations: z.array(violation),
    colours: whole,
    bound: z.enum(["proven", "unchecked", "rejected"]).optional(),
    provenOptimal: z.boolean(),
  })
  .meta({ id: "Verdict" });

export const job = z
  .object({
    id,
    state: z.enum(["running", "done", "cancelled", "failed"]),
    colours: whole,
    lowerBound: whole,
    result: z.string().describe("The path of the result that the job improves"),
    effortSpent: z.number(),
    effortLimit: z.number(),
  })
  .meta({ id: "Job" });

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("The cause, the place and the mend"),
    field: z.string().optional(),
    row: z.int().optional(),
    columns: z.array(z.string()).optional(),
    limit: z.string().optional().describe("The name of the limit that was passed"),
    maximum: z.number().optional(),
  })
  .meta({ id: "Problem" });
