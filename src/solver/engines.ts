// A switch and counters for each engine of `auto`. An engine's worth is measured by switching it off:
// `npm run bench -- --engines`.

/** The engines of intervals and sets alike, then those of intervals, of sets, and of owned channels. */
export const ENGINE_NAMES = [
  "localSearch",
  "clauseLearning",
  "sweep",
  "beam",
  "halving",
  "bisection",
  "windowNesting",
  "tightSets",
  "wideSearch",
  "annealing",
  "branching",
] as const;

export type EngineName = (typeof ENGINE_NAMES)[number];

export interface EngineCounters {
  runs: number;
  /** With those of the engines that it has called. */
  steps: number;
  /** The runs that ended with a colouring or a proof. */
  answers: number;
}

export class Engines {
  readonly counters = new Map<EngineName, EngineCounters>();
  /** Is told about how many variables each formula will have, before it is written. It may throw to end the solve. */
  readonly onFormula: ((variables: number) => void) | undefined;
  private readonly off: readonly EngineName[];

  constructor(off: readonly EngineName[] = [], onFormula?: (variables: number) => void) {
    this.off = off;
    this.onFormula = onFormula;
  }

  isOn(name: EngineName): boolean {
    return !this.off.includes(name);
  }

  count(name: EngineName, steps: number, hasAnswered: boolean): void {
    const counters = this.counters.get(name) ?? { runs: 0, steps: 0, answers: 0 };
    counters.runs++;
    counters.steps += steps;
    if (hasAnswered) counters.answers++;
    this.counters.set(name, counters);
  }
}
