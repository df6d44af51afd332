// Local search with weights, over incidence lists. Pick a set that fails, and make the recolouring of one of its
// points that helps it at the least weighted cost to the others. When none is a gain, the set's weight rises
// and the best move is made anyway. It stays with the sets that broke last, so it mends one place after
// another, and where it cannot, the weights pile up on the sets that are to blame. It proves nothing.

import type { Colours } from "../../../problem/numbered/colours.ts";
import { FREE, membersOf, setCount } from "../../../problem/numbered/set-system.ts";
import type { Budget } from "../../budget.ts";
import type { Random } from "../../random.ts";
import type { Outcome, Search } from "../../search.ts";
import { cachePrice, type Linked, sizeOf } from "../system/incidence.ts";
import { SetTallies } from "./tallies.ts";

const STEPS_PER_VISIT = 3;
/** About how many points of a large set are tried for a colour that it lacks. */
const SAMPLE = 12;
/** It takes the heaviest for its size of this many failing sets: small, heavy sets make the shortest proofs. */
const DRAWS = 8;
/** With few sets failing it draws fewer, since always taking the heaviest goes in circles. */
const FAILING_PER_DRAW = 8;
/** How many of the sets that broke last it chooses among, at first. */
export const FIRST_FOCUS = 16;
/** The most moves for which a recoloured point stays as it is. */
const REST = 4;
/** One move in this many is made at random, which breaks the cycles that weights do not. */
const NOISE = 500;
/** The weights are halved when they have risen this many times for each set that has any to lose. */
const MEMORY = 30;
/** What a point's being away from home costs, beside a failing set's weight of at least 1. */
const HOMESICKNESS = 0.4;

export class SetLocalSearch implements Search {
  readonly engine = "setLocalSearch";
  readonly tallies: SetTallies;
  readonly weights: Int32Array;
  focus = FIRST_FOCUS;
  /** The set whose weight rose last, and how often that set's has risen in all. */
  hardest = 0;
  struggle = 0;
  /** A run stops early when one set's weight has risen this often. */
  patience = Number.POSITIVE_INFINITY;
  /** When set, each move adds its point and that point's old colour. */
  journal: number[] | undefined;
  private readonly system: Linked;
  private readonly random: Random;
  private readonly home: Colours | undefined;
  private readonly rises: Int32Array;
  private heavy: number[] = [];
  private risen = 0;
  private readonly restsUntil: Float64Array;
  private moves = 0;
  /** The colours that are not unique in the chosen set, those that it lacks first. */
  private readonly candidates: Int32Array;
  private readonly costs: Int32Array;
  private bestCost = 0;
  private bestPoint = 0;
  private bestColour = 0;
  private ties = 0;

  /** `start` keeps to the fixed points. With `home`, it prefers moves that give points those colours. */
  constructor(system: Linked, count: number, start: Colours, random: Random, home?: Colours) {
    this.system = system;
    this.random = random;
    this.home = home;
    this.tallies = new SetTallies(system, count, start);
    this.weights = new Int32Array(setCount(system)).fill(1);
    this.rises = new Int32Array(setCount(system));
    this.restsUntil = new Float64Array(system.points);
    this.candidates = new Int32Array(count + 1);
    this.costs = new Int32Array(count + 1);
    for (let point = 0; system.fixed && point < system.points; point++)
      if (system.fixed[point] !== FREE) this.restsUntil[point] = Number.POSITIVE_INFINITY;
  }

  get colours(): Colours {
    return this.tallies.colours;
  }

  /** Gives a point a colour, and leaves it so for some moves. */
  recolour(point: number, colour: number, rest: number): void {
    this.journal?.push(point, this.colours[point]);
    this.tallies.recolour(point, colour);
    this.restsUntil[point] = this.moves + rest;
  }

  /** The heaviest sets for their size, no two of which share a point. */
  *hardPlaces(): Generator<number> {
    const { system, rises } = this;
    const worth = (set: number): number => rises[set] / sizeOf(system, set);
    const taken = new Set<number>();
    this.tallies.visits += 20 * this.heavy.length;
    for (const set of this.heavy.toSorted((a, b) => worth(b) - worth(a))) {
      const points = membersOf(system, set);
      if (points.some((point) => taken.has(point))) continue;
      for (const point of points) taken.add(point);
      yield set;
    }
  }

  /** Returns every weight to 1. */
  forget(): void {
    for (const heavy of this.heavy) this.weights[heavy] = 1;
    this.heavy = [];
  }

  run(budget: Budget, steps: number): Outcome {
    const { tallies, random } = this;
    const price = STEPS_PER_VISIT * cachePrice(this.system);
    const { start, members } = this.system;
    for (let until = tallies.visits + steps / price; tallies.failingCount > 0 && tallies.visits < until; ) {
      const set = this.pick();
      if (++this.moves % NOISE === 0) {
        const point = members[start[set] + random.below(start[set + 1] - start[set])];
        if (this.restsUntil[point] <= this.moves) this.recolour(point, random.below(tallies.stride), 2);
        continue;
      }
      this.findRecolouring(set);
      if (this.bestCost >= 0) this.raise(set);
      if (this.bestPoint >= 0) this.recolour(this.bestPoint, this.bestColour, 2 + random.below(REST));
      if (this.struggle >= this.patience) until = 0;
    }
    budget.spend(tallies.visits * price);
    tallies.visits = 0;
    return tallies.failingCount === 0 ? "coloured" : "unknown";
  }

