// A small conflict-driven clause-learning solver. Clauses may be added between runs, and a run stops when
// its steps are spent. No maintained incremental solver on npm runs in a Worker, hence this one.

import type { ClauseSink } from "../../proof/encoding.ts";
import { grown } from "../arrays.ts";
import type { Budget } from "../budget.ts";
import { ActivityHeap } from "./activity-heap.ts";
import { Analysis } from "./analysis.ts";
import { ClauseStore, LITERALS, ORIGIN, SIZE } from "./clause-store.ts";
import { ProofLog, type Refutation } from "./proof-log.ts";
import { Trail } from "./trail.ts";

const STEPS_PER_CLAUSE = 220;
/** A visit costs more as the formula outgrows the processor's caches. */
const stepsPerVisit = (variables: number): number => 5 + variables / 25_000;
/** Conflicts in the shortest run between restarts, and before the learnt clauses are first thinned. */
const RESTART_UNIT = 150;
const REDUCTION_UNIT = 2000;
/** Restarts after which the target has to be earned again. */
const TARGET_LIFE = 16;
/** Past this many words of clauses, even those of low glue are thinned. */
const WORD_LIMIT = 2_400_000;

export type SatAnswer = "satisfiable" | "unsatisfiable" | "unknown";

const literalOf = (dimacs: number): number => (dimacs > 0 ? 2 * dimacs : 1 - 2 * dimacs);

export class SatSolver implements ClauseSink {
  private variables = 0;
  private readonly store = new ClauseStore();
  private readonly trail = new Trail();
  private readonly heap = new ActivityHeap();
  private readonly wordLimit: number;
  private readonly log: ProofLog;
  private readonly analysis: Analysis;
  /** Whether each variable was true when it last had a value. */
  private phases = new Uint8Array(0);
  /** The literals of the longest recent trail without a conflict. Decisions steer back towards it. */
  private target = new Int32Array(0);
  private targetSize = 0;
  /** The origin of the contradiction, once there is one. */
  private contradiction: number | undefined;
  /** The origin of the clauses that are being added. */
  private stated = 0;
  /** How many literals at the start of the trail have their origins. */
  private traced = 0;
  private unpaidSteps = 0;
  private conflicts = 0;
  private restarts = 0;
  private nextRestart = RESTART_UNIT;
  private reductions = 0;
  private nextReduction = REDUCTION_UNIT;

  /** With `logged`, it keeps what `refutation` needs. `room` is the share of its usual memory that it may take. */
  constructor(logged = false, room = 1) {
    this.wordLimit = room * WORD_LIMIT;
    this.log = new ProofLog(logged ? room : 0);
    this.analysis = new Analysis(this.store, this.trail, this.heap, this.log);
  }

  stating(set: number): void {
    this.stated = -1 - set;
  }

  /** Whether a refutation can still be given. A long search stops logging. */
  get isLogged(): boolean {
    return this.log.isKept;
  }

  /** The reasons for the answer `unsatisfiable`, if they were logged. */
  refutation(room: number): Refutation | undefined {
    return this.contradiction === undefined ? undefined : this.log.refutation(this.contradiction, room);
  }

  newVariable(): number {
    if (++this.variables >= this.phases.length) {
      const room = 1024 + this.variables + (this.variables >> 1);
      this.phases = grown(this.phases, room);
      this.target = grown(this.target, room);
      for (const part of [this.store, this.trail, this.heap, this.analysis]) part.reserve(room);
    }
    this.heap.insert(this.variables);
    return this.variables;
  }

  addClause(literals: readonly number[]): void {
    if (this.contradiction !== undefined) return;
    this.backtrack(0);
    this.unpaidSteps += STEPS_PER_CLAUSE;
    const { values } = this.trail;
    const open = this.analysis.learnt;
    let size = 0;
    for (const dimacs of literals) {
      const literal = literalOf(dimacs);
      if (values[literal] > 0) return;
      if (values[literal] === 0) open[size++] = literal;
    }
    let origin = this.stated;
    if (size < literals.length) {
      this.log.because(origin);
      for (const dimacs of literals)
        if (values[literalOf(dimacs)] < 0) this.log.because(this.trail.origins[Math.abs(dimacs)]);
      origin = this.log.conclude();
    }
    if (size > 1) this.store.add(open, size, 0, 0, origin);
    else if (size === 1) this.settle(open[0], origin);
    else this.contradiction = origin;
  }

