// The nesting bound. The k unique colours of an interval occur nowhere else in it. So if it shows only q
// colours, a part of it that shows j colours must hold at least j + k − q of those k points. Where
// disjoint parts would hold more than k between them, the interval shows at least q + 1 colours. A window
// also shows all but one of the colours of a window one point longer. Level by level, these two rules
// find the shortest windows that must show each number of colours.
//
// A level lists only its shortest windows, so its cost does not grow with the points between them. It lists
// them cut at the front only: where two parts overlap, it makes no difference which of them gives way.

import { demand, type Hypergraph, type Window } from "../../intervals/hypergraph.ts";
import type { NestingStep, Proof } from "../../problem/result.ts";
import { grown } from "../arrays.ts";
import type { LowerBound } from "../bounds.ts";
import type { Budget } from "../budget.ts";
import { STRIDE, Staircase } from "./staircase.ts";

/** The most numbers that the levels and the facts may hold together. */
const WORD_LIMIT = 6_000_000;
/** What an empty level takes, in numbers. */
const LEVEL_WORDS = 80;
const STEPS_PER_LOOKUP = 28;

/** A window that shows at least this many colours in every valid colouring. */
export interface Crowded extends Window {
  readonly colours: number;
  /** The index in `steps()` of the step from whose interval it is cut. */
  readonly step: number;
}

export interface NestingBound extends LowerBound {
  readonly proof: Extract<Proof, { by: "nesting" }>;
}

/** How many points `Nesting` has room for when a shortest window starts at nearly every one. */
export function nestingCapacity(k: number): number {
  return Math.floor(WORD_LIMIT / (6 * k + 16));
}

export class Nesting {
  /** Why it stopped climbing, if it did so before the bound was reached. */
  lacks: "room" | "steps" | undefined;
  /** The windows known to show j colours are at index j − 1. */
  readonly levels: Staircase[] = [];
  private readonly graph: Hypergraph;
  private levelWords = 0;
  /** A fact is an offset here, to: interval, colours, number of parts, and each part's own fact. */
  private facts = new Int32Array(256);
  private factsEnd = 0;
  /** In place of an interval, a fact may have −1 for the first of these windows, −2 for the second, and so on. */
  private readonly assumed: Window[] = [];
  /** For each weight, where the shortest run of disjoint parts of that weight ends, and its last part. */
  private readonly packedEnd: Int32Array;
  private readonly lastWeight: Int32Array;
  private readonly lastFact: Int32Array;
  private atTop = false;

  /** Climbs until no interval shows more, `ceiling` is reached, or the steps or the room run out. */
  constructor(graph: Hypergraph, ceiling: number, budget: Budget) {
    this.graph = graph;
    this.packedEnd = new Int32Array(graph.k + 2);
    this.lastWeight = new Int32Array(graph.k + 2);
    this.lastFact = new Int32Array(graph.k + 2);
    this.seed(budget);
    while (this.colours < ceiling && this.climb(budget));
  }

  /** The bound on the whole hypergraph. */
  get colours(): number {
    return this.levels.length;
  }

  /** The shortest windows that show more than k colours, level by level. */
  crowded(): Crowded[] {
    const stepOf = new Map(this.allFacts().map((at, index) => [at, index]));
    const found: Crowded[][] = [];
    let above = new Staircase();
    for (let colours = this.colours; colours > this.graph.k; colours--) {
      const level = new Staircase();
      level.absorb(this.levels[colours - 1], 0, 0);
      level.absorb(above, 0, 1);
      above = level;
      const { windows, end } = level;
      found.push(
        Array.from({ length: end / STRIDE }, (_, index) => {
          const at = STRIDE * index;
          return { from: windows[at], to: windows[at + 1], colours, step: stepOf.get(windows[at + 2]) ?? -1 };
        }),
      );
    }
    return found.reverse().flat();
  }

  /** Every step made, each after those that it uses. */
  steps(): NestingStep[] {
    return this.stepsOf(this.allFacts(), 0);
  }

