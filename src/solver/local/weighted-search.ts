// Local search with weights. Pick a set that fails, and look for a move that helps it at a weighted gain over all
// sets. When no move is a gain, the set's weight rises, and sometimes the best recolouring is made anyway.
//
// The search stays with the sets that broke last, so it mends one place after another. Where it cannot, the weights
// pile up on the sets that cause the trouble. It finds colourings and proves nothing.

import type { Colours } from "../../problem/numbered/colours.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import type { Outcome, Search } from "../search.ts";
import type { Spares } from "./spares.ts";
import type { CountedSets } from "./tallies.ts";

/** It takes the heaviest for its size of this many failing sets: small, heavy sets make the shortest proofs. */
const DRAWS = 8;
/** With few sets failing it draws fewer, since always taking the heaviest goes in circles. */
const FAILING_PER_DRAW = 8;
/** How many of the sets that broke last it chooses among, at first. */
export const FIRST_FOCUS = 4;
/** A recoloured point is tabu for at least 2 moves, and for fewer than this many more. */
const TENURE = 3;
/** One move in this many is made at random, which breaks the cycles that weights do not. */
const NOISE = 500;
/** The weights are halved when they have risen this many times for each set that has any to lose. */
const DECAY_PERIOD = 30;
/** What a point costs that lacks its preferred colour, beside a failing set's weight of at least 1. */
const CHANGE_COST = 0.4;

export abstract class WeightedSearch<Sets extends CountedSets = CountedSets, Own extends Spares = Spares>
  implements Search
{
  readonly engine = "localSearch";
  readonly tallies: Own;
  readonly weights: Int32Array;
  focus = FIRST_FOCUS;
  /** The set whose weight rose last. */
  hardest = 0;
  /** The search stalls when one set's weight has risen this often. */
  riseLimit = Number.POSITIVE_INFINITY;
  /** When set, each move adds its point and that point's old colour. */
  journal: number[] | undefined;
  readonly incidence: Sets;
  protected readonly random: Random;
  protected readonly preferred: Colours | undefined;
  protected readonly tabuUntil: Float64Array;
  protected moves = 0;
  /** When no move is a gain, the best is made anyway one time in this many. */
  protected uphill = 2;
  /** Of the best recolouring so far, or −1. */
  protected bestPoint = 0;
  private bestColour = 0;
  private bestCost = 0;
  private ties = 0;
  /** How often each set's weight has risen in all. */
  private readonly rises: Int32Array;
  private heavy: number[] = [];
  private risesSinceDecay = 0;

  /** With `preferred`, it favours moves that give points those colours. */
  constructor(incidence: Sets, tallies: Own, random: Random, preferred?: Colours) {
    this.incidence = incidence;
    this.random = random;
    this.preferred = preferred;
    this.tallies = tallies;
    this.weights = new Int32Array(incidence.end.length).fill(1);
    this.rises = new Int32Array(incidence.end.length);
    this.tabuUntil = new Float64Array(tallies.colours.length);
  }

  /** Whether the rules let a point take a colour in place of its own. */
  abstract mayTake(point: number, colour: number): boolean;

  /** Calls `consider` with the recolourings that help a failing set. */
  protected abstract findRecolouring(set: number): void;

  /** Makes a swap that helps the set and is a gain overall, if it finds one. The recolourings took `visits`. */
  protected abstract trySwaps(set: number, visits: number): boolean;

  protected abstract randomColour(point: number): number;

  get colours(): Colours {
    return this.tallies.colours;
  }

  get isStalled(): boolean {
    return this.rises[this.hardest] >= this.riseLimit;
  }

  /** Gives a point a colour, and leaves it so for `tenure` moves. In a swap, `other` is the other point. */
  recolour(point: number, colour: number, tenure: number, other = -1): void {
    this.journal?.push(point, this.colours[point]);
    this.tallies.recolour(point, colour, other);
    this.tabuUntil[point] = this.moves + tenure;
  }

  /** Lets a search that has stalled go on. */
  resume(): void {
    this.rises[this.hardest] = 0;
  }

  /** Returns every weight to 1. */
  resetWeights(): void {
    for (const heavy of this.heavy) this.setWeight(heavy, 1);
    this.heavy = [];
  }

  run(budget: Budget, steps: number): Outcome {
    const { incidence, tallies } = this;
    const until = incidence.visits + steps / incidence.stepsPerVisit;
    while (tallies.failingCount > 0 && incidence.visits < until && !this.isStalled) this.move(this.pick());
    budget.spend(incidence.visits * incidence.stepsPerVisit);
    incidence.visits = 0;
    return tallies.failingCount === 0 ? "coloured" : "unknown";
  }

  protected setWeight(set: number, weight: number): void {
    this.weights[set] = weight;
  }

  private pick(): number {
    const { failing, failingCount } = this.tallies;
    const { start, end } = this.incidence;
    let [best, most] = [0, 0];
    for (let draw = 0; draw < DRAWS && FAILING_PER_DRAW * draw < failingCount; draw++) {
      const set = failing[failingCount - 1 - this.random.below(Math.min(this.focus, failingCount))];
      const worth = this.weights[set] / (end[set] - start[set]);
      if (worth > most) [best, most] = [set, worth];
    }
    return best;
  }

  private move(set: number): void {
    const { random, incidence } = this;
    if (++this.moves % NOISE === 0) {
      const point = incidence.members[random.between(incidence.start[set], incidence.end[set])];
      if (this.tabuUntil[point] <= this.moves) this.recolour(point, this.randomColour(point), 2);
      return;
    }
    const before = incidence.visits;
    this.bestCost = Number.POSITIVE_INFINITY;
    this.bestPoint = -1;
    this.findRecolouring(set);
    if (this.bestCost >= 0) {
      if (this.trySwaps(set, incidence.visits - before)) return;
      this.raise(set);
    }
    if (this.bestPoint >= 0 && (this.bestCost <= 0 || random.below(this.uphill) === 0))
      this.recolour(this.bestPoint, this.bestColour, 2 + random.below(TENURE));
  }

  private raise(set: number): void {
    const { weights } = this;
    if (weights[set] === 1) this.heavy.push(set);
    this.setWeight(set, weights[set] + 1);
    this.hardest = set;
    this.rises[set]++;
    if (++this.risesSinceDecay < DECAY_PERIOD * this.heavy.length) return;
    this.risesSinceDecay = 0;
    for (const heavy of this.heavy) this.setWeight(heavy, (weights[heavy] + 1) >> 1);
    this.heavy = this.heavy.filter((heavy) => weights[heavy] > 1);
  }

  protected changeCost(point: number, colour: number): number {
    const { preferred } = this;
    if (!preferred) return 0;
    return CHANGE_COST * (+(this.colours[point] === preferred[point]) - +(colour === preferred[point]));
  }

  /** Keeps the cheapest recolouring, and among equal ones any at random. */
  protected consider(point: number, colour: number, price: number): void {
    const cost = price + this.changeCost(point, colour);
    if (cost > this.bestCost) return;
    if (cost < this.bestCost) this.ties = 0;
    if (this.random.below(++this.ties) > 0) return;
    this.bestCost = cost;
    this.bestPoint = point;
    this.bestColour = colour;
  }
}
