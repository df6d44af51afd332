// The nesting argument on sets. If a set shows only q colours, a part of it that shows j must hold at least
// j + d − q of its d unique points, so disjoint parts that would hold more than d lift it to q + 1. The parts
// are the other sets, cut to fit. Sets are taken smallest first and parts are packed greedily, so this finds
// a true bound but not always the best that the argument allows.

import { membersOf, setCount } from "../../../problem/numbered/set-system.ts";
import type { NestingStep } from "../../../problem/result.ts";
import { orderBy } from "../../arrays.ts";
import type { Budget } from "../../budget.ts";
import { cachePrice, type Linked, sizeOf } from "../system/linked.ts";

/** How many different first parts a packing tries. */
const TRIES = 6;

interface Fact {
  readonly set: number;
  readonly colours: number;
  readonly uses: readonly Fact[];
}

export class SetNesting {
  /** The most colours that any set is known to show, by the smallest such set. */
  private best: Fact;
  private readonly system: Linked;
  private readonly shows: Int32Array;
  /** For the sets that show more than their demand. */
  private readonly facts = new Map<number, Fact>();
  /** While a set is examined: how many of its points each set holds, the sets that hold any, and which of its points are free. */
  private readonly overlap: Int32Array;
  private readonly others: Int32Array;
  private readonly freeAt: Int32Array;
  private packings = 0;

  /** Goes on until `ceiling` is reached or the steps run out. The system must have a set. */
  constructor(system: Linked, ceiling: number, budget: Budget, steps: number) {
    const sizes = new Int32Array(setCount(system));
    this.shows = new Int32Array(sizes.length);
    for (let set = 0; set < sizes.length; set++) {
      sizes[set] = sizeOf(system, set);
      this.shows[set] = Math.min(sizes[set], system.k);
    }
    const bySize = orderBy(sizes, system.points + 1);
    this.system = system;
    this.overlap = new Int32Array(sizes.length);
    this.others = new Int32Array(sizes.length + 1);
    this.freeAt = new Int32Array(system.points);
    this.best = this.factOf(bySize.find((set) => sizes[set] >= system.k) ?? 0);
    const until = budget.spent + steps;
    for (let index = 0; index < bySize.length && this.colours < ceiling; index++) {
      if (budget.spent >= until || budget.left === 0) break;
      if (sizes[bySize[index]] > system.k) budget.spend(cachePrice(system) * this.examine(bySize[index]));
    }
  }

  get colours(): number {
    return this.best.colours;
  }

  /** The proof of the bound. */
  steps(): NestingStep[] {
    return this.written([this.best]).steps;
  }

  /** Steps that prove what is known of each set that no part of it knows as well, and which steps those are. */
  lemmas(): { steps: NestingStep[]; lemmas: number[] } {
    return this.written([...this.facts.values()].filter(({ uses }) => uses.length > 1));
  }

  private written(wanted: readonly Fact[]): { steps: NestingStep[]; lemmas: number[] } {
    const steps: NestingStep[] = [];
    const stepOf = new Map<string, number>();
    const write = ({ set, colours, uses }: Fact): number => {
      const known = stepOf.get(`${set} ${colours}`);
      if (known !== undefined) return known;
      const points = Array.from(membersOf(this.system, set));
      const step: NestingStep = {
        interval: [points[0], points[points.length - 1]],
        set: points,
        colours,
        uses: uses.map(write),
      };
      stepOf.set(`${set} ${colours}`, steps.length);
      return steps.push(step) - 1;
    };
    return { lemmas: wanted.map(write), steps };
  }

  private factOf(set: number): Fact {
    return this.facts.get(set) ?? { set, colours: this.shows[set], uses: [] };
  }

  private record(set: number, colours: number, parts: readonly number[]): void {
    const fact = { set, colours, uses: parts.map((part) => this.factOf(part)) };
    this.facts.set(set, fact);
    this.shows[set] = colours;
    if (colours > this.best.colours) this.best = fact;
  }

  /** Lifts a set as far as its parts allow. Returns the steps that this took. */
  private examine(set: number): number {
    const { system, overlap, others, shows } = this;
    const { k, start, members, first, through } = system;
    let [met, visits] = [0, 0];
    for (let at = start[set]; at < start[set + 1]; at++) {
      for (let link = first[members[at]], stop = first[members[at] + 1]; link < stop; link++) {
        others[met] = through[link];
        met += (overlap[through[link]]++ - 1) >>> 31;
      }
      visits += first[members[at] + 1] - first[members[at]];
    }
    const inside = (part: number): number => shows[part] - start[part + 1] + start[part] + overlap[part];
    let [richest, most] = [set, shows[set]];
    let parts: number[] = [];
    for (let index = 0; index < met; index++) {
      const part = others[index];
      const colours = inside(part);
      if (colours <= most - k || part === set) continue;
      parts.push(part);
      if (colours > most) [richest, most] = [part, colours];
    }
    if (richest !== set) this.record(set, most, [richest]);
    for (let lifted = true; lifted; ) {
      // A part holds as many unique points as it shows colours beyond these.
      const shared = shows[set] - k;
      parts = parts.filter((part) => inside(part) > shared);
      parts.sort(
        (a, b) =>
          (inside(b) - shared) * overlap[a] - (inside(a) - shared) * overlap[b] || overlap[b] - overlap[a],
      );
      lifted = false;
      for (let lead = 0; lead < Math.min(TRIES, parts.length - 1) && !lifted; lead++) {
        const packed = this.pack(set, [parts[lead], ...parts], shared);
        visits += parts.length * (8 + sizeOf(system, set));
        if (packed) this.record(set, shows[set] + 1, packed);
        lifted = packed !== undefined;
      }
    }
    for (let index = 0; index < met; index++) overlap[others[index]] = 0;
    return 100 + 2 * visits + 10 * met;
  }

  /** Parts, taken in turn, that would hold more than k unique points. */
  private pack(set: number, parts: readonly number[], shared: number): number[] | undefined {
    const { freeAt, shows } = this;
    const { k, start, members } = this.system;
    const packing = ++this.packings;
    for (let at = start[set]; at < start[set + 1]; at++) freeAt[members[at]] = packing;
    const packed: number[] = [];
    let held = 0;
    for (const part of parts) {
      let holds = shows[part] - shared;
      for (let at = start[part]; at < start[part + 1] && holds > 0; at++)
        if (freeAt[members[at]] !== packing) holds--;
      if (holds <= 0) continue;
      for (let at = start[part]; at < start[part + 1]; at++) freeAt[members[at]] = 0;
      packed.push(part);
      held += holds;
      if (held > k) return packed;
    }
    return undefined;
  }
}
