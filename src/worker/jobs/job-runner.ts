// The jobs on one result, in its Durable Object. They share its slices, one to an alarm, so several jobs cost
// what one does. A meter counts the effort of all slices, and a job is a stretch of the meter's readings.

import type { Result } from "../../problem/result.ts";
import type { Progress } from "../../solver/solve.ts";
import type { Env } from "../env.ts";
import { limitsOf } from "../limits.ts";
import { logEvent, logFault } from "../log.ts";
import type { EntryRows } from "../store/entry-rows.ts";
import { Slice } from "./slice.ts";

/** Slices start at this share of the longest and grow, so that easy gains show early. */
const FIRST_SLICE = 1 / 8;
/** The wait after a slice that did not end doubles from this, so the attempts outlast four minutes. */
const RETRY_MS = 2000;
const MAX_ATTEMPTS = 7;

export interface Enrolment extends Pick<Report, "effortSpent" | "effortLimit"> {
  /** The id of the link that it was started on. */
  readonly resultId: string;
}

export interface Report extends Pick<Result, "changes" | "unserved"> {
  readonly effortSpent: number;
  readonly effortLimit: number;
  readonly state: "running" | "done" | "cancelled" | "failed";
  /** The bounds that are stored, so the link always shows them or better. */
  readonly colours: number;
  readonly lowerBound: number;
  /** What the present slice has reached, and not yet stored. */
  readonly progress?: Progress;
  readonly endedAt?: number;
}

interface Member {
  /** Absent before stored format 3, when a link had its instance's id. */
  readonly resultId?: string;
  /** The meter's reading at its start. */
  readonly from: number;
  readonly effortLimit: number;
  readonly isCancelled?: true;
}

interface Meter {
  readonly spent: number;
  /** Starts of the next slice. Counted beforehand, since a slice that is killed records nothing. */
  readonly attempts: number;
  readonly due: number;
}

const [RUNNING, ENDED] = ["running:", "ended:"];

function spentBy({ from, effortLimit }: Member, reading: number): number {
  const spent = Number((reading - from).toFixed(9));
  return spent > effortLimit - 1e-8 ? effortLimit : Math.max(0, spent);
}

export class JobRunner {
  private slice: Slice | undefined;
  private working: Promise<void> | undefined;

  constructor(
    private readonly env: Env,
    private readonly rows: SyncKvStorage,
    private readonly entry: EntryRows,
    private readonly schedule: () => Promise<void>,
  ) {}

  countOn(resultId: string): number {
    return this.runningOn(resultId).length;
  }

  /** When the next slice should start. */
  get due(): number | undefined {
    return this.size > 0 ? this.meter.due : undefined;
  }

  enrol(id: string, { resultId, effortSpent, effortLimit }: Enrolment): void {
    if (this.report(id)) return;
    if (this.size === 0) this.setMeter({ attempts: 0, due: Date.now() });
    const from = this.meter.spent + (this.slice?.progress?.effortSpent ?? 0) - effortSpent;
    this.rows.put<Member>(RUNNING + id, { resultId, from, effortLimit });
  }

  report(id: string): Report | undefined {
    const [member, summary] = [this.rows.get<Member>(RUNNING + id), this.entry.summary()];
    if (!member || !summary) return this.rows.get<Report>(ENDED + id);
    const [{ colours, lowerBound, changes, unserved }, { spent }, live] = [
      summary,
      this.meter,
      this.slice?.progress,
    ];
    const progress = live && {
      colours: unserved || summary.minimise ? live.colours : Math.min(colours, live.colours),
      lowerBound: Math.max(lowerBound, live.lowerBound),
      effortSpent: spentBy(member, spent + live.effortSpent),
    };
    const effortSpent = spentBy(member, spent);
    return {
      state: "running",
      colours,
      lowerBound,
      changes,
      unserved,
      effortSpent,
      effortLimit: member.effortLimit,
      progress,
    };
  }

