import { type EngineName, Engines } from "./engines.ts";

/**
 * Steps in one unit of effort. Each engine prices its own operations so that a step takes a little over a
 * nanosecond. Clocks are never read: they stand still in a Worker, and results must not depend on them.
 */
export const STEPS_PER_EFFORT = 8.5e9;

/** Steps between turns of the event loop, in which signals and other requests are heard. */
const STEPS_PER_TURN = 6e7;

/** Counts work against a limit, in all and for each engine. */
export class Budget {
  spent = 0;
  /** It may be moved while work is under way. */
  limit: number;
  /** The share of its allowance that the nesting bound on sets gets beyond the limit. */
  allowance = 1;
  readonly engines: Engines;
  private readonly signal: AbortSignal | undefined;
  private readonly onTurn: (() => void) | undefined;
  private whole: Budget | undefined;
  private lastTurn = 0;

  constructor(steps: number, signal?: AbortSignal, onTurn?: () => void, engines = new Engines()) {
    this.engines = engines;
    this.onTurn = onTurn;
    this.limit = steps;
    this.signal = signal;
  }

  /** Steps that remain; none once the signal has fired. */
  get left(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.limit - this.spent);
  }

  spend(steps: number): void {
    this.spent += steps;
    this.whole?.spend(steps);
  }

  /** Lets an engine work, unless it is switched off. `work` says whether it has found a colouring or a proof. */
  async use(engine: EngineName, work: () => Promise<boolean>): Promise<boolean> {
    if (!this.engines.isOn(engine)) return false;
    const before = this.spent;
    const hasAnswered = await work();
    this.engines.count(engine, this.spent - before, hasAnswered);
    return hasAnswered;
  }

  /** A budget for a share of what is left. What it spends is spent here too. */
  part(share: number): Budget {
    const part = new Budget(share * this.left, this.signal, this.onTurn, this.engines);
    part.whole = this;
    return part;
  }

  /** A budget of its own, which the same signal stops. */
  apart(steps: number): Budget {
    return new Budget(steps, this.signal, this.onTurn, this.engines);
  }

  /** A budget of its own for work without which there is no answer, so the signal does not stop it. */
  forAnswer(steps: number): Budget {
    return new Budget(steps, undefined, this.onTurn, this.engines);
  }

  /** The most that one uninterrupted call should spend, out of `wanted`. */
  slice(wanted: number): number {
    return Math.min(wanted, this.left, STEPS_PER_TURN);
  }

  /** Lets the event loop turn, if enough work has been done since it last did. */
  async yieldIfDue(): Promise<void> {
    if (this.spent - this.lastTurn < STEPS_PER_TURN) return;
    this.lastTurn = this.spent;
    this.onTurn?.();
    await new Promise((resolve) => setTimeout(resolve, 0));
  }
}
