import * as z from "zod";
import { notice } from "../../words/notice.ts";
import { channelList } from "../channel-list.ts";
import { InputError, wrongField } from "../input-error.ts";
import type { FieldOptions } from "../options.ts";
import { FIELD_OPTIONS } from "../options.ts";
import { isRecord } from "../values.ts";
import { MASTS_IN_ORDER } from "./demand-fields.ts";
import { FIELDS, fieldsIn } from "./fields.ts";
import type { Instance } from "./instance.ts";
import { optional, recordOf, requireShape, type Shape, schemasOf } from "./shape.ts";

const { intervals, sets, spots, lines, masts, input, ...others } = FIELDS;
const COMMON = Object.fromEntries(Object.entries(others).map(([name, { shape }]) => [name, optional(shape)]));

/** The forms of an instance, by the field that tells each. */
const FORMS = {
  intervals: { intervals: intervals.shape, masts: MASTS_IN_ORDER },
  lines: { lines: lines.shape },
  sets: { sets: sets.shape, masts: masts.shape },
  spots: { spots: spots.shape, masts: masts.shape },
};

function shapeOf(form: keyof typeof FORMS): Shape {
  const all = Object.entries({ intervals, sets, spots, masts, lines, ...others, input }).map(
    ([name, { shape }]) => [name, optional(shape)],
  );
  return recordOf({ ...Object.fromEntries(all), ...FORMS[form] }, "an object");
}

const SHAPES = {
  intervals: shapeOf("intervals"),
  lines: shapeOf("lines"),
  sets: shapeOf("sets"),
  spots: shapeOf("spots"),
};

/** An instance in any of its forms, with further members beside its own or in their place. */
export function instanceSchema(members: z.ZodRawShape = {}): z.ZodType {
  return z.union(
    Object.values(FORMS).map((form) => z.strictObject({ ...schemasOf({ ...form, ...COMMON }), ...members })),
  );
}

/**
 * Returns its argument if that is an instance, and throws an `InputError` that names the field if not.
 *
 * @example
 * validateInstance({ intervals: [[4, 1]] }); // throws: intervals[0] is reversed …
 */
export function validateInstance(value: unknown): Instance {
  if (!isRecord(value)) throw wrongField("instance", 'an object such as {"intervals": [[1, 4]]}', value);
  const has = (name: keyof Instance): boolean => value[name] !== undefined;
  if (has("spots") && (has("sets") || has("intervals") || has("lines")))
    throw new InputError(notice("spotsAndOthers"), { field: "spots" });
  if (has("sets") && (has("intervals") || has("lines")))
    throw new InputError(notice("setsAndIntervals"), { field: "sets" });
  if (has("lines") && (has("intervals") || has("masts")))
    throw new InputError(notice("linesAndIntervals"), { field: "lines" });
  requireShape(SHAPES[(["spots", "sets", "lines"] as const).find(has) ?? "intervals"], value, "");
  for (const [, field, own] of fieldsIn(value)) field.validate?.(own, value);
  return value;
}

/** An instance, still to be validated, with the fields that options or a plan put in place of its own. */
export function overridden(instance: Instance, options: FieldOptions): Instance {
  if (!isRecord(instance as unknown)) return instance;
  const given = FIELD_OPTIONS.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]]));
  const merged = { ...instance, ...Object.fromEntries(given) };
  if (typeof merged.channels === "string") merged.channels = channelList(merged.channels, "channels");
  return merged;
}
