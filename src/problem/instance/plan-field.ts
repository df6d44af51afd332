// A field that gives some points a colour, or with 0 none.

import * as z from "zod";
import { planByLine } from "../plan.ts";
import { MAST_FIELDS } from "./demand-fields.ts";
import type { Field } from "./field.ts";
import { type ColouredPoint, linesOf, onLine } from "./instance.ts";
import { anyList, schemasOf } from "./shape.ts";

export const colouredPointSchema = z.object({
  point: z.int().min(0),
  colour: z.int().min(1),
  ...schemasOf(MAST_FIELDS),
});
const entries = z.array(colouredPointSchema.extend({ colour: z.int().min(0).describe("0 for none") }));

export function colouredPoints(
  name: "fixed" | "current",
  description: string,
): Field<readonly ColouredPoint[]> {
  return {
    shape: anyList(entries.describe(description), "a list of {point, colour}"),
    validate: (list, instance) => planByLine(linesOf(instance), list, name, instance.points),
    /** In order, line by line, and without what an entry repeats of its mast. */
    canonical(list, instance) {
      const lines = linesOf(instance);
      return planByLine(lines, list, name).flatMap((plan, index) =>
        Array.from(plan.point, (point, at) => ({ point, colour: plan.colour[at], ...onLine(lines[index]) })),
      );
    },
    carried: (list, move) => list.map((entry) => ({ ...move(entry), colour: entry.colour })),
  };
}
