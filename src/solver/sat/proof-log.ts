// What each learnt clause was derived from. Going back from the contradiction leaves only the clauses that the
// refutation needs, and the sets that it rests on.

import { clauseText } from "../../proof/clause-text.ts";
import { grown } from "../arrays.ts";

/** The most words that a log may take. A refutation that outgrows it would not fit a certificate. */
const WORD_LIMIT = 2_500_000;

export interface Refutation {
  /** The sets whose requirements it uses. */
  readonly sets: ReadonlySet<number>;
  /** As a certificate lists them. Absent when they are too many for one. */
  readonly clauses?: readonly string[];
}

/**
 * A clause's origin is 0 if it defines a variable, −1 − s if it states the requirement of set s, and else an
 * offset into the log, to: its number of causes, their origins, its number of literals, those literals.
 * An entry with no literals is a step that unit propagation takes by itself.
 */
export class ProofLog {
  private readonly limit: number;
  private words: Int32Array | undefined;
  /** Where the entry that is being written begins, and where it ends so far. */
  private entry = 1;
  private end = 2;

  /** `room` is the share of its usual memory that it may take. With none, nothing is logged. */
  constructor(room: number) {
    this.limit = Math.floor(room * WORD_LIMIT);
    if (room > 0) this.words = new Int32Array(1024);
  }

  /** Adds a cause to the entry that is being written. */
  because(origin: number): void {
    if (origin !== 0) this.write(origin);
  }

  /** Ends the entry, and returns it as an origin. */
  conclude(literals?: Int32Array, size = 0): number {
    const { entry, words } = this;
    if (!words) return 0;
    const causes = this.end - entry - 1;
    if (size === 0 && causes < 2) {
      this.end = entry + 1;
      return causes === 0 ? 0 : words[entry + 1];
    }
    words[entry] = causes;
    this.write(size);
    for (let index = 0; literals && index < size; index++) this.write(literals[index]);
    this.entry = this.end;
    this.write(0);
    return entry;
  }

  /** What the contradiction with this origin rests on, unless the log was given up. Its clauses may take `room` bytes. */
  refutation(origin: number, room: number): Refutation | undefined {
    const { words } = this;
    if (!words) return undefined;
    const needed = new Set([origin]);
    const sets = new Set<number>();
    for (const entry of needed) {
      if (entry < 0) sets.add(-1 - entry);
      for (let cause = 1; entry > 0 && cause <= words[entry]; cause++) needed.add(words[entry + cause]);
    }
    const clauses: string[] = [];
    let length = 0;
    for (const entry of Int32Array.from(needed).sort()) {
      const at = entry + words[entry] + 1;
      if (entry <= 0 || words[at] === 0) continue;
      const text = clauseText(words.slice(at + 1, at + 1 + words[at]));
      length += text.length + 3;
      if (length > room) return { sets };
      clauses.push(text);
    }
    return { sets, clauses: [...clauses, ""] };
  }

  /** Whether a refutation could still be read from it. */
  get isKept(): boolean {
    return this.words !== undefined;
  }

  private write(word: number): void {
    if (this.end === this.words?.length) {
      this.words = this.end < this.limit ? grown(this.words, Math.min(this.limit, 2 * this.end)) : undefined;
    }
    if (this.words) this.words[this.end++] = word;
  }
}
