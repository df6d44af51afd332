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
const mast = z.strictObject({ name: z.string().optional(), position: z.number() }).meta({ id: "Mast" });
const masts = z.array(mast).optional().describe("In order along the line: point p is masts[p − 1]");

const reading = z
  .object({
    format: OPTIONS.format.schema,
    encoding: z.string().optional(),
    delimiter: z.string().optional(),
    columns: z.record(z.string(), z.string()).optional().describe("The header used for each role"),
    rows: whole,
    warnings: z.array(z.string()),
    gaps: z.array(z.object({ line, from: z.number(), to: z.number() })).optional(),
  })
  .meta({ id: "Reading", description: "How this request's file was read" });

export const instance = z
  .strictObject({
    intervals: intervals.optional(),
    masts,
    lines: z.array(z.strictObject({ name: line, intervals, masts })).optional(),
    k: OPTIONS.k.schema.optional(),
    points: whole.optional().describe("When given, no end may exceed it"),
  })
  .meta({ id: "Instance", description: "Either intervals, with or without masts, or several named lines" });

const colouring = z.array(
  z
    .object({
      point: whole,
      colour: z.int().min(1),
      line,
      name: z.string().optional(),
      position: z.number().optional(),
    })
    .meta({ id: "ColouredPoint" }),
);

const certificate = z.union([
  z.object({ steps: z.array(z.object({ interval, colours: whole, uses: z.array(whole) })) }),
  z.object({
    intervals,
    cliques: z.array(z.object({ weight: whole, nodes: z.array(pair) })),
  }),
]);

const bottleneck = z
  .object({
    from: whole,
    to: whole,
    line,
    fromMast: mast.optional(),
    toMast: mast.optional(),
    by: z.enum(["nesting", "lp", "search"]),
    certificate: certificate.optional(),
  })
  .meta({ id: "Bottleneck", description: "The stretch whose intervals alone need lowerBound colours" });

export const plan = z.object({ colouring, lowerBound: whole.optional(), bottleneck: bottleneck.optional() });

const resultMembers = {
  status: z.enum(["optimal", "feasible"]),
  k: OPTIONS.k.schema,
  colours: whole,
  lowerBound: whole,
  colouring,
  bottleneck: bottleneck.optional(),
  lp: z.object({ value: z.number() }).optional(),
};

export const result = z
  .object({ id: id.optional(), url: z.string().optional(), ...resultMembers, input: reading.optional() })
  .meta({ id: "Result" });

export const storedResult = z
  .object({ id, url: z.string(), ...resultMembers, instance })
  .meta({ id: "StoredResult" });

const violation = z.union([
  z.object({
    kind: z.literal("interval"),
    interval,
    line,
    needed: whole,
    unique: whole,
    clashes: z.array(whole).describe("The colours that occur in the interval more than once"),
    clashesTruncated: z.literal(true).optional(),
  }),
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
