// The sweep over sets colours the points in order, depth first. All that matters of the points behind it is
// which colours each open set has seen once and which twice, and along a line few sets are open. A hash of that
// state remembers dead ends. Going back is paid for by credit that each point earns; where it runs out, the
// sweep lets the sets that stop it fail and goes on. So it makes a draft in linear time, and proves nothing.

import type { Colours } from "../../problem/colours.ts";
import { FREE, setCount } from "../../problem/set-system.ts";
import type { Budget } from "../budget.ts";
import type { Outcome, Search } from "../search.ts";
import type { Linked } from "./incidence.ts";

/** Colour c is bit c of a word, and bit 0 is the move that leaves a point uncoloured. */
export const MOST_SWEPT_COLOURS = 30;
/** The most points that it goes back. */
const DEPTH = 256;
const DEAD_ENDS = 1 << 14;
const STEPS_PER_VISIT = 9;
/** Visits for going back: those that it starts with, and those that each visit on new ground earns. */
const FIRST_CREDIT = 3000;
const CREDIT = 2;

export class Sweep implements Search {
  /** The deepest colouring found. Once the sweep has reached the end, only the sets in `givenUp` can fail. */
  readonly colours: Colours;
  /** A set from each place where it had to give up. A run stops at the first. */
  readonly givenUp: number[] = [];
  private readonly system: Linked;
  private readonly everyColour: number;
  // For each set: the colours seen, those seen twice, its unique colours less its demand, its points to come,
  // and the colours that it has not seen.
  private readonly seen: Int32Array;
  private readonly twice: Int32Array;
  private readonly spare: Int32Array;
  private readonly toCome: Int32Array;
  private readonly unseen: Int32Array;
  /** For each link from a point to a set: how often the set had seen the point's colour before, up to 2. */
  private readonly before: Uint8Array;
  private readonly path: Uint8Array;
  /** For the latest points: the moves not yet tried, the state's hash, and what each colour would spoil. */
  private readonly untried = new Int32Array(DEPTH);
  private readonly hashes = new Int32Array(DEPTH);
  private readonly spoils: Int32Array;
  private readonly stride: number;
  private readonly dead = new Int32Array(DEAD_ENDS);
  private point = 0;
  /** The first point that no path has got past, the one it cannot go back beyond, and the first off the best path. */
  private frontier = 0;
  private floor = 0;
  private changedFrom = 0;
  private credit = FIRST_CREDIT;
  private visits: number;

  constructor(system: Linked, count: number) {
    const { points, k, start, fixed } = system;
    const sets = setCount(system);
    this.system = system;
    this.everyColour = 2 ** (count + 1) - 2;
    this.stride = count + 1;
    this.spoils = new Int32Array(DEPTH * this.stride);
    this.colours = new Int32Array(points);
    this.path = new Uint8Array(points);
    this.before = new Uint8Array(system.members.length);
    this.seen = new Int32Array(sets);
    this.twice = new Int32Array(sets);
    this.spare = new Int32Array(sets);
    this.toCome = new Int32Array(sets);
    this.unseen = new Int32Array(sets).fill(count);
    for (let set = 0; set < sets; set++) {
      this.toCome[set] = start[set + 1] - start[set];
      this.spare[set] = -Math.min(k, this.toCome[set]);
    }
    for (let point = 0; fixed && point < points; point++)
      if (fixed[point] !== FREE) this.paint(point, fixed[point]);
    this.visits = 1000 + sets;
    this.listMoves(0);
  }

  run(budget: Budget, steps: number): Outcome {
    const { untried, hashes, dead, path } = this;
    const { points, first } = this.system;
    const stopsAt = this.givenUp.length === 0 ? 1 : -1;
    while (
      this.frontier < points &&
      this.visits * STEPS_PER_VISIT < steps &&
      this.givenUp.length !== stopsAt
    ) {
      const { point } = this;
      const layer = point % DEPTH;
      const visits = 4 + first[point + 1] - first[point];
      this.visits += visits;
      this.credit -= visits;
      if (untried[layer] === 0) {
        dead[hashes[layer] & (DEAD_ENDS - 1)] = hashes[layer];
        if (point === this.floor || this.credit < 0) this.force();
        else this.retreat();
        continue;
      }
      path[point] = this.takeMove(layer);
      const hash = this.advance(path[point]);
      if (this.point > this.frontier) {
        this.commit();
        this.credit += (1 + CREDIT) * visits;
      } else if (dead[hash & (DEAD_ENDS - 1)] === hash) {
        this.retreat();
        continue;
      }
      if (this.point < points) this.listMoves(this.point);
    }
    budget.spend(this.visits * STEPS_PER_VISIT);
    this.visits = 0;
    return this.frontier === points ? "coloured" : "unknown";
  }

  private isFree(point: number): boolean {
    return (this.system.fixed?.[point] ?? FREE) === FREE;
  }

