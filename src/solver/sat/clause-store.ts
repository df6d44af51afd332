// Clauses and their watch lists in flat arrays. Variable v has the literals 2v and, negated, 2v + 1.

import { grown } from "../arrays.ts";

/**
 * A clause is an offset into `words`, to: its size, its glue (0 if it was given), when it was last used, its
 * origin in the proof log, its literals.
 */
export const SIZE = 0;
const GLUE = 1;
export const USED = 2;
export const ORIGIN = 3;
export const LITERALS = 4;

export class ClauseStore {
  words = new Int32Array(1024);
  /** Offset 0 is no clause. */
  end = 1;
  /**
   * A literal's watches are pairs from `start[literal]` up to `stop[literal]`: another literal of the
   * clause, and the clause, negated if it has only those two.
   */
  watches = new Int32Array(1024);
  start = new Int32Array(0);
  stop = new Int32Array(0);
  private limit = new Int32Array(0);
  private watchesEnd = 0;

  reserve(variables: number): void {
    this.start = grown(this.start, 2 * variables);
    this.stop = grown(this.stop, 2 * variables);
    this.limit = grown(this.limit, 2 * variables);
  }

  /** Stores a clause of two or more literals, and watches its first two. */
  add(literals: Int32Array, size: number, glue: number, now: number, origin: number): number {
    const clause = this.end;
    this.end += LITERALS + size;
    if (this.end > this.words.length) this.words = grown(this.words, this.end + (this.end >> 1));
    const { words } = this;
    words[clause + SIZE] = size;
    words[clause + GLUE] = glue;
    words[clause + USED] = now;
    words[clause + ORIGIN] = origin;
    for (let index = 0; index < size; index++) words[clause + LITERALS + index] = literals[index];
    this.watchClause(clause);
    return clause;
  }

  /** May replace `watches` with a longer array; offsets of other literals' lists stay valid. */
  watch(literal: number, other: number, clause: number): void {
    if (this.stop[literal] === this.limit[literal]) this.moveList(literal);
    const at = this.stop[literal];
    this.watches[at] = other;
    this.watches[at + 1] = clause;
    this.stop[literal] = at + 2;
  }

  /**
   * Drops the learnt clauses of high glue that have gone unused for longest, and all that `values` makes
   * true. Every clause moves, so this is for when no decision has been made.
   */
  reduce(values: Int8Array, keptGlue: number): void {
    const { words, start, stop, limit } = this;
    const ages: number[] = [];
    for (let clause = 1; clause < this.end; clause += LITERALS + words[clause + SIZE]) {
      if (words[clause + GLUE] > keptGlue) ages.push(words[clause + USED]);
    }
    const cutoff = Int32Array.from(ages).sort()[ages.length >> 1];
    limit.fill(0);
    let end = 1;
    for (let clause = 1, next = 1; clause < this.end; clause = next) {
      next = clause + LITERALS + words[clause + SIZE];
      let keep = words[clause + GLUE] <= keptGlue || words[clause + USED] > cutoff;
      for (let at = clause + LITERALS; keep && at < next; at++) keep = values[words[at]] <= 0;
      if (!keep) continue;
      limit[words[clause + LITERALS]] += 2;
      limit[words[clause + LITERALS + 1]] += 2;
      for (let at = clause; at < next; at++) words[end++] = words[at];
    }
    this.end = end;
    this.watchesEnd = 0;
    for (let literal = 0; literal < limit.length; literal++) {
      start[literal] = stop[literal] = this.watchesEnd;
      limit[literal] = this.watchesEnd += limit[literal] > 0 ? limit[literal] + 2 : 0;
    }
    if (this.watchesEnd > this.watches.length) this.watches = new Int32Array(this.watchesEnd);
    for (let clause = 1; clause < end; clause += LITERALS + words[clause + SIZE]) this.watchClause(clause);
  }

  private watchClause(clause: number): void {
    const first = this.words[clause + LITERALS];
    const second = this.words[clause + LITERALS + 1];
    const marked = this.words[clause + SIZE] === 2 ? -clause : clause;
    this.watch(first, second, marked);
    this.watch(second, first, marked);
  }

  private moveList(literal: number): void {
    const used = this.stop[literal] - this.start[literal];
    const to = this.watchesEnd;
    this.watchesEnd += Math.max(8, 2 * used);
    if (this.watchesEnd > this.watches.length) {
      this.watches = grown(this.watches, this.watchesEnd + (this.watchesEnd >> 1));
    }
    for (let index = 0; index < used; index++)
      this.watches[to + index] = this.watches[this.start[literal] + index];
    this.start[literal] = to;
    this.stop[literal] = to + used;
    this.limit[literal] = this.watchesEnd;
  }
}
