// The stored formats, the same in KV and in the Durable Object. Every later version must open them, so one is
// never changed: add a format beside it. Each only adds to the one before. docs/deploy.md describes them.

import type { Method } from "../../problem/options.ts";
import type { ResultFacts } from "../../problem/reading-after.ts";
import type { Result } from "../../problem/result.ts";
import type { Figures } from "../../problem/status.ts";
import { joinBytes, type Packed } from "../packed/packed.ts";
import { hex } from "./identity.ts";

const MAGIC = "cfcolour 2 ";
const KNOWN_MAGIC = ["cfcolour 1 ", MAGIC];
const CHECKSUM_END = MAGIC.length + 64;
const NEWLINE = 10;

/** What can be known of a stored result without unpacking it. */
export interface Summary extends Figures, Pick<Result, "status">, ResultFacts {
  /** Of its link. The entry that links share has its instance's id, and no `expires`, `title` or `input`. */
  readonly id: string;
  readonly method: Method;
  /** The most effort that one request has spent on it. */
  readonly effort: number;
  /** Whether a job has improved on the method's own answer. */
  readonly improvedByJob: boolean;
  /** In milliseconds since 1970. Absent when it is kept for ever. */
  readonly expires?: number;
  readonly title?: string;
}

export interface Contents {
  readonly summary: Summary;
  /** A `Result` without `input`, as JSON. */
  readonly result: Packed;
  /** The canonical `Instance`, as JSON. */
  readonly instance: Packed;
  /** The `Reading` of its link's sender, as JSON. */
  readonly input?: Packed;
}

export interface Entry extends Contents {
  readonly checksum: string;
  /** The whole entry as it is stored. */
  readonly bytes: Uint8Array;
}

/** Stored beside an entry, so that a reader can make room for it, or pass it over, without reading it. */
export interface Head extends Pick<Summary, "expires"> {
  /** Of the entry that links share. */
  readonly checksum: string;
  readonly packedBytes: number;
  readonly textBytes: number;
}

export interface Section {
  readonly textBytes: number;
  readonly blockBytes: readonly number[];
}

type Header = Summary & { readonly result: Section; readonly instance: Section; readonly input?: Section };

export function headOf({ checksum, bytes, result, instance, input, summary: { expires } }: Entry): Head {
  const textBytes = result.textBytes + instance.textBytes + (input?.textBytes ?? 0);
  return { checksum, packedBytes: bytes.length, textBytes, expires };
}

export function hasExpired({ expires }: Pick<Summary, "expires">): boolean {
  return expires !== undefined && expires <= Date.now();
}

async function checksumOf(bytes: Uint8Array): Promise<string> {
  return hex(await crypto.subtle.digest("SHA-256", bytes.subarray(CHECKSUM_END + 1)));
}

export function sectionOf({ blocks, textBytes }: Packed): Section {
  return { textBytes, blockBytes: blocks.map((block) => block.length) };
}

/** The header, and where the blocks begin. */
function headerIn(bytes: Uint8Array): [header: Header, end: number] {
  const end = bytes.indexOf(NEWLINE, CHECKSUM_END + 1) + 1;
  return [JSON.parse(new TextDecoder().decode(bytes.subarray(CHECKSUM_END + 1, end))), end];
}

/** From the first part of an entry that is known to be sound. */
export function summaryIn(start: Uint8Array): Summary {
  return headerIn(start)[0];
}

function entryIn(bytes: Uint8Array, checksum: string): Entry {
  let [{ result, instance, input, ...summary }, at] = headerIn(bytes);
  const take = ({ textBytes, blockBytes }: Section): Packed => {
    const blocks = blockBytes.map((length) => {
      at += length;
      return bytes.subarray(at - length, at);
    });
    return { blocks, textBytes };
  };
  return {
    summary,
    result: take(result),
    instance: take(instance),
    input: input && take(input),
    checksum,
    bytes,
  };
}

export async function encodeEntry({ summary, result, instance, input }: Contents): Promise<Entry> {
  const header: Header = {
    ...summary,
    result: sectionOf(result),
    instance: sectionOf(instance),
    input: input && sectionOf(input),
  };
  const encoder = new TextEncoder();
  const lines = encoder.encode(`${MAGIC.padEnd(CHECKSUM_END)}\n${JSON.stringify(header)}\n`);
  const bytes = joinBytes([lines, ...result.blocks, ...instance.blocks, ...(input?.blocks ?? [])]);
  const checksum = await checksumOf(bytes);
  bytes.set(encoder.encode(checksum), MAGIC.length);
  return entryIn(bytes, checksum);
}

/** The entry in these bytes, or nothing if they are damaged or of an unknown format. */
export async function decodeEntry(bytes: Uint8Array): Promise<Entry | undefined> {
  const checksum = await checksumOf(bytes);
  const firstLine = new TextDecoder().decode(bytes.subarray(0, CHECKSUM_END + 1));
  return KNOWN_MAGIC.some((magic) => firstLine === `${magic}${checksum}\n`)
    ? entryIn(bytes, checksum)
    : undefined;
}

/** The entry in a Durable Object. No other copy stands behind that. */
export async function openEntry(bytes: Uint8Array): Promise<Entry> {
  const entry = await decodeEntry(bytes);
  if (!entry) throw new Error("A stored result is damaged, or of a later format.");
  return entry;
}
