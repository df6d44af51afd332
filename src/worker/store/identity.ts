// What makes two requests the same. Ids come from this text, so a change to it empties the cache.

import { type Instance, type Interval, type Line, linesOf } from "../../problem/instance.ts";
import type { Method } from "../../problem/options.ts";
import { jsonPieces } from "../json-pieces.ts";
import { blocksOf } from "../packed.ts";

/** The form of the ids of results and of jobs: 128 bits. */
export const ID_FORM = /^[0-9a-f]{32}$/;

export function hex(bytes: ArrayBuffer | Uint8Array): string {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function canonicalLine({ name, intervals, masts }: Line): Line {
  const order = (a: Interval, b: Interval): number => a[0] - b[0] || a[1] - b[1];
  return {
    name,
    intervals: intervals.toSorted(order).filter((one, at, all) => at === 0 || order(one, all[at - 1]) !== 0),
    masts: masts?.map((mast) =>
      mast.name === undefined ? mast : { name: mast.name, position: mast.position },
    ),
  };
}

/** A valid instance with its intervals sorted and distinct, its fields in one order, and no `input`. */
export function canonical(instance: Instance, k: number): Instance {
  const lines = linesOf(instance).map(canonicalLine);
  if (lines.length !== 1 || lines[0].name !== undefined) return { k, points: instance.points, lines };
  return { k, points: instance.points, intervals: lines[0].intervals, masts: lines[0].masts };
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
