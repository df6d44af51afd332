// Spots, seen from the pairs of masts. A *server* is a mast at one spot. A *threat* says that one mast drowns some servers
// of another whenever their channels are too close. In a group, each point but the last is a server
// that the later ones threaten. All of them are needed, but they may be off air.

import type { ChannelSystem } from "../../../problem/numbered/channel-system.ts";
import { serverCount } from "../../../problem/numbered/channel-system.ts";
import { runStarts } from "../../../problem/numbered/ranking.ts";
import { membersOf, setCount } from "../../../problem/numbered/set-system.ts";
import { orderBy } from "../../arrays.ts";
import { sizeOf } from "../../sets/system/linked.ts";
import { LARGEST_GROUP } from "../cliques.ts";
import type { LinkedChannels } from "../context.ts";

/** Threats are listed only if they drown at most this many servers in all, and this many for each member of the sets. */
const MOST_ENTRIES = 1_000_000;
const ENTRIES_PER_MEMBER = 3;
/** A threat takes as much memory as this many of those. */
const THREAT_COST = 5;

/** Lists in flat arrays: list i is `items` from `start[i]` up to, not including, `start[i + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

export interface Threats {
  /** Set s has the servers from `firstServer[s]` up to, not including, `firstServer[s + 1]`. */
  readonly firstServer: Int32Array;
  readonly setOf: Int32Array;
  readonly pointOf: Int32Array;
  readonly serversOfPoint: Lists;
  readonly threatsToServer: Lists;
  /** The servers of point p face the threats from `firstThreat[p]` up to, not including, `firstThreat[p + 1]`. */
  readonly firstThreat: Int32Array;
  readonly victim: Int32Array;
  readonly rival: Int32Array;
  /** A threat comes true if the channels are less than so far apart, or with `NEXT_CHANNEL` exactly 1. */
  readonly gap: readonly number[];
  readonly serversOfThreat: Lists;
  readonly threatsByRival: Lists;
}

export const NEXT_CHANNEL = 0;

/** For each key below `bound`, the indices that have it, or else the `values` at those. */
function listsBy(keys: Int32Array, bound: number, values?: Int32Array): Lists {
  const items = orderBy(keys, bound);
  for (let index = 0; values && index < items.length; index++) items[index] = values[items[index]];
  return { start: runStarts(keys, bound), items };
}

function listThreats(system: LinkedChannels): Threats | undefined {
  const { points, start, members, demands, gaps, rivals, adjacent, first, through } = system;
  if (!rivals || gaps.some((_, group) => sizeOf(system, demands + group) > LARGEST_GROUP)) return undefined;
  const firstServer = new Int32Array(setCount(system) + 1);
  let entries = 0;
  for (let set = 0; set < setCount(system); set++) {
    const count = set < demands ? serverCount(system, set) : sizeOf(system, set) - 1;
    firstServer[set + 1] = firstServer[set] + count;
    for (let at = start[set]; at < start[set] + count; at++)
      entries += set < demands ? rivals[at] + (adjacent?.[at] ?? 0) : count;
  }
  const room = MOST_ENTRIES + ENTRIES_PER_MEMBER * Math.max(0, members.length - MOST_ENTRIES) - entries;
  if (room < 0) return undefined;
  const servers = firstServer[setCount(system)];
  const [setOf, pointOf] = [new Int32Array(servers), new Int32Array(servers)];
  for (let set = 0; set < setCount(system); set++) {
    for (let server = firstServer[set]; server < firstServer[set + 1]; server++) {
      setOf[server] = set;
      pointOf[server] = members[start[set] + server - firstServer[set]];
    }
  }
  const serversOfPoint = listsBy(pointOf, points);
  const [entryServer, entryThreat, firstThreat] = [
    new Int32Array(entries),
    new Int32Array(entries),
    new Int32Array(points + 1),
  ];
  const [victim, rival, gap]: number[][] = [[], [], []];
  // By rival, for the point at hand: its latest threat on the same channel and on the next, and whether a group parts them.
  const known = [new Int32Array(points).fill(-1), new Int32Array(points).fill(-1)];
  const partedFrom = new Int32Array(points).fill(-1);
  let listed = 0;
  const add = (server: number, other: number, kind: number): void => {
    const [point, latest] = [pointOf[server], known[+(kind === NEXT_CHANNEL)]];
    if (other === point) return;
    if (latest[other] < firstThreat[point] || gap[latest[other]] !== kind) {
      latest[other] = gap.push(kind) - 1;
      victim.push(point);
      rival.push(other);
    }
    entryServer[listed] = server;
    entryThreat[listed++] = latest[other];
  };
  for (let point = 0; point < points; point++) {
    for (let link = first[point + 1] - 1; link >= first[point] && through[link] >= demands; link--)
      for (const other of membersOf(system, through[link])) partedFrom[other] = point;
    for (let index = serversOfPoint.start[point]; index < serversOfPoint.start[point + 1]; index++) {
      const server = serversOfPoint.items[index];
      const set = setOf[server];
      const own = start[set] + server - firstServer[set];
      if (set >= demands) {
        for (let at = own + 1; at < start[set + 1]; at++) add(server, members[at], gaps[set - demands]);
        continue;
      }
      for (let at = start[set]; at < start[set] + rivals[own]; at++)
        if (partedFrom[members[at]] !== point) add(server, members[at], 1);
      for (let at = start[set]; adjacent && at < start[set] + adjacent[own]; at++)
        add(server, members[at], NEXT_CHANNEL);
    }
    firstThreat[point + 1] = gap.length;
    if (THREAT_COST * gap.length > room) return undefined;
  }
  const [byServer, byThreat] = [entryServer.subarray(0, listed), entryThreat.subarray(0, listed)];
  return {
    firstServer,
    setOf,
    pointOf,
    serversOfPoint,
    threatsToServer: listsBy(byServer, servers, byThreat),
    firstThreat,
    victim: Int32Array.from(victim),
    rival: Int32Array.from(rival),
    gap,
    serversOfThreat: listsBy(byThreat, gap.length, byServer),
    threatsByRival: listsBy(Int32Array.from(rival), points),
  };
}

const LISTED = new WeakMap<ChannelSystem, Threats | undefined>();

/** Nothing for plain sets, and for spots whose threats would take too much room. */
export function threatsIn(system: LinkedChannels): Threats | undefined {
  if (!LISTED.has(system)) LISTED.set(system, listThreats(system));
  return LISTED.get(system);
}
