// The small shapes that the API's documents are made of.

import * as z from "zod";
import { intervalSchema, MAST_FIELDS } from "../../problem/instance/demand-fields.ts";

export const whole = z.int().min(0);
export const set = z.array(whole);
export const intervals = z.array(intervalSchema);
export const line = MAST_FIELDS.line.schema;
export const stretch = z.object({ line, from: z.number(), to: z.number() });
