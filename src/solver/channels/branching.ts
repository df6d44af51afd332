// Branch and bound around a colouring, which is the plan in use if there is one. It settles one point at a time, and
// only points that have a reason to change: they lie in a set that fails, or have a colour that no settled point has.
// A set that fails on settled points is given up. Any better plan can be followed down this tree, and the leaf that it
// reaches is no worse, so a search that ends has proven the best plan best.
//
// Its cost grows with the changes and the failures, and not with the instance. So it proves one mended clash on a
// long line, and anything on a few points.

import { listAt, widestGap } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { compareSets } from "../../problem/numbered/ranking.ts";
import { inOrderOfAims } from "../../problem/status.ts";
import type { Budget } from "../budget.ts";
import { changesFrom } from "../local/closest.ts";
import type { Outcome, Search } from "../search.ts";
import type { Best } from "./best.ts";
import type { ChannelContext } from "./context.ts";
import { talliesOf } from "./spot-tallies.ts";
import type { ChannelTallies } from "./tallies.ts";

/** A settled point, its colour before, and the colours that it has yet to try. */
interface Choice {
  readonly point: number;
  readonly old: number;
  readonly options: number[];
}

export class Branching implements Search {
  readonly engine = "branching";
  private readonly context: ChannelContext;
  private readonly best: Best;
  private readonly sizes: Int32Array;
  private readonly aims: number;
  private readonly tallies: ChannelTallies;
  private readonly choices: Choice[] = [];
  private readonly isSettled: Uint8Array;
  /** By colour, how many settled points have it; and how many colours those are. */
  private readonly uses: Int32Array;
  private used = 0;
  private changes: number;
  /** Whether one unused colour stands for all. */
  private readonly isSymmetric: boolean;
  private readonly takenAt: Float64Array;
  private nodes = 0;

  /** It looks for a plan that is better than the best in the first `aims` parts of its cost. */
  constructor(context: ChannelContext, best: Best, start: Colours, sizes: Int32Array, aims: number) {
    const { system, preferred } = context;
    const { points, channels, lists, listOf } = system;
    const colours = start.map((colour, point) =>
      preferred && preferred[point] >= 0 ? preferred[point] : colour,
    );
    this.context = context;
    this.best = best;
    this.sizes = sizes;
    this.aims = aims;
    this.tallies = talliesOf(system, colours, sizes);
    this.isSettled = new Uint8Array(points);
    this.takenAt = new Float64Array(points);
    this.uses = new Int32Array(channels.length + 1);
    this.changes = preferred ? changesFrom(colours, preferred) : 0;
    this.isSymmetric =
      !preferred &&
      widestGap(system) === 1 &&
      listOf.every((list) => lists[list].length === channels.length + +(lists[list][0] === 0));
    for (let point = 0; point < points; point++)
      if (listAt(system, point).length === 1) this.settle(point, 1);
    this.expand();
  }

  get colours(): Colours {
    return this.tallies.colours;
  }

  /** `impossible` says that no plan is better. */
  run(budget: Budget, steps: number): Outcome {
    const { tallies, choices } = this;
    while (choices.length > 0 && tallies.visits * tallies.stepsPerVisit < steps) {
      const { point, old, options } = choices[choices.length - 1];
      if (this.isSettled[point]) this.settle(point, -1);
      const colour = options.pop();
      this.recolour(point, colour ?? old);
      if (colour === undefined) choices.pop();
      else {
        this.settle(point, 1);
        this.expand();
      }
    }
    tallies.charge(budget);
    return choices.length === 0 ? "impossible" : "unknown";
  }

  private recolour(point: number, colour: number): void {
    const wanted = this.context.preferred?.[point];
    this.changes += +(this.colours[point] === wanted) - +(colour === wanted);
    this.tallies.recolour(point, colour);
  }

  private settle(point: number, change: 1 | -1): void {
    const colour = this.colours[point];
    this.isSettled[point] += change;
    this.uses[colour] += change;
    if (colour > 0 && this.uses[colour] === +(change > 0)) this.used += change;
  }

  /** Adds a choice, unless nothing better can lie below this node. */
  private expand(): void {
    const { best, tallies } = this;
    const { givenUp, toChange, point: inFailing } = this.survey();
    const mayGiveUp = givenUp < best.cost[0];
    const bound = inOrderOfAims(best.minimise, {
      unserved: givenUp,
      colours: Math.max(this.used, givenUp === 0 ? best.lower : 0),
      changes: this.changes + (mayGiveUp ? 0 : toChange),
    });
    const isPromising = (): boolean =>
      compareSets(bound.slice(0, this.aims), best.cost.slice(0, this.aims)) < 0;
    if (!isPromising()) return;
    if (tallies.unserved <= best.cost[0]) best.offer(this.colours, tallies.unserved);
    if (!isPromising()) return;
    const point = inFailing >= 0 ? inFailing : this.pointOfUnusedColour();
    if (point >= 0) this.choices.push({ point, old: this.colours[point], options: this.optionsOf(point) });
  }

  /**
   * Goes through the failing sets: the size of those that are given up, how many of the others are disjoint and
   * need a change each, and a point of the one with the fewest left to settle.
   */
  private survey(): { givenUp: number; toChange: number; point: number } {
    const { tallies, isSettled, takenAt } = this;
    const { start, members, failing } = tallies;
    const { preferred } = this.context;
    const node = ++this.nodes;
    let [givenUp, toChange, point, fewest] = [0, 0, -1, Infinity];
    for (let index = 0; index < tallies.failingCount; index++) {
      const set = failing[index];
      let [open, last, needsChange] = [0, -1, preferred !== undefined];
      for (let at = start[set]; at < start[set + 1]; at++) {
        if (isSettled[members[at]]) continue;
        open++;
        last = members[at];
        needsChange &&= takenAt[last] !== node && preferred?.[last] !== -1;
      }
      tallies.visits += 4 + 2 * (start[set + 1] - start[set]);
      if (open === 0) givenUp += this.sizes[set];
      else if (needsChange) {
        toChange++;
        for (let at = start[set]; at < start[set + 1]; at++) takenAt[members[at]] = node;
      }
      if (open > 0 && open < fewest) [point, fewest] = [last, open];
    }
    tallies.visits += 60;
    return { givenUp, toChange, point };
  }

  /** −1 if there is none, or if the number of colours is no aim. */
  private pointOfUnusedColour(): number {
    const { colours, uses } = this;
    const aims = inOrderOfAims(this.best.minimise, { unserved: false, colours: true, changes: false });
    if (!aims.slice(0, this.aims).includes(true)) return -1;
    const point = colours.findIndex((colour) => colour > 0 && uses[colour] === 0);
    this.tallies.visits += point < 0 ? colours.length : point;
    return point;
  }

  /** The most promising last. */
  private optionsOf(point: number): number[] {
    const { tallies, uses } = this;
    const { costs } = tallies;
    const list = listAt(this.context.system, point);
    const wanted = this.context.preferred?.[point];
    const unused = list.find((colour) => colour > 0 && uses[colour] === 0);
    tallies.price(point, this.sizes, 1);
    tallies.visits += 20 * list.length;
    const isNew = (colour: number): number => +(colour > 0 && uses[colour] === 0);
    return list
      .filter((colour) => !this.isSymmetric || !isNew(colour) || colour === unused)
      .sort(
        (a, b) => costs[b] - costs[a] || +(a === wanted) - +(b === wanted) || isNew(b) - isNew(a) || b - a,
      );
  }
}
