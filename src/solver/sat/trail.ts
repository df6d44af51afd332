import { grown } from "../arrays.ts";
import { type ClauseStore, LITERALS, SIZE } from "./clause-store.ts";

/** The literals that are true, in the order in which they were decided or forced. */
export class Trail {
  /** For each literal: 1 if true, −1 if false, 0 if open. */
  values = new Int8Array(0);
  /** For each variable: how many decisions stood when it was set, and the clause that forced it, or 0. */
  levels = new Int32Array(0);
  reasons = new Int32Array(0);
  /** For each variable that is set before any decision: its origin in the proof log. */
  origins = new Int32Array(0);
  literals = new Int32Array(0);
  size = 0;
  /** Where each decision stands in `literals`. */
  readonly decisions: number[] = [];
  /** Watches and literals visited, as a measure of work. */
  visits = 0;
  private propagated = 0;

  reserve(variables: number): void {
    this.values = grown(this.values, 2 * variables);
    this.levels = grown(this.levels, variables);
    this.reasons = grown(this.reasons, variables);
    this.origins = grown(this.origins, variables);
    this.literals = grown(this.literals, variables);
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.literals[this.size++] = literal;
  }

  /** Undoes all but the first `level` decisions, with what they forced. */
  undo(level: number): void {
    const size = this.decisions[level];
    for (let index = size; index < this.size; index++) {
      this.values[this.literals[index]] = this.values[this.literals[index] ^ 1] = 0;
    }
    this.size = this.propagated = size;
    this.decisions.length = level;
  }

  /** Sets every literal that a clause forces. Returns a clause that is false, or 0. */
  propagate(store: ClauseStore): number {
    const { values, literals } = this;
    const { words, start, stop } = store;
    let { watches } = store;
    let conflict = 0;
    let visits = 0;
    while (conflict === 0 && this.propagated < this.size) {
      const falsified = literals[this.propagated++] ^ 1;
      const end = stop[falsified];
      let read = start[falsified];
      let write = read;
      visits += 6 + ((end - read) >> 1);
      while (read < end) {
        const other = watches[read++];
        const clause = watches[read++];
        watches[write++] = other;
        watches[write++] = clause;
        if (values[other] > 0 || conflict !== 0) continue;
        if (clause < 0) {
          if (values[other] < 0) conflict = -clause;
          else this.assign(other, -clause);
          continue;
        }
        const first = clause + LITERALS;
        const partner = words[first] ^ words[first + 1] ^ falsified;
        watches[write - 2] = partner;
        visits += 3;
        if (values[partner] > 0) continue;
        const last = first + words[clause + SIZE];
        let at = first + 2;
        while (at < last && values[words[at]] < 0) at++;
        visits += (at - first) >> 1;
        if (at < last) {
          words[first] = partner;
          words[first + 1] = words[at];
          words[at] = falsified;
          store.watch(words[first + 1], partner, clause);
          watches = store.watches;
          write -= 2;
        } else if (values[partner] < 0) conflict = clause;
        else this.assign(partner, clause);
      }
      stop[falsified] = write;
    }
    this.visits += visits;
    return conflict;
  }
}
