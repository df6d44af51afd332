// For plain sets, in which each point is a rival of all the others. A set is read afresh whenever it is asked about.

import type { Colours } from "../../problem/numbered/colours.ts";
import type { LinkedChannels } from "./context.ts";
import { ChannelTallies } from "./tallies.ts";

const FIRST_ORIGIN = 2 ** 30 - 1;

export class SetTallies extends ChannelTallies {
  /**
   * Where each colour occurs first and second in the demand that was read last, counted from `origin`. Each reading
   * starts lower than the last, so that what an earlier one left lies beyond its end, and nothing has to be cleared.
   */
  private readonly firstAt = new Int32Array(this.costs.length);
  private readonly secondAt = new Int32Array(this.costs.length);
  private origin = 0;

  constructor(system: LinkedChannels, colours: Colours, sizes?: Int32Array) {
    super(system, colours, sizes);
    this.count((set) => this.uniqueIn(set));
  }

  protected follow(set: number): number {
    return this.uniqueIn(set) - this.system.needs[set] - this.spare[set];
  }

  /** Fills `firstAt` and `secondAt` from a demand. The loops in this class have no branch to mispredict. */
  private read(set: number): void {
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

  private uniqueIn(set: number): number {
    this.read(set);
    const { members, colours, secondAt, start } = this;
    const last = this.origin + start[set + 1] - start[set] - 1;
    let unique = 0;
    for (let at = start[set]; at < start[set + 1]; at++)
      unique += (last - secondAt[colours[members[at]]]) >>> 31;
    return unique;
  }

  protected priceDemand(set: number, _link: number, weight: number, cap: number): void {
    const lacking = this.system.needs[set] - this.uniqueIn(set);
    if (lacking < 0) return;
    const { members, colours, costs, firstAt, secondAt, origin } = this;
    const from = this.start[set];
    const size = this.start[set + 1] - from;
    const alone = Math.min(cap, Math.max(0, lacking - 1));
    const idle = weight * (Math.min(cap, lacking) - alone);
    const spoiling = weight * (Math.min(cap, lacking + 1) - alone) - idle;
    costs[0] += idle;
    for (let place = 0; place < size; place++) {
      const colour = colours[members[from + place]];
      const isFirst = +(firstAt[colour] === origin + place);
      costs[colour] += isFirst * (idle + spoiling * ((origin + size - 1 - secondAt[colour]) >>> 31));
    }
    this.visits += 4 + size;
  }
}
