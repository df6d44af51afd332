// The clauses for spots in encoding 2. They follow the paper's Theorem 3.1: choose the servers of each spot, join each to
// its rivals, and colour that graph. So there is a variable for each pair of masts that may share a channel, and one for
// each distinct server with its rivals.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { areTooClose, coloursUpTo, listAt, serverCount } from "../../problem/numbered/channel-system.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { ClauseSink, Encoding } from "../encoding.ts";
import { pairOf } from "./simplifying.ts";

/** Up to this many servers, "two of them" is stated without further variables. */
const FEW_SERVERS = 8;

export class SpotClauses {
  private readonly sink: ClauseSink;
  private readonly encoding: Encoding;
  private readonly system: ChannelSystem;
  /** The pairs of the encoding's colours that are one channel, and those that are neighbours. */
  private readonly clashing: readonly (readonly (readonly [number, number])[])[];
  /** The variables of pairs, for each of those two. */
  private readonly pairs = [new Map<number, number>(), new Map<number, number>()];
  /** The pairs that are groups, and so never share a channel. */
  private readonly apart = new Set<number>();
  /** The variable of each server, by its point and the variables of its pairs. */
  private readonly servers = new Map<string, number>();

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
      if (third === undefined) this.apart.add(pairOf(system, one, other));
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
    const pair = pairOf(this.system, one, other);
    const known = this.pairs[kind].get(pair);
    if (known !== undefined) return known;
    const variable = sink.newVariable();
    for (const [own, theirs] of this.clashing[kind])
      sink.addClause([-encoding.has(one, own), -encoding.has(other, theirs), variable]);
    this.pairs[kind].set(pair, variable);
    return variable;
  }

  /** A variable that implies that a server is clean, or 0 if it always is. Its spot's members start at `from`. */
  private isClean(from: number, server: number): number {
    const { sink, system } = this;
    const { members, rivals = members, adjacent } = system;
    const point = members[from + server];
    const beside = adjacent && this.clashing[1].length > 0 ? adjacent[from + server] : 0;
    const needed: number[] = [];
    for (let rival = 0; rival < rivals[from + server]; rival++)
      if (rival !== server && !this.apart.has(pairOf(system, point, members[from + rival])))
        needed.push(-this.clashes(0, point, members[from + rival]));
    for (let rival = 0; rival < beside; rival++)
      if (rival !== server) needed.push(-this.clashes(1, point, members[from + rival]));
    if (listAt(system, point)[0] === 0) needed.push(this.encoding.isColoured(point));
    if (needed.length === 0) return 0;
    const key = `${point} ${needed.sort((a, b) => a - b)}`;
    const known = this.servers.get(key);
    if (known !== undefined) return known;
    const variable = sink.newVariable();
    for (const literal of needed) sink.addClause([-variable, literal]);
    this.servers.set(key, variable);
    return variable;
  }
}
