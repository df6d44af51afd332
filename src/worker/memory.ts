// How the requests and jobs of one isolate share its 128 MB. Each enters the gates in the order below,
// so none can hold a gate while it waits for an earlier one.

import { Gate } from "./gate.ts";

const MIB = 2 ** 20;

const workspace = new Gate(32 * MIB, 28 * MIB);
const engine = new Gate(1);
const transfer = new Gate(12 * MIB, 8 * MIB);

/** The densest text, such as `1 2` on each row, takes this many bytes of memory for each of its own. */
const READ_EXPANSION = 24;

/** Room to hold this much text as an instance, a plan or a result. */
export function roomToRead(textBytes: number): Promise<Disposable> {
  return workspace.enter(textBytes * READ_EXPANSION);
}

/**
 * The one turn to solve, verify or export. These can make much out of a small input, and the isolate has
 * one thread and one HiGHS, so running two at once would cost memory and gain nothing.
 */
export function turnToCompute(): Promise<Disposable> {
  return engine.enter();
}

/** Room to hold this many compressed bytes, and a block of their text, while the caller downloads them. */
export function roomToSend(packedBytes: number): Promise<Disposable> {
  return transfer.enter(packedBytes + Math.min(8 * packedBytes, MIB / 4));
}
