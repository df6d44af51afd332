// Simulated annealing, for channels that are too few. It takes the points around a set that fails, and lets each in turn
// draw a colour, the more likely the less that leaves unserved. The draws grow stricter until only the best colour is
// taken. If the place is then no worse than before it stays so, and otherwise it is put back. So the plan only ever
// improves, however many places it has, and it never breaks a rule.
//
// Where few sets fail, weights do better than chance. So some places are searched another way: each point takes its best
// colour, and after each sweep the sets that fail count for more.
//
// From a plan that serves everything it lowers the changes instead, around points that have changed.

import { isAmong, listAt } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import { counting } from "../arrays.ts";
import type { Budget } from "../budget.ts";
import type { Outcome, Search } from "../search.ts";
import type { Best } from "./best.ts";
import type { ChannelContext } from "./context.ts";
import { GROUP_SIZE } from "./sizes.ts";
import { talliesOf } from "./spot-tallies.ts";
import type { ChannelTallies } from "./tallies.ts";

/** The first temperature is drawn between these two. All are parts of what the next best colour typically costs. */
const LEAST_HOT = 0.15;
const MOST_HOT = 0.5;
const COLD = 0.06;
/** The size of a place is drawn between these two. */
const LEAST_POINTS = 5;
const MOST_POINTS = 50;
/** Sweeps over a place: this many, and up to this share of those that each point has had so far. */
const SWEEPS = 12;
const SWEEP_GROWTH = 0.1;
/** The share of the places that are searched with weights. */
const WEIGHTED = 0.5;
/** A set that fails gains a multiple of its size that is drawn between these two. All lose a share of what they gained. */
const LEAST_RISE = 0.3;
const MOST_RISE = 4;
const DECAY = 0.05;
/** The first place is the whole, for about this share of the budget, and at most this many sweeps. */
const WHOLE_SHARE = 0.05;
const WHOLE_SWEEPS = 1000;
const STEPS_PER_MEMBER = 200;
/** What a change from the plan in use costs, likewise: beside what is unserved, and when nothing is. */
const CHANGE_COST = 0.02;
const CHANGE_COST_ALONE = 0.5;
/** One move in this many exchanges the colours of two points of a group, which no single move could. */
const EXCHANGE = 3;

/** The points that are being annealed, and the best colours that they have had. */
interface Place {
  readonly points: Int32Array;
  readonly kept: Int32Array;
  cost: readonly number[];
  readonly scale: number;
  readonly hot: number;
  /** If it is searched with weights: its demands, and by how much of its size one that fails rises. */
  readonly weighted?: { readonly sets: readonly number[]; readonly rise: number };
  readonly sweeps: number;
  sweep: number;
}

export class Annealing implements Search {
  readonly engine = "annealing";
  private readonly context: ChannelContext;
  private readonly best: Best;
  private readonly sizes: Int32Array;
  /** The sizes, but for the demands of a place that is being searched with weights. */
  private readonly weights: Float64Array;
  private readonly tallies: ChannelTallies;
  private readonly odds: Float64Array;
  private readonly takenAt: Int32Array;
  private readonly isForChanges: boolean;
  private places = 0;
  private draws = 0;
  private place: Place;
  private changes = 0;

  /** `start` keeps the rules. A group's size is more than all demands have together. */
  constructor(context: ChannelContext, best: Best, start: Colours, sizes: Int32Array) {
    const { system, budget } = context;
    this.context = context;
    this.best = best;
    this.sizes = sizes;
    this.weights = Float64Array.from(sizes);
    this.tallies = talliesOf(system, start, sizes);
    this.isForChanges = this.tallies.unserved === 0;
    this.odds = new Float64Array(system.channels.length + 1);
    this.takenAt = new Int32Array(system.points);
    const affordable = (WHOLE_SHARE * budget.left) / (STEPS_PER_MEMBER * system.members.length);
    // That would lose the plan in use.
    const sweeps = context.preferred ? 0 : Math.min(affordable, WHOLE_SWEEPS);
    this.place = this.placeOn(counting(system.points), sweeps);
  }

  get colours(): Colours {
    return this.tallies.colours;
  }

