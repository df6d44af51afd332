// A request's body, counted as it arrives. Until it is whole it holds room for its own bytes and no more.

import type { Room } from "../gate.ts";
import { holdTo, type Limits } from "../limits.ts";
import { roomToReceive } from "../memory.ts";
import { Pace } from "../pace.ts";
import { Problem } from "../problem.ts";
import { type RequestContext, visitorOf } from "./context.ts";

/** This much is read before making room, so that a short body of undeclared length needs little. */
const FIRST_BYTES = 2 ** 16;
const DISCARD_SECONDS = 2;

export interface Body extends Room {
  readonly bytes: number;
  /** Whoever reads them last empties the list. */
  readonly chunks: Uint8Array[];
}

type Outcome = "ended" | "paused" | "late" | "stalled" | "broken";

/** Hands chunks to `wantsMore` until it says no, and tells why the reading stopped. */
async function read(
  { body }: Request,
  seconds: number,
  pace: Pace,
  wantsMore: (chunk: Uint8Array) => boolean,
): Promise<Outcome> {
  if (body === null) return "ended";
  const reader = body.getReader();
  let cause: Outcome | undefined;
  const stop = (why: Outcome): void => {
    cause = why;
    reader.cancel().catch(() => undefined);
  };
  const deadline = setTimeout(() => stop("late"), 1000 * seconds);
  pace.cutOff = () => stop("stalled");
  try {
    for (;;) {
      const chunk = await reader.read().catch(() => undefined);
      if (cause) return cause;
      if (chunk === undefined) return "broken";
      if (chunk.done) return "ended";
      pace.moved(chunk.value.length);
      if (!wantsMore(chunk.value)) return "paused";
    }
  } finally {
    pace.cutOff = undefined;
    clearTimeout(deadline);
    reader.releaseLock();
  }
}

/** Briefly reads what is left of a refused body. A client that is cut off in mid-send never sees the refusal. */
export async function discardBody(request: Request): Promise<void> {
  await read(request, DISCARD_SECONDS, new Pace(), () => true);
}

export async function receiveBody(context: RequestContext, limits: Limits): Promise<Body> {
  const request = context.req.raw;
  if ((request.headers.get("Content-Encoding") ?? "identity") !== "identity") {
    throw new Problem(
      415,
      "The body has a Content-Encoding. Send it uncompressed, or as a .gz file without that header.",
    );
  }
  const declared = Number(request.headers.get("Content-Length"));
  const holdToLimit = (size: number): void => holdTo(limits, "MAX_BODY_BYTES", size, "bytes in a request");
  holdToLimit(declared);
  const pace = new Pace();
  const chunks: Uint8Array[] = [];
  let bytes = 0;

  /** Reads until the body ends, and says so, or until more than `enough` has come. */
  async function readPast(enough: number): Promise<boolean> {
    const outcome = await read(request, limits.UPLOAD_SECONDS, pace, (chunk) => {
      bytes += chunk.length;
      holdToLimit(bytes);
      chunks.push(chunk);
      return bytes <= enough;
    });
    if (outcome === "broken") throw new Problem(400, "The body broke off before its end. Send it again.");
    if (outcome === "stalled")
      throw new Problem(408, "The body stalled while others waited for its room. Send it again.");
    if (outcome === "late")
      throw new Problem(408, `The body did not arrive within ${limits.UPLOAD_SECONDS} s. Send it again.`);
    return outcome === "ended";
  }

  const isWhole = await readPast(FIRST_BYTES);
  const expected = isWhole ? bytes : declared || limits.MAX_BODY_BYTES;
  const room = await roomToReceive(expected, { ...visitorOf(context), onWanted: pace.onWanted });
  try {
    if (!isWhole) await readPast(Number.POSITIVE_INFINITY);
    room.resize(bytes);
    return { ...room, bytes, chunks };
  } catch (error) {
    room[Symbol.dispose]();
    throw error;
  }
}
