// Nesting on top of search, for k = 1. The nesting bound loses a little at every level, so on a long line it can
// fall one short, while no search can take on the whole line. But clause learning refutes short windows that need
// a few colours, and they are a good deal shorter than the nesting bound knows. Nested in their turn, a dozen of
// them can prove what is missing.
//
// Only the windows that the proof will use are searched. The beam guesses where windows become too hard for their
// colours, the guesses are lengthened by as wide a margin as still lets the nesting succeed, and those that it uses
// are put to the test. A guess that fails is corrected, and the plan is made again.

import { type Hypergraph, restrict, type Window } from "../../../intervals/hypergraph.ts";
import type { NestingStep, SearchCertificate } from "../../../problem/result.ts";
import type { LowerBound } from "../../bounds.ts";
import { CERTIFICATE_BYTES } from "../../sat/colour-search.ts";
import { pursue } from "../../search.ts";
import { Beam } from "../beam/beam.ts";
import { Nesting, type NestingBound } from "../nesting.ts";
import type { IntervalContext } from "./context.ts";

/** Below this level the nesting bound is all but exact. */
const LOWEST_LEVEL = 5;
/** The most levels of nesting above the searched windows. Each doubles their number. */
const MOST_ABOVE = 4;
/** Guesses start this many times in the length of one. */
const GUESSES_PER_LENGTH = 16;
const PASSES_PER_GUESS = 4;
/** The shares by which guesses are lengthened, in the order in which they are tried. */
const MARGINS = [0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.14, 0.09, 0.05];
/** Steps after which the search of one window is given up. */
const STEPS_PER_WINDOW = 1e9;
/** A window that was not refuted is tried again when it is longer by this share. */
const LENGTHENING = 0.05;

/** About a window that starts at `from`, in the region's own points. */
interface Guess {
  readonly from: number;
  /** The first point that the beam did not get past. */
  readonly frontier: number;
  /** The last point up to which a search has failed to refute it. */
  tried: number;
  refuted?: { readonly to: number; readonly certificate: SearchCertificate | undefined };
}

export class WindowNesting {
  bound: LowerBound | undefined;
  private readonly context: IntervalContext;
  private readonly region: Window;
  /** The intervals inside the region. */
  private readonly graph: Hypergraph;
  private readonly count: number;
  /** The colours that the searched windows need. */
  private level: number;
  private guesses: Guess[] | undefined;
  private margin = 0;

  /** Sets out to prove that a region needs more than `count` colours. */
  constructor(context: IntervalContext, region: Window, count: number, lowestLevel = LOWEST_LEVEL) {
    this.context = context;
    this.region = region;
    this.graph = restrict(context.graph, region);
    this.count = count;
    this.level = Math.max(lowestLevel, count + 1 - MOST_ABOVE);
  }

  /** Works for about `steps`, or less if there is nothing left to try. Says whether it has set `bound`. */
  async advance(steps: number): Promise<boolean> {
    const { budget } = this.context;
    const until = budget.spent + steps;
    while (!this.bound && this.level <= this.count && budget.spent < until && budget.left > 0) {
      this.guesses ??= await this.makeGuesses();
      const plan = this.plan(this.guesses);
      if (plan) await this.test(plan, this.guesses);
      else if (++this.margin === MARGINS.length)
        [this.level, this.margin, this.guesses] = [this.level + 1, 0, undefined];
      await budget.yieldIfDue();
    }
    return this.bound !== undefined;
  }

  private async makeGuesses(): Promise<Guess[]> {
    const { budget, random } = this.context;
    const { graph } = this;
    const known = new Nesting(graph, this.level, budget).levels[this.level - 1];
    const guesses: Guess[] = [];
    for (let from = 0; known && from < graph.points && budget.left > 0; ) {
      const at = known.seek(from);
      const to = at < known.end ? known.windows[at + 1] : graph.points - 1;
      const beam = new Beam(restrict(graph, { from, to }), this.level - 1, random);
      for (let pass = 0; pass < PASSES_PER_GUESS; pass++) if (beam.pass(0, budget)) return guesses;
      const frontier = Math.max(from + beam.frontier, guesses.at(-1)?.frontier ?? 0);
      guesses.push({ from, frontier, tried: from });
      from += Math.ceil((frontier - from + 1) / GUESSES_PER_LENGTH);
      await budget.yieldIfDue();
    }
    return guesses;
  }

  private endOf({ from, frontier, tried, refuted }: Guess): number {
    const lengthened = Math.max(
      frontier + (frontier - from) * MARGINS[this.margin],
      tried + (tried - from) * LENGTHENING,
    );
    return refuted?.to ?? Math.ceil(lengthened);
  }

  /** The proof that would stand if the guesses were right. */
  private plan(guesses: readonly Guess[]): NestingBound | undefined {
    const { graph } = this;
    const { budget } = this.context;
    const nesting = new Nesting(graph, this.level, budget);
    if (nesting.colours < this.level) return undefined;
    nesting.assume(
      guesses
        .map((guess) => ({ from: guess.from, to: this.endOf(guess) }))
        .filter(({ to }) => to < graph.points),
    );
    while (nesting.colours <= this.count && nesting.climb(budget));
    return nesting.colours > this.count ? nesting.lowerBound(this.region.from) : undefined;
  }

  /** Searches the first window that a plan takes for granted. If there is none, the plan is a proof. */
  private async test(plan: NestingBound, guesses: readonly Guess[]): Promise<void> {
    const { region, level } = this;
    const steps: NestingStep[] = [];
    let isChecked = true;
    for (const step of plan.proof.certificate.steps) {
      const [from, to] = step.interval;
      const isAssumed = step.colours === level && step.uses.length === 0;
      const guess = isAssumed ? guesses.find((guess) => guess.from === from - region.from) : undefined;
      if (guess && !guess.refuted) return this.search(guess, to - region.from, guesses);
      const refutation = guess?.refuted?.certificate;
      if (isAssumed && !refutation) isChecked = false;
      steps.push(refutation ? { ...step, refutation } : step);
    }
    const fits = isChecked && JSON.stringify(steps).length <= CERTIFICATE_BYTES;
    this.bound = { ...plan, proof: fits ? { by: "nesting", certificate: { steps } } : { by: "search" } };
  }

  private async search(guess: Guess, to: number, guesses: readonly Guess[]): Promise<void> {
    const { context, region } = this;
    const window = { from: region.from + guess.from, to: region.from + to };
    const search = context.clauseSearch(window, this.level - 1, STEPS_PER_WINDOW);
    // Windows that need more colours would be larger still.
    if (!search) this.level = this.count + 1;
    else if ((await pursue(search, context.budget, STEPS_PER_WINDOW)) === "impossible") {
      guess.refuted = { to, certificate: search.certificate() };
    } else {
      for (const later of guesses) {
        if (later.from >= guess.from && later.from < to) later.tried = Math.max(later.tried, to);
      }
    }
  }
}
