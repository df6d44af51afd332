// The warnings that only a result can raise.

import type { Notice } from "../words/notice.ts";
import { notice, worded } from "../words/notice.ts";
import type { CoverageSummary } from "./geography/coverage.ts";
import type { Instance } from "./instance/instance.ts";
import type { Reading, Remedy } from "./instance/reading.ts";
import { noticesOf, warningsOf } from "./instance/reading.ts";
import type { Result } from "./result.ts";
import { channelsInUse } from "./rules/channels.ts";

/** What those warnings depend on. */
export interface ResultFacts extends Pick<Result, "colours">, Pick<CoverageSummary, "bottleneckBeyondEnds"> {
  /** As `numbersInUse` gives. */
  readonly numbersInUse?: number;
}

/** How many numbers a plan can take from the plan in use. Nothing if there is none, or a list says which to take. */
export function numbersInUse(instance: Instance): number | undefined {
  const hasList = instance.channels || instance.minimise === "changes";
  return instance.current && !hasList ? channelsInUse(instance).length : undefined;
}

/** Each with the option that would settle it. */
export function warningsAfter({
  colours,
  bottleneckBeyondEnds,
  numbersInUse = colours,
}: ResultFacts): [Notice, Omit<Remedy, "warning">][] {
  const [found, count] = [[] as [Notice, Omit<Remedy, "warning">][], colours - numbersInUse];
  if (bottleneckBeyondEnds) found.push([notice("beyondEnds"), { option: "ends", value: "masts" }]);
  if (count > 0) found.push([notice("newChannels", { count, isOne: count === 1 }), { option: "channels" }]);
  return found;
}

/** A reading with those warnings, unless it has them already. */
export function readingAfter(input: Reading, facts: ResultFacts): Reading {
  const added = warningsAfter(facts).filter(([warning]) => !input.warnings.includes(worded(warning)));
  if (added.length === 0) return input;
  const remedies = added.map(([, remedy], index) => ({ warning: input.warnings.length + index, ...remedy }));
  return {
    ...input,
    ...warningsOf([...noticesOf(input), ...added.map(([warning]) => warning)]),
    remedies: [...(input.remedies ?? []), ...remedies],
  };
}
