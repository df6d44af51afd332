/** Risks that differ by less than this share are taken for equal. */
const ROUNDING = 1e-12;

/**
 * The moves of least risk, best first. States of equal risk agree on every left end that is still open, so only
 * one of them is kept: the one with the least tie-breaker.
 */
export class Shortlist {
  readonly entries: Int32Array;
  length = 0;
  private readonly risks: Float64Array;
  private readonly tieBreakers: Float64Array;
  private width = 0;

  constructor(widest: number) {
    this.entries = new Int32Array(widest);
    this.risks = new Float64Array(widest);
    this.tieBreakers = new Float64Array(widest);
  }

  clear(width: number): void {
    this.length = 0;
    this.width = width;
  }

  offer(entry: number, risk: number, tieBreaker: number): void {
    const { entries, risks, tieBreakers } = this;
    let slot = this.length;
    while (slot > 0 && risks[slot - 1] > risk * (1 + ROUNDING)) slot--;
    if (slot > 0 && risks[slot - 1] >= risk * (1 - ROUNDING)) {
      if (tieBreaker >= tieBreakers[--slot]) return;
    } else {
      if (slot === this.width) return;
      this.length = Math.min(this.width, this.length + 1);
      for (let later = this.length - 1; later > slot; later--) {
        entries[later] = entries[later - 1];
        risks[later] = risks[later - 1];
        tieBreakers[later] = tieBreakers[later - 1];
      }
    }
    entries[slot] = entry;
    risks[slot] = risk;
    tieBreakers[slot] = tieBreaker;
  }
}
