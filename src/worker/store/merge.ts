import type { Result } from "../../problem/result.ts";
import { jsonPieces } from "../json-pieces.ts";
import { pack } from "../packed.ts";
import type { Contents, Summary } from "./stored-format.ts";
import { unpackResult } from "./unpack-result.ts";

/** The better colouring and the better bound of two results for one instance. A tie goes to `old`. */
export function bestOf(old: Result, fresh: Result): Result {
  const { k, colours, colouring } = fresh.colours < old.colours ? fresh : old;
  const { lowerBound, bottleneck } = fresh.lowerBound > old.lowerBound ? fresh : old;
  const { lp } = (fresh.lp?.value ?? -1) > (old.lp?.value ?? -1) ? fresh : old;
  const status = colours === lowerBound ? "optimal" : "feasible";
  return { status, k, colours, lowerBound, colouring, bottleneck, lp };
}

/** What to store after finding `fresh`: never worse than what is stored already. */
export async function merged(
  fresh: Result,
  stored: Contents | undefined,
  facts: Omit<Summary, "status" | "colours" | "lowerBound">,
): Promise<Omit<Contents, "instance">> {
  const best = stored ? bestOf(await unpackResult(stored.result), fresh) : fresh;
  const { status, colours, lowerBound } = best;
  return { summary: { ...facts, status, colours, lowerBound }, result: await pack(jsonPieces(best)) };
}
