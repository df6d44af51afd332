// What the engines for channels share: the system, the budget, and the way to cut a part out of it.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { isAmong, listAt, systemOn } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { setsAmong } from "../sets/context.ts";
import type { Linked } from "../sets/system/linked.ts";
import { linked } from "../sets/system/linked.ts";

export type LinkedChannels = ChannelSystem & Linked;

export function linkedChannels(system: ChannelSystem): LinkedChannels {
  return { ...system, ...linked(system) };
}

/** The sets within some points. Its point p is `points[p]`. */
export interface Part {
  readonly points: readonly number[];
  readonly system: LinkedChannels;
}

export class ChannelContext {
  readonly system: LinkedChannels;
  readonly budget: Budget;
  readonly random: Random;
  /** Each point's colour in the plan in use, or −1 where the rules forbid that. */
  readonly preferred: Colours | undefined;
  private readonly numberOf: Int32Array;

  constructor(system: ChannelSystem, budget: Budget, random: Random, inUse?: Colours) {
    this.system = linkedChannels(system);
    this.budget = budget;
    this.random = random;
    this.preferred = inUse?.map((colour, point) => (isAmong(listAt(system, point), colour) ? colour : -1));
    this.numberOf = new Int32Array(system.points);
  }

  partOn(points: readonly number[]): Part {
    const { system, numberOf } = this;
    const { found } = setsAmong(system, points, numberOf, this.budget);
    const part = systemOn(system, found, points, (point) => numberOf[point] - 1);
    for (const point of points) numberOf[point] = 0;
    return { points, system: linkedChannels(part) };
  }
}
