// Sets in the order in which they first came, each once. A hash finds the candidates, and their members decide.

export class DistinctSets {
  readonly sets: number[][] = [];
  /** Open addressing. Each slot holds a set's index plus 1, or 0. */
  private slots = new Int32Array(1024);

  /** The slot that holds the first `size` of `members`, or else the empty one where they belong. */
  private slotOf(members: readonly number[], size: number): number {
    let hash = size;
    for (let index = 0; index < size; index++) {
      hash = Math.imul(hash ^ members[index], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (const mask = this.slots.length - 1; ; hash++) {
      if (this.slots[hash & mask] === 0) return hash & mask;
      const other = this.sets[this.slots[hash & mask] - 1];
      if (other.length !== size) continue;
      let same = 0;
      while (same < size && other[same] === members[same]) same++;
      if (same === size) return hash & mask;
    }
  }

  /** Keeps a copy of the first `size` of `members`, which are in order, and says whether they were new. */
  add(members: readonly number[], size: number): boolean {
    const slot = this.slotOf(members, size);
    if (this.slots[slot] !== 0) return false;
    this.slots[slot] = this.sets.push(members.slice(0, size));
    if (2 * this.sets.length > this.slots.length) {
      this.slots = new Int32Array(2 * this.slots.length);
      for (const [index, set] of this.sets.entries()) this.slots[this.slotOf(set, set.length)] = index + 1;
    }
    return true;
  }
}
