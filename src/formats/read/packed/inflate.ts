// Unpacking a piece at a time, so that a file which claims to be small and is not is stopped long before it
// fills the memory. zlib stops at the end of its stream, and its time is linear in what it reads.

import {
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
} from "pako";
import { InputError, SizeError } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";

const PIECE_BYTES = 2 ** 16;

/** zlib's `windowBits` for each wrapping. */
const WINDOW_BITS = { raw: -15, gzip: 31 };
/** A gzip member costs as much time as this much text, even when it is empty. bgzip's hold 64 KiB. */
const MEMBER_BYTES = 1024;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The checksum of a part of a ZIP archive. It goes on from `before`. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++)
    crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function tooMuchUnpacked(what: string, limit: number): SizeError {
  return new SizeError(notice("tooMuchUnpacked", { what, limit }), { field: "unpacked" });
}

/** What deflated bytes unpack to. gzip may have several members, as bgzip writes it, and each is checked. */
export function* inflated(
  packed: Uint8Array,
  wrapping: keyof typeof WINDOW_BITS,
  damaged: () => InputError,
  maxMembers = Infinity,
): Generator<Uint8Array> {
  const stream = Object.assign(new ZStream(), { input: packed, avail_in: packed.length });
  zlibInflateInit2(stream, WINDOW_BITS[wrapping]);
  for (let members = 1, hasEnded = false; !hasEnded; ) {
    Object.assign(stream, { output: new Uint8Array(PIECE_BYTES), next_out: 0, avail_out: PIECE_BYTES });
    while (stream.avail_out > 0 && !hasEnded) {
      const status = zlibInflate(stream, Z_NO_FLUSH);
      if (status === Z_OK) continue;
      if (status !== Z_STREAM_END) throw damaged();
      // Zeros after the last member are padding.
      hasEnded = wrapping === "raw" || packed.subarray(stream.next_in).every((byte) => byte === 0);
      if (!hasEnded && ++members > maxMembers) {
        throw new SizeError(notice("tooManyGzipMembers", { limit: maxMembers }), { field: "unpacked" });
      }
      zlibInflateReset(stream);
    }
    yield stream.output.subarray(0, stream.next_out);
  }
}

/** Pieces that have at most `size` bytes in all, joined. */
export function joined(pieces: Iterable<Uint8Array>, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes.subarray(0, filled);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** A first pass measures, so nothing is held twice. */
export function gunzipped(packed: Uint8Array, limit: number): Uint8Array {
  const damaged = (): InputError => new InputError(notice("damagedGzip"));
  let size = 0;
  for (const piece of inflated(packed, "gzip", damaged, Math.ceil(limit / MEMBER_BYTES) + 1)) {
    size += piece.length;
    if (size > limit) throw tooMuchUnpacked("file", limit);
  }
  return joined(inflated(packed, "gzip", damaged), size);
}
