// What passes from the form to the solver, and from there to the result.

import { siteGapOf } from "../src/coverage/site-gap.ts";
import { Geography } from "../src/problem/geography/geography.ts";
import type { Instance } from "../src/problem/instance/instance.ts";
import { noticesOf, type Reading, readingToKeep } from "../src/problem/instance/reading.ts";
import { runsOfPoints } from "../src/problem/numbered/runs.ts";
import type { Options } from "../src/problem/options.ts";
import type { Result } from "../src/problem/result.ts";
import { type Terms, termsOf } from "../src/words/terms.ts";
import { isHarmless } from "./harmless-notes.ts";
import type { Locks } from "./locks.ts";
import { noticeInWords } from "./messages.ts";

const LONGEST_TITLE = 200;
const LONGEST_NOTES = 20_000;
const SETTLED_WITHOUT_FILE = ["range", "ends", "channels"];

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
  /** For a source that was made by changing masts: the title of the first, and each change in words. */
  readonly whatIf?: { readonly of: string; readonly changes: readonly string[] };
}

/** A question with its instance, which has the question's k, rules and locks. */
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

/** Channels as they are typed: 955-973, or 1,6,11. */
export function channelsAsText(channels: readonly number[]): string {
  return runsOfPoints(channels)
    .map(([from, to]) => (from === to ? from : `${from}-${to}`))
    .join();
}

/** An instance as a JSON file, with those warnings of its first reading that matter, and that solving again would not settle. */
function asSource({ input, k: _k, ...instance }: Instance): string {
  const afresh = input?.remedies?.filter(({ option }) => SETTLED_WITHOUT_FILE.includes(option)) ?? [];
  const kept = noticesOf(input ? readingToKeep(input) : { warnings: [] })
    .filter((note, index) => !isHarmless(note) && afresh.every(({ warning }) => warning !== index))
    .map(noticeInWords);
  return JSON.stringify({ ...instance, notes: kept.join("\n").slice(0, LONGEST_NOTES) || undefined });
}

/** What the service is sent: the file, or the instance itself where that says more, as with locks set here. */
export function inputToSend({ question, instance }: Draft): Input {
  const { source, route, isLinked, locks } = question;
  const options = { title: question.title.slice(0, LONGEST_TITLE), ...question.options };
  if (!isLinked && !locks?.size) return { source, route, options };
  const { k, colourAll, method, effort, store, title, range, ends, step, slope } = options;
  return {
    source: asSource(instance),
    options: { k, colourAll, method, effort, store, title, range, ends, step, slope },
  };
}

/** An instance in place of its file. What the form can change, or clear, is taken out of it and given as options. */
export function asLinked(instance: Instance, { range, ends, step, slope }: Options): Input {
  const { channels, minimise = instance.current && "colours", margin, adjacentMargin, ...rest } = instance;
  const { k, colourAll, threshold, sampling } = instance;
  const options = {
    ...{ k, colourAll, range, ends, step, slope, minimise, margin, adjacentMargin },
    channels: channels && channelsAsText(channels),
    threshold: sampling ? threshold || undefined : threshold,
    siteGap: siteGapOf(instance),
  };
  return { source: asSource(rest), options, isLinked: true };
}

/** A stored result with its question, for which the instance stands in for the file that it came from. */
export function solvedFromLink(stored: Instance, result: ServedResult, title = "Shared instance"): Solved {
  const { k, colourAll = false, lp, input } = result;
  const instance = { ...stored, input };
  const linked = asLinked(instance, optionsOf(new Geography(stored).receivers && input));
  const options = { ...linked.options, k, colourAll, method: lp && ("lp" as const) };
  return { ...draftOf({ ...linked, title: result.title ?? title, options }, instance), result };
}
