// The ids of results.

import type { Instance } from "../../problem/instance.ts";
import type { Method } from "../../problem/options.ts";
import { jsonPieces } from "../json-pieces.ts";
import { blocksOf } from "../packed.ts";

/** The form of the ids of results and of jobs: 128 bits. */
export const ID_FORM = /^[0-9a-f]{32}$/;

export function hex(bytes: ArrayBuffer | Uint8Array): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The id of a canonical instance under a method, and the instance's size as JSON. */
export async function identify(instance: Instance, method: Method): Promise<{ id: string; bytes: number }> {
  const hash = new crypto.DigestStream("SHA-256");
  const writer = hash.getWriter();
  await writer.write(new TextEncoder().encode(`${method}\n`));
  let bytes = 0;
  for (const block of blocksOf(jsonPieces(instance))) {
    bytes += block.length;
    await writer.write(block);
  }
  await writer.close();
  return { id: hex(await hash.digest).slice(0, 32), bytes };
}
