// Many spots ask the same, or nothing that others do not ask already. Where a spot has at most one server to spare,
// some pairs of masts must differ whichever servers are clean. Those pairs become groups. A rival in such a pair can
// drown nobody, so spots that differ only in those rivals are alike, and a spot with enough servers that have no other
// rival is served by itself.
//
// Spots are told apart by a hash of 64 bits. Two that were wrongly taken for one could only weaken a formula.

import { ChannelSetCollector } from "../../problem/numbered/channel-sets.ts";
import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { serverCount } from "../../problem/numbered/channel-system.ts";
import { setCount } from "../../problem/numbered/set-system.ts";
import { PairMap, scattered } from "./pair-map.ts";

/** The most pairs, or in a larger system one for so many members. */
const MOST_PAIRS = 100_000;
const MEMBERS_PER_PAIR = 16;

const SEEDS = [0x3c6ef372, 0x1b873593];

/** Pairs that differ in every plan that serves all spots, if both are on air. The first spots give them, up to a limit. */
function pairsThatDiffer(system: ChannelSystem): PairMap {
  const { start, members, needs, rivals = members } = system;
  const pairs = new PairMap();
  const most = Math.max(MOST_PAIRS, members.length / MEMBERS_PER_PAIR);
  for (let set = 0; set < system.demands; set++) {
    const [from, servers] = [start[set], serverCount(system, set)];
    const spare = servers - needs[set];
    for (let server = 0; spare < 2 && server < servers; server++) {
      // With one to spare, only servers that would drown each other must differ. The stronger always drowns the weaker.
      const after = spare === 0 ? rivals[from + server] : Math.min(servers, rivals[from + server]);
      for (let rival = spare === 0 ? 0 : server + 1; rival < after && pairs.size < most; rival++)
        if (rival !== server) pairs.add(members[from + server], members[from + rival]);
    }
  }
  return pairs;
}

/** Copies each spot that is unlike those before it. Returns the new index of each, or −1 if it asks nothing. */
function copyDistinct(system: ChannelSystem, pairs: PairMap, collector: ChannelSetCollector): Int32Array {
  const { start, members, needs, demands, rivals = members, adjacent } = system;
  const mask = 2 ** Math.ceil(Math.log2(2 * demands + 1)) - 1;
  const [slots, checks] = [new Int32Array(mask + 1), new Int32Array(2 * demands)];
  const [lows, highs] = SEEDS.map((seed) =>
    new Int32Array(system.points).map((_, point) => scattered(point, seed)),
  );
  const isOnAir = system.listOf.map((list) => +(system.lists[list][0] !== 0));
  const copyOf = new Int32Array(demands).fill(-1);
  for (let set = 0, copied = 0; set < demands; set++) {
    const from = start[set];
    let [low, high, safe] = [needs[set], needs[set], 0];
    for (let server = from; server < start[set + 1] && rivals[server] > 0; server++) {
      const point = members[server];
      let [ownLow, ownHigh, threats] = [highs[point], lows[point], 0];
      for (let at = from; at < from + rivals[server]; at++) {
        if (at === server || pairs.get(point, members[at]) >= 0) continue;
        ownLow = (ownLow + lows[members[at]]) | 0;
        ownHigh = (ownHigh + highs[members[at]]) | 0;
        threats++;
      }
      for (let at = from; adjacent && at < from + adjacent[server]; at++) {
        if (at === server) continue;
        ownLow = (ownLow + scattered(lows[members[at]], 1)) | 0;
        ownHigh = (ownHigh + scattered(highs[members[at]], 1)) | 0;
        threats++;
      }
      low = (low + scattered(ownLow, SEEDS[0])) | 0;
      high = (high + scattered(ownHigh, SEEDS[1])) | 0;
      if (threats === 0) safe += isOnAir[point];
    }
    if (safe >= needs[set]) continue;
    let slot = low & mask;
    while (slots[slot] > 0 && (checks[2 * slots[slot] - 2] !== low || checks[2 * slots[slot] - 1] !== high))
      slot = (slot + 1) & mask;
    if (slots[slot] === 0) {
      [checks[2 * copied], checks[2 * copied + 1], slots[slot]] = [low, high, copied + 1];
      copied++;
      collector.copy(system, set);
    }
    copyOf[set] = slots[slot] - 1;
  }
  return copyOf;
}

function rebuilt(system: ChannelSystem, pairs: PairMap): { system: ChannelSystem; copyOf: Int32Array } {
  const { members, demands } = system;
  const collector = new ChannelSetCollector(
    setCount(system) + pairs.size,
    members.length + 2 * pairs.size,
    system,
  );
  const copyOf = copyDistinct(system, pairs, collector);
  for (let set = demands; set < setCount(system); set++) collector.copy(system, set);
  for (let index = 0; index < pairs.size; index++) collector.addGroup(pairs.pairAt(index), 1);
  return { system: { ...system, ...collector.sets }, copyOf };
}

/** A system that the same plans serve in full. One without spots is itself. */
export function simplified(system: ChannelSystem): ChannelSystem {
  return system.rivals ? rebuilt(system, pairsThatDiffer(system)).system : system;
}

/** A system of spots with equal ones merged, and for each demand its new index, or −1 if no plan can fail it. */
export function withSpotsMerged(system: ChannelSystem): { system: ChannelSystem; copyOf: Int32Array } {
  return rebuilt(system, new PairMap());
}
