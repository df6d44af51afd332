// Looks at the place where local search fails on its palette, and asks clause learning whether any `count` of the
// channels would do there. If none would, that is a bound. If others would, they become the palette, and the place is
// part of every later question. So places that want different channels end up in one formula, however far apart they lie.
//
// The least neighbourhood that resists local search gets a brief try, since it makes the shortest proof. The rest of the
// work goes to one search on as wide a part as is worth writing down, which goes on from round to round.

import { widestGap } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { countBelow } from "../../problem/numbered/ranking.ts";
import type { ChannelQuestion } from "../../proof/channels/formula.ts";
import { counting } from "../arrays.ts";
import { STEPS_PER_VARIABLE, VARIABLE_LIMIT } from "../sat/colour-search.ts";
import { pursue } from "../search.ts";
import { Neighbourhood } from "../sets/proving/neighbourhood.ts";
import type { ChannelBound } from "./best.ts";
import { ChannelClauseSearch, channelFormulaSize } from "./clause-search.ts";
import type { ChannelContext, Part } from "./context.ts";
import type { PaletteSearch } from "./local-search.ts";
import { namingOrder } from "./naming.ts";
import { searchOn } from "./pairs/threat-search.ts";
import type { Palette } from "./palette.ts";

/** Each neighbourhood is this much larger than the last. */
const GROWTH = 1.8;
/** Steps of local search on a neighbourhood, for each member of its sets. */
const PROBE_STEPS = 50;
/** The share of a round that goes to small neighbourhoods. */
const NARROW_SHARE = 0.1;
/** A wide formula may take this many times a round's steps to write. */
const WRITING = 2;
/** A search on the whole system has this many steps to itself. */
const WHOLE_ALONE = 1e9;

/** Either a bound, or colours for some points: all that are connected, or else on other channels. */
export type Finding =
  { readonly bound: ChannelBound } | { readonly points: readonly number[]; readonly colours: Colours };

interface PartSearch {
  readonly part: Part;
  /** Whether no set joins its points to any others. */
  readonly isClosed: boolean;
  readonly clauses: ChannelClauseSearch;
  spent: number;
}

/** A finding, or the search if it is still open, or nothing if the part can be served on the palette. */
type Answer = Finding | PartSearch | undefined;

const isOpen = (answer: Answer): answer is PartSearch => answer !== undefined && "clauses" in answer;

export class ChannelRefuter {
  private readonly context: ChannelContext;
  private readonly count: number;
  /** The points whose needs have decided the palette. */
  private kept: readonly number[] = [];
  private wide: PartSearch | undefined;

  constructor(context: ChannelContext, count: number) {
    this.context = context;
    this.count = count;
  }

  /** Spends about `steps` around the set that a search finds hardest. */
  async examine(local: PaletteSearch, steps: number): Promise<Finding | undefined> {
    const { system, outline, budget } = this.context;
    const room = Math.min(this.mostVariables, (WRITING * steps) / STEPS_PER_VARIABLE);
    const size = Math.floor((system.points * room) / channelFormulaSize(system, { count: this.count }));
    if (size >= system.points && !this.wide?.isClosed) {
      const points = Array.from(counting(system.points));
      this.wide = this.searchOn(points, local.palette, true, { points, system });
    }
    if (this.wide?.part.system === system && this.wide.spent < WHOLE_ALONE)
      return this.goOn(local.palette, steps);
    // Around spots it follows only the masts that can serve them, for as long as there are any.
    const arounds = [outline, system].flatMap((sets) =>
      sets ? new Neighbourhood(sets, local.hardest, local.weights) : [],
    );
    const nearest = (size: number): number[] =>
      arounds.reduce<number[]>(
        (points, around) => (points.length < size ? around.first(size, budget) : points),
        [],
      );
    const narrow = await this.searchNarrow(local, nearest, arounds[0].seedSize + 2, NARROW_SHARE * steps);
    if (narrow && !isOpen(narrow)) return narrow;
    if (!this.wide || (!this.wide.isClosed && 2 * this.wide.part.points.length < size)) {
      this.wide = undefined;
      const near = size > (narrow?.part.points.length ?? 0) ? nearest(size) : [];
      this.wide = (near.length > 0 && this.searchOn(near, local.palette, near.length < size)) || narrow;
    }
    return this.goOn(local.palette, (1 - NARROW_SHARE) * steps);
  }

