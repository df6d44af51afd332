// The shapes of the API's answers.

import * as z from "zod";
import { SECOND_FILES } from "../../formats/read/reader.ts";
import { channelListSchema } from "../../problem/channel-list.ts";
import { UNITS } from "../../problem/geography/units.ts";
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

export const secondFiles = Object.fromEntries(SECOND_FILES.map((name) => [name, file.optional()]));

const colouring = z.array(colouredPointSchema.meta({ id: "ColouredPoint" }));
const instance = instanceSchema().meta({
  id: "Instance",
  description: "Intervals on one line, several named lines, sets, or spots",
});

const step = z.object({
  interval: intervalSchema,
  set: set.optional(),
  colours: whole,
  uses: z.array(whole),
});

const refutation = z
  .object({
    encoding: z.int().min(1).max(2),
    spaced: z.literal(true).optional(),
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
    withRules: z.literal(true).optional().describe("The proof also rests on the rules about channels"),
    others: z.array(stretch).optional().describe("With those rules, for intervals: its further stretches"),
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

export const unserved = z
  .object({
    amount: z.number(),
    of: z.number(),
    unit: UNIT.schema.or(
      z.enum(["length", ...[...UNITS, "length"].map((unit) => `${unit}²`), "spots", "sets"]),
    ),
  })
  .meta({ id: "Unserved", description: "How much of what some mast reaches does not get its unique colours" })
  .optional();

export const resultMembers = {
  status: z.enum(["optimal", "feasible", "short"]),
  k: OPTIONS.k.schema,
  colourAll: OPTIONS.colourAll.schema.optional(),
  channels: channelListSchema.optional(),
  minimise: OPTIONS.minimise.schema.optional(),
  threshold: OPTIONS.threshold.schema.optional(),
  window: OPTIONS.window.schema.optional(),
  margin: OPTIONS.margin.schema.optional(),
  adjacentMargin: OPTIONS.adjacentMargin.schema.optional(),
  colours: whole,
  lowerBound: whole,
  unserved,
  colouring,
  changes: whole.optional().describe("With current: how many points differ from it"),
  fewestChanges: z
    .literal(true)
    .optional()
    .describe("With minimise=changes: a complete search found no fewer"),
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
  place: z
    .object({ latitude: z.number(), longitude: z.number() })
    .or(z.object({ x: z.number(), y: z.number() }))
    .optional(),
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
  z.object({
    kind: z.literal("spot"),
    spot: whole,
    ...z.object(shortfall).omit({ clashes: true }).shape,
    drowned: z
      .array(z.object({ point: whole, by: whole, short: z.number(), adjacent: z.literal(true).optional() }))
      .describe(
        "Masts that could serve it, each with the one that drowns it, and the dB by which it misses the margin",
      ),
  }),
  z.object({ kind: z.literal("uncoloured"), from: whole, to: whole, line }),
  z.object({ kind: z.literal("fixed"), point: whole, line, fixed: whole, colour: whole }),
  z.object({ kind: z.literal("channels"), point: whole, line, colour: whole }),
  z.object({ kind: z.literal("allowed"), point: whole, line, channels: channelListSchema, colour: whole }),
  z.object({ kind: z.literal("apart"), points: set, line, by: whole, colours: set }),
  z.object({ kind: z.literal("bound"), detail: z.string() }),
]);

export const verdict = z
  .object({
    valid: z.boolean(),
    violations: z.array(violation),
    unit: UNIT.schema.optional().describe("Of the stretches that the violations name"),
    unserved,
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
    changes: whole.optional(),
    unserved,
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
