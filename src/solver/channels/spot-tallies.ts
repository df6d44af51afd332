// For spots. Each server counts the masts that drown it, so a move or a price looks only at the servers that its point can
// drown. Those are the last of a spot's servers, since a weaker one has every rival that a stronger one has.

import { serverCount } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { LinkedChannels } from "./context.ts";
import { SetTallies } from "./set-tallies.ts";
import { ChannelTallies } from "./tallies.ts";

export class SpotTallies extends ChannelTallies {
  private readonly rivals: Int32Array;
  private readonly adjacent: Int32Array | undefined;
  /** Spot s has the servers from `firstServer[s]` up to, not including, `firstServer[s + 1]`. */
  private readonly firstServer: Int32Array;
  /** By server: how many masts drown it, or 1 if it is off air. It is clean with 0. */
  private readonly hits: Int32Array;
  /** By link: the place of its point in its spot. */
  private readonly placeAt: Int32Array;
  /** By colour: the one on the next channel down, and up. If there is none, one that no point has. */
  private readonly below: Int32Array;
  private readonly above: Int32Array;
  /** By colour, for the spot that is being priced: twice the servers that it would drown, and 1 more if it is drowned. */
  private readonly losses: Int32Array;
  /** The first `lossCount` entries are the colours with a loss. */
  private readonly losing: Int32Array;
  private lossCount = 0;

  constructor(system: LinkedChannels, rivals: Int32Array, colours: Colours, sizes?: Int32Array) {
    super(system, colours, sizes);
    const { start, members, demands, channels } = system;
    [this.rivals, this.adjacent] = [rivals, system.adjacent];
    const none = channels.length + 1;
    [this.below, this.above] = [-1, 1].map((side) =>
      new Int32Array(none).map((_, colour) =>
        channels[colour - 1 + side] === channels[colour - 1] + side ? colour + side : none,
      ),
    );
    [this.losses, this.losing] = [new Int32Array(none + 1), new Int32Array(none + 2)];
    this.firstServer = new Int32Array(demands + 1);
    this.placeAt = new Int32Array(members.length);
    const link = system.first.slice();
    for (let set = 0; set < demands; set++) {
      this.firstServer[set + 1] = this.firstServer[set] + serverCount(system, set);
      for (let at = start[set]; at < start[set + 1]; at++)
        this.placeAt[link[members[at]]++] = at - start[set];
    }
    this.hits = new Int32Array(this.firstServer[demands]);
    this.visits += 2 * members.length;
    this.count((set) => {
      let clean = 0;
      for (let server = this.firstServer[set], place = 0; server < this.firstServer[set + 1]; server++) {
        this.hits[server] = this.hitsOn(start[set], place++);
        clean += +(this.hits[server] === 0);
      }
      return clean;
    });
  }

  protected follow(set: number, link: number, old: number, colour: number): number {
    const { hits, firstServer } = this;
    const [from, own, base] = [this.start[set], this.placeAt[link], firstServer[set]];
    let change = 0;
    for (
      let place = firstServer[set + 1] - base - 1;
      place >= 0 && this.threatens(own, from + place);
      place--
    ) {
      const before = hits[base + place];
      const now =
        place === own
          ? this.hitsOn(from, own)
          : before + this.drowns(own, colour, from + place) - this.drowns(own, old, from + place);
      hits[base + place] = now;
      change += +(now === 0) - +(before === 0);
      this.visits++;
    }
    this.visits += 2;
    return change;
  }

  protected priceDemand(set: number, link: number, weight: number, cap: number): void {
    const { hits, firstServer, colours, members, rivals, adjacent, losses, costs } = this;
    const [from, own, base] = [this.start[set], this.placeAt[link], firstServer[set]];
    const servers = firstServer[set + 1] - base;
    // What the spot lacks with the point on a channel of its own.
    let lacking = -this.spare[set];
    for (let place = servers - 1; place >= 0 && this.threatens(own, from + place); place--) {
      const count = hits[base + place];
      this.visits++;
      if (place === own) lacking -= +(count > 0);
      else if (count === 0 || (count === 1 && this.drowns(own, this.priced, from + place) === 1)) {
        const colour = colours[members[from + place]];
        lacking -= count;
        if (own < rivals[from + place]) this.lose(colour, losses[colour] + 2);
        if (adjacent && own < adjacent[from + place]) this.loseBeside(colour, 2);
      }
    }
    if (own < servers && lacking < cap && lacking > (adjacent ? -4 : -2)) this.loseOwn(from, own);
    const alone = Math.min(cap, Math.max(0, lacking));
    while (this.lossCount > 0) {
      const colour = this.losing[--this.lossCount];
      const lost = (losses[colour] + 1) >> 1;
      if (colour < costs.length)
        costs[colour] += weight * (Math.min(cap, Math.max(0, lacking + lost)) - alone);
      losses[colour] = 0;
    }
    this.visits += 2;
  }

  /** Whether the member in the place `own` of a spot is, or could drown, the server at an index of `members`. */
  private threatens(own: number, at: number): boolean {
    return own < this.rivals[at] || (this.adjacent !== undefined && own < this.adjacent[at]);
  }

  /** 1 if that member drowns that server when it has a colour, and else 0. */
  private drowns(own: number, colour: number, at: number): number {
    const theirs = this.colours[this.members[at]];
    if (theirs === colour) return +(colour > 0 && own < this.rivals[at]);
    if (this.adjacent === undefined || own >= this.adjacent[at]) return 0;
    return +(this.below[theirs] === colour || this.above[theirs] === colour);
  }

  private hitsOn(from: number, own: number): number {
    const { members, colours } = this;
    if (colours[members[from + own]] === 0) return 1;
    const end = Math.max(this.rivals[from + own], this.adjacent?.[from + own] ?? 0);
    let hits = 0;
    for (let place = 0; place < end; place++)
      if (place !== own) hits += this.drowns(place, colours[members[from + place]], from + own);
    this.visits += 2 + end;
    return hits;
  }

  /** Marks the colours in which the point that is being priced would be drowned, and being off air. */
  private loseOwn(from: number, own: number): void {
    const { members, colours, losses } = this;
    const [sharing, near] = [this.rivals[from + own], this.adjacent?.[from + own] ?? 0];
    for (let at = from; at < from + sharing; at++)
      this.lose(colours[members[at]], losses[colours[members[at]]] | 1);
    for (let at = from; at < from + near; at++) this.loseBeside(colours[members[at]], 1);
    this.visits += sharing + 2 * near;
  }

  private loseBeside(colour: number, loss: 1 | 2): void {
    for (const other of [this.below[colour], this.above[colour]])
      this.lose(other, loss === 1 ? this.losses[other] | 1 : this.losses[other] + 2);
  }

  private lose(colour: number, losses: number): void {
    this.losing[this.lossCount] = colour;
    this.lossCount += +(this.losses[colour] === 0);
    this.losses[colour] = losses;
  }
}

/** Tallies of the kind that a system needs. */
export function talliesOf(system: LinkedChannels, colours: Colours, sizes?: Int32Array): ChannelTallies {
  const { rivals } = system;
  return rivals ? new SpotTallies(system, rivals, colours, sizes) : new SetTallies(system, colours, sizes);
}
