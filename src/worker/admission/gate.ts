// A fair semaphore that the requests and Durable Objects of one isolate can share.
//
// While anyone waits, the gate pings each holder by resolving a promise of the holder's own. The runtime
// runs the answer inside the holder's request, which can then give way, and drops it if that request has been
// killed without running `finally`. So a holder needs no timer, which its own computing could starve, and
// one that never answers is known to be dead. Time is counted in pings, since clocks can stand still.

import { Busy, HungUp } from "../http/http-error.ts";

const PING_MS = 125;
export const PINGS_A_SECOND = 1000 / PING_MS;
const UNANSWERED_PINGS = 2 * PINGS_A_SECOND;
const PATIENCE_PINGS = 30 * PINGS_A_SECOND;
/** As a share of the heaviest weight. A holder cannot wait, so stalled holders must not use up all that it could get. */
const OVERDRAFT = 1 / 16;

export interface Entrant {
  /** Callers take turns, however many tickets each has drawn. */
  readonly caller?: string;
  /** Goes after everyone else, and asks nobody to give way. */
  readonly isBackground?: boolean;
  /** Ends the wait. */
  readonly signal?: AbortSignal;
  /** Called at each ping for as long as others wait for the room. */
  onWanted?(): void;
}

/** Held until it is disposed of. */
export interface Room extends Disposable {
  /** Changes the weight at once. It may overdraw the gate a little, and throws `Busy` past that. */
  resize(weight: number): void;
  /**
   * Takes more weight on the way to `goal`. Nothing is set aside for the rest, but it waits until all of that
   * would fit, so that the holder which grew last can always finish. Throws as `enter` does.
   */
  grow(weight: number, goal: number): Promise<void>;
}

interface Ticket {
  readonly entrant: Entrant;
  /** The round in which it is served. Each caller has one ticket in a round. */
  readonly round: number;
  weight: number;
  hasOvertaken: boolean;
  unanswered: number;
  ping?(isWanted: boolean): void;
  /** Both end its present wait. */
  admit?(): void;
  refuse?(reason: Error): void;
}

function weightOf(tickets: Iterable<Ticket>): number {
  let sum = 0;
  for (const { weight } of tickets) sum += weight;
  return sum;
}

export class Gate {
  private readonly holding = new Set<Ticket>();
  private waiting: Ticket[] = [];
  /** Holders that wait for more room. They keep nobody else waiting. */
  private readonly growing = new Map<Ticket, { weight: number; goal: number }>();
  private round = 0;
  private pings = 0;

  /** A weight above `heaviest` counts as that much, so that it fits, with the rest of the room to spare. */
  constructor(
    readonly capacity: number,
    private readonly heaviest: number = capacity,
    private readonly longestQueue: number = 64,
  ) {}

  /** With the overdraft of holders that are resized. */
  get mostHeld(): number {
    return this.capacity + OVERDRAFT * this.heaviest;
  }

  get isHeld(): boolean {
    return this.holding.size > 0;
  }

  /** Waits for room. Throws `Busy` when the queue or the wait is too long, and `HungUp` at the signal. */
  async enter(weight = 1, entrant: Entrant = {}): Promise<Room> {
    if (entrant.signal?.aborted) throw new HungUp();
    const ticket: Ticket = {
      entrant,
      round: this.roundFor(entrant),
      weight: Math.min(weight, this.heaviest),
      hasOvertaken: false,
      unanswered: 0,
    };
    this.answerPings(ticket);
    this.waiting.splice(this.waiting.findLastIndex(({ round }) => round <= ticket.round) + 1, 0, ticket);
    await this.wait(ticket);
    return {
      resize: (to) => this.resize(ticket, to),
      grow: (to, goal) => this.grow(ticket, to, goal),
      [Symbol.dispose]: () => this.leave(ticket),
    };
  }

  private roundFor({ caller, isBackground }: Entrant): number {
    if (isBackground) return Number.POSITIVE_INFINITY;
    const own = this.waiting.findLast(({ entrant }) => entrant.caller === caller && !entrant.isBackground);
    return Math.max(this.round, own?.round ?? 0) + 1;
  }

