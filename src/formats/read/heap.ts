// Node aborts when its heap is full. So the parts of a file are priced as they are read, and the file is refused
// once their sum would not fit. A price covers the most that the command needs for that part: to read it, to solve
// it, and to read it again for `sheet.csv`. Each is a measured peak with a margin for the collector.

import { reducedSize } from "../../intervals/reduction.ts";
import { demandsOf, MAX_SINGLE_RUNS, type Runs } from "../../problem/demands.ts";
import { Geography } from "../../problem/geography/geography.ts";
import { SizeError } from "../../problem/input-error.ts";
import type { Instance } from "../../problem/instance/instance.ts";
import { pointsIn } from "../../problem/numbered/ranking.ts";
import { lengthOfRuns } from "../../problem/numbered/runs.ts";
import { notice } from "../../words/notice.ts";

/** In bytes for one of each. */
export const HEAP_PRICES = {
  /** Of a file's text, and again of the masts' names. */
  characters: 4,
  nameCharacters: 2,
  /** Intervals or sets that a file lists. */
  intervals: 250,
  /** Those that follow from masts. They cost less, since the masts pay for the colouring. */
  heard: 150,
  masts: 650,
  /** What a mast costs more if it has coordinates, and a line or a route if masts are heard on it. */
  mastsOnGround: 350,
  tracks: 3000,
  lines: 1500,
  members: 25,
  /** The distinct points of sets that have no masts. */
  points: 100,
  /** Rows of `kind=heard`. */
  heardRows: 200,
  /** Spots, and the levels at them. */
  spots: 600,
  levels: 30,
  /** Positions of routes. */
  positions: 250,
  /** Points of intervals that a solve may colour, beyond one for each; and each of them with `colourAll`. */
  furtherPoints: 100,
  allPoints: 250,
  /** Points that an instance gives a colour, and the rows of a plan. */
  coloured: 200,
  planRows: 250,
  /** Entries of `allowed` and `apart`, and the channels in the lists of `allowed`. */
  ruleEntries: 400,
  allowed: 10,
  /** Intervals or sets that a plan could fail. A verdict lists each. */
  failures: 350,
};

type Priced = keyof typeof HEAP_PRICES;

export class HeapBudget {
  /** The bytes that are not yet promised to anything. */
  free: number;
  private readonly size: number;
  private readonly counts: Partial<Record<Priced, number>> = {};

  constructor(size: number) {
    this.size = size;
    this.free = size;
  }

  /** Says how many of something there now are in all. Throws a `SizeError` once the heap would overflow. */
  set(what: Priced, count: number): void {
    this.add(what, count - (this.counts[what] ?? 0));
  }

  add(what: Priced, count: number): void {
    this.counts[what] = (this.counts[what] ?? 0) + count;
    this.free -= count * HEAP_PRICES[what];
    if (this.free < 0) throw new SizeError(notice("pastHeap", { limit: Math.round(this.size / 2 ** 20) }));
  }

  /** Prices a whole instance, in place of what was counted while it was read. */
  setInstance(instance: Instance, hasPlan: boolean): void {
    const { current = [], fixed = [], allowed = [], apart = [], channels } = instance;
    const { lines, tracks, mastCount, receivers, isOnGround } = new Geography(instance);
    const demands = demandsOf(instance);
    const { count } = demands;
    const sets = demands.noun === "interval" ? [] : demands.sets;
    const [hasSpots, members] = [demands.noun === "spot", sets.reduce((sum, { length }) => sum + length, 0)];
    let nameCharacters = 0;
    for (const { masts = [] } of lines) for (const { name = "" } of masts) nameCharacters += name.length;
    this.set("intervals", receivers ? 0 : count);
    this.set("heard", receivers && !hasSpots ? count : 0);
    this.set("masts", mastCount);
    this.set("nameCharacters", nameCharacters);
    this.set("mastsOnGround", isOnGround ? mastCount : 0);
    this.set("lines", Math.max(lines.length, tracks.length));
    this.set("tracks", tracks.length);
    this.set("members", hasSpots ? 0 : members);
    this.set("spots", hasSpots ? count : 0);
    this.set("levels", hasSpots ? members : 0);
    this.set("points", mastCount > 0 ? 0 : pointsIn(sets).length);
    if (demands.noun === "interval" && mastCount === 0) this.setPointsOf(demands, instance);
    this.set("coloured", current.length + fixed.length);
    this.set("ruleEntries", allowed.length + apart.length);
    this.set("failures", hasPlan || instance.current || channels ? count : 0);
  }

  /** A few long intervals can ask for a colouring that is far larger than their file. */
  private setPointsOf(runs: Runs, { k = 1, colourAll }: Instance): void {
    const { lines, count } = runs;
    const all = colourAll ? lengthOfRuns(lines.map((_, line) => runs.pointsOn(line))) : 0;
    // More than that are never listed: `solve` refuses them, and `verify` takes them as runs.
    if (all <= MAX_SINGLE_RUNS) this.set("allPoints", all);
    if (!colourAll && k * count * HEAP_PRICES.furtherPoints > this.free)
      this.set("furtherPoints", Math.max(0, Math.min(reducedSize({ lines, k }), k * count) - count));
  }
}
