// A link whose id is not its instance's has a Durable Object of its own, which only names the result's. It is
// written before the link, and forgets itself when it has been left alone for a while and the link is not there.
// So a link always has its pointer, whichever write fails.

/** Longer than any request can last. */
export const LONGEST_REQUEST_MS = 600_000;

export interface Target {
  readonly id: string;
  readonly homeId: string;
}

export class Pointer {
  constructor(
    private readonly storage: DurableObjectStorage,
    private readonly hasLink: (target: Target) => Promise<boolean>,
  ) {}

  get target(): Target | undefined {
    return this.storage.kv.get<Target>("pointer");
  }

  async set({ id, homeId }: Target): Promise<void> {
    this.storage.kv.put("pointer", { id, homeId });
    await this.storage.setAlarm(Date.now() + LONGEST_REQUEST_MS);
  }

  /** For the alarm. */
  async review(target: Target): Promise<void> {
    const isNeeded = await this.hasLink(target).catch(() => undefined);
    if (isNeeded === undefined) return await this.set(target);
    const wasSetMeanwhile = ((await this.storage.getAlarm()) ?? 0) > Date.now();
    if (!isNeeded && !wasSetMeanwhile) await this.storage.deleteAll();
  }
}
