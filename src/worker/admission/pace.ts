import { PINGS_A_SECOND } from "./gate.ts";

/** What a transfer must move in each second for which others wait for its room. */
export const LEAST_BYTES = 2 ** 15;

/** Tells a transfer that has stalled in the way of others. Alone, it may be as slow as its deadline allows. */
export class Pace {
  /** Ends the transfer. Absent while none is under way. */
  cutOff: (() => void) | undefined;
  private bytes = 0;
  private pings = 0;

  moved(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes >= LEAST_BYTES) [this.bytes, this.pings] = [0, 0];
  }

  readonly onWanted = (): void => {
    if (this.cutOff && ++this.pings >= PINGS_A_SECOND) this.cutOff();
  };
}