  run(budget: Budget, steps: number): Outcome {
    const { tallies } = this;
    while (!this.isDone && tallies.visits * tallies.stepsPerVisit < steps) {
      if (this.place.sweep < this.place.sweeps + 2) this.sweep();
      else this.moveOn();
    }
    // The place at hand may be in the middle of its annealing.
    const { points, kept, cost } = this.place;
    const colours = this.colours.slice();
    for (const [index, point] of points.entries()) colours[point] = kept[index];
    this.best.offer(colours, cost[0]);
    tallies.charge(budget);
    return this.isDone ? "coloured" : "unknown";
  }

  private get isDone(): boolean {
    return !this.isForChanges && this.place.cost[0] === 0;
  }

  /** A set that fails, or else one that is likely to hold a point that has changed. */
  private seed(): number {
    const { failing, failingCount } = this.tallies;
    const { random, preferred, system } = this.context;
    if (failingCount > 0) return failing[random.below(failingCount)];
    for (;;) {
      const set = random.below(setCount(system));
      const point = system.members[random.between(system.start[set], system.start[set + 1])];
      this.tallies.visits += 4;
      if (this.colours[point] !== preferred?.[point] || random.below(system.points) === 0) return set;
    }
  }

  private fraction(): number {
    return this.context.random.below(2 ** 30) / 2 ** 30;
  }

  /** A number that is drawn evenly on a logarithmic scale. */
  private between(least: number, most: number): number {
    return least * (most / least) ** this.fraction();
  }

  private moveOn(): void {
    this.putBack();
    const size = this.between(LEAST_POINTS, MOST_POINTS);
    const sweeps = SWEEPS + (this.fraction() * SWEEP_GROWTH * this.draws) / this.context.system.points;
    const place = this.placeOn(this.around(this.seed(), size), sweeps);
    const isWeighted = this.fraction() < WEIGHTED;
    const rise = this.between(LEAST_RISE, MOST_RISE);
    this.place = isWeighted ? { ...place, weighted: { sets: this.demandsAt(place.points), rise } } : place;
  }

  private demandsAt(points: Int32Array): number[] {
    const { first, through, demands } = this.context.system;
    const sets = new Set<number>();
    for (const point of points) {
      for (let link = first[point]; link < first[point + 1] && through[link] < demands; link++)
        sets.add(through[link]);
      this.tallies.visits += 3 * (first[point + 1] - first[point]);
    }
    return [...sets];
  }

  /** The points of a set, and then those of sets that are drawn from beside them, until there are about `size`. */
  private around(seed: number, size: number): Int32Array {
    const { system, random } = this.context;
    const { start, members, first, through } = system;
    const points: number[] = [];
    const mark = ++this.places;
    for (let set = seed, draws = 0; points.length < size && draws < 20 * size; draws++) {
      for (let at = start[set]; at < start[set + 1]; at++) {
        if (this.takenAt[members[at]] !== mark) points.push(members[at]);
        this.takenAt[members[at]] = mark;
      }
      this.tallies.visits += 10 + start[set + 1] - start[set];
      const point = points[random.below(points.length)];
      set = through[random.between(first[point], first[point + 1])];
    }
    return Int32Array.from(points);
  }

  private placeOn(points: Int32Array, sweeps: number): Place {
    const { tallies, colours } = this;
    const { costs } = tallies;
    let [sum, count] = [0, 0];
    for (let index = 0; index < points.length; index += 1 + (points.length >> 8)) {
      const point = points[index];
      tallies.price(point, this.weights, 1);
      let least = GROUP_SIZE / 2;
      for (const colour of listAt(tallies.system, point)) {
        const rise = Math.abs(costs[colour] - costs[colours[point]]);
        if (rise > 0 && rise < least) least = rise;
      }
      if (least < GROUP_SIZE / 2) [sum, count] = [sum + least, count + 1];
    }
    const scale = count > 0 ? sum / count : (1 + tallies.unserved) / (1 + tallies.failingCount);
    const kept = points.map((point) => colours[point]);
    return {
      points,
      kept,
      cost: [tallies.unserved, this.changes],
      scale,
      hot: this.between(LEAST_HOT, MOST_HOT),
      sweeps: Math.ceil(sweeps),
      sweep: 0,
    };
  }

