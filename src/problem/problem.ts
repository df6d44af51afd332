// What the solver and the checker work on. An instance is turned into this, and into its `Geography`, as it
// comes in. A point is a number on one of the lines, which share colours and nothing else.

import { type Demands, demandsOf, type RunLine, type Runs, Sets } from "./demands.ts";
import { Geography } from "./geography/geography.ts";
import type { Measure } from "./geography/measure.ts";
import { measureOf } from "./geography/measure.ts";
import { fieldsIn, type RuleViolation } from "./instance/fields.ts";
import { type Instance, linesOf } from "./instance/instance.ts";
import { requireJudgeable } from "./instance/spot-fields.ts";
import { DEFAULTS } from "./options.ts";
import { type LinePlans, planByLine } from "./plan.ts";
import type { Rule } from "./rules/rule.ts";

export interface Problem {
  readonly k: number;
  readonly demands: Demands;
  readonly rules: readonly Rule<RuleViolation>[];
  /** The plan in use. It is no rule: a result only stays close to it. */
  readonly current?: LinePlans;
  readonly minimise: NonNullable<Instance["minimise"]>;
  /** How much each of some demands stands for. It is worked out only when some go unserved. */
  measure(demands: Demands): Measure;
}

/** The problem of a valid instance. Throws an `InputError` if its levels lack a threshold, or the other way round. */
export function problemOf(instance: Instance): Problem {
  requireJudgeable(instance);
  return {
    k: instance.k ?? DEFAULTS.k,
    demands: demandsOf(instance),
    rules: fieldsIn(instance).flatMap(([, field, value]) => field.rule?.(value, instance) ?? []),
    current: instance.current && planByLine(linesOf(instance), instance.current, "current"),
    minimise: instance.minimise ?? DEFAULTS.minimise,
    measure: (demands) => measureOf(new Geography(instance), demands),
  };
}

/**
 * All that engines and proofs have to serve. A point has a colour exactly when the demand of that point alone is
 * served, so the rules that ask for colours are more demands to them.
 */
export function demandsToServe({ demands, rules }: Problem): Runs | Sets {
  return rules.reduce(
    (all, { coloured }) => (coloured ? all.withSingles(coloured) : all),
    withoutLevels(demands),
  );
}

/** Spots as plain sets, which is what they are without a margin. With one, no set is known that they all imply. */
function withoutLevels(demands: Demands): Runs | Sets {
  if (demands.noun !== "spot") return demands;
  return new Sets(demands.reception.margin === undefined ? Array.from(demands, ({ set }) => set) : []);
}

export function hasMargin({ demands }: Problem): boolean {
  return demands.noun === "spot" && demands.reception.margin !== undefined;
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

/** The only colours that may be used, if there is such a list. */
export function channelsIn({ rules }: Problem): readonly number[] | undefined {
  return rules.find(({ channels }) => channels)?.channels;
}

const isAboutChannels = ({ channels, allowed, apart }: Rule<unknown>): boolean =>
  Boolean(channels ?? allowed ?? apart);

/** Whether the numbers of the colours matter. Otherwise those that are not fixed are interchangeable. */
export function hasChannelRules({ rules }: Problem): boolean {
  return rules.some(isAboutChannels);
}

/** The problem without those rules, which needs no more colours. */
export function withoutChannelRules(problem: Problem): Problem {
  const rules = problem.rules.filter((rule) => !isAboutChannels(rule));
  return { ...problem, rules, current: undefined, minimise: "colours" };
}
