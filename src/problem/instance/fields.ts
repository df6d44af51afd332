// Every field of an instance, once. Validation, the OpenAPI document, the id, the rules and a change of reach all
// come from this table, and the compiler holds it to the type `Instance`. Ids follow its order, so a new field
// goes at the end, and must be absent from every instance that has an id already.

import * as z from "zod";
import type { AllowedViolation } from "../rules/allowed.ts";
import { ALLOWED } from "../rules/allowed.ts";
import type { ApartViolation } from "../rules/apart.ts";
import { APART } from "../rules/apart.ts";
import type { ChannelsViolation } from "../rules/channels.ts";
import { CHANNELS, MINIMISE } from "../rules/channels.ts";
import { COLOUR_ALL, type UncolouredViolation } from "../rules/colour-all.ts";
import { FIXED, type FixedViolation } from "../rules/fixed.ts";
import { INTERVALS, LINES, MASTS, SETS } from "./demand-fields.ts";
import { dropped, type Field, type Move } from "./field.ts";
import { COVERAGE, GROUND } from "./geography-fields.ts";
import { type Instance, instanceOf } from "./instance.ts";
import { colouredPoints } from "./plan-field.ts";
import { inOrder, leaf, optional, optionShape, wholeFrom } from "./shape.ts";
import { SAMPLING, SPOTS } from "./spot-fields.ts";

export const FIELDS = {
  k: { shape: wholeFrom(1, "a whole number of at least 1") },
  points: {
    shape: optional(wholeFrom(0, "a whole number"), "When given, no point may exceed it"),
    carried: dropped,
  },
  intervals: INTERVALS,
  sets: SETS,
  lines: LINES,
  masts: MASTS,
  colourAll: COLOUR_ALL,
  fixed: FIXED,
  current: colouredPoints("current", "The plan in use, which the result stays close to"),
  coverage: COVERAGE,
  ground: GROUND,
  input: { shape: leaf(z.unknown(), "", () => true), canonical: dropped, carried: dropped },
  channels: CHANNELS,
  allowed: ALLOWED,
  apart: APART,
  minimise: MINIMISE,
  spots: SPOTS,
  threshold: { shape: optionShape("threshold"), carried: dropped },
  window: { shape: optionShape("window") },
  margin: { shape: optionShape("margin") },
  adjacentMargin: { shape: optionShape("adjacentMargin") },
  sampling: SAMPLING,
} satisfies { readonly [Name in keyof Instance]-?: Field<NonNullable<Instance[Name]>, unknown> };

/** The ways in which a plan can break a rule. */
export type RuleViolation =
  UncolouredViolation | FixedViolation | ChannelsViolation | AllowedViolation | ApartViolation;

/** The fields that an instance has, each with its value. */
export function fieldsIn(
  instance: Instance,
): [name: string, field: Field<never, RuleViolation>, value: never][] {
  const present = Object.entries(FIELDS).filter(([name]) => instance[name as keyof Instance] !== undefined);
  return present.map(([name, field]) => [
    name,
    field as Field<never, RuleViolation>,
    instance[name as keyof Instance] as never,
  ]);
}

/** A valid instance in the one form that its id comes from. */
export function canonical(given: Instance): Instance {
  const { lines, ...rest } = given;
  const instance = {
    ...rest,
    k: given.k ?? 1,
    ...(lines?.length === 0 ? { lines } : lines && instanceOf(lines)),
  };
  const entries = fieldsIn(instance).map(([name, { shape, canonical }, value]) => [
    name,
    inOrder(shape, canonical ? canonical(value, instance) : value),
  ]);
  return Object.fromEntries(entries);
}

/** An instance that was `rebuilt` under another reach, with the other fields of the `old` one. */
export function carriedOver(old: Instance, rebuilt: Instance, move: Move = (entry) => entry): Instance {
  const entries = fieldsIn(old).map(([name, { carried }, value]) => [
    name,
    carried ? carried(value, move) : value,
  ]);
  return { ...rebuilt, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
}
