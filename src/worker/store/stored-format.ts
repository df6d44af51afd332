// Stored format 1, the same in KV and in the Durable Object. Every later version must open it, so it is
// never changed: add a format beside it. docs/deploy.md describes it.

import type { Method } from "../../problem/options.ts";
import type { Result } from "../../problem/result.ts";
import { joinBytes, type Packed } from "../packed.ts";
import { hex } from "./identity.ts";

const MAGIC = "cfcolour 1 ";
const CHECKSUM_END = MAGIC.length + 64;
const NEWLINE = 10;

/** What can be known of a stored result without unpacking it. */
export interface Summary extends Pick<Result, "status" | "colours" | "lowerBound"> {
  readonly id: string;
  readonly method: Method;
  /** The most effort that one request has spent on it. */
  readonly effort: number;
  /** Whether a job has improved on the method's own answer. */
  readonly improvedByJob: boolean;
  /** In milliseconds since 1970. Absent when it is kept for ever. */
  readonly expires?: number;
}

export interface Contents {
  readonly summary: Summary;
  /** A `Result` without `input`, as JSON. */
  readonly result: Packed;
  /** The canonical `Instance`, as JSON. */
  readonly instance: Packed;
}

export interface Entry extends Contents {
  readonly checksum: string;
  /** The whole entry as it is stored. */
  readonly bytes: Uint8Array;
}

/** Stored beside an entry, so that a reader can make room for it, or pass it over, without reading it. */
export interface Head extends Pick<Summary, "expires"> {
  readonly checksum: string;
  readonly packedBytes: number;
  readonly textBytes: number;
}

interface Section {
  readonly textBytes: number;
  readonly blockBytes: readonly number[];
}

type Header = Summary & { readonly result: Section; readonly instance: Section };

export function headOf({ checksum, bytes, result, instance, summary: { expires } }: Entry): Head {
  return { checksum, packedBytes: bytes.length, textBytes: result.textBytes + instance.textBytes, expires };
}

export function hasExpired({ expires }: Head): boolean {
  return expires !== undefined && expires <= Date.now();
}

async function checksumOf(bytes: Uint8Array): Promise<string> {
  return hex(await crypto.subtle.digest("SHA-256", bytes.subarray(CHECKSUM_END + 1)));
}

function sectionOf({ blocks, textBytes }: Packed): Section {
  return { textBytes, blockBytes: blocks.map((block) => block.length) };
}

function entryIn(bytes: Uint8Array, checksum: string): Entry {
  let at = bytes.indexOf(NEWLINE, CHECKSUM_END + 1) + 1;
  const header: Header = JSON.parse(new TextDecoder().decode(bytes.subarray(CHECKSUM_END + 1, at)));
  const { result, instance, ...summary } = header;
  const take = ({ textBytes, blockBytes }: Section): Packed => {
    const blocks = blockBytes.map((length) => {
      at += length;
      return bytes.subarray(at - length, at);
    });
    return { blocks, textBytes };
  };
  return { summary, result: take(result), instance: take(instance), checksum, bytes };
}

export async function encodeEntry({ summary, result, instance }: Contents): Promise<Entry> {
  const header: Header = { ...summary, result: sectionOf(result), instance: sectionOf(instance) };
  const encoder = new TextEncoder();
  const lines = encoder.encode(`${MAGIC.padEnd(CHECKSUM_END)}\n${JSON.stringify(header)}\n`);
  const bytes = joinBytes([lines, ...result.blocks, ...instance.blocks]);
  const checksum = await checksumOf(bytes);
  bytes.set(encoder.encode(checksum), MAGIC.length);
  return entryIn(bytes, checksum);
}

/** The entry in these bytes, or nothing if they are damaged or of an unknown format. */
export async function decodeEntry(bytes: Uint8Array): Promise<Entry | undefined> {
  const checksum = await checksumOf(bytes);
  const firstLine = new TextDecoder().decode(bytes.subarray(0, CHECKSUM_END + 1));
  return firstLine === `${MAGIC}${checksum}\n` ? entryIn(bytes, checksum) : undefined;
}
