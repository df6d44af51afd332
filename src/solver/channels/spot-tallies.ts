// For spots. A server is clean if it is the strongest of its colour, and the next lies beyond its rivals.

import type { Colours } from "../../problem/numbered/colours.ts";
import type { LinkedChannels } from "./context.ts";
import { SetTallies } from "./set-tallies.ts";
import { ChannelTallies } from "./tallies.ts";

export class SpotTallies extends ChannelTallies {
  /** 1 if the member in this place of the spot that was read last can serve it and is clean, and else 0. */
  protected isClean(from: number, place: number): number {
    const { origin } = this;
    const colour = this.colours[this.members[from + place]];
    const rivals = (this.system.rivals as Int32Array)[from + place];
    return (
      +(this.firstAt[colour] === origin + place) &
      ((origin + rivals - 1 - this.secondAt[colour]) >>> 31) &
      +(rivals > 0)
    );
  }

  protected uniqueIn(set: number): number {
    this.read(set);
    const { start, rivals = start } = this.system;
    let clean = 0;
    for (let at = start[set]; at < start[set + 1] && rivals[at] > 0; at++)
      clean += this.isClean(start[set], at - start[set]);
    return clean;
  }

  protected priceDemand(set: number, point: number, weight: number, cap: number): void {
    const lacking = this.system.needs[set] - this.uniqueIn(set);
    if (lacking < 0) return;
    const { members, colours, costs, firstAt, origin } = this;
    const { start, rivals = start } = this.system;
    const from = start[set];
    const size = start[set + 1] - from;
    let own = 0;
    while (members[from + own] !== point) own++;
    const ownRivals = rivals[from + own];
    // What it lacks with the point on a colour of its own. Another colour may cost that, and a server that it drowns.
    const least = lacking - +(ownRivals > 0);
    const alone = Math.min(cap, Math.max(0, least));
    const one = weight * (Math.min(cap, least + 1) - alone);
    const two = weight * (Math.min(cap, least + 2) - alone) - 2 * one;
    if (ownRivals > 0) costs[0] += one;
    let place = 0;
    for (; place < size && (place < ownRivals || rivals[from + place] > 0); place++) {
      const colour = colours[members[from + place]];
      const isDrowned = +(firstAt[colour] === origin + place) & ((place - ownRivals) >>> 31);
      const drowns = this.isClean(from, place) & ((own - rivals[from + place]) >>> 31);
      costs[colour] += one * (isDrowned + drowns) + two * (isDrowned & drowns);
    }
    this.visits += 6 + place;
  }
}

/** With a margin over the next channels too. */
export class AdjacentTallies extends SpotTallies {
  /** By colour: the unique colours that a spot would lose. It is all 0 between uses. */
  private readonly losses = new Int32Array(this.costs.length + 1);

  /** The colour on the next channel down, with `side` −1, or up. If there is none, one that no point has. */
  private beside(colour: number, side: number): number {
    const { channels } = this.system;
    return channels[colour - 1 + side] === channels[colour - 1] + side ? colour + side : channels.length + 1;
  }

  protected override isClean(from: number, place: number): number {
    if (super.isClean(from, place) === 0) return 0;
    const colour = this.colours[this.members[from + place]];
    const after = this.origin + (this.system.adjacent as Int32Array)[from + place];
    return +(this.firstAt[this.beside(colour, -1)] >= after && this.firstAt[this.beside(colour, 1)] >= after);
  }

  protected override priceDemand(set: number, point: number, weight: number, cap: number): void {
    const lacking = this.system.needs[set] - this.uniqueIn(set);
    if (lacking < -2) return;
    const { members, colours, costs, firstAt, origin, losses } = this;
    const { start, rivals = start, adjacent = start } = this.system;
    const from = start[set];
    const own = members.indexOf(point, from) - from;
    const isServer = rivals[from + own] > 0;
    for (let place = 0; from + place < start[set + 1]; place++) {
      if (this.isClean(from, place) === 0) continue;
      const colour = colours[members[from + place]];
      losses[colour] += +(own < rivals[from + place]);
      losses[this.beside(colour, -1)] += +(own < adjacent[from + place]);
      losses[this.beside(colour, 1)] += +(own < adjacent[from + place]);
    }
    const costOf = (lost: number): number => weight * Math.min(cap, Math.max(0, lacking - +isServer + lost));
    const [sharing, near] = [origin + rivals[from + own], origin + adjacent[from + own]];
    costs[0] += costOf(+isServer);
    for (let colour = 1; colour < costs.length; colour++) {
      const isDrowned =
        isServer &&
        (firstAt[colour] < sharing ||
          firstAt[this.beside(colour, -1)] < near ||
          firstAt[this.beside(colour, 1)] < near);
      costs[colour] += costOf(losses[colour] + +isDrowned);
      losses[colour] = 0;
    }
    this.visits += 10 + start[set + 1] - from + 2 * costs.length;
  }
}

/** Tallies of the kind that a system needs. */
export function talliesOf(system: LinkedChannels, colours: Colours, sizes?: Int32Array): ChannelTallies {
  return new (system.adjacent ? AdjacentTallies : system.rivals ? SpotTallies : SetTallies)(
    system,
    colours,
    sizes,
  );
}
