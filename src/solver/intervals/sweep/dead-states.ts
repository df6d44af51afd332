import { grown } from "../../arrays.ts";

/** The most words that the stored states may take. When they are used up, all states are forgotten. */
const WORD_LIMIT = 2 ** 21;

/**
 * States from which the sweep cannot reach the end. A state is a run of (last, second last) positions, one
 * pair for each colour. One with the same last positions and no earlier second last is dead as well.
 */
export class DeadStates {
  /** Words compared so far, as a measure of work. */
  compared = 0;
  private readonly width: number;
  /** Each record is: the next record of its bucket, its hash, its point, its positions. */
  private records: Int32Array;
  private end = 1;
  private buckets = new Int32Array(64);

  constructor(colours: number) {
    this.width = 2 * colours;
    this.records = new Int32Array(64 * (this.width + 3));
  }

  covers(point: number, positions: Int32Array, at: number): boolean {
    const { records, width } = this;
    const hash = this.hash(point, positions, at);
    for (let record = this.buckets[hash & (this.buckets.length - 1)]; record > 0; record = records[record]) {
      this.compared += 4;
      if (records[record + 1] !== hash || records[record + 2] !== point) continue;
      let word = 0;
      while (
        word < width &&
        positions[at + word] === records[record + 3 + word] &&
        positions[at + word + 1] >= records[record + 4 + word]
      ) {
        word += 2;
      }
      this.compared += word;
      if (word === width) return true;
    }
    return false;
  }

  add(point: number, positions: Int32Array, at: number): void {
    if (this.end + this.width + 3 > this.records.length) this.makeRoom();
    const { records, end } = this;
    records[end + 1] = this.hash(point, positions, at);
    records[end + 2] = point;
    for (let word = 0; word < this.width; word++) records[end + 3 + word] = positions[at + word];
    this.link(end);
    this.end += this.width + 3;
  }

  private hash(point: number, positions: Int32Array, at: number): number {
    let hash = Math.imul(point, 0x9e3779b1);
    for (let word = 0; word < this.width; word += 2) {
      hash = Math.imul(hash ^ positions[at + word], 0x85ebca6b);
      hash ^= hash >>> 15;
    }
    return hash;
  }

  private link(record: number): void {
    const bucket = this.records[record + 1] & (this.buckets.length - 1);
    this.records[record] = this.buckets[bucket];
    this.buckets[bucket] = record;
  }

  private makeRoom(): void {
    if (2 * this.records.length > WORD_LIMIT) {
      this.end = 1;
      this.buckets.fill(0);
      return;
    }
    this.records = grown(this.records, 2 * this.records.length);
    this.buckets = new Int32Array(2 * this.buckets.length);
    for (let record = 1; record < this.end; record += this.width + 3) this.link(record);
  }
}
