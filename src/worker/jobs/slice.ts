import type { Instance } from "../../problem/instance.ts";
import type { Result } from "../../problem/result.ts";
import { solveWith } from "../../solver/solve.ts";
import { withHighs } from "../highs.ts";
import { roomToRead, turnToCompute } from "../memory.ts";
import { unpackJson } from "../packed.ts";
import { merged } from "../store/merge.ts";
import type { ResultStore } from "../store/result-store.ts";
import type { Entry, Summary } from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";

function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("The job's result has expired.");
  return value;
}

async function resume(
  store: ResultStore,
  entry: Entry,
  effort: number,
  signal: AbortSignal,
): Promise<Result> {
  const instance = await unpackJson<Instance>(entry.instance);
  const resumption = { result: await unpackResult(entry.result), round: await store.nextRound() };
  return withHighs((highs) => solveWith(highs, instance, { effort, signal }, resumption));
}

/** Spends `effort` on a stored result with every engine, stores any gain, and returns what is stored now. */
export async function runSlice(store: ResultStore, effort: number, signal: AbortSignal): Promise<Summary> {
  using _room = await roomToRead(present(await store.find()).head.textBytes);
  using _turn = await turnToCompute();
  const entry = present(await store.latest());
  if (entry.summary.status === "optimal" || signal.aborted) return entry.summary;
  const result = await resume(store, entry, effort, signal);
  const { summary } = await store.update(async (latest) => {
    const stored = present(latest);
    const { colours, lowerBound } = stored.summary;
    if (result.colours >= colours && result.lowerBound <= lowerBound) return stored;
    return { ...stored, ...(await merged(result, stored, { ...stored.summary, improvedByJob: true })) };
  });
  return summary;
}
