// The moves of local search on sets and intervals whose colours are interchangeable. One recolours a point of the
// failing set. The other swaps the colours of one of its points and a point just outside it. A swap leaves the sets
// that hold both points as they are, so it still finds a way when k is large and every recolouring breaks many sets.

import type { Colours } from "../../problem/numbered/colours.ts";
import { FREE } from "../../problem/numbered/set-system.ts";
import type { Random } from "../random.ts";
import { type Incidence, Tallies } from "./tallies.ts";
import { WeightedSearch } from "./weighted-search.ts";

/** About how many points of a large set are tried for a colour that it lacks. */
const SAMPLE = 8;
/** From this k on, swaps get as much work as the search for a recolouring took. Below it they get less in proportion. */
const SWAP_K = 4;
export class LocalSearch extends WeightedSearch<Incidence, Tallies> {
  /** The colours that are not unique in the chosen set, those that it lacks first. */
  private readonly candidates: Int32Array;
  private readonly costs: Int32Array;
  private readonly pair = new Int32Array(2);

  /** `start` keeps to the `fixed` points. */
  constructor(
    incidence: Incidence,
    count: number,
    start: Colours,
    random: Random,
    fixed?: Int32Array,
    preferred?: Colours,
  ) {
    super(incidence, new Tallies(incidence, count, start), random, preferred);
    this.candidates = new Int32Array(count + 1);
    this.costs = new Int32Array(count + 1);
    for (let point = 0; fixed && point < start.length; point++)
      if (fixed[point] !== FREE) this.tabuUntil[point] = Number.POSITIVE_INFINITY;
  }

  mayTake(point: number): boolean {
    return this.tabuUntil[point] < Number.POSITIVE_INFINITY;
  }

  protected randomColour(): number {
    return this.random.below(this.tallies.stride);
  }

  protected trySwaps(set: number, visits: number): boolean {
    const { incidence, tallies, pair, tabuUntil, moves } = this;
    const until = incidence.visits + Math.min(1, incidence.k / SWAP_K) * visits;
    while (incidence.visits < until) {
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

  protected findRecolouring(set: number): void {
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
      if (colour !== old) this.consider(point, colour, leaving + (colour === 0 ? 0 : costs[candidate]));
    }
  }
}
