// The shapes of the API's answers.

import { z } from "zod";
import { intervalSchema, MAST } from "../../problem/instance/demand-fields.ts";
import { COVERAGE, UNIT } from "../../problem/instance/geography-fields.ts";
import { colouredPointSchema } from "../../problem/instance/plan-field.ts";
import { instanceSchema } from "../../problem/instance/validation.ts";
import { OPTIONS } from "../../problem/options.ts";
import { ID_FORM } from "../store/identity.ts";
import { intervals, line, set, stretch, whole } from "./parts.ts";
import { badRows, noticeData, reading } from "./reading.ts";

export const id = z.string().regex(ID_FORM);
export const file = z.string().meta({ format: "binary" });

const colouring = z.array(colouredPointSchema.meta({ id: "ColouredPoint" }));
const instance = instanceSchema().meta({
  id: "Instance",
  description: "Intervals on one line, several named lines, or sets",
});

const step = z.object({
  interval: intervalSchema,
  set: set.optional(),
  colours: whole,
  uses: z.array(whole),
});

const refutation = z
  .object({
    encoding: z.literal(1),
    steps: z.array(step),
    lemmas: z.array(whole),
    order: z.array(whole),
    around: z.int(),
    clauses: z.array(z.string()),
  })
  .meta({ id: "SearchCertificate" });

const steps = z.array(step.extend({ refutation: refutation.optional() }));

const certificate = z.union([
  z.object({ steps }).meta({ id: "NestingCertificate" }),
  z
    .object({ intervals, cliques: z.array(z.object({ weight: whole, nodes: z.array(set.length(2)) })) })
    .meta({ id: "CliqueCertificate" }),
  refutation,
]);

const bottleneck = z
  .object({
    from: whole,
    to: whole,
    line,
    points: set.optional().describe("For sets: the points, of which from and to are the least and greatest"),
    order: set.optional().describe("For sets that are runs in this order, in which the certificate counts"),
    fromMast: MAST.schema.optional(),
    toMast: MAST.schema.optional(),
    by: z.enum(["nesting", "lp", "search", "fixed"]),
    certificate: certificate.optional(),
  })
  .meta({ id: "Bottleneck", description: "The part of the instance that alone needs lowerBound colours" });

const lengths = { length: z.number(), noMast: z.number(), fewerThanK: z.number() };

const coverageSummary = z
  .object({
    unit: UNIT.schema.optional(),
    sampled: z.boolean().optional(),
    ...lengths,
    lines: z.array(stretch.extend(lengths)),
    bottleneckBeyondEnds: z.literal(true).optional(),
  })
  .meta({ id: "CoverageSummary", description: "How much of each line hears no mast, or fewer than k" });

export const resultMembers = {
  status: z.enum(["optimal", "feasible"]),
  k: OPTIONS.k.schema,
  colourAll: OPTIONS.colourAll.schema.optional(),
  colours: whole,
  lowerBound: whole,
  colouring,
  changes: whole.optional().describe("With current: how many points differ from it"),
  bottleneck: bottleneck.optional(),
  lp: z.object({ value: z.number() }).optional(),
  coverage: coverageSummary.optional(),
  input: reading.optional(),
};

const link = { id, url: z.string(), title: OPTIONS.title.schema.optional() };

export const result = z
  .object({
    ...z.object(link).partial().shape,
    deleteKey: OPTIONS.deleteKey.schema
      .optional()
      .describe("The request's own, or else only in the answer that makes the link"),
    ...resultMembers,
  })
  .meta({ id: "Result" });

export const storedResult = z
  .object({ ...link, runningJobs: z.int().min(1).optional(), ...resultMembers, instance })
  .meta({ id: "StoredResult" });

/** A plan, with whatever else a result has beside it. An instance has a `coverage` of its own. */
const planMembers = {
  ...storedResult.partial().omit({ instance: true }).shape,
  ...result.partial().shape,
  colouring,
};

export const planToVerify = z.union([
  z.object({ ...planMembers, instance }),
  instanceSchema({ ...planMembers, coverage: coverageSummary.or(COVERAGE.shape.schema).optional() }),
]);

const shortfall = {
  needed: whole,
  unique: whole,
  clashes: z.array(whole).describe("The colours that occur in it more than once"),
  heard: z.array(stretch).optional().describe("Where it is heard, if the instance has coverage"),
  place: z.object({ latitude: z.number(), longitude: z.number() }).optional(),
};

const violation = z.union([
  z.object({
    kind: z.literal("interval"),
    interval: intervalSchema,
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
    unit: UNIT.schema.optional().describe("Of the stretches that the violations name"),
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
    progress: z
      .object({ colours: whole, lowerBound: whole, effortSpent: z.number() })
      .optional()
      .describe("What the present slice has reached, and not yet stored"),
  })
  .meta({ id: "Job" });

export const problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe("The cause, the place and the mend"),
    notice: noticeData.optional(),
    field: z.string().optional(),
    row: z.int().optional(),
    columns: z.array(z.string()).optional(),
    badRows: badRows.optional(),
    badRowCount: whole.optional(),
    limit: z.string().optional().describe("The name of the limit that was passed"),
    maximum: z.number().optional(),
  })
  .meta({ id: "Problem" });
