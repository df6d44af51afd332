// The parts of a ZIP archive, from its central directory. Libraries either unpack a part whole or search for
// its end by signature, so only the unpacking is left to one.

import { InputError } from "../../../problem/input-error.ts";
import { notice } from "../../../words/notice.ts";
import { crc32, inflated } from "./inflate.ts";

export interface ZipPart {
  /** Its size when unpacked, as the archive states it. `pieces` never gives more. */
  readonly size: number;
  pieces(): Iterable<Uint8Array>;
}

const SIGNATURES = { end: 0x06054b50, locator64: 0x07064b50, entry: 0x02014b50 };
/** Stands for a number that is given in 64 bits elsewhere. */
const WIDE = 0xffffffff;
const MOST_PARTS = 20_000;

export function damaged(): InputError {
  return new InputError(notice("damagedZip"));
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

function partAt(bytes: Uint8Array, view: DataView, entry: number): ZipPart {
  const [method, crc] = [view.getUint16(entry + 10, true), view.getUint32(entry + 16, true)];
  let extra = entry + 46 + view.getUint16(entry + 28, true);
  const extraEnd = extra + view.getUint16(entry + 30, true);
  while (extra < extraEnd && view.getUint16(extra, true) !== 1) extra += 4 + view.getUint16(extra + 2, true);
  let wide = extra - 4;
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = view.getUint32(entry + offset, true);
    if (value !== WIDE || extra >= extraEnd) return value;
    wide += 8;
    return Number(view.getBigUint64(wide, true));
  });
  const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
  // No packer doubles what it is given. So a limit on the sizes of parts also limits the work of unpacking them.
  const packed = bytes.subarray(start, start + Math.min(packedSize, 2 * size + 1024));
  function* pieces(): Generator<Uint8Array> {
    let [count, sum] = [0, 0];
    for (const piece of method === 0 ? [packed] : inflated(packed, "raw", damaged)) {
      count += piece.length;
      if (count > size) throw damaged();
      sum = crc32(piece, sum);
      yield piece;
    }
    if (sum !== crc) throw damaged();
  }
  return { size, pieces };
}

/** The parts by their names in lower case. */
export function partsOfZip(bytes: Uint8Array): Map<string, ZipPart> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts = new Map<string, ZipPart>();
  try {
    let end = bytes.length - 22;
    while (view.getUint32(end, true) !== SIGNATURES.end) end--;
    let entry = view.getUint32(end + 16, true);
    if (entry === WIDE && view.getUint32(end - 20, true) === SIGNATURES.locator64)
      entry = Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));
    for (let count = 0; count < MOST_PARTS && view.getUint32(entry, true) === SIGNATURES.entry; count++) {
      const [name, extra, comment] = [28, 30, 32].map((offset) => view.getUint16(entry + offset, true));
      const path = new TextDecoder().decode(bytes.subarray(entry + 46, entry + 46 + name));
      parts.set(path.replaceAll("\\", "/").toLowerCase(), partAt(bytes, view, entry));
      entry += 46 + name + extra + comment;
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
  return parts;
}
