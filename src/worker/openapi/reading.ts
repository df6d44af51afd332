// The shapes of the options, and of what is said about a file.

import * as z from "zod";
import { UNIT } from "../../problem/instance/geography-fields.ts";
import { OPTIONS, type OptionName } from "../../problem/options.ts";
import { stretch, whole } from "./parts.ts";

/** Made of the schemas that validate requests. */
export function optionsSchema(names: readonly OptionName[]): z.ZodObject {
  const members = names.map((name) => [name, OPTIONS[name].schema.optional().describe(OPTIONS[name].help)]);
  return z.strictObject(Object.fromEntries(members));
}

export const noticeData = z
  .looseObject({ code: z.string(), values: z.record(z.string(), z.unknown()), also: z.unknown().optional() })
  .meta({ id: "Notice", description: "A warning or a refusal as data. `also` is a further one" });

export const badRows = z.array(
  z
    .object({
      row: whole,
      column: z.string().optional(),
      message: z.string(),
      notice: noticeData.optional(),
      cells: z.array(z.string()),
    })
    .meta({ id: "BadRow" }),
);

const remedy = z.object({
  warning: whole.describe("An index into warnings"),
  option: z.string(),
  value: z.union([z.string(), z.boolean()]).optional().describe("Absent when the caller has to choose it"),
});

const READ_OPTIONS = (Object.keys(OPTIONS) as OptionName[]).filter((name) => OPTIONS[name].scope === "read");

export const reading = z
  .object({
    encoding: z.string(),
    delimiter: z.string(),
    columns: z.record(z.string(), z.string()).describe("The header used for each role"),
    sheet: z.string(),
    kind: OPTIONS.kind.schema,
    unit: UNIT.schema.nullable(),
    lineColumn: z.string().nullable(),
    unusedColumns: z.array(z.string()),
    range: z.number().describe("The option range, in the unit of the positions"),
    mastColumns: z.array(z.string()).describe("For a survey: the headers that were read as masts"),
    unheard: z.array(z.number()).describe("The levels that were read as not heard"),
    neighbourhood: OPTIONS.neighbourhood.schema,
    receivers: z.enum(["route", "area"]),
    where: z.string(),
    leftOut: whole.describe("The rows that where and skipHiddenRows left out"),
    notices: z.array(noticeData),
    remedies: z.array(remedy),
    skipped: whole,
    badRows,
    gaps: z.array(stretch),
    options: optionsSchema(READ_OPTIONS).describe("The options for reading that were given"),
  })
  .partial()
  .extend({ format: OPTIONS.format.schema, rows: whole, warnings: z.array(z.string()) })
  .meta({ id: "Reading", description: "How a file was read" });
