import type { Result } from "../../problem/result.ts";
import type { Figures } from "../../problem/status.ts";
import { hasBetterPlan, statusOf } from "../../problem/status.ts";
import { packJson } from "../packed/packed.ts";
import type { Contents, Summary } from "./stored-format.ts";
import { unpackResult } from "./unpack-result.ts";

/** Of two equal bounds, the better is the one that `verify` can check. */
function hasBetterBound(one: Result, other: Result): boolean {
  const isChecked = ({ bottleneck }: Result): number =>
    Number(bottleneck?.by !== "search" || bottleneck.certificate !== undefined);
  return (one.lowerBound - other.lowerBound || isChecked(one) - isChecked(other)) > 0;
}

/** The better colouring and the better bound of two results for one instance. A tie goes to `old`. */
export function bestOf(old: Result, fresh: Result): Result {
  const plan = hasBetterPlan(fresh, old) ? fresh : old;
  // The better plan has no more changes than the other, so a proof for either holds for it.
  const fewestChanges = old.fewestChanges ?? fresh.fewestChanges;
  const { lowerBound, bottleneck, coverage } = hasBetterBound(fresh, old) ? fresh : old;
  const { lp } = (fresh.lp?.value ?? -1) > (old.lp?.value ?? -1) ? fresh : old;
  const best = { ...plan, lowerBound, fewestChanges, bottleneck, lp, coverage };
  return { ...best, status: statusOf(best) };
}

/** What to store after finding `fresh`: never worse than what is stored already. */
export async function merged(
  fresh: Result,
  stored: Contents | undefined,
  facts: Omit<Summary, "status" | keyof Figures>,
): Promise<Pick<Contents, "summary" | "result">> {
  const best = stored ? bestOf(await unpackResult(stored.result), fresh) : fresh;
  const { status, minimise, colours, lowerBound, changes, fewestChanges, unserved } = best;
  const bottleneckBeyondEnds = best.coverage?.bottleneckBeyondEnds;
  return {
    summary: {
      ...facts,
      status,
      minimise,
      colours,
      lowerBound,
      changes,
      fewestChanges,
      unserved,
      bottleneckBeyondEnds,
    },
    result: await packJson(best),
  };
}
