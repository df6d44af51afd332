// Unpacking a little at a time. Deflate grows at most a thousandfold, so each step has a bounded size, and a
// file that claims to be small and is not is stopped long before it fills the memory.

import { Gunzip, Inflate } from "fflate";
import { InputError, SizeError } from "../../../problem/input-error.ts";

const STEP = 4096;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** The checksum of gzip and ZIP, which fflate leaves unchecked. It goes on from `before`. */
export function crc32(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++)
    crc = CRC_TABLE[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function tooMuchUnpacked(what: string, limit: number): SizeError {
  const fault = `The ${what} unpacks to more than the limit of ${limit} bytes`;
  return new SizeError(`${fault}. Keep only the rows and columns that are needed.`, { field: "unpacked" });
}

/** What a stream makes of some bytes, piece by piece. */
function* pieces(
  stream: Inflate | Gunzip,
  packed: Uint8Array,
  damaged: () => InputError,
): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  stream.ondata = (piece) => ready.push(piece);
  for (let start = 0; start < packed.length; start += STEP) {
    try {
      stream.push(packed.subarray(start, start + STEP), start + STEP >= packed.length);
    } catch {
      throw damaged();
    }
    yield* ready.splice(0);
  }
}

export function inflated(packed: Uint8Array, damaged: () => InputError): Iterable<Uint8Array> {
  return pieces(new Inflate(), packed, damaged);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks gzip, also of several members as bgzip writes it. A first pass measures, so nothing is held twice. */
export function gunzipped(packed: Uint8Array, limit: number): Uint8Array {
  const damaged = (): InputError =>
    new InputError(
      "The file is compressed with gzip, but damaged or cut short. Unpack it to see, or copy it again.",
    );
  let size = 0;
  for (const piece of pieces(new Gunzip(), packed, damaged)) {
    size += piece.length;
    if (size > limit) throw tooMuchUnpacked("file", limit);
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces(new Gunzip(), packed, damaged)) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  if (packed.length < 18) throw damaged();
  // The file ends with the checksum and the size of its last member.
  const trailer = new DataView(packed.buffer, packed.byteOffset + packed.length - 8, 8);
  const last = trailer.getUint32(4, true);
  if (last > size || crc32(bytes.subarray(size - last)) !== trailer.getUint32(0, true)) throw damaged();
  return bytes;
}
