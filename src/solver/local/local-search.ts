// Local search with weights, for sets and intervals alike. Pick a set that fails, and look for a move that helps
// it at a weighted gain over all sets. One move recolours one of its points. The other swaps the colours of one of
// its points and a point just outside it. A swap leaves the sets that hold both points as they are, so it still
// finds a way when k is large and every recolouring breaks many sets. When no move is a gain, the set's weight
// rises, and sometimes the best recolouring is made anyway.
//
// The search stays with the sets that broke last, so it mends one place after another. Where it cannot, the weights
// pile up on the sets that cause the trouble. It finds colourings and proves nothing.

import type { Colours } from "../../problem/numbered/colours.ts";
import { FREE } from "../../problem/numbered/set-system.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import type { Outcome, Search } from "../search.ts";
import { type Incidence, Tallies } from "./tallies.ts";

/** About how many points of a large set are tried for a colour that it lacks. */
const SAMPLE = 8;
/** From this k on, swaps get as much work as the search for a recolouring took. Below it they get less in proportion. */
const SWAP_K = 4;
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

export class LocalSearch implements Search {
  readonly engine = "localSearch";
  readonly tallies: Tallies;
  readonly weights: Int32Array;
  focus = FIRST_FOCUS;
  /** The set whose weight rose last. */
  hardest = 0;
  /** The search stalls when one set's weight has risen this often. */
  riseLimit = Number.POSITIVE_INFINITY;
  /** When set, each move adds its point and that point's old colour. */
  journal: number[] | undefined;
  private readonly incidence: Incidence;
  private readonly random: Random;
  private readonly preferred: Colours | undefined;
  /** How often each set's weight has risen in all. */
  private readonly rises: Int32Array;
  private heavy: number[] = [];
  private risesSinceDecay = 0;
  private readonly tabuUntil: Float64Array;
  private moves = 0;
  /** The colours that are not unique in the chosen set, those that it lacks first. */
  private readonly candidates: Int32Array;
  private readonly costs: Int32Array;
  private readonly pair = new Int32Array(2);
  private bestCost = 0;
  private bestPoint = 0;
  private bestColour = 0;
  private ties = 0;

  /** `start` keeps to the `fixed` points. With `preferred`, it favours moves that give points those colours. */
  constructor(
    incidence: Incidence,
    count: number,
    start: Colours,
    random: Random,
    fixed?: Int32Array,
    preferred?: Colours,
  ) {
    this.incidence = incidence;
    this.random = random;
    this.preferred = preferred;
    this.tallies = new Tallies(incidence, count, start);
    this.weights = new Int32Array(incidence.end.length).fill(1);
    this.rises = new Int32Array(incidence.end.length);
    this.tabuUntil = new Float64Array(start.length);
    this.candidates = new Int32Array(count + 1);
    this.costs = new Int32Array(count + 1);
    for (let point = 0; fixed && point < start.length; point++)
      if (fixed[point] !== FREE) this.tabuUntil[point] = Number.POSITIVE_INFINITY;
  }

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

