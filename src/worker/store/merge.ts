import type { Result } from "../../problem/result.ts";
import { packJson } from "../packed/packed.ts";
import type { Contents, Summary } from "./stored-format.ts";
import { unpackResult } from "./unpack-result.ts";

/** Of two colourings with as many colours, the better is closer to the plan in use. */
function hasBetterColouring(one: Result, other: Result): boolean {
  return (one.colours - other.colours || (one.changes ?? 0) - (other.changes ?? 0)) < 0;
}

/** Of two equal bounds, the better is the one that `verify` can check. */
function hasBetterBound(one: Result, other: Result): boolean {
  const isChecked = ({ bottleneck }: Result): number =>
    Number(bottleneck?.by !== "search" || bottleneck.certificate !== undefined);
  return (one.lowerBound - other.lowerBound || isChecked(one) - isChecked(other)) > 0;
}

/** The better colouring and the better bound of two results for one instance. A tie goes to `old`. */
export function bestOf(old: Result, fresh: Result): Result {
  const { k, colourAll, colours, colouring, changes } = hasBetterColouring(fresh, old) ? fresh : old;
  const { lowerBound, bottleneck, coverage } = hasBetterBound(fresh, old) ? fresh : old;
  const { lp } = (fresh.lp?.value ?? -1) > (old.lp?.value ?? -1) ? fresh : old;
  const status = colours === lowerBound ? "optimal" : "feasible";
  return { status, k, colourAll, colours, lowerBound, changes, colouring, bottleneck, lp, coverage };
}

/** What to store after finding `fresh`: never worse than what is stored already. */
export async function merged(
  fresh: Result,
  stored: Contents | undefined,
  facts: Omit<Summary, "status" | "colours" | "lowerBound">,
): Promise<Pick<Contents, "summary" | "result">> {
  const best = stored ? bestOf(await unpackResult(stored.result), fresh) : fresh;
  const { status, colours, lowerBound } = best;
  const bottleneckBeyondEnds = best.coverage?.bottleneckBeyondEnds;
  return {
    summary: { ...facts, status, colours, lowerBound, bottleneckBeyondEnds },
    result: await packJson(best),
  };
}
