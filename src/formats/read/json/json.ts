// A JSON file: an instance, with perhaps options and a plan beside it.

import { demandsOf } from "../../../problem/demands.ts";
import { isSummary } from "../../../problem/geography/coverage.ts";
import { InputError, wrongField } from "../../../problem/input-error.ts";
import type { Instance } from "../../../problem/instance/instance.ts";
import { validateInstance } from "../../../problem/instance/validation.ts";
import { OPTIONS, type Options, parseOptions } from "../../../problem/options.ts";
import { LEVEL_FIELDS } from "../../../problem/spots.ts";
import { isRecord } from "../../../problem/values.ts";
import { PLAN_FIELDS, type Plan, REPORTED_FIELDS } from "../../../proof/verify.ts";
import { notice } from "../../../words/notice.ts";
import type { ReadLimits } from "../limits.ts";
import type { Found } from "../reader.ts";
import { parseJson } from "./json-scan.ts";

const isOfResult = (name: string): boolean =>
  name === "input" || PLAN_FIELDS.includes(name) || REPORTED_FIELDS.includes(name);

function pick(fields: Record<string, unknown>, wanted: (name: string) => boolean): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => wanted(name)));
}

/** The plan among an object's fields, if it has one. `verify` validates it. */
export function planAmong(fields: Record<string, unknown>): Plan | undefined {
  const plan = pick(fields, (name) => PLAN_FIELDS.includes(name));
  if (Object.keys(plan).length === 0) return undefined;
  if (!Array.isArray(plan.colouring))
    throw wrongField("colouring", "a list of {point, colour}", plan.colouring);
  return plan as unknown as Plan;
}

/** A bare list stands for `intervals`, and a stored result has its instance in a field of that name. */
function fieldsOf(value: unknown): Record<string, unknown> {
  if (Array.isArray(value)) return { intervals: value };
  if (!isRecord(value)) throw wrongField("instance", 'an object such as {"intervals": [[1, 4]]}', value);
  const own = pick(value, (name) => name !== "coverage" || !isSummary(value.coverage));
  const { instance, ...beside } = own;
  if (!isRecord(instance)) return own;
  if (["intervals", "sets", "lines", "spots"].some((name) => beside[name] !== undefined)) {
    throw new InputError(notice("instanceTwice"), {
      field: "instance",
    });
  }
  return { ...instance, ...beside };
}

export function readJson(text: string, limits: ReadLimits): Found & { options: Options; plan?: Plan } {
  const fields = fieldsOf(parseJson(text, limits));
  const isOption = (name: string): boolean =>
    !["k", "colourAll", ...LEVEL_FIELDS].includes(name) && Object.hasOwn(OPTIONS, name);
  const instance: Instance = validateInstance(pick(fields, (name) => !isOption(name) && !isOfResult(name)));
  const rows = demandsOf(instance).count;
  return { instance, rows, options: parseOptions(pick(fields, isOption)), plan: planAmong(fields) };
}
