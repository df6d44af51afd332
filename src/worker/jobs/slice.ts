import type { Instance } from "../../problem/instance/instance.ts";
import type { Result } from "../../problem/result.ts";
import { improvesOn } from "../../problem/status.ts";
import { type Progress, solveWith } from "../../solver/solve.ts";
import { turnToCompute } from "../admission/gates.ts";
import type { Env } from "../env.ts";
import { Busy, HungUp } from "../http/http-error.ts";
import { limitsOf } from "../limits.ts";
import { unpackJson } from "../packed/packed.ts";
import { withHighs } from "../solve/highs.ts";
import type { EntryRows } from "../store/entry-rows.ts";
import { merged } from "../store/merge.ts";
import { encodeEntry, headOf } from "../store/stored-format.ts";
import { unpackResult } from "../store/unpack-result.ts";

/** The effort that an interrupted slice is charged at least, for taking the result up. */
const LEAST_CHARGE = 0.02;

/** One go at a stored result with every engine. It gives way to any request that needs its turn. */
export class Slice {
  /** Present while it computes. */
  progress: Progress | undefined;
  private readonly interruption = new AbortController();
  private isAbandoned = false;

  constructor(
    private readonly env: Env,
    private readonly entry: EntryRows,
  ) {}

  /** Makes it end soon, and store what it has found. */
  interrupt(): void {
    this.interruption.abort();
  }

  /** Makes it end soon, and store nothing. */
  abandon(): void {
    this.isAbandoned = true;
    this.interrupt();
  }

  /** Spends up to `effort`, stores any gain, and returns the effort to charge. */
  async run(effort: number, round: number): Promise<number> {
    const { signal } = this.interruption;
    const entrant = { isBackground: true, signal, onWanted: () => this.interrupt() };
    using turn = await turnToCompute(entrant).catch((error) => {
      if (error instanceof Busy || error instanceof HungUp) return undefined;
      throw error;
    });
    const result = turn && (await this.resume(effort, round));
    if (!result) return 0;
    const spent = signal.aborted ? Math.max(this.progress?.effortSpent ?? 0, LEAST_CHARGE) : effort;
    while (!(await this.keep(result)));
    return Math.min(spent, effort);
  }

  private resume(effort: number, round: number): Promise<Result | undefined> {
    const onTurn = (progress: Progress): void => {
      this.progress = progress;
    };
    const options = {
      effort,
      signal: this.interruption.signal,
      onTurn,
      maxMembers: limitsOf(this.env).MAX_MEMBERS,
    };
    return withHighs(async (highs) => {
      const stored = await this.entry.open();
      if (stored === undefined) return undefined;
      const instance = await unpackJson<Instance>(stored.instance);
      const result = await unpackResult(stored.result);
      // It is not awaited, so that the stored bytes and the result's objects are free while it runs.
      return options.signal.aborted ? undefined : solveWith(highs, instance, options, { result, round });
    });
  }

  /** Stores any gain. False if a request has stored something meanwhile. */
  private async keep(result: Result): Promise<boolean> {
    const summary = this.entry.summary();
    if (!summary || !improvesOn(result, summary)) return true;
    const stored = await this.entry.open();
    if (stored === undefined) return true;
    const gain = await merged(result, stored, { ...stored.summary, improvedByJob: true });
    const entry = await encodeEntry({ ...stored, ...gain });
    if (this.isAbandoned) return true;
    if (this.entry.head()?.checksum !== stored.checksum) return false;
    this.entry.write(headOf(entry), entry.bytes);
    return true;
  }
}
