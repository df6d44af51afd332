// A colouring of spots with, for each server, how many threats to it have come true, and for each threat what it would
// cost if it did. A move then touches only the threats between its point and the points of its two colours, and a price
// is read from a table.

import type { ChannelSystem } from "../../../problem/numbered/channel-system.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import { setCount } from "../../../problem/numbered/set-system.ts";
import { Spares } from "../../local/spares.ts";
import type { CountedSets } from "../../local/tallies.ts";
import { cachePrice } from "../../sets/system/linked.ts";
import type { LinkedChannels } from "../context.ts";
import type { Threats } from "./threats.ts";
import { NEXT_CHANNEL } from "./threats.ts";

export class ThreatTallies extends Spares implements CountedSets {
  readonly k: number;
  readonly members: Int32Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly stepsPerVisit: number;
  visits = 0;
  readonly threats: Threats;
  /** By server: the threats to it that are true, and 1 more if it is off air. It is clean with none. */
  readonly hits: Int32Array;
  /** By server: the exclusive or of the points that cause those. */
  readonly culprits: Int32Array;
  /** By threat: the weight of the clean servers that it would drown, at sets that have none to spare. */
  readonly stakes: Int32Array;
  /** By point: likewise, of all its own servers. */
  readonly ownStakes: Int32Array;
  private readonly system: ChannelSystem;
  /** The weight at which each set is counted in those. */
  private readonly weights: Int32Array;

  constructor(system: LinkedChannels, threats: Threats, colours: Colours) {
    super(colours, setCount(system));
    const { firstServer, setOf, pointOf, victim, rival, serversOfThreat } = threats;
    this.system = system;
    this.k = system.k;
    this.members = system.members;
    this.start = system.start;
    this.end = system.start.subarray(1);
    this.stepsPerVisit = 2.5 * cachePrice(system);
    this.threats = threats;
    this.hits = new Int32Array(setOf.length);
    this.culprits = new Int32Array(setOf.length);
    this.stakes = new Int32Array(victim.length);
    this.ownStakes = new Int32Array(system.points);
    this.weights = new Int32Array(this.spare.length).fill(1);
    const { hits, culprits, spare } = this;
    for (let threat = 0; threat < victim.length; threat++) {
      if (!this.isTrue(threat, colours[victim[threat]], colours[rival[threat]])) continue;
      for (let at = serversOfThreat.start[threat]; at < serversOfThreat.start[threat + 1]; at++) {
        hits[serversOfThreat.items[at]]++;
        culprits[serversOfThreat.items[at]] ^= rival[threat];
      }
    }
    for (let set = 0; set < spare.length; set++) {
      spare[set] = set < system.demands ? -system.needs[set] : firstServer[set] - firstServer[set + 1];
      for (let server = firstServer[set]; server < firstServer[set + 1]; server++) {
        const isOff = set < system.demands && colours[pointOf[server]] === 0;
        hits[server] += +isOff;
        culprits[server] ^= isOff ? pointOf[server] : 0;
        spare[set] += +(hits[server] === 0);
      }
      if (spare[set] <= 0) this.stakeAll(set, 1);
    }
    this.listFailing();
    this.visits += 300 + 4 * setOf.length + 2 * victim.length + (serversOfThreat.items.length >> 2);
  }

  /** Whether a threat is true for these two colours. */
  isTrue(threat: number, one: number, other: number): boolean {
    const gap = this.threats.gap[threat];
    if (one === 0 || other === 0 || gap === 1) return one === other && one > 0;
    const { channels } = this.system;
    const apart = Math.abs(channels[one - 1] - channels[other - 1]);
    return gap === NEXT_CHANNEL ? apart === 1 : apart < gap;
  }

  recolour(point: number, colour: number): void {
    const { firstThreat, victim, rival, threatsByRival, serversOfPoint, setOf } = this.threats;
    const { colours } = this;
    const old = colours[point];
    if (colour === old) return;
    colours[point] = colour;
    for (let threat = firstThreat[point]; threat < firstThreat[point + 1]; threat++)
      this.follow(threat, old, colour, colours[rival[threat]]);
    for (let at = threatsByRival.start[point]; at < threatsByRival.start[point + 1]; at++) {
      const threat = threatsByRival.items[at];
      this.follow(threat, old, colour, colours[victim[threat]]);
    }
    if (old !== 0 && colour !== 0) return;
    for (let at = serversOfPoint.start[point]; at < serversOfPoint.start[point + 1]; at++)
      if (setOf[serversOfPoint.items[at]] < this.system.demands)
        this.hit(serversOfPoint.items[at], point, colour === 0 ? 1 : -1);
    this.visits += serversOfPoint.start[point + 1] - serversOfPoint.start[point];
  }

  reweigh(set: number, weight: number): void {
    if (this.spare[set] <= 0) this.stakeAll(set, weight - this.weights[set]);
    this.weights[set] = weight;
  }

  /** One of a threat's two points has gone from `old` to `colour`. */
  private follow(threat: number, old: number, colour: number, other: number): void {
    const change = +this.isTrue(threat, colour, other) - +this.isTrue(threat, old, other);
    this.visits++;
    if (change === 0) return;
    const { start, items } = this.threats.serversOfThreat;
    const culprit = this.threats.rival[threat];
    for (let at = start[threat]; at < start[threat + 1]; at++) this.hit(items[at], culprit, change);
    this.visits += 4 + start[threat + 1] - start[threat];
  }

  private hit(server: number, culprit: number, change: number): void {
    const { hits, spare } = this;
    this.culprits[server] ^= culprit;
    if (hits[server] + change !== 0 && hits[server] !== 0) {
      hits[server] += change;
      return;
    }
    // The server becomes clean, or stops being so. It is not counted as clean while the others are staked.
    const set = this.threats.setOf[server];
    const weight = this.weights[set];
    const without = change > 0 ? spare[set] - 1 : spare[set];
    hits[server] = 1;
    if (without === 0) this.stakeAll(set, change * weight);
    else if (without < 0) this.stake(server, -change * weight);
    hits[server] = change > 0 ? 1 : 0;
    this.adjust(set, -change);
    this.visits += 6;
  }

  private stakeAll(set: number, weight: number): void {
    const { firstServer } = this.threats;
    for (let server = firstServer[set]; server < firstServer[set + 1]; server++)
      if (this.hits[server] === 0) this.stake(server, weight);
    this.visits += 4 + firstServer[set + 1] - firstServer[set];
  }

  private stake(server: number, weight: number): void {
    const {
      threatsToServer: { start, items },
      pointOf,
      setOf,
    } = this.threats;
    for (let at = start[server]; at < start[server + 1]; at++) this.stakes[items[at]] += weight;
    if (setOf[server] < this.system.demands) this.ownStakes[pointOf[server]] += weight;
    this.visits += 4 + start[server + 1] - start[server];
  }
}
