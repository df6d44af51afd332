// A link is one sender's way to a stored result. Equal instances share the result, and nothing else: the title,
// the reading, the delete key and the expiry belong to the link.

import { type Packed, unpackJson } from "../packed/packed.ts";
import type { Contents } from "./stored-format.ts";

export interface Link {
  readonly id: string;
  /** The SHA-256 of its delete key. A link of stored format 1 has none. */
  readonly keyHash?: string;
  readonly title?: string;
  /** Its sender's `Reading`, as JSON. */
  readonly input?: Packed;
  /** In milliseconds since 1970. Absent when it is kept for ever. */
  readonly expires?: number;
  /** See `isBare`. */
  readonly isBare: boolean;
}

/** More than the reading of a JSON instance takes, if it has no warning and no option. */
const BARE_READING_BYTES = 200;

/** Whether a title and a reading say nothing but that the instance came as JSON. */
export async function isBare({ title, input }: Pick<Link, "title" | "input">): Promise<boolean> {
  if (title !== undefined || (input?.textBytes ?? 0) > BARE_READING_BYTES) return false;
  if (!input) return true;
  const { rows: _, ...reading } = await unpackJson<{ rows: number }>(input);
  return JSON.stringify(reading) === JSON.stringify({ format: "json", encoding: "utf-8", warnings: [] });
}

/** A result as one link shows it. */
export function shownBy(
  { id, title, expires, input }: Pick<Link, "id" | "title" | "expires" | "input">,
  { summary, result, instance }: Contents,
): Contents {
  return { summary: { ...summary, id, title, expires }, result, instance, input };
}