  private answerPings(ticket: Ticket): void {
    void new Promise<boolean>((resolve) => {
      ticket.ping = resolve;
    }).then((isWanted) => {
      ticket.unanswered = 0;
      this.answerPings(ticket);
      if (isWanted && this.holding.has(ticket)) ticket.entrant.onWanted?.();
    });
  }

  private async wait(ticket: Ticket): Promise<void> {
    const admission = new Promise<void>((admit, refuse) => Object.assign(ticket, { admit, refuse }));
    this.admitWaiting();
    if (this.waiting.length > this.longestQueue) this.waiting.pop()?.refuse?.(new Busy());
    if (this.holding.has(ticket) && !this.growing.has(ticket)) return;
    const hangUp = (): void => ticket.refuse?.(new HungUp());
    let [waited, pingsSeen] = [0, this.pings];
    const timer = setInterval(() => {
      // Only if nobody else has pinged since its last tick, so that many waiters ping no faster than one.
      if (pingsSeen === this.pings) this.ping();
      pingsSeen = this.pings;
      if (++waited > PATIENCE_PINGS) ticket.refuse?.(new Busy());
    }, PING_MS);
    ticket.entrant.signal?.addEventListener("abort", hangUp);
    try {
      await admission;
    } catch (error) {
      this.leave(ticket);
      throw error;
    } finally {
      clearInterval(timer);
      ticket.entrant.signal?.removeEventListener("abort", hangUp);
    }
  }

  private ping(): void {
    this.pings++;
    const isWanted = this.growing.size > 0 || this.waiting.some(({ entrant }) => !entrant.isBackground);
    for (const holder of [...this.holding]) {
      if (holder.unanswered++ === 0) holder.ping?.(isWanted);
      else if (holder.unanswered > UNANSWERED_PINGS) this.leave(holder);
    }
  }

  private resize(ticket: Ticket, to: number): void {
    const more = Math.min(to, this.heaviest) - ticket.weight;
    if (more > 0 && weightOf(this.holding) + more > this.mostHeld) throw new Busy();
    ticket.weight += more;
    this.admitWaiting();
  }

  private grow(ticket: Ticket, weight: number, goal: number): Promise<void> {
    this.growing.set(ticket, {
      weight: Math.min(weight, this.heaviest),
      goal: Math.min(goal, this.heaviest),
    });
    return this.wait(ticket);
  }

  private leave(ticket: Ticket): void {
    this.growing.delete(ticket);
    this.holding.delete(ticket);
    this.waiting = this.waiting.filter((other) => other !== ticket);
    this.admitWaiting();
  }

  /** Holders that did not know their goals can fill the gate between them. Then the lightest has to go. */
  private admitGrowing(): void {
    let free = this.capacity - weightOf(this.holding);
    for (const [ticket, { weight, goal }] of this.growing) {
      if (goal - ticket.weight > free) continue;
      free -= weight - ticket.weight;
      ticket.weight = weight;
      this.growing.delete(ticket);
      ticket.admit?.();
    }
    if (this.growing.size < this.holding.size) return;
    const [lightest] = [...this.holding]
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => a.weight - b.weight);
    lightest?.refuse?.(new Busy());
  }

  /** A ticket may overtake others only into room that they will not need, so none is passed over for ever. */
  private admitWaiting(): void {
    this.admitGrowing();
    let free = this.capacity - weightOf(this.holding);
    let spare = this.capacity - weightOf([...this.holding].filter(({ hasOvertaken }) => hasOvertaken));
    let heaviestAhead = 0;
    this.waiting = this.waiting.filter((ticket) => {
      if (ticket.weight > Math.min(free, spare - heaviestAhead)) {
        heaviestAhead = Math.max(heaviestAhead, ticket.weight);
        return true;
      }
      ticket.hasOvertaken = heaviestAhead > 0;
      free -= ticket.weight;
      if (ticket.hasOvertaken) spare -= ticket.weight;
      else if (!ticket.entrant.isBackground) this.round = Math.max(this.round, ticket.round);
      this.holding.add(ticket);
      ticket.admit?.();
      return false;
    });
  }
}
