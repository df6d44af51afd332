import type { Window } from "../intervals/hypergraph.ts";
import { type Colours, colourCount } from "../problem/numbered/colours.ts";
import type { Proof } from "../problem/result.ts";

/** A lower bound, with its window and its certificate in the hypergraph's own points. */
export interface LowerBound {
  readonly colours: number;
  readonly window: Window;
  readonly proof: Proof;
}

/** The best colouring and the best lower bound so far. */
export class Bounds<Reason extends { readonly colours: number } = LowerBound> {
  best: Colours;
  upper: number;
  lower = 0;
  /** Absent while `lower` is still what an earlier solve proved. */
  reason: Reason | undefined;
  private readonly onChange: (bounds: Bounds<Reason>) => void;

  constructor(colours: Colours, onChange: (bounds: Bounds<Reason>) => void) {
    this.best = colours;
    this.upper = colourCount(colours);
    this.onChange = onChange;
  }

  get closed(): boolean {
    return this.lower >= this.upper;
  }

  /** Keeps a copy of a valid colouring if it is better than the best. */
  offer(colours: Colours): void {
    const count = colourCount(colours);
    if (count >= this.upper) return;
    this.best = colours.slice();
    this.upper = count;
    this.onChange(this);
  }

  /** Keeps a lower bound if it is higher than the best. */
  raise(bound: Reason): void {
    if (bound.colours <= this.lower) return;
    this.lower = bound.colours;
    this.reason = bound;
    this.onChange(this);
  }
}
