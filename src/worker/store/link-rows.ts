// The links to one result, in the rows of its Durable Object.

import type { Link } from "./link.ts";
import { hasExpired, type Section, sectionOf } from "./stored-format.ts";

/** A link without the blocks of its reading, which have rows of their own. */
export type LinkRow = Omit<Link, "input"> & { readonly input?: Section };

const [LINK, EXPIRY] = ["link:", "expiry:"];

const blockKey = (id: string, block: number): string => `input:${id}:${block}`;
/** These keys sort by time, so the next link to expire is found without reading the others. */
const expiryKey = (id: string, expires: number): string =>
  `${EXPIRY}${String(expires).padStart(16, "0")}:${id}`;

export class LinkRows {
  constructor(private readonly rows: SyncKvStorage) {}

  get isEmpty(): boolean {
    return this.first(LINK) === undefined;
  }

  /** The link that expires first, whether or not its time has come. */
  get nextToExpire(): LinkRow | undefined {
    const id = this.first<string>(EXPIRY);
    return id === undefined ? undefined : this.rows.get<LinkRow>(LINK + id);
  }

  /** Nothing for a link that has expired. */
  row(id: string): LinkRow | undefined {
    const row = this.rows.get<LinkRow>(LINK + id);
    return row && hasExpired(row) ? undefined : row;
  }

  read(id: string): Link | undefined {
    const row = this.row(id);
    const blocks = row?.input?.blockBytes.map((_, block) => this.rows.get(blockKey(id, block)) as Uint8Array);
    return row && { ...row, input: row.input && blocks && { textBytes: row.input.textBytes, blocks } };
  }

  write(link: Link): void {
    const { id, input, expires } = link;
    this.erase(id);
    this.rows.put<LinkRow>(LINK + id, { ...link, input: input && sectionOf(input) });
    // A view would be stored with the whole buffer behind it.
    for (const [block, bytes] of input?.blocks.entries() ?? [])
      this.rows.put(blockKey(id, block), bytes.slice());
    if (expires !== undefined) this.rows.put(expiryKey(id, expires), id);
  }

  erase(id: string): void {
    const row = this.rows.get<LinkRow>(LINK + id);
    for (const block of row?.input?.blockBytes.keys() ?? []) this.rows.delete(blockKey(id, block));
    if (row?.expires !== undefined) this.rows.delete(expiryKey(id, row.expires));
    this.rows.delete(LINK + id);
  }

  private first<Value>(prefix: string): Value | undefined {
    return [...this.rows.list<Value>({ prefix, limit: 1 })][0]?.[1];
  }
}
