// A semaphore that the requests of one isolate can share.
//
// When a caller hangs up or passes the CPU limit, the runtime drops its request without running `finally`.
// So each ticket beats on a timer of its own request, which dies with it, and a ticket that falls silent
// is taken back. Time is counted in beats, since clocks stand still during computation.

import { Busy } from "./problem.ts";

const BEAT_MS = 250;
const SILENT_BEATS = 12;
const PATIENCE_BEATS = 120;
const MAX_WAITING = 64;

interface Ticket {
  readonly weight: number;
  readonly admit: () => void;
  lastBeat: number;
}

export class Gate {
  private readonly holding = new Set<Ticket>();
  private readonly waiting = new Set<Ticket>();
  private beat = 0;

  /** A weight above `heaviest` counts as that much, so that it fits, with the rest of the room to spare. */
  constructor(
    private readonly capacity: number,
    private readonly heaviest: number = capacity,
  ) {}

  /** Waits for room, and holds it until disposed of. Throws `Busy` when the queue or the wait is too long. */
  enter(weight = 1): Promise<Disposable> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearInterval(timer);
        this.holding.delete(ticket);
        this.waiting.delete(ticket);
        this.admitWaiting();
      };
      const giveUp = (): void => {
        leave();
        reject(new Busy());
      };
      const ticket: Ticket = {
        weight: Math.min(weight, this.heaviest),
        admit: () => resolve({ [Symbol.dispose]: leave }),
        lastBeat: this.beat,
      };
      let waited = 0;
      const timer = setInterval(() => {
        this.hear(ticket);
        if (!this.holding.has(ticket) && ++waited > PATIENCE_BEATS) giveUp();
      }, BEAT_MS);
      this.waiting.add(ticket);
      this.admitWaiting();
      if (this.waiting.size > MAX_WAITING) giveUp();
    });
  }

  /** The shared count moves on when a ticket beats twice in it, so it keeps the pace of one timer. */
  private hear(ticket: Ticket): void {
    const isNewBeat = ticket.lastBeat === this.beat;
    if (isNewBeat) this.beat++;
    ticket.lastBeat = this.beat;
    if (!isNewBeat) return;
    for (const tickets of [this.holding, this.waiting]) {
      for (const other of tickets) if (this.beat - other.lastBeat > SILENT_BEATS) tickets.delete(other);
    }
    this.admitWaiting();
  }

  private admitWaiting(): void {
    let free = this.capacity;
    for (const { weight } of this.holding) free -= weight;
    for (const ticket of this.waiting) {
      if (ticket.weight > free) continue;
      free -= ticket.weight;
      this.waiting.delete(ticket);
      this.holding.add(ticket);
      ticket.admit();
    }
  }
}
