// Whether a colouring satisfies a formula.

import type { ClauseSink } from "./encoding.ts";

/** A formula of more members times colours than this was never written: its bound comes from a sweep. */
export const MOST_STATED = 2_000_000;

/**
 * Follows clauses as they are written. A clause that is not yet true sets one of its open variables, a positive
 * one if it can. The encoding defines each of its own variables before it uses it, so no choice need be undone.
 */
export class Evaluation implements ClauseSink {
  isSatisfied = true;
  /** By variable: 1, −1, or 0 while it is open. */
  private readonly values = [0];
  private readonly colours: readonly number[];
  private readonly count: number;

  /** Each point has one of `count` colours, or 0. Those decide the first variables, and the rest are open. */
  constructor(colours: readonly number[], count: number) {
    this.colours = colours;
    this.count = count;
  }

  newVariable(): number {
    const index = this.values.length - 1;
    const colour = this.colours[Math.floor(index / this.count)];
    return this.values.push(colour === undefined ? 0 : colour === (index % this.count) + 1 ? 1 : -1) - 1;
  }

  addClause(literals: readonly number[]): void {
    let open = 0;
    for (const literal of literals) {
      const value = this.values[Math.abs(literal)];
      if (value * literal > 0) return;
      if (value === 0 && (open === 0 || literal > open)) open = literal;
    }
    if (open === 0) this.isSatisfied = false;
    else this.values[Math.abs(open)] = Math.sign(open);
  }
}
