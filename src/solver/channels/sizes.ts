// What each set costs when it fails, in whole numbers, so that sums stay exact over any number of moves.

import type { Measure } from "../../problem/geography/measure.ts";
import { REPEAT } from "../../problem/geography/measure.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { setCount } from "../../problem/numbered/set-system.ts";

/** The demands share about this much, in proportion to what they stand for. */
const ALL_DEMANDS = 2 ** 29;

/** More than all demands together, so no plan that breaks a group is ever the better. */
export const GROUP_SIZE = 2 ** 31 - 1;

/** Without a `measure`, all demands are alike. One that is heard at a single point still counts for something. */
export function sizesOf(system: ChannelSystem, measure?: Measure): Int32Array {
  const sizes = new Int32Array(setCount(system)).fill(1).fill(GROUP_SIZE, system.demands);
  if (!measure) return sizes;
  const total = measure.sizes.reduce((sum, size) => sum + Math.max(0, size), 0);
  // A power of two keeps sizes that add up equally on paper equal here, if they are whole or halves.
  const scale = total > 0 ? 2 ** Math.floor(Math.log2(ALL_DEMANDS / total)) : 1;
  for (const [set, size] of measure.sizes.entries())
    sizes[set] = size === REPEAT ? 0 : Math.max(1, Math.round(size * scale));
  return sizes;
}
