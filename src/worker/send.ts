// Response bodies, unpacked as fast as the caller takes them.

import { roomToSend } from "./memory.ts";
import { byteLengthOf, type Packed, unpack } from "./packed.ts";

/** A download that takes longer is cut off, so that it cannot keep its room from others. */
const DOWNLOAD_MS = 120_000;

export const JSON_TYPE = "application/json";

/** Streams `chunks`, and gives up `room` when the download ends in any way. */
export function bodyOf(chunks: AsyncIterator<Uint8Array>, room: Disposable): ReadableStream<Uint8Array> {
  let deadline: ReturnType<typeof setTimeout>;
  const finish = (): void => {
    clearTimeout(deadline);
    room[Symbol.dispose]();
  };
  return new ReadableStream<Uint8Array>({
    start(controller): void {
      deadline = setTimeout(() => {
        finish();
        controller.error(new Error("The download took too long."));
      }, DOWNLOAD_MS);
    },
    async pull(controller): Promise<void> {
      const { done, value } = await chunks.next();
      if (!done) return controller.enqueue(value);
      finish();
      controller.close();
    },
    cancel: finish,
  });
}

/** A response of packed text, or of `chunks` made from it. */
export async function send(
  packed: Packed,
  headers: Readonly<Record<string, string>>,
  chunks: AsyncIterator<Uint8Array> = unpack(packed),
): Promise<Response> {
  return new Response(bodyOf(chunks, await roomToSend(byteLengthOf(packed.blocks))), { headers });
}

/** A packed JSON object, with the members of `first` put before its own and those of `last` after. */
export async function* extended(
  first: object,
  object: Packed,
  last: Readonly<Record<string, Packed | undefined>>,
): AsyncGenerator<Uint8Array> {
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
    yield* unpack(value);
  }
  yield encoder.encode("}");
}
