// The links that have been deleted lately. Each is remembered until its traces elsewhere are gone, and so that
// no request that was under way stores it again.

import { LONGEST_REQUEST_MS } from "./pointer.ts";

const DELETION = "deletion:";
const RETRY_MS = 10_000;

export interface Deletion {
  /** Of the link, and of its instance. */
  readonly id: string;
  readonly homeId: string;
  /** Tells this deletion from any other. A link that has expired has none, and stops no request. */
  readonly token?: string;
  readonly until: number;
  /** When its traces are next cleared. */
  readonly due: number;
}

export class Deletions {
  /** `clearTraces` says whether it has succeeded. */
  constructor(
    private readonly rows: SyncKvStorage,
    private readonly clearTraces: (deletion: Deletion) => Promise<boolean>,
  ) {}

  get all(): Deletion[] {
    return Array.from(this.rows.list<Deletion>({ prefix: DELETION }), ([, deletion]) => deletion);
  }

  of(id: string): Deletion | undefined {
    return this.rows.get<Deletion>(DELETION + id);
  }

  add(id: string, homeId: string, token?: string): void {
    const now = Date.now();
    const [until, due] = token === undefined ? [now, now] : [now + LONGEST_REQUEST_MS, now + RETRY_MS];
    this.put({ id, homeId, token, until, due });
  }

  put(deletion: Deletion): void {
    this.rows.put(DELETION + deletion.id, deletion);
  }

  /** Clears the traces until that succeeds, and once more before forgetting, for a write that outlived a restart. */
  async settle(id: string): Promise<void> {
    const deletion = this.of(id);
    if (deletion === undefined) return;
    const isCleared = await this.clearTraces(deletion);
    if (this.of(id)?.token !== deletion.token) return;
    const due = isCleared ? deletion.until : Date.now() + RETRY_MS;
    if (due > Date.now()) this.put({ ...deletion, due });
    else this.rows.delete(DELETION + id);
  }
}
