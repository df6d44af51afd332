// Clause learning on a system of sets, with what the nesting argument knows of them as lemmas.

import { membersOf, type SetSystem, setCount } from "../../../problem/numbered/set-system.ts";
import type { SearchCertificate } from "../../../problem/result.ts";
import { isPairwise } from "../../../proof/encoding.ts";
import { familyOfSets } from "../../../proof/formula.ts";
import { ColourSearch, type Preamble } from "../../sat/colour-search.ts";
import type { SetContext } from "../context.ts";
import { sizeOf } from "../system/linked.ts";

/** About how many variables the formula of a system has. */
export function formulaSize(system: SetSystem, count: number): number {
  let [sets, groups] = [0, 0];
  for (let set = 0; set < setCount(system); set++) {
    // A set that is stated in pairs has clauses only, which take about as much room.
    const size = sizeOf(system, set);
    groups += isPairwise(size, system.k) ? size ** 2 / 24 : 1 + size / 6;
    sets += +!isPairwise(size, system.k);
  }
  return (
    count * (2 * system.points + 2 * groups + sets) +
    (system.k > 1 ? sets * system.k * (count - system.k + 1) : 0)
  );
}

/** The set whose unique colours are named: the largest among those that have the earliest points. */
function centralSet(system: SetSystem): number {
  const worth = (set: number): number => {
    const points = membersOf(system, set);
    return points.reduce((sum, point) => sum + 1 / (4 + point), 0) + Math.min(system.k, sizeOf(system, set));
  };
  let [best, most] = [0, 0];
  for (let set = 0; set < setCount(system); set++) if (worth(set) > most) [best, most] = [set, worth(set)];
  return best;
}

export class SetClauseSearch extends ColourSearch {
  private readonly system: SetSystem;
  private readonly preamble: Preamble;

  /** The system's points come in order of importance. */
  constructor(
    system: SetSystem,
    count: number,
    { random, room, budget }: SetContext,
    nesting: Pick<Preamble, "steps" | "lemmas"> = { steps: [], lemmas: [] },
  ) {
    budget.engines.onFormula?.(formulaSize(system, count));
    const naming = {
      order: Array.from({ length: system.points }, (_, point) => point),
      around: centralSet(system),
    };
    const lemmas = nesting.lemmas.map((step) => ({
      points: Int32Array.from(nesting.steps[step].set ?? []),
      colours: nesting.steps[step].colours,
    }));
    super(familyOfSets(system), count, random, naming, lemmas, room);
    this.system = system;
    this.preamble = { ...naming, steps: nesting.steps, lemmas: nesting.lemmas };
  }

  /** After `impossible`: the points of the sets that the proof uses, and its certificate. Point p is `names[p]`. */
  proof(names: readonly number[]): { core: number[]; certificate?: SearchCertificate } {
    const { sets, certificate } = this.refutation({ ...this.preamble, order: names });
    const used = new Uint8Array(names.length).fill(sets ? 0 : 1);
    const { around, steps, lemmas } = this.preamble;
    const seen = new Set<number>();
    const use = (step: number): void => {
      if (seen.size === seen.add(step).size) return;
      for (const point of steps[step].set ?? []) used[point] = 1;
      for (const part of steps[step].uses) use(part);
    };
    for (const set of [around, ...(sets ?? [])]) {
      if (set >= setCount(this.system)) use(lemmas[set - setCount(this.system)]);
      else for (const point of membersOf(this.system, set)) used[point] = 1;
    }
    return { core: names.filter((_, point) => used[point]), certificate };
  }
}
