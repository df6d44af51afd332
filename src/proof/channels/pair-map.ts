/** Mixes the bits of a number. */
export function scattered(value: number, seed: number): number {
  const bits = Math.imul(value ^ (value >>> 16) ^ seed, 0x7feb352d);
  const more = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return more ^ (more >>> 16);
}

/** A number of at least 0 for some unordered pairs of points. It is several times as quick as a `Map`. */
export class PairMap {
  size = 0;
  /** In the order in which they came: each pair's lesser point, its greater one, and its value. */
  private entries = new Int32Array(3 * 64);
  /** A hash table of the places just after those entries. It is at most a quarter full. */
  private slots = new Int32Array(4 * 64);

  /** −1 for a pair that it lacks. */
  get(one: number, other: number): number {
    const after = this.slots[this.slotOf(one, other)];
    return after === 0 ? -1 : this.entries[after - 1];
  }

  /** Leaves a pair that it has as it is. */
  add(one: number, other: number, value = 0): void {
    if (this.get(one, other) >= 0) return;
    if (3 * this.size === this.entries.length) this.grow();
    const after = 3 * ++this.size;
    this.entries.set([Math.min(one, other), Math.max(one, other), value], after - 3);
    this.slots[this.slotOf(one, other)] = after;
  }

  pairAt(index: number): Int32Array {
    return this.entries.subarray(3 * index, 3 * index + 2);
  }

  private slotOf(one: number, other: number): number {
    const { entries, slots } = this;
    const lesser = Math.min(one, other);
    const greater = one + other - lesser;
    const mask = slots.length - 1;
    let slot = scattered(Math.imul(lesser, 0x9e3779b1), greater) & mask;
    while (slots[slot] > 0 && (entries[slots[slot] - 3] !== lesser || entries[slots[slot] - 2] !== greater))
      slot = (slot + 1) & mask;
    return slot;
  }

  private grow(): void {
    const { entries } = this;
    this.entries = new Int32Array(2 * entries.length);
    this.entries.set(entries);
    this.slots = new Int32Array(2 * this.slots.length);
    for (let at = 0; at < entries.length; at += 3)
      this.slots[this.slotOf(entries[at], entries[at + 1])] = at + 3;
  }
}
