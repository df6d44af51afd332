import { listAt } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { LinkedChannels } from "./context.ts";
import { talliesOf } from "./spot-tallies.ts";

/** A copy of a colouring in which no point that may go off air can do so without leaving a further demand unserved. */
export function prunedUnderRules(system: LinkedChannels, given: Colours): Colours {
  const tallies = talliesOf(system, given);
  const { colours, spare } = tallies;
  const { first, through } = system;
  for (let changed = true; changed; ) {
    changed = false;
    for (let point = 0; point < system.points; point++) {
      const colour = colours[point];
      if (colour === 0 || listAt(system, point)[0] !== 0) continue;
      const served = through.subarray(first[point], first[point + 1]).filter((set) => spare[set] === 0);
      tallies.recolour(point, 0);
      if (served.some((set) => spare[set] < 0)) tallies.recolour(point, colour);
      else changed = true;
    }
  }
  return colours;
}
