// The ids of instances, of links and of jobs, and delete keys.

import { jsonPieces } from "../packed/json-pieces.ts";
import { type Packed, pack } from "../packed/packed.ts";

/** The form of the ids of results and of jobs: 128 bits. */
export const ID_FORM = /^[0-9a-f]{32}$/;

export function hex(bytes: ArrayBuffer | Uint8Array): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** For jobs, and as a delete key. */
export function randomId(): string {
  return hex(crypto.getRandomValues(new Uint8Array(16)));
}

/** A key is random and long, so its hash needs neither salt nor stretching. */
export async function hashOfKey(key: string): Promise<string> {
  return hex(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key)));
}

/** The id of a line of text followed by a value's JSON, and the value packed. `holdToSize` may stop the work. */
export async function identify(
  firstLine: string,
  value: unknown,
  holdToSize?: (textBytes: number) => void,
): Promise<{ id: string; packed: Packed }> {
  const hash = new crypto.DigestStream("SHA-256");
  const writer = hash.getWriter();
  await writer.write(new TextEncoder().encode(`${firstLine}\n`));
  const packed = await pack(jsonPieces(value), (block, textBytes) => {
    holdToSize?.(textBytes);
    return writer.write(block);
  });
  await writer.close();
  return { id: hex(await hash.digest).slice(0, 32), packed };
}
