import { grown } from "../arrays.ts";

const DECAY = 0.95;

/** Variables by how much they took part in recent conflicts, the most active on top. */
export class ActivityHeap {
  size = 0;
  private activity = new Float64Array(0);
  private heap = new Int32Array(0);
  /** One more than a variable's place in the heap; 0 when it is not there. */
  private place = new Int32Array(0);
  private increment = 1;

  reserve(variables: number): void {
    this.activity = grown(this.activity, variables);
    this.heap = grown(this.heap, variables);
    this.place = grown(this.place, variables);
  }

  insert(variable: number): void {
    if (this.place[variable] === 0) this.lift(variable, this.size++);
  }

  bump(variable: number): void {
    this.activity[variable] += this.increment;
    if (this.place[variable] > 0) this.lift(variable, this.place[variable] - 1);
  }

  /** Makes all earlier bumps count for less. */
  decay(): void {
    this.increment /= DECAY;
    if (this.increment < 1e100) return;
    for (let variable = 0; variable < this.activity.length; variable++) this.activity[variable] *= 1e-100;
    this.increment *= 1e-100;
  }

  pop(): number {
    const { heap, activity, place } = this;
    const top = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      heap[at] = heap[child];
      place[heap[at]] = at + 1;
      at = child;
    }
    heap[at] = last;
    place[last] = at + 1;
    place[top] = 0;
    return top;
  }

  private lift(variable: number, start: number): void {
    const { heap, activity, place } = this;
    let at = start;
    while (at > 0 && activity[heap[(at - 1) >> 1]] < activity[variable]) {
      heap[at] = heap[(at - 1) >> 1];
      place[heap[at]] = at + 1;
      at = (at - 1) >> 1;
    }
    heap[at] = variable;
    place[variable] = at + 1;
  }
}
