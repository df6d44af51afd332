// Large text, held as separately compressed blocks. The runtime's streams of compression buffer all that
// they are given, so blocks are what keeps both packing and unpacking in little memory.

import { jsonPieces } from "./json-pieces.ts";

const BLOCK_BYTES = 2 ** 18;

export interface Packed {
  /** Each is one gzip member, and none is empty. */
  readonly blocks: readonly Uint8Array[];
  readonly textBytes: number;
}

/** Text as UTF-8, in blocks of bounded size. */
function* blocksOf(pieces: Iterable<string>): Generator<Uint8Array> {
  let pending = "";
  function* flush(): Generator<Uint8Array> {
    const bytes = new TextEncoder().encode(pending);
    pending = "";
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES) yield bytes.subarray(at, at + BLOCK_BYTES);
  }
  for (const piece of pieces) {
    pending += piece;
    if (pending.length >= BLOCK_BYTES / 2) yield* flush();
  }
  yield* flush();
}

async function through(stream: TransformStream, bytes: Uint8Array): Promise<Uint8Array> {
  const writer = stream.writable.getWriter();
  const [output] = await Promise.all([
    new Response(stream.readable).arrayBuffer(),
    writer.write(bytes),
    writer.close(),
  ]);
  return new Uint8Array(output);
}

/** `onBlock` sees the text as it goes by, and how many bytes there have been. */
export async function pack(
  pieces: Iterable<string>,
  onBlock?: (block: Uint8Array, textBytes: number) => Promise<void>,
): Promise<Packed> {
  const blocks: Uint8Array[] = [];
  let textBytes = 0;
  for (const block of blocksOf(pieces)) {
    textBytes += block.length;
    await onBlock?.(block, textBytes);
    blocks.push(await through(new CompressionStream("gzip"), block));
  }
  return { blocks, textBytes };
}

export function packJson(value: unknown): Promise<Packed> {
  return pack(jsonPieces(value));
}

export async function* unpack({ blocks }: Packed): AsyncGenerator<Uint8Array> {
  for (const block of blocks) yield await through(new DecompressionStream("gzip"), block);
}

async function unpackText(packed: Packed): Promise<string> {
  const bytes = new Uint8Array(packed.textBytes);
  let at = 0;
  for await (const block of unpack(packed)) {
    bytes.set(block, at);
    at += block.length;
  }
  return new TextDecoder().decode(bytes);
}

export async function unpackJson<Value>(packed: Packed): Promise<Value> {
  return JSON.parse(await unpackText(packed));
}

export function byteLengthOf(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(byteLengthOf(parts));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
