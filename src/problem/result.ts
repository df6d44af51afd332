import type { CoverageSummary } from "./geography/coverage.ts";
import type { ColouredPoint, Interval, Mast, PointSet } from "./instance/instance.ts";
import type { Reading } from "./instance/reading.ts";

/** The claim that an interval shows at least `colours` colours, given the earlier steps that it `uses`. */
export interface NestingStep {
  readonly interval: Interval;
  /** When the claim is about a set. `interval` then holds its least and its greatest point. */
  readonly set?: PointSet;
  readonly colours: number;
  readonly uses: readonly number[];
  /** A claim by search, about the intervals inside any window. The step then uses no other. */
  readonly refutation?: SearchCertificate;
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

/** A refutation of "one colour fewer is enough", clause by clause. docs/sets.md describes it. */
export interface SearchCertificate {
  /** The version of the formula that the clauses speak of. */
  readonly encoding: 1;
  /** Nesting steps on the formula's own numbers for its points, and which of them it takes as lemmas. */
  readonly steps: readonly NestingStep[];
  readonly lemmas: readonly number[];
  /** The formula's points, in the order along which interchangeable colours first appear. */
  readonly order: readonly number[];
  /** Which of the formula's intervals or sets, counted from 0, has the last colours as its unique ones. */
  readonly around: number;
  /** Each follows from the formula and the ones before it by unit propagation. The last is empty. */
  readonly clauses: readonly string[];
}

/** `fixed`: the fixed points alone have that many colours. */
export type Proof =
  | { readonly by: "nesting"; readonly certificate: NestingCertificate }
  | { readonly by: "lp"; readonly certificate: CliqueCertificate }
  | { readonly by: "search"; readonly certificate?: SearchCertificate }
  | { readonly by: "fixed"; readonly certificate?: undefined };

/** The stretch whose intervals, or the points whose sets, alone need `lowerBound` colours. */
export type Bottleneck = Proof & {
  readonly from: number;
  readonly to: number;
  readonly line?: string;
  /** For sets: the points, in order. `from` and `to` are the least and the greatest of them. */
  readonly points?: readonly number[];
  /** For sets that are runs in this order of `points`: the certificate's intervals count places in it, from 1. */
  readonly order?: readonly number[];
  /** The masts at `from` and `to`, when the input has masts. */
  readonly fromMast?: Mast;
  readonly toMast?: Mast;
};

export interface Result {
  /** `optimal` when `colours` equals `lowerBound`; `feasible` when the work stopped first. */
  readonly status: "optimal" | "feasible";
  readonly k: number;
  /** The setting that was solved for. Absent when nothing asked for it. */
  readonly colourAll?: boolean;
  /** How many different colours there are: 1 and up, unless `fixed` or `current` brings other numbers. */
  readonly colours: number;
  readonly lowerBound: number;
  /** The coloured points in order, line by line. Without `current`, none can lose its colour. */
  readonly colouring: readonly ColouredPoint[];
  /** With `current`: how many points differ from it. It is not claimed to be the least. */
  readonly changes?: number;
  /** Absent only when no colour is needed. */
  readonly bottleneck?: Bottleneck;
  /** How much of each line hears no mast or fewer than k, when the instance has `coverage`. */
  readonly coverage?: CoverageSummary;
  /** With `method: "lp"`: the relaxation's optimum, or the bound reached when the budget ran out first. */
  readonly lp?: { readonly value: number };
  /** How the file was read, when the instance came from `readInstance`. */
  readonly input?: Reading;
}
