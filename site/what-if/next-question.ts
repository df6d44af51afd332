// The question that follows from a change to a mast. It runs in the Web Worker, since it works out the coverage again.

import { converted } from "../../src/coverage/decimal.ts";
import type { SetLimits } from "../../src/coverage/heard-sets.ts";
import { withMastChanged } from "../../src/coverage/mast-change.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { lengthOf } from "../../src/problem/geography/units.ts";
import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";
import { noticesOf, type Reading, warningsOf } from "../../src/problem/instance/reading.ts";
import type { NoticeCode } from "../../src/words/notice.ts";
import { counted } from "../../src/words/numbers.ts";
import { withLocks } from "../locks.ts";
import { asLinked, type Question } from "../solved.ts";
import type { Trial } from "./what-if.ts";

/** The warnings that a changed mast, or the new plan in use, may have made untrue. */
const OUTDATED: readonly NoticeCode[] = [
  "unheardOnRoutes",
  "unheardAnywhere",
  "unsampledMasts",
  "channelsUnused",
];

function stillTrue(reading: Reading): Reading {
  const notices = noticesOf(reading).filter(({ code }) => !OUTDATED.includes(code));
  return { ...reading, notices: undefined, ...warningsOf(notices), remedies: undefined };
}

/** `instance` is what the question reads as, and `plan` its answer, which becomes the plan in use. */
export function nextQuestion(
  question: Question,
  instance: Instance,
  plan: readonly ColouredPoint[],
  { words, ...change }: Trial,
  limits: SetLimits,
): Question {
  const { options, locks, whatIf } = question;
  const { unit } = new Geography(instance);
  const changed = withMastChanged(
    { ...withLocks(instance, locks), current: plan },
    change,
    limits,
    options.siteGap,
  );
  const { value = Number.NaN, unit: own } = lengthOf(options.range ?? "") ?? {};
  const common = converted(value, own, unit);
  // One range for all masts would overrule the one that has just been set.
  const range = (change.to?.range ?? common) === common ? options.range : undefined;
  // Without a list, the fewest changes would forbid a further channel that the change may need.
  const minimise = instance.channels ? "changes" : instance.minimise;
  const input = instance.input && stillTrue(instance.input);
  const linked = asLinked({ ...changed, minimise, input }, { ...options, range });
  const [of, changes] = [whatIf?.of ?? options.title ?? question.title, [...(whatIf?.changes ?? []), words]];
  const listed = changes.length > 2 ? [counted(changes.length - 1, "earlier change"), words] : changes;
  const { method, effort, siteGap = linked.options.siteGap } = options;
  return {
    ...linked,
    options: { ...linked.options, method, effort, siteGap },
    title: [of, ...listed].join(" · "),
    whatIf: { of, changes },
  };
}