  /** Returns once the present slice has stored what it found. */
  async cancel(id: string): Promise<Report | undefined> {
    const member = this.rows.get<Member>(RUNNING + id);
    if (member) {
      this.rows.put<Member>(RUNNING + id, { ...member, isCancelled: true });
      this.interrupt();
      await this.working;
      this.endFinished();
    }
    return this.report(id);
  }

  interrupt(): void {
    this.slice?.interrupt();
  }

  forget(id: string): void {
    this.rows.delete(ENDED + id);
  }

  /** Drops the jobs of a link that has gone. After the last link, it also drops whatever the slice finds. */
  dropOn(resultId: string, wasLast: boolean): void {
    for (const id of this.runningOn(resultId)) this.rows.delete(RUNNING + id);
    if (wasLast) this.slice?.abandon();
    else if (this.size === 0) this.interrupt();
  }

  /** Runs one slice, if one is due. */
  async work(): Promise<void> {
    if (this.working || (this.due ?? Number.POSITIVE_INFINITY) > Date.now()) return;
    this.endFinished(this.meter.attempts >= MAX_ATTEMPTS);
    if (this.size === 0) return;
    this.slice = new Slice(this.env, this.entry);
    this.working = this.run(this.slice);
    await this.working;
    [this.slice, this.working] = [undefined, undefined];
    this.endFinished();
  }

  private async run(slice: Slice): Promise<void> {
    try {
      const { spent, attempts } = this.meter;
      this.setMeter({ attempts: attempts + 1, due: Date.now() + RETRY_MS * 2 ** attempts });
      const scheduled = this.schedule();
      const [charge] = await Promise.all([slice.run(this.nextEffort(), this.nextRound()), scheduled]);
      this.setMeter({ spent: spent + charge, attempts: 0, due: Date.now() });
    } catch (error) {
      logFault("job", error);
    }
  }

  private nextEffort(): number {
    const longest = limitsOf(this.env).MAX_SLICE_EFFORT;
    let [mostSpent, leastLeft] = [0, longest];
    for (const [, member] of this.members()) {
      const spent = spentBy(member, this.meter.spent);
      [mostSpent, leastLeft] = [Math.max(mostSpent, spent), Math.min(leastLeft, member.effortLimit - spent)];
    }
    return Math.min(mostSpent + longest * FIRST_SLICE, leastLeft);
  }

  /** A number that no slice on this result has had, so that each searches differently. */
  private nextRound(): number {
    const round = (this.rows.get<number>("round") ?? 0) + 1;
    this.rows.put("round", round);
    return round;
  }

  private endFinished(hasFailed = false): void {
    for (const [id, { isCancelled }] of this.members()) {
      const report = this.report(id);
      if (report === undefined) continue;
      const isDone = this.entry.summary()?.status === "optimal" || report.effortSpent === report.effortLimit;
      const state = isCancelled ? "cancelled" : isDone ? "done" : hasFailed && "failed";
      if (!state) continue;
      this.rows.put<Report>(ENDED + id, { ...report, state, progress: undefined, endedAt: Date.now() });
      this.rows.delete(RUNNING + id);
      logEvent("job", { state, effortSpent: report.effortSpent });
    }
  }

  private members(): [id: string, member: Member][] {
    const rows = [...this.rows.list<Member>({ prefix: RUNNING })];
    return rows.map(([key, member]) => [key.slice(RUNNING.length), member]);
  }

  private runningOn(resultId: string): string[] {
    const homeId = this.entry.summary()?.id;
    return this.members().flatMap(([id, member]) => ((member.resultId ?? homeId) === resultId ? id : []));
  }

  private get size(): number {
    return this.members().length;
  }

  private get meter(): Meter {
    return this.rows.get<Meter>("meter") ?? { spent: 0, attempts: 0, due: 0 };
  }

  private setMeter(changes: Partial<Meter>): void {
    this.rows.put("meter", { ...this.meter, ...changes });
  }
}
