// What each set costs when it fails, in whole numbers, so that sums stay exact over any number of moves.

import type { Measure } from "../../problem/geography/measure.ts";
import { REPEAT } from "../../problem/geography/measure.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import { withSpotsMerged } from "../../proof/channels/simplifying.ts";

/** The demands share about this much, in proportion to what they stand for. */
const ALL_DEMANDS = 2 ** 29;

/** More than all demands together, so no plan that breaks a group is ever the better. */
export const GROUP_SIZE = 2 ** 31 - 1;

/** With all demands alike. */
export function equalSizes(system: ChannelSystem): Int32Array {
  return new Int32Array(setCount(system)).fill(1).fill(GROUP_SIZE, system.demands);
}

/** The system with the size of each set. Equal spots are merged. One that is heard at a single point still counts for something. */
export function measured(
  whole: ChannelSystem,
  measure: Measure,
): { system: ChannelSystem; sizes: Int32Array } {
  const { system, copyOf } = whole.rivals ? withSpotsMerged(whole) : { system: whole, copyOf: undefined };
  const sizes = new Int32Array(setCount(system)).fill(GROUP_SIZE, system.demands);
  const total = measure.sizes.reduce((sum, size) => sum + Math.max(0, size), 0);
  // A power of two keeps sizes that add up equally on paper equal here, if they are whole or halves.
  const scale = total > 0 ? 2 ** Math.floor(Math.log2(ALL_DEMANDS / total)) : 1;
  for (let demand = 0; demand < whole.demands; demand++) {
    const [set, size] = [copyOf?.[demand] ?? demand, measure.sizes[demand]];
    if (set >= 0 && size !== REPEAT) sizes[set] += Math.max(1, Math.round(size * scale));
  }
  return { system, sizes };
}
