// A request's body. It holds room for the bytes that have arrived and for one block more.

import type { Room } from "../admission/gate.ts";
import { roomToReceive } from "../admission/gates.ts";
import { LEAST_BYTES } from "../admission/pace.ts";
import { holdToSetting, type Limits } from "../limits.ts";
import { entrantOf, type RequestContext } from "./context.ts";
import { HttpError } from "./http-error.ts";

const DISCARD_SECONDS = 2;

export interface Body extends Room {
  readonly bytes: number;
  /** Whoever reads them last empties the list. */
  readonly chunks: Uint8Array[];
}

/** Reads a body in whole blocks, however finely its sender cuts it, until its deadline. */
class BlockReader {
  private readonly reader: ReadableStreamBYOBReader;
  private readonly deadline: ReturnType<typeof setTimeout>;
  private refusal: HttpError | undefined;

  constructor(body: ReadableStream, seconds: number) {
    this.reader = body.getReader({ mode: "byob" });
    this.deadline = setTimeout(() => this.stop(`did not arrive within ${seconds} s`), 1000 * seconds);
  }

  /** `fault` completes "The body …". */
  stop(fault: string): void {
    this.refusal = new HttpError(408, `The body ${fault}. Send it again.`);
    this.reader.cancel().catch(() => undefined);
  }

  /** Nothing at the body's end. */
  async next(): Promise<Uint8Array | undefined> {
    const block = await this.reader
      .readAtLeast(LEAST_BYTES, new Uint8Array(LEAST_BYTES))
      .catch(() => undefined);
    if (this.refusal) throw this.refusal;
    if (!block) throw new HttpError(400, "The body broke off before its end. Send it again.");
    return block.value?.length ? block.value : undefined;
  }

  [Symbol.dispose](): void {
    clearTimeout(this.deadline);
    this.reader.releaseLock();
  }
}

/** Briefly reads what is left of a refused body. A client that is cut off in mid-send never sees the refusal. */
export async function discardBody({ body }: Request): Promise<void> {
  if (body === null) return;
  using reader = new BlockReader(body, DISCARD_SECONDS);
  while (await reader.next().catch(() => undefined));
}

export async function receiveBody(context: RequestContext, limits: Limits): Promise<Body> {
  const { headers, body } = context.req.raw;
  if ((headers.get("Content-Encoding") ?? "identity") !== "identity") {
    throw new HttpError(
      415,
      "The body has a Content-Encoding. Send it uncompressed, or as a .gz file without that header.",
    );
  }
  const declared = Number(headers.get("Content-Length"));
  const holdToLimit = (size: number): void =>
    holdToSetting(limits, "MAX_BODY_BYTES", size, "bytes in a request");
  holdToLimit(declared);
  const { pace } = context.var;
  const room = await roomToReceive(0, entrantOf(context));
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  try {
    using reader = body && new BlockReader(body, limits.UPLOAD_SECONDS);
    while (reader) {
      await room.grow(bytes + LEAST_BYTES, Math.max(bytes, declared) + LEAST_BYTES);
      // The time that it waits for room is not the sender's fault.
      pace.cutOff = () => reader.stop("stalled while others waited for its room");
      const block = await reader.next().finally(() => (pace.cutOff = undefined));
      if (!block) break;
      pace.moved(LEAST_BYTES);
      bytes += block.length;
      holdToLimit(bytes);
      chunks.push(block);
    }
    return { ...room, bytes, chunks };
  } catch (error) {
    room[Symbol.dispose]();
    throw error;
  }
}
