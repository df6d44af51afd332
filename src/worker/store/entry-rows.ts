// One entry in the rows of its Durable Object.

import { joinBytes } from "../packed/packed.ts";
import { type Entry, type Head, openEntry, type Summary, summaryIn } from "./stored-format.ts";

/** A row holds at most 2 MB. */
const CHUNK_BYTES = 2 ** 20;

function* chunkKeys(bytes: number): Generator<[key: string, from: number]> {
  for (let index = 0; index * CHUNK_BYTES < bytes; index++) yield [`chunk:${index}`, index * CHUNK_BYTES];
}

export class EntryRows {
  private known: { checksum: string; summary: Summary } | undefined;

  constructor(private readonly storage: DurableObjectStorage) {}

  head(): Head | undefined {
    return this.storage.kv.get<Head>("head");
  }

  bytes(): Uint8Array | undefined {
    const head = this.head();
    return head && joinBytes([...chunkKeys(head.packedBytes)].map(([key]) => this.chunk(key)));
  }

  async open(): Promise<Entry | undefined> {
    const bytes = this.bytes();
    return bytes && openEntry(bytes);
  }

  summary(): Summary | undefined {
    const checksum = this.head()?.checksum;
    if (checksum === undefined) return undefined;
    if (this.known?.checksum !== checksum)
      this.known = { checksum, summary: summaryIn(this.chunk("chunk:0")) };
    return this.known.summary;
  }

  write(head: Head, bytes: Uint8Array): void {
    this.storage.transactionSync(() => {
      this.erase();
      for (const [key, from] of chunkKeys(bytes.length))
        this.storage.kv.put(key, bytes.slice(from, from + CHUNK_BYTES));
      this.storage.kv.put("head", head);
    });
  }

  erase(): void {
    const { kv } = this.storage;
    for (const [key] of chunkKeys(kv.get<Head>("head")?.packedBytes ?? 0)) kv.delete(key);
    kv.delete("head");
    this.known = undefined;
  }

  private chunk(key: string): Uint8Array {
    return this.storage.kv.get(key) as Uint8Array;
  }
}
