// Answering a solve: from the store if it can, else by computing and storing.

import type { Instance } from "../problem/instance.ts";
import type { Method } from "../problem/options.ts";
import { solveWith } from "../solver/solve.ts";
import { withHighs } from "./highs.ts";
import { jsonPieces } from "./json-pieces.ts";
import { holdTo, type Limits } from "./limits.ts";
import { turnToCompute } from "./memory.ts";
import { type Packed, pack } from "./packed.ts";
import { holdToRate } from "./rate-limit.ts";
import type { RequestContext } from "./request/context.ts";
import { identify } from "./store/identity.ts";
import { merged } from "./store/merge.ts";
import { ResultStore } from "./store/result-store.ts";
import type { Entry } from "./store/stored-format.ts";

const DAY_MS = 86_400_000;

/** Kept free under the body limit, so that a stored instance can be posted again with options. */
const ROOM_FOR_OPTIONS = 1 / 64;

export interface Task {
  /** Canonical and admitted. */
  readonly instance: Instance;
  readonly method: Method;
  readonly effort: number;
}

export interface Answer {
  readonly id?: string;
  /** A `Result` without `input`, as JSON. */
  readonly result: Packed;
  /** As the `Cache-Status` header words it. */
  readonly cache: "hit" | "fwd=miss; stored" | "fwd=bypass";
}

/** Whether solving again could give the caller nothing more. */
function answers(entry: Entry | undefined, task: Task, limits: Limits): entry is Entry {
  if (entry === undefined) return false;
  const { status, effort, improvedByJob, expires = Number.POSITIVE_INFINITY } = entry.summary;
  // A link that is issued lasts for at least half of the retention.
  if (expires < Date.now() + (limits.RETENTION_DAYS * DAY_MS) / 2) return false;
  if (task.method === "greedy") return !improvedByJob;
  // More effort can raise `lp.value` even when the colouring is optimal.
  return effort >= task.effort || (status === "optimal" && task.method === "auto");
}

async function turnFor(context: RequestContext): Promise<Disposable> {
  await holdToRate(context);
  return turnToCompute();
}

async function solveAndStore(store: ResultStore, task: Task, limits: Limits): Promise<Answer> {
  const { instance, method } = task;
  const { result, effort } = await withHighs(async (highs) => ({
    result: await solveWith(highs, instance, { method, effort: task.effort }),
    // A solve that had to do without HiGHS is no answer to the next request.
    effort: highs.hasFailed ? 0 : task.effort,
  }));
  const expires = Date.now() + limits.RETENTION_DAYS * DAY_MS;
  const entry = await store.update(async (stored) => ({
    ...(await merged(result, stored, {
      id: store.id,
      method,
      effort: Math.max(effort, stored?.summary.effort ?? 0),
      improvedByJob: stored?.summary.improvedByJob ?? false,
      expires: Number.isFinite(expires) ? Math.ceil(expires) : undefined,
    })),
    instance: stored?.instance ?? (await pack(jsonPieces(instance))),
  }));
  const wantsOwn = method === "greedy" && entry.summary.improvedByJob;
  const packed = wantsOwn ? await pack(jsonPieces(result)) : entry.result;
  return { id: store.id, result: packed, cache: "fwd=miss; stored" };
}

export async function answerStored(context: RequestContext, task: Task, limits: Limits): Promise<Answer> {
  const { id, bytes } = await identify(task.instance, task.method);
  const share = `bytes, and keeps an instance only if its JSON leaves 1/${1 / ROOM_FOR_OPTIONS} of them free`;
  holdTo(limits, "MAX_BODY_BYTES", bytes + limits.MAX_BODY_BYTES * ROOM_FOR_OPTIONS, share);
  const store = new ResultStore(context.env, context.executionCtx, id);
  const known = await (await store.find())?.read();
  if (answers(known, task, limits)) return { id, result: known.result, cache: "hit" };
  using _claim = await store.claim();
  const meanwhile = await store.latest();
  if (answers(meanwhile, task, limits)) return { id, result: meanwhile.result, cache: "hit" };
  using _turn = await turnFor(context);
  return await solveAndStore(store, task, limits);
}

export async function answerUnstored(
  context: RequestContext,
  { instance, ...options }: Task,
): Promise<Answer> {
  using _turn = await turnFor(context);
  const result = await withHighs((highs) => solveWith(highs, instance, options));
  return { result: await pack(jsonPieces(result)), cache: "fwd=bypass" };
}
