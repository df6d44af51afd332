// What the solver and the checker work on. An instance is turned into this, and into its `Geography`, as it
// comes in. A point is a number on one of the lines, which share colours and nothing else.

import { type Demands, demandsOf, type RunLine } from "./demands.ts";
import { fieldsIn, type RuleViolation } from "./instance/fields.ts";
import { type Instance, linesOf } from "./instance/instance.ts";
import { DEFAULTS } from "./options.ts";
import { type LinePlans, planByLine } from "./plan.ts";
import type { Rule } from "./rules/rule.ts";

export interface Problem {
  readonly k: number;
  readonly demands: Demands;
  readonly rules: readonly Rule<RuleViolation>[];
  /** The plan in use. It is no rule: a result only stays close to it. */
  readonly current?: LinePlans;
}

/** The problem of a valid instance. */
export function problemOf(instance: Instance): Problem {
  return {
    k: instance.k ?? DEFAULTS.k,
    demands: demandsOf(instance),
    rules: fieldsIn(instance).flatMap(([, field, value]) => field.rule?.(value, instance) ?? []),
    current: instance.current && planByLine(linesOf(instance), instance.current, "current"),
  };
}

/**
 * All that engines and proofs have to serve. A point has a colour exactly when the demand of that point alone is
 * served, so the rules that ask for colours are more demands to them.
 */
export function demandsToServe({ demands, rules }: Problem): Demands {
  return rules.reduce((all, { coloured }) => (coloured ? all.withSingles(coloured) : all), demands);
}

/** The points whose colours the rules give, if there are any. */
export function fixedIn({ rules }: Problem): LinePlans | undefined {
  return rules.find(({ fixed }) => fixed)?.fixed;
}

/** The runs among those, line by line. */
export function linesToServe(problem: Problem): readonly RunLine[] {
  const demands = demandsToServe(problem);
  return demands.noun === "interval" ? demands.lines : [];
}
