import { type Notice, notice, worded } from "../words/notice.ts";
import { shown } from "../words/quoting.ts";
import type { BadRow } from "./instance/reading.ts";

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
  /** The message as data, for a program that words it in its own way. */
  readonly notice: Notice;

  constructor(cause: string | Notice, place: Place = {}) {
    super(typeof cause === "string" ? cause : worded(cause));
    this.notice = typeof cause === "string" ? notice("text", { text: cause }) : cause;
    this.place = place;
  }
}

/** Well-formed input that is too large for what was asked of it. */
export class SizeError extends InputError {
  override readonly name: string = "SizeError";
}

/** The error for a field that holds `value` where `wanted` belongs. */
export function wrongField(field: string, wanted: string, value: unknown): InputError {
  return new InputError(notice("wrongField", { field, wanted, found: shown(value) }), { field });
}
