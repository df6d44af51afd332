// The sweep over sets colours the points in order, depth first. All that matters of the points behind it is
// which colours each open set has seen once and which twice, and along a line few sets are open. A hash of that
// state, blind to the colours' names, remembers dead ends. Going back is paid for by credit that new ground
// earns, so the sweep is linear where it suits and soon stops where it does not. It proves nothing.

import type { Colours } from "../../../problem/numbered/colours.ts";
import { FREE, setCount } from "../../../problem/numbered/set-system.ts";
import type { Budget } from "../../budget.ts";
import type { Outcome, Search } from "../../search.ts";
import type { Linked } from "../system/incidence.ts";

/** Colour c is bit c of a word, and bit 0 is the move that leaves a point uncoloured. */
const MOST_COLOURS = 29;
/** The most points that it goes back. */
const DEPTH = 256;
const DEAD_ENDS = 32768;
const STEPS_PER_VISIT = 9;
/** Visits for going back: those that it starts with, and those that each visit on new ground earns. */
const FIRST_CREDIT = 5000;
const CREDIT = 8;
/** It saves up at most this many times the credit that it starts with. */
const BANK = 20;

/** Whether the points are numbered along lines: most sets then leave out few points between their ends. */
export function suitsSetSweep(system: Linked, count: number): boolean {
  const { start, members } = system;
  let lead = 0;
  for (let set = 0; set < setCount(system); set++) {
    const size = start[set + 1] - start[set];
    if (size > 1) lead += members[start[set + 1] - 1] - members[start[set]] < 3 * size ? 1 : -1;
  }
  return count <= MOST_COLOURS && lead >= 0;
}

const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

function mixed(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  return Math.imul(once ^ (once >>> 15), 0x846ca68b);
}

export class SetSweep implements Search {
  readonly engine = "setSweep";
  /** The colours on the current path. */
  readonly colours: Colours;
  /** A set that barred the way at the farthest point. */
  obstacle = 0;
  /** Set once all the points that it can go back to have been tried in vain. */
  exhausted = false;
  private readonly system: Linked;
  private readonly stride: number;
  // For each set: the colours seen, those seen twice, its unique colours less its demand, its points to come,
  // and how many colours it has not seen.
  private readonly seen: Int32Array;
  private readonly twice: Int32Array;
  private readonly spare: Int32Array;
  private readonly toCome: Int32Array;
  private readonly unseen: Int8Array;
  /** For each link from a point to a set: how often the set had seen the point's colour before, up to 2. */
  private readonly before: Uint8Array;
  // A ring of layers for the latest points: the moves not yet tried, and for each colour how many sets it
  // would spoil and a hash of how often the open sets have seen it.
  private readonly untried = new Int32Array(DEPTH);
  private readonly spoils: Int32Array;
  private readonly hashes: Int32Array;
  private dead: Int32Array | undefined;
  private point = 0;
  /** The first point that no path has got past. */
  private frontier = 0;
  private credit = FIRST_CREDIT;
  private patience = 1;
  private visits: number;

  constructor(system: Linked, count: number) {
    const { points, k, start, fixed } = system;
    const sets = setCount(system);
    this.system = system;
    this.stride = count + 1;
    this.spoils = new Int32Array(DEPTH * this.stride);
    this.hashes = new Int32Array(DEPTH * this.stride);
    this.colours = new Int32Array(points);
    this.before = new Uint8Array(system.members.length);
    this.seen = new Int32Array(sets);
    this.twice = new Int32Array(sets);
    this.spare = new Int32Array(sets);
    this.toCome = new Int32Array(sets);
    this.unseen = new Int8Array(sets).fill(count);
    for (let set = 0; set < sets; set++) {
      this.toCome[set] = start[set + 1] - start[set];
      this.spare[set] = -Math.min(k, this.toCome[set]);
    }
    for (let point = 0; fixed && point < points; point++)
      if (fixed[point] !== FREE) this.paint(point, fixed[point], 0);
    this.visits = 1000 + sets;
    this.listMoves();
  }

  /** Whether it can go on without more credit. */
  get isMoving(): boolean {
    return this.credit >= 0 && !this.exhausted;
  }

  /** Makes it this many times as willing to go back. */
  persist(factor: number): void {
    this.patience *= factor;
    this.credit = FIRST_CREDIT * this.patience;
  }

