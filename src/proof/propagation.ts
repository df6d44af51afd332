// Checks that clauses follow from a formula by unit propagation: with all of a clause's literals false, the
// clauses so far must force a contradiction. It shares no code with the solver that learnt them.

import type { ClauseSink } from "./encoding.ts";

/** The most memory, in words, and the most visits to clauses that a check may take. */
const WORD_LIMIT = 4_000_000;
const VISIT_LIMIT = 300_000_000;

/** The check would take more time or memory than any caller should have to spend. */
export class TooCostly extends Error {
  override readonly name: string = "TooCostly";
}

/** What some work gives, or nothing if it is too costly. */
export function unlessTooCostly<Value>(work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooCostly) return undefined;
    throw error;
  }
}

/** The work so far, which all the checks for one bound share. */
export interface Meter {
  visits: number;
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(2 * array.length);
  longer.set(array);
  return longer;
}

/** Variable v has the literals 2v and, negated, 2v + 1. */
export class Propagation implements ClauseSink {
  variables = 0;
  /** Whether the clauses so far contradict each other. */
  refuted = false;
  /** Each clause: the next clause that watches its first literal, the same for its second, its literals, 0. */
  private words = new Int32Array(4096);
  private end = 1;
  /** By literal: the first clause that watches it, and 1 if it is true. */
  private watching = new Int32Array(1024);
  private holds = new Int32Array(1024);
  private readonly assigned: number[] = [];
  private readonly meter: Meter;

  constructor(meter: Meter) {
    this.meter = meter;
  }

  newVariable(): number {
    if (4 * ++this.variables > WORD_LIMIT - this.end) throw new TooCostly();
    if (2 * this.variables + 1 >= this.holds.length)
      [this.watching, this.holds] = [doubled(this.watching), doubled(this.holds)];
    return this.variables;
  }

  /** Takes a clause of the formula, in DIMACS literals. */
  addClause(literals: readonly number[]): void {
    this.keep(literals.map((literal) => (literal > 0 ? 2 * literal : 1 - 2 * literal)));
  }

  /** Whether a clause follows. If so, it joins the others. */
  derive(literals: readonly number[]): boolean {
    const { assigned, holds } = this;
    if (this.refuted || literals.some((literal) => holds[literal])) return true;
    const settled = assigned.length;
    for (const literal of literals) if (!holds[literal ^ 1] && !holds[literal]) this.assign(literal ^ 1);
    const follows = this.contradicts(settled);
    for (let index = settled; index < assigned.length; index++) holds[assigned[index]] = 0;
    assigned.length = settled;
    if (follows) this.keep(literals);
    if (this.meter.visits > VISIT_LIMIT) throw new TooCostly();
    return follows;
  }

  private assign(literal: number): void {
    this.holds[literal] = 1;
    this.assigned.push(literal);
  }

  private keep(literals: readonly number[]): void {
    this.meter.visits += 20;
    if (this.end + literals.length > WORD_LIMIT || this.meter.visits > VISIT_LIMIT) throw new TooCostly();
    while (this.end + literals.length + 3 > this.words.length) this.words = doubled(this.words);
    const { words, watching, holds, end: clause } = this;
    let at = clause + 2;
    for (const literal of literals) {
      if (holds[literal]) return;
      if (!holds[literal ^ 1]) words[at++] = literal;
    }
    if (at === clause + 2) this.refuted = true;
    else if (at === clause + 3) {
      this.assign(words[clause + 2]);
      if (this.contradicts(this.assigned.length - 1)) this.refuted = true;
    } else {
      words[at] = 0;
      this.end = at + 1;
      for (let side = 0; side < 2; side++) {
        words[clause + side] = watching[words[clause + 2 + side]];
        watching[words[clause + 2 + side]] = clause;
      }
    }
  }

  /** Follows up the literals from place `from` on. Returns whether some clause has become false. */
  private contradicts(from: number): boolean {
    const { words, watching, holds, assigned } = this;
    for (let index = from; index < assigned.length; index++) {
      const lost = assigned[index] ^ 1;
      // `link` is the word that points to the current clause, or 0 at the head of the list.
      for (let clause = watching[lost], link = 0, next = 0; clause !== 0; clause = next) {
        const side = words[clause + 2] === lost ? 0 : 1;
        const other = words[clause + 3 - side];
        next = words[clause + side];
        this.meter.visits++;
        if (holds[other]) {
          link = clause + side;
          continue;
        }
        let at = clause + 4;
        while (words[at] !== 0 && holds[words[at] ^ 1]) at++;
        this.meter.visits += (at - clause) >> 2;
        const substitute = words[at];
        if (substitute === 0) {
          if (holds[other ^ 1]) return true;
          this.assign(other);
          link = clause + side;
          continue;
        }
        if (link === 0) watching[lost] = next;
        else words[link] = next;
        words[at] = lost;
        words[clause + 2 + side] = substitute;
        words[clause + side] = watching[substitute];
        watching[substitute] = clause;
      }
    }
    return false;
  }
}
