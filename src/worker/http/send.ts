// Response bodies, unpacked as fast as the caller takes them.

import { LARGEST_DOWNLOAD, roomToSend } from "../admission/gates.ts";
import { LEAST_BYTES, type Pace } from "../admission/pace.ts";
import { countedTurn, holdToRate } from "../admission/rate-limit.ts";
import { limitsOf } from "../limits.ts";
import { byteLengthOf, type Packed, unpack } from "../packed/packed.ts";
import type { Head } from "../store/stored-format.ts";
import { entrantOf, type RequestContext } from "./context.ts";

export const JSON_TYPE = "application/json";

export type Chunks = AsyncGenerator<Uint8Array>;
type HeaderList = Readonly<Record<string, string>>;

/** In steps small enough to show a slow caller's pace. */
async function* stepwise(chunks: Chunks, pace: Pace): Chunks {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += LEAST_BYTES) {
      const step = chunk.subarray(at, at + LEAST_BYTES);
      pace.moved(step.length);
      yield step;
    }
  }
}

/** Streams `chunks`, and gives up them and `room` when the download ends in any way. */
function bodyOf(context: RequestContext, chunks: Chunks, room: Disposable): ReadableStream {
  const { pace } = context.var;
  const steps = stepwise(chunks, pace);
  let deadline: ReturnType<typeof setTimeout>;
  const finish = (): void => {
    clearTimeout(deadline);
    pace.cutOff = undefined;
    room[Symbol.dispose]();
    void steps.return(undefined);
  };
  return new ReadableStream<Uint8Array>({
    start(controller): void {
      const cutOff = (): void => {
        finish();
        controller.error(new Error("The download was too slow."));
      };
      pace.cutOff = cutOff;
      deadline = setTimeout(cutOff, 1000 * limitsOf(context.env).DOWNLOAD_SECONDS);
      context.req.raw.signal.addEventListener("abort", finish);
    },
    async pull(controller): Promise<void> {
      const { done, value } = await steps.next().catch((error) => {
        finish();
        throw error;
      });
      if (!done) return controller.enqueue(value);
      finish();
      controller.close();
    },
    cancel: finish,
  });
}

/** Room for one answer. Disposing of it gives the room up, unless it has been handed on. */
export class Download {
  constructor(
    private readonly context: RequestContext,
    private room: Disposable | undefined,
  ) {}

  /** Hands the room on, out of the reach of `using`. */
  move(): Download {
    const moved = new Download(this.context, this.room);
    this.room = undefined;
    return moved;
  }

  respond(chunks: Chunks, headers: HeaderList): Response {
    return new Response(bodyOf(this.context, chunks, this.move()), { headers });
  }

  [Symbol.dispose](): void {
    this.room?.[Symbol.dispose]();
    this.room = undefined;
  }
}

/** An answer that was made in a turn gets its room before that turn ends. */
export async function prepareDownload(context: RequestContext, packedBytes: number): Promise<Download> {
  const isOversized = packedBytes > LARGEST_DOWNLOAD;
  return new Download(
    context,
    await (isOversized ? countedTurn(context) : roomToSend(packedBytes, entrantOf(context))),
  );
}

/** Room for a stored entry. Sending one that unpacks to more than any export counts as costly. */
export async function prepareToRead(context: RequestContext, head: Head): Promise<Download> {
  if (head.textBytes > limitsOf(context.env).MAX_EXPORT_BYTES) await holdToRate(context);
  return prepareDownload(context, head.packedBytes);
}

export async function send(context: RequestContext, packed: Packed, headers: HeaderList): Promise<Response> {
  using download = await prepareDownload(context, byteLengthOf(packed.blocks));
  return download.respond(unpack(packed), headers);
}

/** A packed JSON object, with the members of `first` put before its own and those of `last` after. */
export async function* extended(
  first: object,
  object: Packed,
  last: Readonly<Record<string, Chunks | undefined>> = {},
): Chunks {
  const encoder = new TextEncoder();
  const opening = JSON.stringify(first).slice(0, -1);
  yield encoder.encode(opening === "{" ? opening : `${opening},`);
  let index = 0;
  for await (const block of unpack(object)) {
    yield block.subarray(index === 0 ? 1 : 0, ++index === object.blocks.length ? -1 : undefined);
  }
  for (const [name, value] of Object.entries(last)) {
    if (value === undefined) continue;
    yield encoder.encode(`,${JSON.stringify(name)}:`);
    yield* value;
  }
  yield encoder.encode("}");
}
