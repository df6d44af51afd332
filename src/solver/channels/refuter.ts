// Looks at the place where local search fails on its palette. It grows a neighbourhood until that resists local search
// too, and asks clause learning whether any `count` of the channels would do there. If none would, that is a bound. If
// others would, they become the palette, and the place is part of every later question. So places that want different
// channels end up in one formula, however far apart they lie.

import { widestGap } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { counting } from "../arrays.ts";
import { VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import { roomBeside } from "../sets/context.ts";
import { Neighbourhood } from "../sets/proving/neighbourhood.ts";
import type { ChannelBound } from "./best.ts";
import { ChannelClauseSearch, channelFormulaSize } from "./clause-search.ts";
import type { ChannelContext, Part } from "./context.ts";
import { ChannelSearch } from "./local-search.ts";
import type { Palette } from "./palette.ts";

/** Each neighbourhood is this much larger than the last. */
const GROWTH = 1.3;
/** Steps of local search on a neighbourhood, for each member of its sets; or one part in so many of all. */
const PROBE_STEPS = 300;
const PROBE_PART = 50;

/** Either a bound, or colours for some points: with `isClosed` all that are connected, or else on other channels. */
export type Finding =
  | { readonly bound: ChannelBound }
  | { readonly points: readonly number[]; readonly colours: Colours; readonly isClosed: boolean };

interface PartSearch {
  readonly part: Part;
  readonly isClosed: boolean;
  clauses: ChannelClauseSearch;
  spent: number;
}

export class ChannelRefuter {
  private readonly context: ChannelContext;
  private readonly count: number;
  /** The points whose needs have decided the palette. */
  private kept: readonly number[] = [];
  /** The search that has no answer yet. */
  private open: PartSearch | undefined;

  constructor(context: ChannelContext, count: number) {
    this.context = context;
    this.count = count;
  }

  /** Spends about `steps` around the set that a search finds hardest. */
  async examine(local: ChannelSearch, steps: number): Promise<Finding | undefined> {
    const { system, budget, random } = this.context;
    const { palette } = local;
    const until = budget.spent + steps;
    const earlier = this.open && (await this.learn(this.open, palette, steps / 2));
    if (earlier) return earlier;
    const around = new Neighbourhood(system, local.hardest, local.weights);
    for (
      let size = around.seedSize + 2;
      budget.spent < until && budget.left > 0;
      size = Math.ceil(size * GROWTH)
    ) {
      const near = around.first(size, budget);
      const [part, isClosed] = [this.partWith(near), near.length < size];
      const start = Int32Array.from(part.points, (point) => local.colours[point]);
      const probe = new ChannelSearch(part.system, palette, start, random);
      const probing = Math.max(PROBE_STEPS * part.system.members.length, steps / PROBE_PART);
      if ((await pursue(probe, budget, probing)) === "coloured") {
        if (isClosed) return { points: near, colours: probe.colours, isClosed };
        continue;
      }
      const finding = await this.decide(part, palette, Math.max(until - budget.spent, steps / 4), isClosed);
      if (finding || this.open || isClosed) return finding;
    }
    return undefined;
  }

  /** Spends about `steps` on points that the palette leaves out. */
  include(points: readonly number[], palette: Palette, steps: number): Promise<Finding | undefined> {
    return this.decide(this.partWith(points.slice(0, this.count + 1)), palette, steps, false);
  }

  private partWith(points: readonly number[]): Part {
    return this.context.partOn([...new Set([...points, ...this.kept])]);
  }

  /** Goes on with the open search instead, unless this part is much smaller. */
  private decide(
    part: Part,
    palette: Palette,
    steps: number,
    isClosed: boolean,
  ): Promise<Finding | undefined> {
    if (!this.open || GROWTH * part.points.length < this.open.part.points.length) {
      this.open = undefined;
      const clauses = this.clausesOn(part, palette);
      this.open = clauses && { part, isClosed: isClosed && this.kept.length === 0, clauses, spent: 0 };
      if (!clauses) this.kept = [];
    }
    return this.open ? this.learn(this.open, palette, steps) : Promise.resolve(undefined);
  }

  /** Nothing if there is no room for the formula. */
  private clausesOn({ system }: Part, palette: Palette, spaced?: true): ChannelClauseSearch | undefined {
    const { budget } = this.context;
    const question = { count: this.count, spaced, order: Array.from(counting(system.points)) };
    const room = roomBeside(this.context.system);
    if (channelFormulaSize(system, question) > (room * VARIABLE_LIMIT) / 2) return undefined;
    return new ChannelClauseSearch(system, question, budget, room, palette);
  }

  private async learn(search: PartSearch, palette: Palette, steps: number): Promise<Finding | undefined> {
    const { budget, system } = this.context;
    const { part, clauses, isClosed } = search;
    const { spaced } = clauses.question;
    const before = budget.spent;
    const outcome = await pursue(clauses, budget, steps);
    search.spent += budget.spent - before;
    if (outcome === "unknown") return undefined;
    this.open = undefined;
    if (outcome === "impossible") {
      const points = clauses.proof().core.map((point) => part.points[point]);
      const isFinal =
        points.length <= Math.min(this.count - system.fixedColours.length, system.channels.length - 1);
      const colours = 1 + (isFinal ? system.channels.length : this.count);
      return { bound: { colours, points, spaced, cost: search.spent, isFinal } };
    }
    // Differing is enough for most proofs, and far quicker. A colouring has to keep the whole gaps.
    if (!spaced && widestGap(part.system) > 1) {
      const exact = this.clausesOn(part, palette, true);
      this.open = exact && { ...search, clauses: exact };
      return this.open && this.learn(this.open, palette, steps);
    }
    const isWithin = clauses.colours.every((colour) => palette[colour]);
    if (!isWithin) this.kept = part.points;
    return isWithin && !isClosed ? undefined : { points: part.points, colours: clauses.colours, isClosed };
  }
}
