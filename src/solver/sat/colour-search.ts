// Clause learning on the formula of a family of intervals or sets.

import type { Colours } from "../../problem/numbered/colours.ts";
import { FREE } from "../../problem/numbered/set-system.ts";
import type { SearchCertificate } from "../../problem/result.ts";
import type { Encoding } from "../../proof/encoding.ts";
import { encode, type Family, type Lemma, type Naming } from "../../proof/formula.ts";
import type { Budget } from "../budget.ts";
import type { Random } from "../random.ts";
import type { Outcome, Search } from "../search.ts";
import { SatSolver } from "./sat-solver.ts";

/** Steps that it takes to write a formula, for each variable. */
export const STEPS_PER_VARIABLE = 900;

/** The most variables that all live clause searches may have together. */
export const VARIABLE_LIMIT = 120_000;

/** The most bytes that a certificate may take as JSON. */
export const CERTIFICATE_BYTES = 2 ** 18;

/** All of a certificate that is known before the search. */
export type Preamble = Omit<SearchCertificate, "encoding" | "clauses">;

export abstract class ColourSearch implements Search {
  readonly engine = "clauseLearning";
  readonly colours: Colours;
  /** When set, the search stalls once its proof has grown too long for a certificate. */
  needsCertificate = false;
  private readonly solver: SatSolver;
  private readonly count: number;
  private readonly encoding: Encoding;

  /** `room` is the share of its usual memory that the solver may take. */
  constructor(
    family: Family,
    count: number,
    random: Random,
    naming: Naming,
    lemmas: readonly Lemma[],
    room = 1,
  ) {
    this.solver = new SatSolver(true, room);
    this.encoding = encode(this.solver, family, count, naming, lemmas);
    this.colours = new Int32Array(family.points);
    this.count = count;
    for (let point = 0; point < family.points; point++) {
      for (let colour = 1; colour <= count; colour++) {
        if ((family.fixed?.[point] ?? FREE) === FREE && random.below(4) === 0)
          this.solver.suggest(-this.encoding.has(point, colour));
      }
    }
  }

  get isStalled(): boolean {
    return this.needsCertificate && !this.solver.isLogged;
  }

  /** After `impossible`: the members that the proof rests on and, if it fits, its certificate. */
  protected refutation(preamble: Preamble): { sets?: ReadonlySet<number>; certificate?: SearchCertificate } {
    const { sets, clauses } =
      this.solver.refutation(CERTIFICATE_BYTES - JSON.stringify(preamble).length) ?? {};
    return { sets, certificate: clauses && { encoding: 1, ...preamble, clauses } };
  }

  run(budget: Budget, steps: number): Outcome {
    const answer = this.solver.run(budget, steps);
    if (answer !== "satisfiable") return answer === "unknown" ? answer : "impossible";
    for (let point = 0; point < this.colours.length; point++) {
      for (let colour = 1; colour <= this.count; colour++) {
        if (this.solver.isTrue(this.encoding.has(point, colour))) this.colours[point] = colour;
      }
    }
    return "coloured";
  }
}
