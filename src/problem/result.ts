import type { Interval, Mast, Reading } from "./instance.ts";

/** A point and its colour, in the caller's coordinates. */
export interface ColouredPoint {
  readonly point: number;
  readonly colour: number;
  readonly line?: string;
  readonly name?: string;
  readonly position?: number;
}

/** The claim that an interval shows at least `colours` colours, given the earlier steps that it `uses`. */
export interface NestingStep {
  readonly interval: Interval;
  readonly colours: number;
  readonly uses: readonly number[];
}

/** Steps whose last one claims the lower bound. */
export interface NestingCertificate {
  readonly steps: readonly NestingStep[];
}

/** A clique of the conflict graph, outermost node first. A node is [index of an interval, reduced point]. */
export interface WeightedClique {
  readonly weight: number;
  readonly nodes: readonly (readonly [interval: number, point: number])[];
}

/** A solution of the LP's dual in whole numbers, on the reduction of `intervals`. */
export interface CliqueCertificate {
  readonly intervals: readonly Interval[];
  readonly cliques: readonly WeightedClique[];
}

export type Proof =
  | { readonly by: "nesting"; readonly certificate: NestingCertificate }
  | { readonly by: "lp"; readonly certificate: CliqueCertificate }
  | { readonly by: "search"; readonly certificate?: undefined };

/** The stretch whose intervals alone need `lowerBound` colours. */
export type Bottleneck = Proof & {
  readonly from: number;
  readonly to: number;
  readonly line?: string;
  /** The masts at `from` and `to`, when the input has masts. */
  readonly fromMast?: Mast;
  readonly toMast?: Mast;
};

export interface Result {
  /** `optimal` when `colours` equals `lowerBound`; `feasible` when the work stopped first. */
  readonly status: "optimal" | "feasible";
  readonly k: number;
  readonly colours: number;
  readonly lowerBound: number;
  /** The coloured points in order, line by line. None can lose its colour. */
  readonly colouring: readonly ColouredPoint[];
  /** Absent only when there are no intervals. */
  readonly bottleneck?: Bottleneck;
  /** With `method: "lp"`: the relaxation's optimum, or the bound reached when the budget ran out first. */
  readonly lp?: { readonly value: number };
  /** How the file was read, when the instance came from `readInstance`. */
  readonly input?: Reading;
}
