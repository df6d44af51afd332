import { COMMAND_LINE } from "./limits.ts";
import { logFault } from "./log.ts";
import { Problem } from "./problem.ts";
import type { RequestContext } from "./request/context.ts";

/** The longest period that the binding can have. */
const PERIOD_SECONDS = 60;

/** An IPv4 address, or the first half of an IPv6 one, since one subscriber holds all that follow it. */
function callerOf(address: string): string {
  if (address.includes(".")) return address;
  const [head, tail = []] = address.split("::").map((part) => part.split(":").filter(Boolean));
  const zeros = Array.from({ length: 8 - head.length - tail.length }, () => "0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** Counts one solve or job against the caller. If the limiter itself fails, the request goes ahead. */
export async function holdToRate({ env, req }: RequestContext): Promise<void> {
  if (env.RATE_LIMIT === "off") return;
  try {
    const { success } = await env.RATE_LIMITER.limit({ key: callerOf(req.header("CF-Connecting-IP") ?? "") });
    if (success) return;
  } catch (error) {
    return logFault("rate-limit", error);
  }
  const detail = `You have started too many solves and jobs. Wait a minute. ${COMMAND_LINE}`;
  throw new Problem(429, detail, {}, { "Retry-After": String(PERIOD_SECONDS) });
}
