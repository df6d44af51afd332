// A colouring of a channel system, and what each move would cost. Neither time nor memory grows with the number of
// channels. A group fails by the number of its pairs that are too close.

import { areTooClose } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import type { Budget } from "../budget.ts";
import { Spares } from "../local/spares.ts";
import type { CountedSets } from "../local/tallies.ts";
import { cachePrice } from "../sets/system/linked.ts";
import type { LinkedChannels } from "./context.ts";

/** As `cap`: a set that fails costs its weight for each unique colour that it lacks. With 1 it costs its weight once. */
export const EACH_LACKING = 2 ** 30;

export abstract class ChannelTallies extends Spares implements CountedSets {
  readonly system: LinkedChannels;
  readonly k: number;
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly stepsPerVisit: number;
  visits = 0;
  /** After `price`: what each colour would cost, but for an amount that is the same for all. */
  readonly costs: Float64Array;
  /** With `sizes`: their sum over the sets that fail. */
  unserved = 0;
  private readonly sizes: Int32Array | undefined;
  /** The colour of the point that is being priced, which is off air meanwhile. */
  protected priced = 0;

  constructor(system: LinkedChannels, colours: Colours, sizes?: Int32Array) {
    super(colours, setCount(system));
    this.system = system;
    this.k = system.k;
    this.members = system.members;
    this.start = system.start;
    this.end = system.start.subarray(1);
    this.stepsPerVisit = (system.rivals ? 7 : 5) * cachePrice(system);
    this.sizes = sizes;
    this.costs = new Float64Array(system.channels.length + 1);
  }

  recolour(point: number, colour: number): void {
    const { first, through, demands } = this.system;
    const { spare, sizes } = this;
    const old = this.colours[point];
    if (old === colour) return;
    this.colours[point] = colour;
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      const change =
        set < demands ? this.follow(set, link, old, colour) : -this.pairsTooClose(set) - spare[set];
      if (change === 0) continue;
      if (sizes) this.unserved += sizes[set] * (((spare[set] + change) >>> 31) - (spare[set] >>> 31));
      this.adjust(set, change);
    }
  }

  /** Fills `costs` for the colours of a point. */
  price(point: number, weights: Int32Array | Float64Array, cap: number): void {
    const { first, through, demands } = this.system;
    const { spare } = this;
    // One move takes its own unique colour from a set, the one that it joins, and perhaps those beside that.
    const mostLost = this.system.adjacent ? 4 : 2;
    this.startPricing(point);
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      if (set >= demands) this.priceGroup(set, weights[set]);
      else if (spare[set] < mostLost) this.priceDemand(set, link, weights[set], cap);
    }
    this.colours[point] = this.priced;
    this.visits += first[point + 1] - first[point];
  }

  /** Fills `costs` for the colours of a point, with what one of its sets lacks. */
  priceIn(set: number, point: number): void {
    const { first, through, demands } = this.system;
    this.startPricing(point);
    const link = first[point] + countBelow(through.subarray(first[point], first[point + 1]), set);
    if (set >= demands) this.priceGroup(set, 1);
    else this.priceDemand(set, link, 1, EACH_LACKING);
    this.colours[point] = this.priced;
  }

  /** Pays for the visits so far. */
  charge(budget: Budget): void {
    budget.spend(this.visits * this.stepsPerVisit);
    this.visits = 0;
  }

  /** By how much a demand's unique colours have changed, now that the point of `link` has gone from `old` to `colour`. */
  protected abstract follow(set: number, link: number, old: number, colour: number): number;

  /** Adds to `costs` for the point of `link`, counted from that of a colour which the demand does not hold. */
  protected abstract priceDemand(set: number, link: number, weight: number, cap: number): void;

  /** For the end of a subclass's constructor. `uniqueIn` counts the unique colours in a demand. */
  protected count(uniqueIn: (set: number) => number): void {
    const { spare, sizes } = this;
    const { demands, needs } = this.system;
    for (let set = 0; set < spare.length; set++) {
      spare[set] = set < demands ? uniqueIn(set) - needs[set] : -this.pairsTooClose(set);
      if (sizes && spare[set] < 0) this.unserved += sizes[set];
    }
    this.listFailing();
    this.visits += 300;
  }

  private startPricing(point: number): void {
    const { costs, colours } = this;
    for (let other = 0; other < costs.length; other++) costs[other] = 0;
    this.priced = colours[point];
    colours[point] = 0;
    this.visits += 4 + (costs.length >> 1);
  }

  private priceGroup(set: number, weight: number): void {
    const { system, start, members, colours, costs } = this;
    const gap = system.gaps[set - system.demands];
    for (let at = start[set]; at < start[set + 1]; at++) {
      const other = colours[members[at]];
      if (other === 0) continue;
      let colour = other;
      while (colour > 1 && areTooClose(system, colour - 1, other, gap)) colour--;
      for (; colour < costs.length && areTooClose(system, colour, other, gap); colour++) {
        costs[colour] += weight;
        this.visits += 2;
      }
    }
    this.visits += 3 + start[set + 1] - start[set];
  }

  private pairsTooClose(set: number): number {
    const { system, start, members, colours } = this;
    const gap = system.gaps[set - system.demands];
    const [one, other] = [colours[members[start[set]]], colours[members[start[set] + 1]]];
    this.visits += 3;
    if (start[set + 1] - start[set] === 2)
      return +(one > 0 && other > 0 && areTooClose(system, one, other, gap));
    const used: number[] = [];
    for (let at = start[set]; at < start[set + 1]; at++)
      if (colours[members[at]] > 0) used.push(colours[members[at]]);
    used.sort((a, b) => a - b);
    let pairs = 0;
    for (let high = 1, low = 0; high < used.length; high++) {
      while (!areTooClose(system, used[low], used[high], gap)) low++;
      pairs += high - low;
    }
    this.visits += 20 + 10 * (start[set + 1] - start[set]);
    return Math.min(pairs, EACH_LACKING);
  }
}