  /** The proof of the bound by the shortest interval that attains it, moved `offset` points to the right. */
  lowerBound(offset: number): NestingBound {
    const { facts } = this;
    const { windows, end } = this.levels[this.colours - 1];
    let shortest = 0;
    for (let at = STRIDE; at < end; at += STRIDE) {
      if (windows[at + 1] - windows[at] < windows[shortest + 1] - windows[shortest]) shortest = at;
    }
    const needed = new Set([windows[shortest + 2]]);
    for (const at of needed)
      for (let part = 0; part < facts[at + 2]; part++) needed.add(facts[at + 3 + part]);
    const steps = this.stepsOf(
      [...needed].sort((a, b) => a - b),
      offset,
    );
    const window = {
      from: steps.reduce((least, { interval }) => Math.min(least, interval[0]), Number.POSITIVE_INFINITY),
      to: steps.reduce((most, { interval }) => Math.max(most, interval[1]), 0),
    };
    return { colours: this.colours, window, proof: { by: "nesting", certificate: { steps } } };
  }

  /** Takes it on trust that these windows show as many colours as the highest level so far. */
  assume(windows: readonly Window[]): void {
    const staircase = new Staircase();
    for (const window of windows.toSorted((a, b) => a.to - b.to)) {
      staircase.push(window.from, window.to, this.newFact(-this.assumed.push(window), this.colours, 0));
    }
    this.levels[this.colours - 1].absorb(staircase, 0, 0);
  }

  /** Adds the next level, and returns whether it has any window. Of the last, only the shortest window matters. */
  climb(budget: Budget, isLast = false): boolean {
    if (this.atTop || this.lacks) return false;
    const { points, left, ending } = this.graph;
    const level = new Staircase();
    // Pairs of a start and the end that an interval from there on must reach, the least of both on top.
    const barred = [points, points];
    let top = 0;
    let latestLeft = -1;
    let tooLong = points;
    for (let point = 0; point < points && !this.lacks; point++) {
      while (barred[top + 1] <= point) top -= 2;
      for (let interval = ending[point + 1] - 1; interval >= ending[point]; interval--) {
        const start = left[interval];
        if (start <= latestLeft || point - start >= tooLong) break;
        if (start >= barred[top]) continue;
        const mustReach = this.pack(start, point, budget);
        if (mustReach > point) {
          top += 2;
          barred[top] = start;
          barred[top + 1] = mustReach;
        } else {
          latestLeft = start;
          if (isLast) tooLong = point - start;
          level.push(start, point, this.record(interval));
        }
      }
    }
    budget.spend(300 + 3 * points + left.length + 10 * level.end);
    this.atTop = level.end === 0;
    if (this.atTop) return false;
    this.levels.push(level);
    this.hold(LEVEL_WORDS + level.windows.length);
    const lowest = this.colours - this.graph.k;
    for (let index = this.colours - 2, cut = level; index >= lowest && cut.end > 0 && !this.lacks; index--) {
      cut = this.passDown(cut, index, budget);
    }
    return true;
  }

  /** Fills the levels up to k from the demands. */
  private seed(budget: Budget): void {
    const { graph, levels } = this;
    const { points, k, left, ending } = graph;
    for (let point = 0; point < points; point++) {
      for (let interval = ending[point + 1] - 1; interval >= ending[point]; interval--) {
        const colours = demand(graph, interval);
        while (levels.length < colours) levels.push(new Staircase());
        if (levels[colours - 1].push(left[interval], point, this.factsEnd))
          this.newFact(interval, colours, 0);
        if (colours === k) break;
      }
    }
    budget.spend(1000 + 10 * points + 10 * this.factsEnd);
    for (const { windows } of levels) this.hold(LEVEL_WORDS + windows.length);
    for (let index = levels.length - 2; index >= 0 && !this.lacks; index--) {
      this.passDown(levels[index + 1], index, budget);
    }
    this.atTop = levels.length < k;
  }

  /** Passes windows, less their first points, to the level at `index`. Returns those that are new there. */
  private passDown(windows: Staircase, index: number, budget: Budget): Staircase {
    const level = this.levels[index];
    const before = level.windows.length;
    const added = level.absorb(windows, 1, 0);
    budget.spend(300 + 3 * (windows.end + level.end + added.end));
    this.hold(level.windows.length - before);
    return added;
  }

