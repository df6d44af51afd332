// Looks for a window that cannot do with a given number of colours. Easy windows are coloured in no time,
// so bisection with the quick engines finds a shortest one that resists them. Only that one goes to
// clause learning, and if that refutes it, it is already the short stretch that a planner wants to see.

import { type Hypergraph, restrict, type Window } from "../../../intervals/hypergraph.ts";
import { cutDown } from "../../../problem/numbered/colours.ts";
import type { SearchCertificate } from "../../../problem/result.ts";
import type { LowerBound } from "../../bounds.ts";
import { type Outcome, pursue } from "../../search.ts";
import { Beam } from "../beam/beam.ts";
import { localSearchCapacity, localSearchOn } from "../incidence.ts";
import { halving } from "../rounds/halving.ts";
import { suitsSweep } from "../sweep/left-ends.ts";
import { Sweep } from "../sweep/sweep.ts";
import { wholeTask } from "../task.ts";
import type { IntervalContext } from "./context.ts";

/** A bisection makes about this many probes that use up their steps. */
const PROBES = 8;
/** How many coloured windows are remembered. */
const MEMORY = 64;

const length = ({ from, to }: Window): number => to - from;
const holds = (outer: Window, inner: Window): boolean => outer.from <= inner.from && inner.to <= outer.to;

export class WindowRefuter {
  /** The shortest window refuted so far. */
  bound: LowerBound | undefined;
  private readonly context: IntervalContext;
  private readonly count: number;
  private coloured: Window[] = [];
  /** A shortest window that resists the quick engines. Clause learning works on it. */
  private hardest: Window | undefined;

  constructor(context: IntervalContext, count: number) {
    this.context = context;
    this.count = count;
  }

  /** Spends about twice `steps` on a region. Says whether a part of it is refuted, and then `bound` is set. */
  async examine(region: Window, steps: number): Promise<boolean> {
    const probe = (window: Window): Promise<Outcome> => this.probe(window, steps / PROBES);
    if ((await probe(region)) === "coloured") return false;
    let { hardest } = this;
    if (!hardest || !holds(region, hardest) || (await probe(hardest)) === "coloured") {
      hardest = await this.bisect(region, async (window) => (await probe(window)) !== "coloured");
    }
    this.hardest = hardest;
    // The whole region has a clause search of its own, which a second one on most of it would only repeat.
    if (!this.bound && length(hardest) < 0.7 * length(region)) await this.learn(hardest, steps);
    return this.bound !== undefined;
  }

  /** Records that search has refuted a window. */
  refute(refuted: Window, certificate?: SearchCertificate): void {
    const { left, right } = restrict(this.context.graph, refuted);
    const first = left.reduce((least, from) => Math.min(least, from));
    const window = { from: refuted.from + first, to: refuted.from + right[right.length - 1] };
    if (this.bound && length(this.bound.window) <= length(window)) return;
    this.bound = {
      colours: this.count + 1,
      window,
      proof: { by: "search", ...(certificate && { certificate }) },
    };
  }

  /** Shortens a window refuted by search, as far as about `steps` allow. */
  async shorten(steps: number): Promise<void> {
    if (this.bound?.proof.by !== "search") return;
    const until = this.context.budget.spent + steps;
    await this.bisect(this.bound.window, async (window) => {
      const share = (until - this.context.budget.spent) / 3;
      if (share <= 0) return false;
      const outcome = await this.probe(window, share / PROBES);
      return (outcome === "unknown" ? await this.learn(window, share) : outcome) === "impossible";
    });
  }

  /** Moves each end of a window inwards for as long as it stays `hard`. */
  private async bisect(window: Window, hard: (window: Window) => Promise<boolean>): Promise<Window> {
    const ends = { ...window };
    const order = this.context.random.below(2) === 0 ? (["from", "to"] as const) : (["to", "from"] as const);
    for (const end of order) {
      const inwards = end === "from" ? 1 : -1;
      // Moving the end by `tooFar` makes the window easy.
      for (let tooFar = ends.to - ends.from + 1; tooFar > 1 && this.context.budget.left > 0; ) {
        const move = tooFar >> 1;
        if (await hard({ ...ends, [end]: ends[end] + inwards * move })) {
          ends[end] += inwards * move;
          tooFar -= move;
        } else tooFar = move;
      }
    }
    return ends;
  }

  /** Tries the quick engines on a window, unless what is known of other windows settles it. */
  private async probe(window: Window, steps: number): Promise<Outcome> {
    if (this.coloured.some((known) => holds(known, window))) return "coloured";
    if (this.bound && holds(window, this.bound.window)) return "impossible";
    return this.note(window, await this.searchQuickly(restrict(this.context.graph, window), steps));
  }

  private async searchQuickly(graph: Hypergraph, steps: number): Promise<Outcome> {
    const { count } = this;
    const { budget, random } = this.context;
    if (graph.left.length === 0) return "coloured";
    if (graph.k === 1 && (await pursue(new Beam(graph, count, random), budget, steps / 4)) === "coloured")
      return "coloured";
    const sweep = suitsSweep(graph, count) ? new Sweep(graph, count) : undefined;
    const outcome = sweep && (await pursue(sweep, budget, steps / 2));
    if (outcome === "impossible" || (outcome === "coloured" && !sweep?.gaveUp)) return outcome;
    if (graph.left.length > localSearchCapacity(count)) return "unknown";
    budget.spend(3000 + 20 * count * (graph.points + graph.left.length));
    const task = wholeTask(graph, count, cutDown(halving(graph), count));
    return pursue(localSearchOn(task, random), budget, sweep ? steps / 2 : steps);
  }

  private async learn(window: Window, steps: number): Promise<Outcome> {
    const search = this.context.clauseSearch(window, this.count, steps);
    if (!search) return "unknown";
    const outcome = await pursue(search, this.context.budget, steps);
    return this.note(window, outcome, outcome === "impossible" ? search.certificate() : undefined);
  }

  private note(window: Window, outcome: Outcome, certificate?: SearchCertificate): Outcome {
    if (outcome === "impossible") this.refute(window, certificate);
    if (outcome === "coloured") {
      this.coloured = [...this.coloured.filter((known) => !holds(window, known)).slice(1 - MEMORY), window];
    }
    return outcome;
  }
}
