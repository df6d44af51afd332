// The clauses for spots in encoding 2. They follow the paper's Theorem 3.1: choose the servers of each spot, join each to
// its rivals, and colour that graph. So there is a variable for each pair of masts that may share a channel, and one for
// each distinct server with its rivals.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { areTooClose, coloursUpTo, listAt, serverCount } from "../../problem/numbered/channel-system.ts";
import { compareSets } from "../../problem/numbered/ranking.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { ClauseSink, Encoding } from "../encoding.ts";
import { PairMap, scattered } from "./pair-map.ts";

/** Up to this many servers, "two of them" is stated without further variables. */
const FEW_SERVERS = 8;
const MOST_HASH = 2 ** 29 - 1;

interface Server {
  readonly point: number;
  readonly needed: readonly number[];
  readonly variable: number;
}

export class SpotClauses {
  private readonly sink: ClauseSink;
  private readonly encoding: Encoding;
  private readonly system: ChannelSystem;
  /** The pairs of the encoding's colours that are one channel, and those that are neighbours. */
  private readonly clashing: readonly (readonly (readonly [number, number])[])[];
  /** The variables of pairs, for each of those two. A pair that is a group never shares a channel, and has 0. */
  private readonly pairs = [new PairMap(), new PairMap()];
  /** The distinct servers, by a hash of the literals that they need. Those with the same hash follow it. */
  private readonly servers = new Map<number, Server>();

  constructor(
    sink: ClauseSink,
    encoding: Encoding,
    system: ChannelSystem,
    slots: readonly number[],
    spaced?: true,
  ) {
    const all = coloursUpTo(slots.length);
    const areNeighbours = (one: number, other: number): boolean =>
      one !== other && areTooClose(system, slots[one - 1], slots[other - 1], 2);
    this.sink = sink;
    this.encoding = encoding;
    this.system = system;
    this.clashing = [
      all.map((slot) => [slot, slot]),
      spaced
        ? all.flatMap((slot) =>
            all.filter((other) => areNeighbours(slot, other)).map((other) => [slot, other] as const),
          )
        : [],
    ];
    for (let group = system.demands; group < setCount(system); group++) {
      const [one, other, third] = membersOf(system, group);
      if (third === undefined) this.pairs[0].add(one, other);
    }
  }

  require(set: number): void {
    const { sink, system } = this;
    const literals: number[] = [];
    let need = system.needs[set];
    for (let server = serverCount(system, set) - 1; server >= 0; server--) {
      const literal = this.isClean(system.start[set], server);
      if (literal === 0) need--;
      else literals.push(literal);
    }
    sink.stating?.(set);
    if (need === literals.length) for (const literal of literals) sink.addClause([literal]);
    else if (need === 2 && literals.length <= FEW_SERVERS)
      for (const index of literals.keys()) sink.addClause(literals.toSpliced(index, 1));
    else if (need > 0) this.encoding.atLeast(literals, need);
    sink.stating?.(-1);
  }

  /** The variable for "these two have the same channel", or with `kind` 1 "neighbouring channels". */
  private clashes(kind: number, one: number, other: number): number {
    const { sink, encoding } = this;
    const known = this.pairs[kind].get(one, other);
    if (known >= 0) return known;
    const variable = sink.newVariable();
    for (const [own, theirs] of this.clashing[kind])
      sink.addClause([-encoding.has(one, own), -encoding.has(other, theirs), variable]);
    this.pairs[kind].add(one, other, variable);
    return variable;
  }

  /** A variable that implies that a server is clean, or 0 if it always is. Its spot's members start at `from`. */
  private isClean(from: number, server: number): number {
    const { system } = this;
    const { members, rivals = members, adjacent } = system;
    const point = members[from + server];
    const beside = adjacent && this.clashing[1].length > 0 ? adjacent[from + server] : 0;
    const needed: number[] = [];
    for (let rival = 0; rival < rivals[from + server]; rival++) {
      const shares = rival === server ? 0 : this.clashes(0, point, members[from + rival]);
      if (shares !== 0) needed.push(-shares);
    }
    for (let rival = 0; rival < beside; rival++)
      if (rival !== server) needed.push(-this.clashes(1, point, members[from + rival]));
    if (listAt(system, point)[0] === 0) needed.push(this.encoding.isColoured(point));
    return needed.length === 0 ? 0 : this.serverWith(point, needed);
  }

  /** A variable that implies some literals. It is the same for one point and the same literals, in any order. */
  private serverWith(point: number, needed: number[]): number {
    let hash = point;
    for (let index = 0; index < needed.length; index++) {
      const literal = needed[index];
      let place = index;
      for (; place > 0 && needed[place - 1] > literal; place--) needed[place] = needed[place - 1];
      needed[place] = literal;
      hash = (hash + scattered(literal, 1)) & MOST_HASH;
    }
    for (let known = this.servers.get(hash); known; known = this.servers.get(++hash))
      if (known.point === point && compareSets(known.needed, needed) === 0) return known.variable;
    const variable = this.sink.newVariable();
    for (let index = 0; index < needed.length; index++) this.sink.addClause([-variable, needed[index]]);
    this.servers.set(hash, { point, needed, variable });
    return variable;
  }
}