  /** Spends about `steps` on some points, such as those that the palette leaves out. */
  include(points: readonly number[], palette: Palette, steps: number): Promise<Finding | undefined> {
    this.wide ??= this.searchOn(points, palette, false);
    return this.goOn(palette, steps);
  }

  /** Of one formula. */
  private get mostVariables(): number {
    return (this.context.room * VARIABLE_LIMIT) / 2;
  }

  /** A part that was cut to size may turn out larger than was meant. */
  private fits(variables: number): boolean {
    return variables <= 1.5 * this.mostVariables;
  }

  private async goOn(palette: Palette, steps: number): Promise<Finding | undefined> {
    const answer = this.wide && (await this.learn(this.wide, palette, steps));
    this.wide = isOpen(answer) ? answer : undefined;
    return isOpen(answer) ? undefined : answer;
  }

  private async searchNarrow(
    local: PaletteSearch,
    nearest: (size: number) => number[],
    least: number,
    steps: number,
  ): Promise<Answer> {
    const { budget, random } = this.context;
    const until = budget.spent + steps;
    for (let size = least; budget.spent < until && budget.left > 0; size = Math.ceil(size * GROWTH)) {
      const near = nearest(size);
      const [part, isClosed] = [this.context.partOn([...near, ...this.kept]), near.length < size];
      const variables = channelFormulaSize(part.system, { count: this.count });
      if (!this.fits(variables)) return undefined;
      const start = Int32Array.from(part.points, (point) => local.colours[point]);
      const probe = searchOn(part.system, local.palette, start, random);
      if ((await pursue(probe, budget, 1e4 + PROBE_STEPS * part.system.members.length)) === "coloured") {
        if (isClosed) return this.closedFinding(part, near, probe.colours);
        continue;
      }
      const isAffordable = variables * STEPS_PER_VARIABLE <= WRITING * steps;
      const search = isAffordable ? this.searchOn(near, local.palette, isClosed, part) : undefined;
      const answer =
        search && (await this.learn(search, local.palette, Math.max(until - budget.spent, steps / 2)));
      if (answer || !search || isClosed) return answer;
    }
    return undefined;
  }

  /** The colours of the points that are closed off, without those that were only kept. */
  private closedFinding(part: Part, near: readonly number[], colours: Colours): Finding {
    return {
      points: near,
      colours: Int32Array.from(near, (point) => colours[countBelow(part.points, point)]),
    };
  }

  /** Nothing if there is no room for the formula. */
  private searchOn(
    near: readonly number[],
    palette: Palette,
    isClosed: boolean,
    part = this.context.partOn([...near, ...this.kept]),
  ): PartSearch | undefined {
    const order = namingOrder(part.system, this.count);
    const clauses = this.clausesOn(part, { count: this.count, order }, palette);
    const isAlone = part.points.length === near.length;
    if (!clauses) this.kept = [];
    return clauses && { part, isClosed: isClosed && isAlone, clauses, spent: 0 };
  }

  private clausesOn(
    { system }: Part,
    question: ChannelQuestion,
    palette: Palette,
  ): ChannelClauseSearch | undefined {
    const { budget, room } = this.context;
    if (!this.fits(channelFormulaSize(system, question))) return undefined;
    return new ChannelClauseSearch(system, question, budget, room, palette);
  }

  private async learn(search: PartSearch, palette: Palette, steps: number): Promise<Answer> {
    const { budget, system } = this.context;
    const { part, clauses, isClosed } = search;
    const { spaced } = clauses.question;
    const before = budget.spent;
    const outcome = await pursue(clauses, budget, steps);
    search.spent += budget.spent - before;
    if (outcome === "unknown") return search;
    if (outcome === "impossible") {
      const { core, certificate } = clauses.proof();
      const points = core.map((point) => part.points[point]);
      const isFinal =
        points.length <= Math.min(this.count - system.fixedColours.length, system.channels.length - 1);
      const colours = 1 + (isFinal ? system.channels.length : this.count);
      return {
        bound: { colours, points, part: part.points, certificate, spaced, cost: search.spent, isFinal },
      };
    }
    // Differing is enough for most proofs, and far quicker. A colouring has to keep the whole gaps.
    if (!spaced && widestGap(part.system) > 1) {
      const exact = this.clausesOn(part, { ...clauses.question, spaced: true }, palette);
      return exact && this.learn({ ...search, clauses: exact }, palette, steps);
    }
    const isWithin = clauses.colours.every((colour) => palette[colour]);
    if (!isWithin) this.kept = part.points;
    return isWithin && !isClosed ? undefined : { points: part.points, colours: clauses.colours };
  }
}
