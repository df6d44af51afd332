import { callerOf, entrantOf, type RequestContext } from "../http/context.ts";
import { HttpError } from "../http/http-error.ts";
import { COMMAND_LINE } from "../limits.ts";
import { logFault } from "../log.ts";
import { turnToCompute } from "./gates.ts";

/** The longest period that the binding can have. */
const PERIOD_SECONDS = 60;

/** Counts a costly request against its caller, once. If the limiter itself fails, the request goes ahead. */
export async function holdToRate(context: RequestContext): Promise<void> {
  if (context.env.RATE_LIMIT === "off" || context.get("isCounted")) return;
  context.set("isCounted", true);
  try {
    if ((await context.env.RATE_LIMITER.limit({ key: callerOf(context) })).success) return;
  } catch (error) {
    return logFault("rate-limit", error);
  }
  const detail = `You have asked for too many solves, jobs, large checks and exports. Wait a minute. ${COMMAND_LINE}`;
  throw new HttpError(429, detail, {}, { "Retry-After": String(PERIOD_SECONDS) });
}

/** The turn to compute, which always counts as costly. A request that has it already gets it again at once. */
export async function countedTurn(context: RequestContext): Promise<Disposable> {
  await holdToRate(context);
  const computing = context.var.computing ?? { turn: await turnToCompute(entrantOf(context)), holders: 0 };
  context.set("computing", computing);
  computing.holders++;
  return {
    [Symbol.dispose](): void {
      if (--computing.holders > 0) return;
      context.set("computing", undefined);
      computing.turn[Symbol.dispose]();
    },
  };
}
