// What the engines for channels share: the system, the budget, and the way to cut a part out of it.

import { inOrderOnce } from "../../problem/channel-list.ts";
import { systemOn } from "../../problem/numbered/channel-sets.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { isAmong, listAt, serverCount } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import { SPOT_COST } from "../../problem/spots.ts";
import { simplified } from "../../proof/channels/simplifying.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import { roomBeside } from "../sets/context.ts";
import type { Linked } from "../sets/system/linked.ts";
import { linked, sizeOf } from "../sets/system/linked.ts";

export type LinkedChannels = ChannelSystem & Linked;

export function linkedChannels(system: ChannelSystem): LinkedChannels {
  return { ...system, ...linked(system) };
}

function outlineOf(system: ChannelSystem): Linked {
  const [start, members] = [new Int32Array(system.start.length), new Int32Array(system.members.length)];
  for (let set = 0; set < setCount(system); set++) {
    const size = set < system.demands ? Math.max(2, serverCount(system, set)) : Infinity;
    start[set + 1] = start[set] + Math.min(size, sizeOf(system, set));
    for (let at = start[set]; at < start[set + 1]; at++)
      members[at] = system.members[system.start[set] + at - start[set]];
  }
  return linked({ points: system.points, k: system.k, start, members: members.slice(0, start.at(-1)) });
}

/** What is asked of some points, which are in order. Its point p is `points[p]`. */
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
  /** The system before it was simplified. Parts are cut from this one, as the checker cuts them. */
  readonly whole: LinkedChannels;
  /** For spots: the same sets, but each spot with only its servers, or its two strongest masts. */
  readonly outline: Linked | undefined;
  /** The share of its usual memory that clause learning may take. */
  readonly room: number;
  private readonly placeOf: Int32Array;
  private readonly isTaken: Uint8Array;

  /** The engines work on `system`, which the same plans serve in full as serve `whole`. */
  constructor(
    whole: ChannelSystem,
    budget: Budget,
    random: Random,
    inUse?: Colours,
    system = simplified(whole),
  ) {
    this.whole = linkedChannels(whole);
    this.system = system === whole ? this.whole : linkedChannels(system);
    this.outline = system.rivals && outlineOf(system);
    this.room = roomBeside(whole, whole.rivals ? SPOT_COST : 1);
    this.budget = budget;
    this.random = random;
    this.preferred = inUse?.map((colour, point) => (isAmong(listAt(system, point), colour) ? colour : -1));
    this.placeOf = new Int32Array(system.points);
    this.isTaken = new Uint8Array(setCount(whole));
  }

  partOn(given: Iterable<number>): Part {
    const { whole, placeOf, isTaken } = this;
    const { first, through } = whole;
    const points = inOrderOnce(given);
    const sets: number[] = [];
    let size = 0;
    for (const [place, point] of points.entries()) {
      placeOf[point] = place + 1;
      for (let link = first[point]; link < first[point + 1]; link++) {
        const set = through[link];
        if (isTaken[set]) continue;
        isTaken[set] = 1;
        size += sizeOf(whole, set);
        sets.push(set);
      }
    }
    const part = systemOn(whole, Int32Array.from(sets).sort(), points, placeOf);
    for (const point of points) placeOf[point] = 0;
    for (const set of sets) isTaken[set] = 0;
    this.budget.spend(10_000 + 8 * size + 80 * part.members.length);
    return { points, system: linkedChannels(simplified(part)) };
  }
}
