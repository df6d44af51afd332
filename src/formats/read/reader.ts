// What the readers of all formats share.

import { InputError, SizeError } from "../../problem/input-error.ts";
import type { Instance, Interval } from "../../problem/instance/instance.ts";
import type { Reading, Remedy } from "../../problem/instance/reading.ts";
import type { OptionName, Options } from "../../problem/options.ts";
import { type Notice, notice } from "../../words/notice.ts";
import type { ROW_TREATMENTS } from "../../words/notices/rows.ts";
import type { ReadLimits } from "./limits.ts";

/** A file's bytes, or its text. */
export type FileData = Uint8Array | ArrayBuffer | string;

/** The files that may come with a file of masts. */
export interface SecondFiles {
  /** For masts with coordinates: a file whose lines the receivers follow, or "none" to ignore the masts' own file's. */
  readonly route?: FileData;
  /** The plan in use, as any plan that `readPlan` reads. Masts that it lacks are new. */
  readonly current?: FileData;
}

export const SECOND_FILES = ["route", "current"] as const satisfies (keyof SecondFiles)[];

/** What a reader is told, and where it leaves its warnings. */
export interface Context extends ReadLimits, SecondFiles {
  readonly options: Options;
  readonly warnings: Notice[];
  readonly remedies: Remedy[];
}

/** Adds a warning, with the options that could settle it and, where there is no choice to make, their values. */
export function advise(
  { warnings, remedies }: Context,
  warning: Notice,
  ...settings: readonly (readonly [option: OptionName, value?: Remedy["value"]])[]
): void {
  for (const [option, value] of settings)
    remedies.push({ warning: warnings.length, option, ...(value !== undefined && { value }) });
  warnings.push(warning);
}

/** Reads a second file, if it is given. Every message says that it is about that file. */
export function inSecondFile<Content>(
  field: keyof SecondFiles,
  outer: Context,
  read: (data: FileData, warnings: Notice[]) => Content,
): Content | undefined {
  const [data, warnings] = [outer[field], [] as Notice[]];
  const file = `In the ${field === "route" ? "route file" : "plan in use"}`;
  if (data === undefined) return undefined;
  try {
    const content = read(data, warnings);
    outer.warnings.push(...warnings.map((fault) => notice("inFile", { file, fault })));
    return content;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = notice("inFile", { file, fault: error.notice });
    // A row or a list of columns would be taken for the other file's.
    throw error instanceof SizeError
      ? new SizeError(message, error.place)
      : new InputError(message, { field });
  }
}

/** What a reader finds. */
export interface Found extends Omit<Reading, "format" | "encoding" | "warnings" | "notices" | "remedies"> {
  readonly instance: Instance;
}

/** The error for a notice that has a `row`. */
export function rowError(fault: Notice): InputError {
  return new InputError(fault, { row: Number(fault.values.row) });
}

/** What a guess gives, or nothing if it throws an `InputError`. */
export function unlessRefused<Value>(guess: () => Value): Value | undefined {
  try {
    return guess();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The interval in a row, unless it is reversed. */
export function orderedPair(from: number, to: number, row: number): Interval {
  if (from > to) throw rowError(notice("reversedRow", { row, from, to }));
  return [from, to];
}

/** A copy of a piece of the file. V8 would keep the whole file in memory for the sake of a slice. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** Combining accents start here, and no earlier character changes when text is normalised. */
const MAY_COMBINE = /[\u0300-\uffff]/;

/** A name with each accent joined to its letter, so that names which look alike are equal. */
export function normalised(name: string): string {
  return MAY_COMBINE.test(name) ? name.normalize() : name;
}

/** The rows of a text that are not blank, trimmed, one at a time. */
export function* textRows(text: string): Generator<readonly [content: string, row: number]> {
  for (let start = 0, row = 1; start < text.length; row++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content !== "") yield [content, row];
    start = end + 1;
  }
}

/** Rows that were all treated alike, for one warning however many they are. */
export class Tally {
  first: { readonly row: number; readonly cells: string } | undefined;
  count = 0;

  add(row: number, cells: string): void {
    this.first ??= { row, cells };
    this.count++;
  }

  /** Adds a warning such as `Skipped as a title: row 1, "Masts", and 2 more.` */
  report(warnings: Notice[], treatment: keyof typeof ROW_TREATMENTS): void {
    if (this.first)
      warnings.push(
        notice(treatment, {
          row: this.first.row,
          cells: this.first.cells || undefined,
          more: this.count - 1 || undefined,
        }),
      );
  }
}

const TOTAL = /^((grand )?totals?|sum|summe|gesamt|somme):?$/i;

/** Whether a cell is what a spreadsheet's last row of sums starts with. */
export function isTotalLabel(cell: string): boolean {
  return TOTAL.test(cell);
}