  /** Has the search try this literal early. */
  suggest(dimacs: number): void {
    this.phases[Math.abs(dimacs)] = dimacs > 0 ? 1 : 0;
    this.heap.bump(Math.abs(dimacs));
  }

  /** A variable's value after the answer `satisfiable`, until a clause is added. */
  isTrue(variable: number): boolean {
    return this.trail.values[2 * variable] > 0;
  }

  run(budget: Budget, steps: number): SatAnswer {
    const { trail, store, heap } = this;
    const price = stepsPerVisit(this.variables);
    trail.visits = 0;
    let answer: SatAnswer = "unknown";
    while (this.contradiction === undefined && trail.visits * price < steps) {
      const conflict = trail.propagate(store);
      if (conflict !== 0) this.learn(conflict);
      else if (trail.size === this.variables) {
        answer = "satisfiable";
        break;
      } else if (this.conflicts >= this.nextRestart) this.restart();
      else {
        let variable = heap.pop();
        for (; trail.values[2 * variable] !== 0; variable = heap.pop()) trail.visits += 12;
        trail.decisions.push(trail.size);
        trail.assign(this.target[variable] || 2 * variable + 1 - this.phases[variable], 0);
      }
    }
    budget.spend(trail.visits * price + this.unpaidSteps);
    this.unpaidSteps = 0;
    return this.contradiction === undefined ? answer : "unsatisfiable";
  }

  private learn(conflict: number): void {
    const { trail, analysis } = this;
    const sound = trail.decisions[trail.decisions.length - 1];
    if (sound > this.targetSize) {
      this.targetSize = sound;
      for (let index = 0; index < sound; index++)
        this.target[trail.literals[index] >> 1] = trail.literals[index];
    }
    analysis.analyse(conflict, ++this.conflicts);
    const { learnt, size, glue } = analysis;
    this.backtrack(size === 1 ? 0 : trail.levels[learnt[1] >> 1]);
    const origin = this.log.conclude(learnt, size);
    if (size === 1) this.settle(learnt[0], origin);
    else trail.assign(learnt[0], this.store.add(learnt, size, glue, this.conflicts, origin));
    this.heap.decay();
  }

  /** Makes a literal true for good, with all that it forces. No decision may stand. */
  private settle(literal: number, origin: number): void {
    const { trail } = this;
    trail.assign(literal, 0);
    trail.origins[literal >> 1] = origin;
    const conflict = trail.propagate(this.store);
    for (this.traced++; this.traced < trail.size; this.traced++) {
      const variable = trail.literals[this.traced] >> 1;
      trail.origins[variable] = this.traceOf(trail.reasons[variable], variable);
    }
    if (conflict !== 0) this.contradiction = this.traceOf(conflict, 0);
  }

  /** The origin of what a clause forces, given that all its variables but `forced` are set for good. */
  private traceOf(clause: number, forced: number): number {
    const { words } = this.store;
    this.log.because(words[clause + ORIGIN]);
    for (let at = clause + LITERALS, last = at + words[clause + SIZE]; at < last; at++)
      if (words[at] >> 1 !== forced) this.log.because(this.trail.origins[words[at] >> 1]);
    return this.log.conclude();
  }

  /** Restarts follow Luby's sequence: 1, 1, 2, 1, 1, 2, 4, … units. */
  private restart(): void {
    this.backtrack(0);
    if (this.restarts % TARGET_LIFE === 0) this.targetSize = 0;
    let index = ++this.restarts;
    while ((index & (index + 1)) !== 0) index -= (1 << (31 - Math.clz32(index))) - 1;
    this.nextRestart = this.conflicts + (RESTART_UNIT * (index + 1)) / 2;
    if (this.conflicts < this.nextReduction) return;
    this.nextReduction = this.conflicts + REDUCTION_UNIT + 100 * Math.min(++this.reductions, 60);
    this.trail.visits += this.store.end;
    this.store.reduce(this.trail.values, this.store.end > this.wordLimit ? 0 : 3);
  }

  private backtrack(level: number): void {
    const { trail, phases, heap } = this;
    if (trail.decisions.length <= level) return;
    for (let index = trail.decisions[level]; index < trail.size; index++) {
      const literal = trail.literals[index];
      phases[literal >> 1] = 1 - (literal & 1);
      heap.insert(literal >> 1);
    }
    trail.undo(level);
  }
}
