// A request's body, let in only when there is room for it and counted as it arrives.

import { holdTo, type Limits } from "../limits.ts";
import { roomToRead } from "../memory.ts";
import { Problem } from "../problem.ts";

/** This much is read before making room, so that a short body of undeclared length needs little. */
const FIRST_BYTES = 2 ** 16;
/** An upload that takes longer is refused, so that it cannot keep its room from others. */
const UPLOAD_MS = 60_000;
const DISCARD_MS = 2000;

/** Holds room for what is read from the body, until it is disposed of. */
export interface Body extends Disposable {
  /** Reads the rest. It can be called once, and keeps no copy. */
  take(): Promise<Uint8Array[]>;
}

/** Hands chunks to `wantsMore` until it says no, and tells why the reading stopped. */
async function read(
  { body }: Request,
  milliseconds: number,
  wantsMore: (chunk: Uint8Array) => boolean,
): Promise<"ended" | "paused" | "late" | "broken"> {
  if (body === null) return "ended";
  const reader = body.getReader();
  let isLate = false;
  const deadline = setTimeout(() => {
    isLate = true;
    reader.cancel().catch(() => undefined);
  }, milliseconds);
  try {
    for (;;) {
      const chunk = await reader.read().catch(() => undefined);
      if (isLate) return "late";
      if (chunk === undefined) return "broken";
      if (chunk.done) return "ended";
      if (!wantsMore(chunk.value)) return "paused";
    }
  } finally {
    clearTimeout(deadline);
    reader.releaseLock();
  }
}

/** Briefly reads what is left of a refused body. A client that is cut off in mid-send never sees the refusal. */
export async function discardBody(request: Request): Promise<void> {
  await read(request, DISCARD_MS, () => true);
}

export async function admitBody(request: Request, limits: Limits): Promise<Body> {
  if ((request.headers.get("Content-Encoding") ?? "identity") !== "identity") {
    throw new Problem(415, "The body has a Content-Encoding. Send it uncompressed.");
  }
  const declared = Number(request.headers.get("Content-Length"));
  const holdToLimit = (size: number): void => holdTo(limits, "MAX_BODY_BYTES", size, "bytes in a request");
  holdToLimit(declared);
  const chunks: Uint8Array[] = [];
  let received = 0;

  /** Reads until the body ends, and says so, or until more than `enough` has come. */
  async function readPast(enough: number): Promise<boolean> {
    const outcome = await read(request, UPLOAD_MS, (chunk) => {
      received += chunk.length;
      holdToLimit(received);
      chunks.push(chunk);
      return received <= enough;
    });
    if (outcome === "broken") throw new Problem(400, "The body broke off before its end. Send it again.");
    if (outcome === "late")
      throw new Problem(408, `The body did not arrive within ${UPLOAD_MS / 1000} s. Send it again.`);
    return outcome === "ended";
  }

  const isWhole = await readPast(FIRST_BYTES);
  const room = await roomToRead(isWhole ? received : declared || limits.MAX_BODY_BYTES);
  return {
    async take(): Promise<Uint8Array[]> {
      if (!isWhole) await readPast(Number.POSITIVE_INFINITY);
      return chunks.splice(0);
    },
    [Symbol.dispose]: () => room[Symbol.dispose](),
  };
}
