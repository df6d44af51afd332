// How the requests and jobs of one isolate share its 128 MB. Bytes at rest, which are bodies and packed text,
// are counted as they are. Objects exist only during a turn: work goes from bytes to bytes. A request takes
// incoming room, then a turn, then outgoing room, and holds each until it has the next. So everything is
// counted, and since a download waits only for its caller, the gates cannot deadlock.

import { type Entrant, Gate, type Room } from "./gate.ts";

const MIB = 2 ** 20;

/** The most outgoing room that one answer gets. A larger one is sent during the turn to compute. */
export const LARGEST_DOWNLOAD = 6 * MIB;

const incoming = new Gate(18 * MIB, 16 * MIB);
const outgoing = new Gate(8 * MIB, LARGEST_DOWNLOAD);
/** The most that the two hold together. */
export const MOST_BYTES_AT_REST = incoming.mostHeld + outgoing.capacity;

const long = new Gate(1);
const quick = new Gate(1, 1, 512);

/** Room for bytes that wait for a turn: a body, what was read from it, or a stored entry. */
export function roomToReceive(bytes: number, entrant: Entrant): Promise<Room> {
  return incoming.enter(bytes, entrant);
}

/** Room to hold this many compressed bytes, and a block of their text, while the caller downloads them. */
export function roomToSend(packedBytes: number, entrant: Entrant): Promise<Room> {
  return outgoing.enter(packedBytes + Math.min(8 * packedBytes, MIB / 4), entrant);
}

/** The one turn for work that may take most of the memory, or many seconds, or HiGHS. */
export function turnToCompute(entrant?: Entrant): Promise<Disposable> {
  return long.enter(1, entrant);
}

export function isComputing(): boolean {
  return long.isHeld;
}

/** The one turn beside it, for work within `quickLimits` that ends in a moment. */
export function quickTurn(entrant: Entrant): Promise<Disposable> {
  return quick.enter(1, entrant);
}
