import type { Colours } from "../../problem/numbered/colours.ts";
import { compareSets } from "../../problem/numbered/ranking.ts";
import type { Problem } from "../../problem/problem.ts";
import type { SearchCertificate } from "../../problem/result.ts";
import { inOrderOfAims } from "../../problem/status.ts";
import { changesFrom } from "../local/closest.ts";
import type { ChannelContext } from "./context.ts";
import { usesOf } from "./palette.ts";

/** A lower bound under rules, with the points whose sets prove it. */
export interface ChannelBound {
  readonly colours: number;
  readonly points: readonly number[];
  readonly spaced?: true;
  /** All the points of the formula that was refuted, in order, and its certificate if that fits. */
  readonly part: readonly number[];
  readonly certificate?: SearchCertificate;
  /** The steps that the proof took. */
  readonly cost: number;
  /** Each of the points could have had a colour of its own, so that no number of colours would do. */
  readonly isFinal: boolean;
}

/** The best plan that keeps the rules, and the bounds on the colours of one that serves everything. */
export class Best {
  /** Absent until a plan has been offered. */
  colours: Colours | undefined;
  /** What it leaves unserved, its colours and its changes, in order of importance. */
  cost: readonly number[] = [Infinity];
  /** The fewest colours of any plan that served everything, or one more than there are. */
  upper: number;
  lower: number;
  /** Absent while `lower` is still what was proven before. */
  reason: ChannelBound | undefined;
  readonly minimise: Problem["minimise"];
  private readonly context: ChannelContext;
  private readonly onChange: (colours: number, lower: number) => void;

  constructor(
    context: ChannelContext,
    minimise: Problem["minimise"],
    lower: number,
    onChange: Best["onChange"] = () => undefined,
  ) {
    this.context = context;
    this.minimise = minimise;
    this.lower = lower;
    this.upper = context.system.channels.length + 1;
    this.onChange = onChange;
  }

  get closed(): boolean {
    return this.lower >= this.upper;
  }

  get servesAll(): boolean {
    return this.cost[0] === 0;
  }

  /** The different colours of a colouring. */
  count(colours: Colours): number {
    return usesOf(colours, this.context.system.channels.length).filter((uses, colour) => colour && uses)
      .length;
  }

  /** Keeps a copy of a colouring that keeps the rules, if it is better than the best. */
  offer(colours: Colours, unserved = 0): void {
    const { preferred, budget } = this.context;
    const [count, changes] = [this.count(colours), preferred ? changesFrom(colours, preferred) : 0];
    const cost = inOrderOfAims(this.minimise, { unserved, colours: count, changes });
    budget.spend(1000 + 20 * colours.length);
    if (unserved === 0) this.upper = Math.min(this.upper, count);
    if (compareSets(cost, this.cost) >= 0) return;
    [this.colours, this.cost] = [colours.slice(), cost];
    this.onChange(count, this.lower);
  }

  raise(bound: ChannelBound): void {
    if (bound.colours <= this.lower) return;
    [this.lower, this.reason] = [bound.colours, bound];
    if (this.colours) this.onChange(this.count(this.colours), this.lower);
  }
}
