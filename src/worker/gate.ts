// A fair semaphore that the requests and Durable Objects of one isolate can share.
//
// While anyone waits, the gate knocks on each holder by resolving a promise of the holder's own. The runtime
// runs the answer inside the holder's request, which can then give way, and drops it if that request has been
// killed without running `finally`. So a holder needs no timer, which its own computing could starve, and
// one that never answers is known to be dead. Time is counted in knocks, since clocks can stand still.

import { Busy, HungUp } from "./problem.ts";

const KNOCK_MS = 125;
export const KNOCKS_A_SECOND = 1000 / KNOCK_MS;
const UNANSWERED_KNOCKS = 2 * KNOCKS_A_SECOND;
const PATIENCE_KNOCKS = 30 * KNOCKS_A_SECOND;
/** As a share of the heaviest weight. A holder cannot wait, so stalled holders must not use up all that it could get. */
const OVERDRAFT = 1 / 4;

export interface Visitor {
  /** Callers take turns, however many tickets each has drawn. */
  readonly caller?: string;
  /** Goes after everyone else, and asks nobody to give way. */
  readonly isBackground?: boolean;
  /** Ends the wait. */
  readonly signal?: AbortSignal;
  /** Called at each knock for as long as others wait for the room. */
  onWanted?(): void;
}

/** Held until it is disposed of. */
export interface Room extends Disposable {
  /** Changes the weight at once. It may overdraw the gate a little, and throws `Busy` past that. */
  resize(weight: number): void;
}

interface Ticket {
  readonly visitor: Visitor;
  /** The round in which it is served. Each caller has one ticket in a round. */
  readonly round: number;
  weight: number;
  hasOvertaken: boolean;
  unanswered: number;
  knock?(isWanted: boolean): void;
  readonly admit: () => void;
  readonly refuse: (reason: Error) => void;
}

function weightOf(tickets: Iterable<Ticket>): number {
  let sum = 0;
  for (const { weight } of tickets) sum += weight;
  return sum;
}

export class Gate {
  private readonly holding = new Set<Ticket>();
  private waiting: Ticket[] = [];
  private round = 0;
  private knocks = 0;

  /** A weight above `heaviest` counts as that much, so that it fits, with the rest of the room to spare. */
  constructor(
    private readonly capacity: number,
    private readonly heaviest: number = capacity,
    private readonly longestQueue: number = 64,
  ) {}

  get isHeld(): boolean {
    return this.holding.size > 0;
  }

  /** Waits for room. Throws `Busy` when the queue or the wait is too long, and `HungUp` at the signal. */
  async enter(weight = 1, visitor: Visitor = {}): Promise<Room> {
    if (visitor.signal?.aborted) throw new HungUp();
    let admit!: Ticket["admit"];
    let refuse!: Ticket["refuse"];
    const admission = new Promise<void>((resolve, reject) => {
      [admit, refuse] = [resolve, reject];
    });
    const ticket: Ticket = {
      visitor,
      round: this.roundFor(visitor),
      weight: Math.min(weight, this.heaviest),
      hasOvertaken: false,
      unanswered: 0,
      admit,
      refuse,
    };
    this.answerKnocks(ticket);
    this.waiting.splice(this.waiting.findLastIndex(({ round }) => round <= ticket.round) + 1, 0, ticket);
    this.admitWaiting();
    if (this.waiting.length > this.longestQueue) this.waiting.pop()?.refuse(new Busy());
    if (!this.holding.has(ticket)) await this.wait(ticket, admission);
    return { resize: (to) => this.resize(ticket, to), [Symbol.dispose]: () => this.leave(ticket) };
  }

  private roundFor({ caller, isBackground }: Visitor): number {
    if (isBackground) return Number.POSITIVE_INFINITY;
    const own = this.waiting.findLast(({ visitor }) => visitor.caller === caller && !visitor.isBackground);
    return Math.max(this.round, own?.round ?? 0) + 1;
  }

  private answerKnocks(ticket: Ticket): void {
    void new Promise<boolean>((resolve) => {
      ticket.knock = resolve;
    }).then((isWanted) => {
      ticket.unanswered = 0;
      this.answerKnocks(ticket);
      if (isWanted && this.holding.has(ticket)) ticket.visitor.onWanted?.();
    });
  }

  private async wait(ticket: Ticket, admission: Promise<void>): Promise<void> {
    const hangUp = (): void => ticket.refuse(new HungUp());
    let [waited, knocksSeen] = [0, this.knocks];
    const timer = setInterval(() => {
      // Only if nobody else has knocked since its last tick, so that many waiters knock no faster than one.
      if (knocksSeen === this.knocks) this.knock();
      knocksSeen = this.knocks;
      if (++waited > PATIENCE_KNOCKS) ticket.refuse(new Busy());
    }, KNOCK_MS);
    ticket.visitor.signal?.addEventListener("abort", hangUp);
    try {
      await admission;
    } catch (error) {
      this.leave(ticket);
      throw error;
    } finally {
      clearInterval(timer);
      ticket.visitor.signal?.removeEventListener("abort", hangUp);
    }
  }

  private knock(): void {
    this.knocks++;
    const isWanted = this.waiting.some(({ visitor }) => !visitor.isBackground);
    for (const holder of [...this.holding]) {
      if (holder.unanswered++ === 0) holder.knock?.(isWanted);
      else if (holder.unanswered > UNANSWERED_KNOCKS) this.leave(holder);
    }
  }

  private resize(ticket: Ticket, to: number): void {
    const more = Math.min(to, this.heaviest) - ticket.weight;
    if (more > 0 && weightOf(this.holding) + more > this.capacity + OVERDRAFT * this.heaviest)
      throw new Busy();
    ticket.weight += more;
    this.admitWaiting();
  }

  private leave(ticket: Ticket): void {
    this.holding.delete(ticket);
    this.waiting = this.waiting.filter((other) => other !== ticket);
    this.admitWaiting();
  }

  /** A ticket may overtake others only into room that they will not need, so none is passed over for ever. */
  private admitWaiting(): void {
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
      else if (!ticket.visitor.isBackground) this.round = Math.max(this.round, ticket.round);
      this.holding.add(ticket);
      ticket.admit();
      return false;
    });
  }
}
