import type { Instance } from "../src/problem/instance.ts";
import type { Options } from "../src/problem/options.ts";
import type { Result } from "../src/problem/result.ts";

/** Input as the user gave it: a file, or text that was pasted or came from an example or a link. */
export type Source = File | string;

/** What pressing Solve asks of the service. */
export interface Question {
  readonly source: Source;
  /** What to call the source in front of the user. */
  readonly title: string;
  readonly options: Options;
}

/** A result as the service gives it: with no `id` when it was not stored. */
export interface ServedResult extends Result {
  readonly id?: string;
}

/** Everything that the page shows for one solve. */
export interface Solved {
  readonly question: Question;
  readonly instance: Instance;
  readonly result: ServedResult;
}