  private hold(words: number): void {
    this.levelWords += words;
    if (this.levelWords + this.factsEnd > WORD_LIMIT) this.lacks = "room";
  }

  /**
   * Looks for disjoint parts from `start` to `goal` that would hold k + 1 unique points, and returns where they
   * end. If there are none, it returns a later point before which no such parts end.
   */
  private pack(start: number, goal: number, budget: Budget): number {
    const { packedEnd, lastWeight, lastFact, levels } = this;
    const { k, points } = this.graph;
    const top = levels[levels.length - 1];
    const inside = top.seek(start);
    // An interval rises by one level at a time, so it holds a window of the level below.
    if (inside === top.end) return points;
    if (top.windows[inside + 1] > goal) return top.windows[inside + 1];
    const base = levels.length - k - 1;
    for (let total = 1; total <= k + 1; total++) packedEnd[total] = points;
    packedEnd[0] = start - 1;
    let steps = 30 + 3 * k;
    for (let total = 0; total <= k && packedEnd[k + 1] > goal; total++) {
      const next = packedEnd[total] + 1;
      // A run is of no use if one more point buys a heavier one.
      if (total > 0 && (next >= packedEnd[total + 1] || next >= packedEnd[k + 1])) continue;
      // A heavier part ends no earlier than a lighter one, which rules most of them out unseen.
      for (let weight = 1, to = next; weight <= k; weight++) {
        // The last part is cut at the back for as long as it is too heavy.
        const excess = Math.max(0, total + weight - k - 1);
        const reached = total + weight - excess;
        if (to - excess >= packedEnd[reached]) continue;
        const level = levels[base + weight];
        const at = level.seek(next);
        steps += STEPS_PER_LOOKUP;
        if (at === level.end) break;
        to = level.windows[at + 1];
        if (to - excess >= packedEnd[reached]) continue;
        packedEnd[reached] = to - excess;
        lastWeight[reached] = weight - excess;
        lastFact[reached] = level.windows[at + 2];
      }
      steps += 3 * k;
      if (steps > 1e6 && steps > budget.left) break;
    }
    budget.spend(steps);
    if (budget.left === 0) this.lacks = "steps";
    return packedEnd[k + 1];
  }

  /** Writes down the parts of the latest `pack`, which lift an interval to the next level. */
  private record(interval: number): number {
    const { lastWeight, lastFact } = this;
    const { k } = this.graph;
    let parts = 0;
    for (let total = k + 1; total > 0; total -= lastWeight[total]) parts++;
    const at = this.newFact(interval, this.colours + 1, parts);
    for (let total = k + 1; total > 0; total -= lastWeight[total])
      this.facts[at + 2 + parts--] = lastFact[total];
    this.hold(0);
    return at;
  }

  /**
   * A part loses fewer than k points to its neighbours, so none of those points stands for a longer stretch, and
   * the fact also holds before the reduction.
   */
  private newFact(interval: number, colours: number, parts: number): number {
    const at = this.factsEnd;
    this.factsEnd += 3 + parts;
    if (this.factsEnd > this.facts.length)
      this.facts = grown(this.facts, this.factsEnd + (this.factsEnd >> 1));
    this.facts[at] = interval;
    this.facts[at + 1] = colours;
    this.facts[at + 2] = parts;
    return at;
  }

  private allFacts(): number[] {
    const all: number[] = [];
    for (let at = 0; at < this.factsEnd; at += 3 + this.facts[at + 2]) all.push(at);
    return all;
  }

  /** Facts in order, with all that they use, in the form that `verify` checks. */
  private stepsOf(chosen: readonly number[], offset: number): NestingStep[] {
    const { left, right } = this.graph;
    const { facts } = this;
    const stepOf = new Map<number, number>();
    return chosen.map((at, index) => {
      stepOf.set(at, index);
      const uses: number[] = [];
      for (let part = 0; part < facts[at + 2]; part++) uses.push(stepOf.get(facts[at + 3 + part]) ?? -1);
      const { from, to } =
        facts[at] < 0 ? this.assumed[-1 - facts[at]] : { from: left[facts[at]], to: right[facts[at]] };
      return { interval: [from + offset, to + offset], colours: facts[at + 1], uses };
    });
  }
}
