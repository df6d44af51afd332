// The form of a JSON value, declared once for three uses: to validate it, to describe it in OpenAPI, and to put
// its fields in order for its id. zod would copy what it validates, and an instance can hold millions of values.

import * as z from "zod";
import { notice } from "../../words/notice.ts";
import { InputError, wrongField } from "../input-error.ts";
import type { OptionName, OptionSpec } from "../options.ts";
import { OPTIONS } from "../options.ts";
import { isRecord, isWhole } from "../values.ts";

/** What is wrong, and the path to it from the value that was checked. */
interface Fault {
  readonly path: string;
  error(field: string): InputError;
}

export interface Shape {
  readonly schema: z.ZodType;
  fault(value: unknown): Fault | undefined;
  /** A valid value with the fields of its objects in their declared order. Absent if it holds no object. */
  ordered?(value: never): unknown;
  readonly isOptional?: true;
}

const wrong = (wanted: string, value: unknown): Fault => ({
  path: "",
  error: (field) => wrongField(field, wanted, value),
});

const inside = (step: string, fault: Fault): Fault => ({ ...fault, path: step + fault.path });

/** Throws an `InputError` that names the field, unless a value has the shape. `field` is empty for a whole document. */
export function requireShape(shape: Shape, value: unknown, field: string): void {
  const fault = shape.fault(value);
  if (fault) throw fault.error((field + fault.path).replace(/^\./, ""));
}

/** `wanted` completes "… must be". */
export function leaf(schema: z.ZodType, wanted: string, holds: (value: unknown) => boolean): Shape {
  return { schema, fault: (value) => (holds(value) ? undefined : wrong(wanted, value)) };
}

export function optional(shape: Shape, description?: string): Shape {
  const schema = shape.schema.optional();
  return { ...shape, schema: description ? schema.describe(description) : schema, isOptional: true };
}

export function listOf(item: Shape, wanted = "a list"): Shape {
  const { ordered } = item;
  return {
    schema: z.array(item.schema),
    fault(value) {
      if (!Array.isArray(value)) return wrong(wanted, value);
      for (let index = 0; index < value.length; index++) {
        const fault = item.fault(value[index]);
        if (fault) return inside(`[${index}]`, fault);
      }
    },
    ordered: ordered && ((list: never[]) => list.map(ordered)),
  };
}

export function schemasOf(fields: Readonly<Record<string, Shape>>): z.ZodRawShape {
  return Object.fromEntries(Object.entries(fields).map(([name, { schema }]) => [name, schema]));
}

/** An object with these fields and no others. */
export function recordOf(
  fields: Readonly<Record<string, Shape>>,
  wanted: string,
  meta: z.GlobalMeta = {},
): Shape {
  const shapes = new Map(Object.entries(fields));
  const names = [...shapes.keys()];
  const required = names.filter((name) => !fields[name].isOptional);
  const isFlat = names.every((name) => !fields[name].ordered);
  const unknown = (field: string): InputError =>
    new InputError(notice("unknownField", { field, known: names.join(", ") }), { field });
  return {
    schema: z.strictObject(schemasOf(fields)).meta(meta),
    fault(value) {
      if (!isRecord(value)) return wrong(wanted, value);
      for (const name in value) {
        const shape = shapes.get(name);
        if (!shape) return { path: `.${name.slice(0, 40)}`, error: unknown };
        const fault = value[name] === undefined ? undefined : shape.fault(value[name]);
        if (fault) return inside(`.${name}`, fault);
      }
      for (const name of required) {
        const fault = value[name] === undefined ? fields[name].fault(undefined) : undefined;
        if (fault) return inside(`.${name}`, fault);
      }
    },
    ordered(value: Record<string, never>) {
      const present = names.filter((name) => name in value);
      // Copies of 100,000 masts would cost memory.
      if (isFlat && Object.keys(value).every((name, at) => name === present[at])) return value;
      return Object.fromEntries(present.map((name) => [name, inOrder(fields[name], value[name])]));
    },
  };
}

export function inOrder({ ordered }: Shape, value: unknown): unknown {
  return ordered && value !== undefined ? ordered(value as never) : value;
}

export const TEXT = leaf(z.string(), "text", (value) => typeof value === "string");
export const BOOLEAN = leaf(z.boolean(), "true or false", (value) => typeof value === "boolean");
export const NUMBER = leaf(z.number(), "a number", Number.isFinite);

const NUMBER_LIST = listOf(NUMBER, "a list of numbers");

/** Tested apart from other lists: in a loop that also sees objects, V8 makes an object of each number. */
export const NUMBERS: Shape = {
  ...NUMBER_LIST,
  fault(value) {
    if (!Array.isArray(value)) return NUMBER_LIST.fault(value);
    for (let index = 0; index < value.length; index++)
      if (!Number.isFinite(value[index])) return NUMBER_LIST.fault(value);
  },
};

export function wholeFrom(least: number, wanted: string): Shape {
  return leaf(z.int().min(least), wanted, (value) => isWhole(value, least));
}

/** A list whose members are left to its field's `validate`. */
export function anyList(schema: z.ZodType, wanted: string): Shape {
  return leaf(schema, wanted, Array.isArray);
}

/** The shape of a field that is also an option. */
export function optionShape(name: OptionName): Shape {
  const { schema, wanted, help }: OptionSpec = OPTIONS[name];
  return leaf(schema.describe(help), wanted, (value) => schema.safeParse(value).success);
}
