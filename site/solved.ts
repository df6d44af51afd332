// What passes from the form to the solver, and from there to the result.

import { Geography } from "../src/problem/geography/geography.ts";
import type { Instance } from "../src/problem/instance/instance.ts";
import { type Reading, readingToKeep } from "../src/problem/instance/reading.ts";
import type { Options } from "../src/problem/options.ts";
import type { Result } from "../src/problem/result.ts";
import { type Terms, termsOf } from "../src/words/terms.ts";
import type { Locks } from "./locks.ts";

const LONGEST_TITLE = 200;
const LONGEST_NOTES = 20_000;

/** Input as the user gave it: a file, or text that was pasted or came from an example or a link. */
export type Source = File | string;

/** What there is to read, and how. */
export interface Input {
  readonly source: Source;
  /** A second file, whose lines the receivers follow. */
  readonly route?: File;
  readonly options: Options;
  /** The source is a stored instance. Only the maker of the link has the file. */
  readonly isLinked?: boolean;
}

/** What pressing Solve asks. */
export interface Question extends Input {
  /** What to call the source in front of the user. */
  readonly title: string;
  readonly locks?: Locks;
}

/** A question with its instance, which has the question's k, `colourAll` and locks. */
export interface Draft {
  readonly question: Question;
  readonly instance: Instance;
  readonly geography: Geography;
  readonly terms: Terms;
}

export function draftOf(question: Question, instance: Instance): Draft {
  return { question, instance, geography: new Geography(instance), terms: termsOf(instance) };
}

/** A result as the service gives it, or without any of these fields as the browser found it. */
export interface ServedResult extends Result {
  readonly id?: string;
  readonly title?: string;
  readonly deleteKey?: string;
  readonly runningJobs?: number;
}

/** The reading options that the service says a file was given. */
export function optionsOf(reading?: Reading & { readonly options?: Options }): Options {
  return reading?.options ?? {};
}

/** Everything that the page shows for one solve. */
export interface Solved extends Draft {
  readonly result: ServedResult;
}

/** An instance as a JSON file, with those warnings of its first reading that another reach would not settle. */
function asSource({ input, k: _k, ...instance }: Instance): string {
  const afresh = input?.remedies?.filter(({ option }) => option === "ends" || option === "range") ?? [];
  const kept =
    input &&
    readingToKeep(input).warnings.filter((_, index) => afresh.every(({ warning }) => warning !== index));
  return JSON.stringify({ ...instance, notes: kept?.join("\n").slice(0, LONGEST_NOTES) || undefined });
}

/** What the service is sent: the file, or the instance itself where that says more, as with locks set here. */
export function inputToSend({ question, instance }: Draft): Input {
  const { source, route, isLinked, locks } = question;
  const options = { title: question.title.slice(0, LONGEST_TITLE), ...question.options };
  if (!isLinked && !locks?.size) return { source, route, options };
  const { k, colourAll, method, effort, store, title, range, ends } = options;
  return { source: asSource(instance), options: { k, colourAll, method, effort, store, title, range, ends } };
}

/** A stored result with its question, for which the instance stands in for the file that it came from. */
export function solvedFromLink(stored: Instance, result: ServedResult, title = "Shared instance"): Solved {
  const { k, colourAll, lp, input } = result;
  const instance = { ...stored, input };
  const { range, ends } = optionsOf(new Geography(stored).receivers && input);
  const options = { k, colourAll, method: lp && ("lp" as const), range, ends };
  const question = { source: asSource(instance), title: result.title ?? title, options, isLinked: true };
  return { ...draftOf(question, instance), result };
}
