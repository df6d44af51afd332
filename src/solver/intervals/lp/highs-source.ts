import type { Highs } from "highs";

/** Starts a HiGHS instance. How differs between Node and a Worker, so the solver is handed this. */
export type LoadHighs = () => Promise<Highs>;

/** One HiGHS instance, started when first wanted and replaced after it fails. */
export class HighsSource {
  private readonly load: LoadHighs;
  private current: Promise<Highs> | undefined;

  constructor(load: LoadHighs) {
    this.load = load;
  }

  /** Runs `work` on the instance. If it throws, the instance is dropped and the answer is `undefined`. */
  async attempt<Value>(work: (highs: Highs) => Promise<Value>): Promise<Value | undefined> {
    this.current ??= this.load();
    const instance = this.current;
    try {
      return await work(await instance);
    } catch {
      if (this.current === instance) this.current = undefined;
      return undefined;
    }
  }
}
