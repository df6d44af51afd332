// The numbers of one nesting step, with its parts cut to fit by the checker's own rules.

import type { NestingStep } from "../problem/result.ts";
import { intervalParts, type Parts } from "./certificate.ts";
import { setParts } from "./set-parts.ts";

interface Part {
  /** The earlier step that speaks of this part. */
  readonly step: number;
  /** Its points that lie outside the whole or in a part before it. Each takes at most one colour away. */
  readonly cut: number;
  /** The colours that are left. */
  readonly shows: number;
  /** How many of the whole's uniquely coloured points must lie in it. */
  readonly holds: number;
}

export interface Arithmetic {
  /** The unique colours that the whole needs. */
  readonly demand: number;
  /** What is left for its other points, if there is one colour fewer than the step claims. */
  readonly spare: number;
  readonly parts: readonly Part[];
}

export function arithmeticOf(steps: readonly NestingStep[], index: number, k: number): Arithmetic {
  const count = <Whole>(rules: Parts<Whole>, wholeOf: (step: NestingStep) => Whole): Arithmetic => {
    const demand = Math.min(k, rules.size(wholeOf(steps[index])));
    const spare = steps[index].colours - 1 - demand;
    const keep = rules.cutter(wholeOf(steps[index]));
    const parts = (spare < 0 ? [] : steps[index].uses).map((step): Part => {
      const cut = rules.size(wholeOf(steps[step])) - keep(wholeOf(steps[step]));
      const shows = steps[step].colours - cut;
      return { step, cut, shows, holds: shows - spare };
    });
    return { demand, spare, parts };
  };
  if (steps[index].set) return count(setParts([]), ({ set = [] }) => set);
  const anyInterval = intervalParts(() => true);
  return count(anyInterval, ({ interval }) => interval);
}
