// A request's body, let in only when there is room for it and counted as it arrives.

import { holdTo, type Limits } from "../limits.ts";
import { roomToRead } from "../memory.ts";
import { Problem } from "../problem.ts";

/** This much is read before making room, so that a short body of undeclared length needs little. */
const FIRST_BYTES = 2 ** 16;
/** An upload that takes longer is refused, so that it cannot keep its room from others. */
const UPLOAD_MS = 60_000;

/** Holds room for what is read from the body, until it is disposed of. */
export interface Body extends Disposable {
  /** Reads the rest. It can be called once, and keeps no copy. */
  take(): Promise<Uint8Array[]>;
}

export async function admitBody(request: Request, limits: Limits): Promise<Body> {
  if ((request.headers.get("Content-Encoding") ?? "identity") !== "identity") {
    throw new Problem(415, "The body has a Content-Encoding. Send it uncompressed.");
  }
  const declared = Number(request.headers.get("Content-Length"));
  const holdToLimit = (size: number): void => holdTo(limits, "MAX_BODY_BYTES", size, "bytes in a request");
  holdToLimit(declared);
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let received = 0;

  /** Reads until the body ends, and says so, or until more than `enough` has come. */
  async function readPast(enough: number): Promise<boolean> {
    let isLate = false;
    const deadline = setTimeout(() => {
      isLate = true;
      reader?.cancel().catch(() => undefined);
    }, UPLOAD_MS);
    try {
      while (received <= enough) {
        const chunk = await reader?.read().catch(() => null);
        if (isLate)
          throw new Problem(408, `The body did not arrive within ${UPLOAD_MS / 1000} s. Send it again.`);
        if (chunk === null) throw new Problem(400, "The body broke off before its end. Send it again.");
        if (chunk === undefined || chunk.done) return true;
        received += chunk.value.length;
        holdToLimit(received);
        chunks.push(chunk.value);
      }
      return false;
    } finally {
      clearTimeout(deadline);
    }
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