  /** No colour if that is allowed, and else the one that is unique in the fewest of the point's sets. */
  private takeMove(layer: number): number {
    const { untried, spoils } = this;
    let best = 0;
    for (let rest = untried[layer] & 1 ? 0 : untried[layer]; rest !== 0; rest &= rest - 1) {
      const colour = 31 - Math.clz32(rest & -rest);
      if (best === 0 || spoils[layer * this.stride + colour] < spoils[layer * this.stride + best])
        best = colour;
    }
    untried[layer] ^= 1 << best;
    return best;
  }

  /** Lists the moves that leave each of the point's sets a chance. Returns a set that bars the last of them. */
  private listMoves(point: number): number {
    const { seen, twice, spare, toCome, unseen, spoils } = this;
    const { first, through, fixed } = this.system;
    const row = (point % DEPTH) * this.stride;
    let allowed = this.everyColour | 1;
    let obstacle = -1;
    for (let colour = 1; colour < this.stride; colour++) spoils[row + colour] = 0;
    if (fixed && fixed[point] !== FREE) allowed = 1 << fixed[point];
    for (let link = first[point], stop = this.isFree(point) ? first[point + 1] : 0; link < stop; link++) {
      const set = through[link];
      const once = seen[set] ^ twice[set];
      const slack = spare[set] + Math.min(toCome[set] - 1, unseen[set]);
      // A set that has been given up asks for nothing more.
      if (slack < 0 && spare[set] + Math.min(toCome[set], unseen[set]) < 0) continue;
      for (let rest = once; rest !== 0; rest &= rest - 1) spoils[row + 31 - Math.clz32(rest & -rest)]++;
      if (slack > 0 || allowed === 0) continue;
      allowed &= slack === 0 ? ~once : ~(seen[set] | 1);
      obstacle = set;
    }
    this.untried[point % DEPTH] = allowed;
    return obstacle;
  }

  /** Adds a point to its sets, and returns the change in the hash of the open ones. */
  private paint(point: number, colour: number): number {
    const { seen, twice, spare, toCome, unseen, before } = this;
    const { first, through } = this.system;
    const bit = (1 << colour) & ~1;
    let change = 0;
    for (let link = first[point], stop = first[point + 1]; link < stop; link++) {
      const set = through[link];
      const closes = --toCome[set] === 0;
      if (bit === 0 && !closes) continue;
      change ^= this.hashOf(set);
      if (bit !== 0) {
        const earlier = +((seen[set] & bit) !== 0) + +((twice[set] & bit) !== 0);
        before[link] = earlier;
        twice[set] |= seen[set] & bit;
        seen[set] |= bit;
        if (earlier < 2) spare[set] += 1 - 2 * earlier;
        if (earlier === 0) unseen[set]--;
      }
      if (!closes) change ^= this.hashOf(set);
    }
    return change;
  }

  private hashOf(set: number): number {
    const mixed = Math.imul(
      Math.imul(this.seen[set], 0x9e3779b1) ^ Math.imul(this.twice[set], 0x7feb352d),
      2 * set + 0x632be5ab,
    );
    return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  }

  /** Makes a move at the current point, and returns the next state's hash. */
  private advance(colour: number): number {
    const point = this.point++;
    const change = this.isFree(point) ? this.paint(point, colour) : 0;
    const hash = this.hashes[point % DEPTH] ^ change ^ Math.imul(point + 1, 0x2c1b3c6d);
    this.hashes[this.point % DEPTH] = hash;
    return hash;
  }

  private retreat(): void {
    const { seen, twice, spare, toCome, unseen, before } = this;
    const { first, through } = this.system;
    const point = --this.point;
    const bit = (1 << this.path[point]) & ~1;
    this.changedFrom = Math.min(this.changedFrom, point);
    for (let link = first[point], stop = this.isFree(point) ? first[point + 1] : 0; link < stop; link++) {
      const set = through[link];
      toCome[set]++;
      if (bit === 0 || before[link] === 2) continue;
      spare[set] -= 1 - 2 * before[link];
      if (before[link] === 1) twice[set] ^= bit;
      else {
        seen[set] ^= bit;
        unseen[set]++;
      }
    }
  }

  private commit(): void {
    for (let point = this.changedFrom; point < this.point; point++) this.colours[point] = this.path[point];
    this.frontier = this.changedFrom = this.point;
    this.floor = Math.max(this.floor, this.point - DEPTH + 2);
  }

  /** Returns to the deepest colouring, and makes a move there at the expense of the sets that bar it. */
  private force(): void {
    const { path, colours } = this;
    while (this.point > this.changedFrom) this.retreat();
    while (this.point < this.frontier) {
      path[this.point] = colours[this.point];
      this.advance(path[this.point]);
    }
    const layer = this.point % DEPTH;
    const obstacle = this.listMoves(this.point);
    if (this.untried[layer] === 0) {
      this.givenUp.push(obstacle);
      this.untried[layer] = this.everyColour;
    }
    this.floor = this.point + 1;
    this.changedFrom = this.point;
    this.credit = 0;
  }
}
