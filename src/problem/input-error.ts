import type { BadRow } from "./reading.ts";

/** Where bad input lies. */
export interface Place {
  /** A path into JSON or an option's name, such as `intervals[3]` or `k`. */
  readonly field?: string;
  /** A row of a file, counted from 1. */
  readonly row?: number;
  /** The columns found, when the caller has to choose among them. */
  readonly columns?: readonly string[];
  /** The rows of a table that cannot be read, up to 100, and how many there are in all. */
  readonly badRows?: readonly BadRow[];
  readonly badRowCount?: number;
}

/** Bad input. The message names the cause, the place and the mend, and is fit to show to a user. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  readonly place: Place;

  constructor(message: string, place: Place = {}) {
    super(message);
    this.place = place;
  }
}

/** Well-formed input that is too large for what was asked of it. */
export class SizeError extends InputError {
  override readonly name: string = "SizeError";
}

/** A short rendering of a value for a message, whatever its size or depth. */
export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value === undefined) return "nothing";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The error for a field that holds `value` where `wanted` belongs. */
export function wrongField(field: string, wanted: string, value: unknown): InputError {
  return new InputError(`${field} must be ${wanted}, but is ${shown(value)}.`, { field });
}

/** A short rendering of a set for a message: `{1, 2, 5}`, or with `name` its masts. */
export function setCalled(set: readonly number[], name: (point: number) => string = String): string {
  const more = set.length > 12 ? `, and ${set.length - 10} more` : "";
  return `{${set
    .slice(0, more ? 10 : 12)
    .map((point) => name(point))
    .join(", ")}${more}}`;
}
