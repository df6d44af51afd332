import type { Rule } from "../rules/rule.ts";
import type { Instance, PointOnLine } from "./instance.ts";
import type { Shape } from "./shape.ts";

/** All that there is to say about one field of an instance. */
export interface Field<Value, Violation = never> {
  readonly shape: Shape;
  /** Throws an `InputError` for what its shape allows, and the rest of the instance does not. */
  validate?(value: Value, instance: Instance): void;
  /** What the instance's id covers of it. By default that is all of it. */
  canonical?(value: Value, instance: Instance): unknown;
  /** The field for the same masts under another reach, which may `move` them to other points. By default it stays. */
  carried?(value: Value, move: Move): Value | undefined;
  /** What it asks of a plan, if anything. */
  rule?(value: Value, instance: Instance): Rule<Violation> | undefined;
}

export type Move = (place: PointOnLine) => PointOnLine;

/** As `carried`, for a field that follows from the reach. */
export const dropped = (): undefined => undefined;