  /** Returns every weight to 1. */
  resetWeights(): void {
    for (const heavy of this.heavy) this.weights[heavy] = 1;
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
      if (this.tabuUntil[point] <= this.moves) this.recolour(point, random.below(this.tallies.stride), 2);
      return;
    }
    const before = incidence.visits;
    this.findRecolouring(set);
    if (this.bestCost >= 0) {
      if (this.trySwaps(set, Math.min(1, incidence.k / SWAP_K) * (incidence.visits - before))) return;
      this.raise(set);
    }
    if (this.bestPoint >= 0 && (this.bestCost <= 0 || random.below(2) === 0))
      this.recolour(this.bestPoint, this.bestColour, 2 + random.below(TENURE));
  }

  private raise(set: number): void {
    const { weights } = this;
    if (weights[set]++ === 1) this.heavy.push(set);
    this.hardest = set;
    this.rises[set]++;
    if (++this.risesSinceDecay < DECAY_PERIOD * this.heavy.length) return;
    this.risesSinceDecay = 0;
    for (const heavy of this.heavy) weights[heavy] = (weights[heavy] + 1) >> 1;
    this.heavy = this.heavy.filter((heavy) => weights[heavy] > 1);
  }

  /** Tries random swaps for about `visits`, and makes the first that helps the set and is a gain overall. */
  private trySwaps(set: number, visits: number): boolean {
    const { incidence, tallies, pair, tabuUntil, moves } = this;
    for (const until = incidence.visits + visits; incidence.visits < until; ) {
      incidence.drawPair(set, this.random, pair);
      incidence.visits += 8;
      const inside = pair[0];
      const outside = pair[1];
      const old = tallies.colours[inside];
      const colour = tallies.colours[outside];
      if (old === colour || tabuUntil[inside] > moves || tabuUntil[outside] > moves) continue;
      if (tallies.gain(set, old, colour) <= 0) continue;
      if (this.costOfTaking(inside, outside) + this.costOfTaking(outside, inside) >= 0) continue;
      this.recolour(inside, colour, 2, outside);
      this.recolour(outside, old, 2, inside);
      return true;
    }
    return false;
  }

  /** Half of a swap's cost: that of the sets in which `point` takes the colour of `other`. */
  private costOfTaking(point: number, other: number): number {
    const { tallies, weights } = this;
    const { colours, spare, listed } = tallies;
    const length = this.incidence.list(point, other, listed);
    let cost = this.changeCost(point, colours[other]);
    for (let index = 0; index < length; index++) {
      const set = listed[index];
      if (spare[set] > 1) continue;
      const after = spare[set] + tallies.gain(set, colours[point], colours[other]);
      cost += weights[set] * (Math.min(0, spare[set]) - Math.min(0, after));
    }
    this.incidence.visits += 4 + 2 * length;
    return cost;
  }

  private changeCost(point: number, colour: number): number {
    const { preferred } = this;
    if (!preferred) return 0;
    return CHANGE_COST * (+(this.colours[point] === preferred[point]) - +(colour === preferred[point]));
  }

  /** Sets `bestPoint`, or −1 if no point may move, with its `bestColour` and `bestCost`. */
  private findRecolouring(set: number): void {
    const { counts, stride, colours } = this.tallies;
    const { start, end, members } = this.incidence;
    const { candidates, tabuUntil } = this;
    const row = set * stride;
    const [from, after] = [start[set], end[set]];
    let tried = 0;
    for (let colour = 1; colour < stride; colour++)
      if (counts[row + colour] === 0) candidates[tried++] = colour;
    const lacking = tried;
    let fewest = lacking > 0 ? 2 : after - from;
    candidates[tried++] = 0;
    for (let colour = 1; colour < stride; colour++) {
      if (counts[row + colour] < 2) continue;
      candidates[tried++] = colour;
      fewest = Math.min(fewest, counts[row + colour]);
    }
    this.bestCost = Number.POSITIVE_INFINITY;
    this.bestPoint = -1;
    // Near the preferred colours, the one move that mends all must not be missed.
    const gap = this.preferred || after - from <= SAMPLE ? 1 : Math.floor((2 * (after - from)) / SAMPLE);
    for (let at = from, sampled = gap > 1 ? from + this.random.below(gap) : from; at < after; at++) {
      const point = members[at];
      const occurs = counts[row + colours[point]];
      if (occurs === 1 || tabuUntil[point] > this.moves) continue;
      // A point of the rarest clashing colour helps by leaving; any other only by taking a lacking colour.
      if (occurs === fewest) this.weigh(point, tried);
      else if (lacking > 0 && at >= sampled) {
        this.weigh(point, lacking);
        if (gap > 1) sampled = at + 1 + this.random.below(gap);
      }
    }
    // With the rarest clash among the fixed points, another has to give way.
    if (this.bestPoint < 0 && lacking === 0) {
      const point = members[this.random.between(from, after)];
      if (tabuUntil[point] <= this.moves && counts[row + colours[point]] !== 1) this.weigh(point, tried);
    }
    this.incidence.visits += 35 + after - from + 2 * stride;
  }

  /** Prices giving a point each of the first `tried` candidates. */
  private weigh(point: number, tried: number): void {
    const { counts, stride, spare, colours, listed } = this.tallies;
    const { candidates, costs, weights } = this;
    const old = colours[point];
    const length = this.incidence.list(point, -1, listed);
    for (let candidate = 0; candidate < tried; candidate++) costs[candidate] = 0;
    let leaving = 0;
    let tight = 0;
    for (let index = 0; index < length; index++) {
      const set = listed[index];
      if (spare[set] > 1) continue;
      const row = set * stride;
      const own = counts[row + old];
      const after = spare[set] + (((own ^ 2) - 1) >>> 31) - (((own ^ 1) - 1) >>> 31);
      if (after > 0) continue;
      const weight = weights[set];
      const gain = weight & (after >> 31);
      leaving += weight * ((spare[set] & (spare[set] >> 31)) - after);
      tight++;
      for (let candidate = 0; candidate < tried; candidate++) {
        const occurs = counts[row + candidates[candidate]];
        // The weight where it occurs once, less the gain where it does not occur; no branch to mispredict.
        costs[candidate] += (weight & (((occurs ^ 1) - 1) >> 31)) - (gain & ((occurs - 1) >> 31));
      }
    }
    this.incidence.visits += 10 + length + tight * (1 + tried);
    for (let candidate = 0; candidate < tried; candidate++) {
      const colour = candidates[candidate];
      const cost = leaving + (colour === 0 ? 0 : costs[candidate]) + this.changeCost(point, colour);
      if (colour === old || cost > this.bestCost) continue;
      if (cost < this.bestCost) this.ties = 0;
      if (this.random.below(++this.ties) > 0) continue;
      this.bestCost = cost;
      this.bestPoint = point;
      this.bestColour = colour;
    }
  }
}
