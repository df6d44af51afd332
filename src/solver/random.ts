/** Xorshift: fast, seeded, and the same on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) | 1;
    for (let warm = 0; warm < 4; warm++) this.below(1);
  }

  /** A whole number from 0 to `bound` − 1, for a bound of at most 2^30. */
  below(bound: number): number {
    let state = this.state;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state = state;
    return (state >>> 2) % bound;
  }

  /** A whole number from `from` up to, not including, `after`. */
  between(from: number, after: number): number {
    return from + this.below(after - from);
  }
}
