// A problem with rules about channels is first solved without them, which gives a lower bound and a draft.

import { InputError } from "../../problem/input-error.ts";
import { isAmong } from "../../problem/numbered/channel-system.ts";
import type { LinePlans } from "../../problem/plan.ts";
import { colouredOnly, colourUses } from "../../problem/plan.ts";
import type { Problem } from "../../problem/problem.ts";
import { channelsIn, fixedIn, withoutChannelRules } from "../../problem/problem.ts";
import { failuresOf } from "../../proof/checker.ts";
import type { Run, Solution } from "../run.ts";

/** The budget's share for that first solve: while the list may do, once it is too short, and when the aim is changes. */
const RELAXED_SHARE = 0.4;
const SHORT_SHARE = 0.1;
const CHANGES_SHARE = 0.002;
const CHANGES_ALLOWANCE = 0.05;

export type Solver = (problem: Problem, run: Run) => Promise<Solution>;

export function isListOnly({ rules, minimise }: Problem): boolean {
  return minimise === "colours" && rules.every(({ allowed, apart }) => !allowed && !apart);
}

/** Nothing if its fixed points leave some demand unserved, which with a list is no refusal. */
export async function relaxedSolution(
  problem: Problem,
  run: Run,
  solve: Solver,
): Promise<Solution | undefined> {
  const owned = channelsIn(problem)?.length ?? Infinity;
  const [relaxed, budget] = [withoutChannelRules(problem), run.budget.part(1)];
  const steps = budget.left;
  const report = (colours: number, lower: number): void => {
    const isAnswer = colours <= owned && isListOnly(problem);
    const share =
      problem.minimise === "changes" ? CHANGES_SHARE : lower > owned ? SHORT_SHARE : RELAXED_SHARE;
    budget.limit = isAnswer ? steps : share * steps;
    if (isAnswer) run.report(colours, lower);
  };
  budget.limit = RELAXED_SHARE * steps;
  if (problem.minimise === "changes") budget.allowance = CHANGES_ALLOWANCE;
  const isValid = (plans?: LinePlans): boolean =>
    plans !== undefined && failuresOf(relaxed, plans).length === 0;
  const known = [run.known, problem.current?.map(colouredOnly)].find(isValid);
  try {
    return await solve(relaxed, { ...run, budget, report, known });
  } catch (error) {
    const isClash = error instanceof InputError && ["fixedClash", "locksClash"].includes(error.notice.code);
    if (owned < Infinity && isClash) return undefined;
    throw error;
  }
}

/** A plan on the channels. Fixed numbers stay, and the others go round the rest, those in use first. */
export function renamedInto(problem: Problem, plans: LinePlans, channels: readonly number[]): LinePlans {
  const [fixed, inUse] = [colourUses(fixedIn(problem)), colourUses(problem.current)];
  const rest = channels
    .filter((channel) => !fixed.has(channel))
    .sort((a, b) => (inUse.get(b) ?? 0) - (inUse.get(a) ?? 0))
    .concat([...fixed.keys()]);
  const others = [...colourUses(plans).keys()].filter((number) => !fixed.has(number));
  if (others.every((number) => isAmong(channels, number))) return plans;
  const names = new Map(others.map((number, rank) => [number, rest[rank % rest.length]]));
  return plans.map(({ point, colour }) => ({ point, colour: colour.map((own) => names.get(own) ?? own) }));
}
