// Long work in slices, between which the page answers its reader.

const SLICE_MILLISECONDS = 25;
const ITEMS_PER_STEP = 256;

/** Work that yields wherever it may pause. */
export type Steps<Result = void> = Generator<void, Result>;

/** Calls `work` with each index below `count`. */
export function* inSteps(count: number, work: (index: number) => void): Steps {
  for (let index = 0; index < count; index++) {
    work(index);
    if (index % ITEMS_PER_STEP === ITEMS_PER_STEP - 1) yield;
  }
}

/** Runs one piece of work at a time. */
export class Slices {
  private steps: Steps | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Drops any earlier work. The first slice runs at once, so short work is done on return. */
  start(steps?: Steps): void {
    this.steps = steps;
    this.run(SLICE_MILLISECONDS);
  }

  finish(): void {
    this.run(Infinity);
  }

  private run(milliseconds: number): void {
    clearTimeout(this.timer);
    const end = performance.now() + milliseconds;
    while (this.steps && performance.now() < end) if (this.steps.next().done) this.steps = undefined;
    if (this.steps) this.timer = setTimeout(() => this.run(SLICE_MILLISECONDS));
  }
}
