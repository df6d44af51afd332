import type { CoverageSummary, Stretch } from "./geography/coverage.ts";
import type { MeasureUnit } from "./geography/units.ts";
import type { ColouredPoint, Interval, Mast, PointSet } from "./instance/instance.ts";
import type { Reading } from "./instance/reading.ts";
import type { Reception } from "./spots.ts";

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

/** A refutation of "one colour fewer is enough", clause by clause. docs/proofs.md describes it. */
export interface SearchCertificate {
  /** The formula that the clauses speak of. 2 is that of a bottleneck `withRules`, and has no steps or `around`. */
  readonly encoding: 1 | 2;
  /** With encoding 2: points that are `apart` keep their whole distance, and do not merely differ. */
  readonly spaced?: true;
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
  /** The proof also rests on the rules about channels, as they apply to its points. */
  readonly withRules?: true;
  /** With those rules, for intervals: further stretches that belong to it, since they compete for the channels. */
  readonly others?: readonly Stretch[];
  /** The masts at `from` and `to`, when the input has masts. */
  readonly fromMast?: Mast;
  readonly toMast?: Mast;
};

/** How much of what some mast reaches does not get its unique colours. */
export interface Unserved {
  readonly amount: number;
  readonly of: number;
  readonly unit: MeasureUnit;
}

export interface Result extends Reception {
  /**
   * `optimal` when `colours` equals `lowerBound`, and with `minimise: "changes"` those are the fewest too. `short` when
   * no plan within the channels was found that serves everything. Otherwise `feasible`.
   */
  readonly status: "optimal" | "feasible" | "short";
  readonly k: number;
  /** The setting that was solved for. Absent when nothing asked for it. */
  readonly colourAll?: boolean;
  /** The list that the plan keeps to, if there is one. */
  readonly channels?: readonly number[];
  readonly minimise?: "changes";
  /** How many different colours there are: 1 and up, unless the rules or `current` bring other numbers. */
  readonly colours: number;
  /** No plan that serves everything has fewer colours. Above the number of `channels`, it proves them too few. */
  readonly lowerBound: number;
  /** The coloured points in order, line by line. Without `current`, none can lose its colour. */
  readonly colouring: readonly ColouredPoint[];
  /** With `current`: how many points differ from it. */
  readonly changes?: number;
  /** With `minimise: "changes"`: a complete search found no plan that serves as much with fewer. It has no certificate. */
  readonly fewestChanges?: true;
  /** In a short result. */
  readonly unserved?: Unserved;
  /** Absent only when no colour is needed. */
  readonly bottleneck?: Bottleneck;
  /** How much of each line hears no mast or fewer than k, when the instance has `coverage`. */
  readonly coverage?: CoverageSummary;
  /** With `method: "lp"`: the relaxation's optimum, or the bound reached when the budget ran out first. */
  readonly lp?: { readonly value: number };
  /** How the file was read, when the instance came from `readInstance`. */
  readonly input?: Reading;
}