  /** The last two sweeps of a place take only the best colours, by the true sizes. */
  private sweep(): void {
    const { place } = this;
    const { points, scale, sweeps, hot, weighted } = place;
    const isCold = place.sweep >= sweeps;
    const temperature = isCold || weighted ? 1e-3 : scale * hot * (COLD / hot) ** (place.sweep / sweeps);
    const changeCost = isCold ? 0.5 : (this.isForChanges ? CHANGE_COST_ALONE : CHANGE_COST) * scale;
    if (weighted && isCold) this.putBack();
    for (let index = 0; index < points.length; index++) {
      this.draw(points[index], temperature, changeCost);
      this.exchange(points[index], temperature);
      if (weighted || index === points.length - 1) this.keepIfBest();
    }
    this.draws += points.length;
    if (weighted && !isCold) this.reweigh(weighted, place.sweep + 1 === sweeps);
    place.sweep++;
  }

  private reweigh({ sets, rise }: NonNullable<Place["weighted"]>, isLast: boolean): void {
    const { weights, sizes, tallies } = this;
    for (const set of sets) {
      const gained =
        (1 - DECAY) * (weights[set] - sizes[set]) + (tallies.spare[set] < 0 ? rise * sizes[set] : 0);
      weights[set] = sizes[set] + (isLast ? 0 : gained);
    }
    tallies.visits += sets.length;
  }

  private keepIfBest(): void {
    const { place, changes, colours } = this;
    const { points, kept, cost } = place;
    const { unserved } = this.tallies;
    if (unserved > cost[0] || (unserved === cost[0] && changes > cost[1])) return;
    place.cost = [unserved, changes];
    for (let index = 0; index < points.length; index++) kept[index] = colours[points[index]];
    this.tallies.visits += points.length >> 2;
  }

  private putBack(): void {
    for (const [index, point] of this.place.points.entries()) this.recolour(point, this.place.kept[index]);
  }

  private recolour(point: number, colour: number): void {
    const wanted = this.context.preferred?.[point];
    this.changes += +(this.colours[point] === wanted) - +(colour === wanted);
    this.tallies.recolour(point, colour);
  }

  private draw(point: number, temperature: number, changeCost: number): void {
    const { tallies, odds } = this;
    const { costs } = tallies;
    const list = listAt(tallies.system, point);
    if (list.length < 2) return;
    tallies.price(point, this.weights, 1);
    const wanted = this.context.preferred?.[point] ?? -1;
    if (wanted >= 0) costs[wanted] -= changeCost;
    let [least, sum] = [Infinity, 0];
    for (let index = 0; index < list.length; index++) least = Math.min(least, costs[list[index]]);
    for (let index = 0; index < list.length; index++) {
      const rise = (costs[list[index]] - least) / temperature;
      sum += rise < 20 ? Math.exp(-rise) : 0;
      odds[index] = sum;
    }
    const drawn = sum * this.fraction();
    let chosen = 0;
    while (odds[chosen] <= drawn) chosen++;
    tallies.visits += 10 + 4 * list.length;
    this.recolour(point, list[chosen]);
  }

  private exchange(point: number, temperature: number): void {
    const { tallies, colours } = this;
    const { system, random } = this.context;
    const { first, through, start, members, demands } = system;
    // Groups come last among the sets.
    let link = first[point + 1];
    while (link > first[point] && through[link - 1] >= demands) link--;
    if (link === first[point + 1] || random.below(EXCHANGE) > 0) return;
    const group = through[random.between(link, first[point + 1])];
    const other = members[random.between(start[group], start[group + 1])];
    const [own, theirs, before] = [colours[point], colours[other], tallies.unserved];
    if (own === theirs || this.takenAt[other] !== this.places) return;
    if (!isAmong(listAt(system, point), theirs) || !isAmong(listAt(system, other), own)) return;
    this.recolour(point, theirs);
    this.recolour(other, own);
    if (this.fraction() < Math.exp((before - tallies.unserved) / temperature)) return;
    this.recolour(point, own);
    this.recolour(other, theirs);
  }
}