  private pick(): number {
    const { failing, failingCount } = this.tallies;
    const { weights, system } = this;
    let [best, most] = [0, 0];
    for (let draw = 0; draw < DRAWS && FAILING_PER_DRAW * draw < failingCount; draw++) {
      const set = failing[failingCount - 1 - this.random.below(Math.min(this.focus, failingCount))];
      const worth = weights[set] / sizeOf(system, set);
      if (worth > most) [best, most] = [set, worth];
    }
    return best;
  }

  private raise(set: number): void {
    const { weights } = this;
    if (weights[set]++ === 1) this.heavy.push(set);
    this.hardest = set;
    this.struggle = ++this.rises[set];
    if (++this.risen < MEMORY * this.heavy.length) return;
    this.risen = 0;
    for (const heavy of this.heavy) weights[heavy] = (weights[heavy] + 1) >> 1;
    this.heavy = this.heavy.filter((heavy) => weights[heavy] > 1);
  }

  /** Sets `bestPoint`, or −1 if no point may move, with its `bestColour` and `bestCost`. */
  private findRecolouring(set: number): void {
    const { counts, stride, colours } = this.tallies;
    const { start, members } = this.system;
    const { candidates, restsUntil, home } = this;
    const row = set * stride;
    const [from, after] = [start[set], start[set + 1]];
    let listed = 0;
    for (let colour = 1; colour < stride; colour++)
      if (counts[row + colour] === 0) candidates[listed++] = colour;
    const lacking = listed;
    let fewest = lacking > 0 ? 2 : after - from;
    candidates[listed++] = 0;
    for (let colour = 1; colour < stride; colour++) {
      if (counts[row + colour] < 2) continue;
      candidates[listed++] = colour;
      fewest = Math.min(fewest, counts[row + colour]);
    }
    this.bestCost = Number.POSITIVE_INFINITY;
    this.bestPoint = -1;
    // Near home, the one move that mends all must not be missed.
    const gap = home || after - from <= SAMPLE ? 1 : Math.floor((2 * (after - from)) / SAMPLE);
    for (let at = from, sampled = gap > 1 ? from + this.random.below(gap) : from; at < after; at++) {
      const point = members[at];
      const occurs = counts[row + colours[point]];
      if (occurs === 1 || restsUntil[point] > this.moves) continue;
      // A point of the rarest clashing colour helps by leaving; any other only by taking a lacking colour.
      if (occurs === fewest) this.weigh(point, listed);
      else if (lacking > 0 && at >= sampled) {
        this.weigh(point, lacking);
        if (gap > 1) sampled = at + 1 + this.random.below(gap);
      }
    }
    // With the rarest clash among the fixed points, another has to give way.
    if (this.bestPoint < 0 && lacking === 0) {
      const point = members[from + this.random.below(after - from)];
      if (restsUntil[point] <= this.moves && counts[row + colours[point]] !== 1) this.weigh(point, listed);
    }
    this.tallies.visits += 35 + after - from + 2 * stride;
  }

  /** Prices giving a point each of the first `listed` candidates. */
  private weigh(point: number, listed: number): void {
    const { counts, stride, spare, colours } = this.tallies;
    const { first, through } = this.system;
    const { candidates, costs, weights, home } = this;
    const old = colours[point];
    for (let index = 0; index < listed; index++) costs[index] = 0;
    let leaving = 0;
    let tight = 0;
    for (let link = first[point], stop = first[point + 1]; link < stop; link++) {
      const set = through[link];
      if (spare[set] > 1) continue;
      const row = set * stride;
      const own = counts[row + old];
      const after = spare[set] + (((own ^ 2) - 1) >>> 31) - (((own ^ 1) - 1) >>> 31);
      if (after > 0) continue;
      const weight = weights[set];
      const gain = weight & (after >> 31);
      leaving += weight * ((spare[set] & (spare[set] >> 31)) - after);
      tight++;
      for (let candidate = 0; candidate < listed; candidate++) {
        const occurs = counts[row + candidates[candidate]];
        // The weight where it occurs once, less the gain where it does not occur; no branch to mispredict.
        costs[candidate] += (weight & (((occurs ^ 1) - 1) >> 31)) - (gain & ((occurs - 1) >> 31));
      }
    }
    this.tallies.visits += 10 + first[point + 1] - first[point] + tight * (1 + listed);
    for (let candidate = 0; candidate < listed; candidate++) {
      const colour = candidates[candidate];
      let cost = leaving + (colour === 0 ? 0 : costs[candidate]);
      if (home) cost += HOMESICKNESS * (+(old === home[point]) - +(colour === home[point]));
      if (colour === old || cost > this.bestCost) continue;
      if (cost < this.bestCost) this.ties = 0;
      if (this.random.below(++this.ties) > 0) continue;
      this.bestCost = cost;
      this.bestPoint = point;
      this.bestColour = colour;
    }
  }
}
