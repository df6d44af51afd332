// A colouring of a channel system, and what each move would cost. A set is read afresh whenever it is asked about, so
// neither time nor memory grows with the number of channels. A group fails by the number of its pairs that are too close.

import { areTooClose } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import type { Budget } from "../budget.ts";
import { Spares } from "../local/spares.ts";
import type { CountedSets } from "../local/tallies.ts";
import { cachePrice } from "../sets/system/linked.ts";
import type { LinkedChannels } from "./context.ts";

/** As `cap`: a set that fails costs its weight for each unique colour that it lacks. With 1 it costs its weight once. */
export const EACH_LACKING = 2 ** 30;

const FIRST_ORIGIN = 2 ** 30 - 1;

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
  /**
   * Where each colour occurs first and second in the demand that was read last, counted from `origin`. Each reading
   * starts lower than the last, so that what an earlier one left lies beyond its end, and nothing has to be cleared.
   */
  protected readonly firstAt: Int32Array;
  protected readonly secondAt: Int32Array;
  protected origin = 0;

  constructor(system: LinkedChannels, colours: Colours, sizes?: Int32Array) {
    super(colours, setCount(system));
    this.system = system;
    this.k = system.k;
    this.members = system.members;
    this.start = system.start;
    this.end = system.start.subarray(1);
    this.stepsPerVisit = 5 * cachePrice(system);
    this.sizes = sizes;
    this.costs = new Float64Array(system.channels.length + 1);
    this.firstAt = new Int32Array(this.costs.length + 1);
    this.secondAt = new Int32Array(this.costs.length + 1);
    const { spare } = this;
    for (let set = 0; set < spare.length; set++) {
      spare[set] = this.spareOf(set);
      if (sizes && spare[set] < 0) this.unserved += sizes[set];
    }
    this.listFailing();
    this.visits += 300;
  }

  recolour(point: number, colour: number): void {
    const { first, through } = this.system;
    const { spare, sizes } = this;
    if (this.colours[point] === colour) return;
    this.colours[point] = colour;
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      const now = this.spareOf(set);
      if (now === spare[set]) continue;
      if (sizes) this.unserved += sizes[set] * ((now >>> 31) - (spare[set] >>> 31));
      this.adjust(set, now - spare[set]);
    }
  }

  /** Fills `costs` for the colours of a point. */
  price(point: number, weights: Int32Array, cap: number): void {
    const { first, through, demands } = this.system;
    const { spare } = this;
    // One move takes its own unique colour from a set, the one that it joins, and perhaps those beside that.
    const mostLost = this.system.adjacent ? 4 : 2;
    const colour = this.startPricing(point);
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      if (set >= demands) this.priceGroup(set, weights[set]);
      else if (spare[set] < mostLost) this.priceDemand(set, point, weights[set], cap);
    }
    this.colours[point] = colour;
    this.visits += first[point + 1] - first[point];
  }

  /** Fills `costs` for the colours of a point, with what one of its sets lacks. */
  priceIn(set: number, point: number): void {
    const colour = this.startPricing(point);
    if (set >= this.system.demands) this.priceGroup(set, 1);
    else this.priceDemand(set, point, 1, EACH_LACKING);
    this.colours[point] = colour;
  }

  /** Pays for the visits so far. */
  charge(budget: Budget): void {
    budget.spend(this.visits * this.stepsPerVisit);
    this.visits = 0;
  }

  /** The number of unique colours in a demand. */
  protected abstract uniqueIn(set: number): number;

  /** Adds to `costs`, counted from that of a colour which the demand does not hold. The point is off air meanwhile. */
  protected abstract priceDemand(set: number, point: number, weight: number, cap: number): void;

  /** Takes a point off air, and returns its colour. */
  private startPricing(point: number): number {
    const { costs, colours } = this;
    const colour = colours[point];
    for (let other = 0; other < costs.length; other++) costs[other] = 0;
    colours[point] = 0;
    this.visits += 4 + (costs.length >> 1);
    return colour;
  }

  private spareOf(set: number): number {
    const { demands, needs } = this.system;
    if (set >= demands) return -this.pairsTooClose(set);
    return this.uniqueIn(set) - needs[set];
  }

  /** Fills `firstAt` and `secondAt` from a demand. The loops here and in the subclasses have no branch to mispredict. */
  protected read(set: number): void {
    const { members, colours, firstAt, secondAt } = this;
    const from = this.start[set];
    const size = this.start[set + 1] - from;
    if (this.origin < size) {
      this.origin = FIRST_ORIGIN;
      firstAt.fill(FIRST_ORIGIN);
    }
    this.origin -= size;
    const { origin } = this;
    for (let place = size - 1; place >= 0; place--) {
      const colour = colours[members[from + place]];
      secondAt[colour] = firstAt[colour];
      firstAt[colour] = origin + place;
    }
    secondAt[0] = firstAt[0] = -1;
    this.visits += 4 + size;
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
