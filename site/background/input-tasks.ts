// The Web Worker's tasks for the form: reading files.

import { withReach } from "../../src/coverage/reach.ts";
import { withSiteGap } from "../../src/coverage/site-gap.ts";
import { readPlan } from "../../src/formats/read/plans/plan.ts";
import { previewTable, type TablePreview } from "../../src/formats/read/preview.ts";
import { type Document, readDocument } from "../../src/formats/read/read.ts";
import type { ReadOptions } from "../../src/formats/read/read-options.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { InputError } from "../../src/problem/input-error.ts";
import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";
import type { Options } from "../../src/problem/options.ts";
import { type Plan, type Verdict, verify } from "../../src/proof/verify.ts";
import type { Input, Question, ServedResult, Source } from "../solved.ts";
import { nextQuestion } from "../what-if/next-question.ts";
import type { Trial } from "../what-if/what-if.ts";
import { type PackedInstance, packed } from "./packed-instance.ts";

/** Far past what the service takes, and short of what would end the browser's tab. */
const LIMITS = { maxIntervals: 3_000_000, maxMembers: 30_000_000, maxUnpackedBytes: 2 ** 28 };
const PREVIEW_ROWS = 4;

/** What the service keeps behind a link. */
export interface Stored {
  readonly instance: PackedInstance;
  readonly result: ServedResult;
}

async function contentOf(source: Source): Promise<ArrayBuffer | string> {
  if (typeof source === "string") return source;
  return source.arrayBuffer().catch((): never => {
    throw new InputError(`${source.name} could not be read. If it has changed or moved, choose it again.`);
  });
}

export async function opened({
  source,
  route,
  options,
}: Input): Promise<[ArrayBuffer | string, ReadOptions]> {
  const filename = typeof source === "string" ? undefined : source.name;
  return [
    await contentOf(source),
    { ...options, ...LIMITS, filename, ...(route && { route: await contentOf(route) }) },
  ];
}

/** A link has no table, so the site gap and, for the first release, the range are applied to what it stores. */
async function readLinked({ options: { siteGap, ...options }, ...input }: Input): Promise<Document> {
  const { range, ends } = options;
  const { instance, ...document } = readDocument(...(await opened({ ...input, options })));
  // The first release stored where masts stand but not where they are heard, so the reader leaves those be.
  const isBare = range !== undefined && !new Geography(instance).receivers;
  const reaching = isBare ? withReach(instance, { range, ends }, LIMITS) : instance;
  return { ...document, instance: withSiteGap(reaching, siteGap) };
}

/** A bare range for masts by latitude and longitude is in km, as the form says beside it. */
async function read(input: Input): Promise<Document> {
  try {
    return input.isLinked ? await readLinked(input) : readDocument(...(await opened(input)));
  } catch (error) {
    const { range } = input.options;
    const lacksUnit = error instanceof InputError && error.notice.code === "rangeNeedsUnit";
    if (!lacksUnit || typeof range !== "number") throw error;
    return read({ ...input, options: { ...input.options, range: `${range}km` } });
  }
}

export const inputTasks = {
  preview: async (input: Input): Promise<TablePreview | undefined> =>
    previewTable(...(await opened(input)), PREVIEW_ROWS),

  async read(input: Input): Promise<{ instance: PackedInstance; options: Options }> {
    const { instance, options } = await read(input);
    return { instance: packed(instance), options };
  },

  async parseStored(body: Blob): Promise<Stored> {
    const { instance, ...result } = JSON.parse(await body.text());
    return { instance: packed(instance), result };
  },

  async changeMast(question: Question, plan: readonly ColouredPoint[], trial: Trial): Promise<Question> {
    return nextQuestion(question, (await read(question)).instance, plan, trial, LIMITS);
  },

  async check(instance: Instance, file: File): Promise<{ plan: Plan; verdict: Verdict }> {
    const plan = readPlan(await contentOf(file), instance, { filename: file.name });
    return { plan, verdict: verify(instance, plan) };
  },
};