  run(budget: Budget, steps: number): Outcome {
    const { untried, colours } = this;
    const { points, first } = this.system;
    while (this.point < points && this.isMoving && this.visits * STEPS_PER_VISIT < steps) {
      const { point } = this;
      const visits = 4 + first[point + 1] - first[point];
      this.visits += visits;
      this.credit -= visits;
      if (untried[point % DEPTH] === 0) {
        const state = this.state();
        this.dead ??= new Int32Array(DEAD_ENDS);
        this.dead[state & (DEAD_ENDS - 1)] = state;
        if (point === 0 || point + DEPTH - 2 <= this.frontier) this.exhausted = true;
        else this.retreat();
        continue;
      }
      colours[point] = this.takeMove();
      this.advance();
      if (this.point > this.frontier) {
        this.frontier = this.point;
        this.credit = Math.min(
          this.credit + (1 + CREDIT * this.patience) * visits,
          BANK * FIRST_CREDIT * this.patience,
        );
      } else if (this.isDead()) {
        this.retreat();
        continue;
      }
      if (this.point < points) this.listMoves();
    }
    budget.spend(this.visits * STEPS_PER_VISIT);
    this.visits = 0;
    return this.point === points ? "coloured" : "unknown";
  }

  private isFree(point: number): boolean {
    return this.system.fixed === undefined || this.system.fixed[point] === FREE;
  }

  private state(): number {
    const row = (this.point % DEPTH) * this.stride;
    let sum = mixed(this.point + 1);
    for (let colour = 1; colour < this.stride; colour++) sum = (sum + mixed(this.hashes[row + colour])) | 0;
    return sum ^ (sum >>> 15);
  }

  private isDead(): boolean {
    const state = this.state();
    return this.dead?.[state & (DEAD_ENDS - 1)] === state;
  }

  /** No colour if that is allowed, and else the one that is unique in the fewest of the point's sets. */
  private takeMove(): number {
    const { untried, spoils } = this;
    const layer = this.point % DEPTH;
    const row = layer * this.stride;
    let best = 0;
    for (let rest = untried[layer] & 1 ? 0 : untried[layer]; rest !== 0; rest &= rest - 1)
      if (best === 0 || spoils[row + lowestBit(rest)] < spoils[row + best]) best = lowestBit(rest);
    untried[layer] ^= 1 << best;
    return best;
  }

  /** Lists the moves that leave each of the current point's sets a chance. */
  private listMoves(): void {
    const { seen, twice, spare, toCome, unseen, spoils, point } = this;
    const { first, through, fixed } = this.system;
    const row = (point % DEPTH) * this.stride;
    let allowed = fixed && fixed[point] !== FREE ? 1 << fixed[point] : (1 << this.stride) - 1;
    for (let colour = 1; colour < this.stride; colour++) spoils[row + colour] = 0;
    for (
      let link = first[point], stop = this.isFree(point) ? first[point + 1] : 0;
      link < stop && allowed !== 0;
      link++
    ) {
      const set = through[link];
      const once = seen[set] ^ twice[set];
      const slack = spare[set] + Math.min(toCome[set] - 1, unseen[set]);
      for (let rest = once; rest !== 0; rest &= rest - 1) spoils[row + lowestBit(rest)]++;
      if (slack > 0) continue;
      allowed &= slack === 0 ? ~once : spare[set] + unseen[set] < 0 ? 0 : ~(seen[set] | 1);
      if (point === this.frontier) this.obstacle = set;
    }
    this.untried[point % DEPTH] = allowed;
  }

  /** Adds a point to its sets, and keeps the hashes at `row` in step. A set leaves them with its last point. */
  private paint(point: number, colour: number, row: number): void {
    const { seen, twice, spare, toCome, unseen, before, hashes } = this;
    const { first, through } = this.system;
    const bit = (1 << colour) & ~1;
    this.colours[point] = colour;
    for (let link = first[point], stop = first[point + 1]; link < stop; link++) {
      const set = through[link];
      if (bit !== 0) {
        const earlier = +((seen[set] & bit) !== 0) + +((twice[set] & bit) !== 0);
        before[link] = earlier;
        twice[set] |= seen[set] & bit;
        seen[set] |= bit;
        if (earlier === 0) unseen[set]--;
        if (earlier < 2) {
          spare[set] += 1 - 2 * earlier;
          hashes[row + colour] += mixed(set + 1);
        }
      }
      if (--toCome[set] > 0) continue;
      const mark = mixed(set + 1);
      for (let rest = seen[set]; rest !== 0; rest &= rest - 1)
        hashes[row + lowestBit(rest)] -= twice[set] & rest & -rest ? mark << 1 : mark;
    }
  }

  private advance(): void {
    const { hashes, stride } = this;
    const point = this.point++;
    const [from, to] = [(point % DEPTH) * stride, (this.point % DEPTH) * stride];
    for (let colour = 1; colour < stride; colour++) hashes[to + colour] = hashes[from + colour];
    if (this.isFree(point)) this.paint(point, this.colours[point], to);
  }

  private retreat(): void {
    const { seen, twice, spare, toCome, unseen, before } = this;
    const { first, through } = this.system;
    const point = --this.point;
    const bit = (1 << this.colours[point]) & ~1;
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
}
