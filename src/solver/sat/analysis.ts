import { grown } from "../arrays.ts";
import type { ActivityHeap } from "./activity-heap.ts";
import { type ClauseStore, LITERALS, ORIGIN, SIZE, USED } from "./clause-store.ts";
import type { ProofLog } from "./proof-log.ts";
import type { Trail } from "./trail.ts";

/** Marks on variables: in the clause or implied by it, and known not to be implied. */
const IMPLIED = 1;
const NOT_IMPLIED = 2;
const MAX_DEPTH = 60;

/** Turns a conflict into a clause that follows from the others and has one literal of the latest decision. */
export class Analysis {
  /** The clause: that one literal, then the latest of the rest, then the others. */
  learnt = new Int32Array(0);
  size = 0;
  /** How many decisions the clause spans. The fewer, the more useful it tends to be. */
  glue = 0;
  private marks = new Uint8Array(0);
  private readonly marked: number[] = [];
  /** For each decision level, the latest conflict whose clause had a literal of it. */
  private levelSeen = new Int32Array(0);
  private readonly store: ClauseStore;
  private readonly trail: Trail;
  private readonly heap: ActivityHeap;
  private readonly log: ProofLog;

  constructor(store: ClauseStore, trail: Trail, heap: ActivityHeap, log: ProofLog) {
    this.log = log;
    this.store = store;
    this.trail = trail;
    this.heap = heap;
  }

  reserve(variables: number): void {
    this.learnt = grown(this.learnt, variables);
    this.marks = grown(this.marks, variables);
    this.levelSeen = grown(this.levelSeen, variables);
  }

  /** `now` numbers the conflict, from 1. The clause's causes are written to the log. */
  analyse(conflict: number, now: number): void {
    const { marks, marked, learnt, levelSeen, trail } = this;
    const { levels, literals, reasons } = trail;
    const { words } = this.store;
    let size = 1;
    let index = trail.size;
    this.glue = 1;
    for (let clause = conflict, open = 0; ; clause = reasons[literals[index] >> 1]) {
      words[clause + USED] = now;
      this.log.because(words[clause + ORIGIN]);
      trail.visits += words[clause + SIZE];
      for (let at = clause + LITERALS, last = at + words[clause + SIZE]; at < last; at++) {
        const variable = words[at] >> 1;
        const level = levels[variable];
        if (marks[variable] !== 0) continue;
        marks[variable] = IMPLIED;
        marked.push(variable);
        if (level === 0) {
          this.log.because(trail.origins[variable]);
          continue;
        }
        this.heap.bump(variable);
        if (level === trail.decisions.length) {
          open++;
          continue;
        }
        learnt[size++] = words[at];
        if (levelSeen[level] !== now) this.glue++;
        levelSeen[level] = now;
      }
      do index--;
      while (marks[literals[index] >> 1] === 0);
      if (--open === 0) break;
    }
    learnt[0] = literals[index] ^ 1;
    this.size = 1;
    for (let at = 1; at < size; at++) {
      const literal = learnt[at];
      if (this.followsFromRest(literal >> 1, now, 0)) continue;
      learnt[this.size++] = literal;
      if (levels[literal >> 1] <= levels[learnt[1] >> 1]) continue;
      learnt[this.size - 1] = learnt[1];
      learnt[1] = literal;
    }
    trail.visits += 8 * marked.length;
    for (const variable of marked) marks[variable] = 0;
    marked.length = 0;
  }

  /** Whether a variable's value was forced by the other literals of the clause. */
  private followsFromRest(variable: number, now: number, depth: number): boolean {
    const { marks } = this;
    const { levels, reasons } = this.trail;
    const { words } = this.store;
    const clause = reasons[variable];
    if (levels[variable] === 0) {
      this.log.because(this.trail.origins[variable]);
      return true;
    }
    if (clause === 0 || depth > MAX_DEPTH || this.levelSeen[levels[variable]] !== now) return false;
    for (let at = clause + LITERALS, last = at + words[clause + SIZE]; at < last; at++) {
      const cause = words[at] >> 1;
      if (cause === variable) continue;
      if (marks[cause] === 0) {
        marks[cause] = this.followsFromRest(cause, now, depth + 1) ? IMPLIED : NOT_IMPLIED;
        this.marked.push(cause);
      }
      if (marks[cause] === NOT_IMPLIED) return false;
    }
    this.log.because(words[clause + ORIGIN]);
    return true;
  }
}
