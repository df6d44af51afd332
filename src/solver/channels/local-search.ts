// The moves of local search under rules. A point takes only what its list and the palette allow. A group whose
// channels are too close fails as a demand does, so the search may pass through plans that break it.

import { isAmong, listAt } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import type { Spares } from "../local/spares.ts";
import type { CountedSets } from "../local/tallies.ts";
import { WeightedSearch } from "../local/weighted-search.ts";
import type { Random } from "../random.ts";
import type { LinkedChannels } from "./context.ts";
import type { Palette } from "./palette.ts";
import { talliesOf } from "./spot-tallies.ts";
import { type ChannelTallies, EACH_LACKING } from "./tallies.ts";

/** At most about this many points of a failing set are priced for one move. */
const SAMPLE = 8;

export abstract class PaletteSearch<
  Own extends Spares & CountedSets = Spares & CountedSets,
> extends WeightedSearch<Own, Own> {
  readonly palette: Palette;
  protected readonly system: LinkedChannels;

  constructor(system: LinkedChannels, tallies: Own, palette: Palette, random: Random, preferred?: Colours) {
    super(tallies, tallies, random, preferred);
    this.system = system;
    this.palette = palette;
  }

  mayTake(point: number, colour: number): boolean {
    return this.palette[colour] === 1 && isAmong(listAt(this.system, point), colour);
  }

  protected randomColour(point: number): number {
    const options = listAt(this.system, point).filter((colour) => this.palette[colour]);
    return options[this.random.below(options.length)];
  }

  protected trySwaps(): boolean {
    return false;
  }
}

export class ChannelSearch extends PaletteSearch<ChannelTallies> {
  /** The colours with which the point at hand helps the failing set. */
  private readonly helping: Int32Array;

  constructor(system: LinkedChannels, palette: Palette, start: Colours, random: Random, preferred?: Colours) {
    super(system, talliesOf(system, start), palette, random, preferred);
    this.helping = new Int32Array(palette.length);
  }

  protected findRecolouring(set: number): void {
    const { tallies, random, helping, palette } = this;
    const { start, members, colours, costs } = tallies;
    const size = start[set + 1] - start[set];
    // Near the preferred colours, the one move that mends all must not be missed.
    let left = this.preferred ? size : SAMPLE;
    for (let tried = 0, offset = random.below(size); tried < size && left > 0; tried++) {
      const point = members[start[set] + ((offset + tried) % size)];
      if (this.tabuUntil[point] > this.moves) continue;
      const [old, list] = [colours[point], listAt(this.system, point)];
      tallies.priceIn(set, point);
      let count = 0;
      for (const colour of list) if (palette[colour] && costs[colour] < costs[old]) helping[count++] = colour;
      if (count === 0) continue;
      left--;
      tallies.price(point, this.weights, EACH_LACKING);
      for (let index = 0; index < count; index++)
        this.consider(point, helping[index], costs[helping[index]] - costs[old]);
    }
    tallies.visits += 30;
    if (this.bestPoint >= 0) return;
    // It takes two moves to help this set, so one of its points makes its cheapest.
    const point = members[start[set] + random.below(size)];
    if (this.tabuUntil[point] > this.moves) return;
    tallies.price(point, this.weights, EACH_LACKING);
    for (const colour of listAt(this.system, point))
      if (palette[colour] && colour !== colours[point])
        this.consider(point, colour, Math.max(0.5, costs[colour] - costs[colours[point]]));
  }
}
