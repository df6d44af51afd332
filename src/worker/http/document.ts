// A body's files, read during a turn by readers that stop early at the limits. What a file holds cannot be told
// from its size, so a short one is first read in the quick turn under lower limits, and again if it passes them.

import { readPlan } from "../../formats/read/plans/plan.ts";
import { type Document, readDocument } from "../../formats/read/read.ts";
import type { ReadOptions } from "../../formats/read/read-options.ts";
import { Geography } from "../../problem/geography/geography.ts";
import { SizeError } from "../../problem/input-error.ts";
import { quickTurn } from "../admission/gates.ts";
import { countedTurn } from "../admission/rate-limit.ts";
import { holdToSetting, type Limits, quickLimits, withLimit } from "../limits.ts";
import type { Body } from "./body.ts";
import { entrantOf, type RequestContext } from "./context.ts";
import { type Accepted, readUpload, type UploadedFile } from "./upload.ts";

function settingsFor({ filename }: UploadedFile, limits: Limits): ReadOptions {
  return {
    filename,
    maxIntervals: Math.floor(limits.MAX_INTERVALS),
    maxMasts: Math.floor(limits.MAX_MASTS),
    maxLines: Math.floor(limits.MAX_LINES),
    maxMembers: Math.floor(limits.MAX_MEMBERS),
    maxUnpackedBytes: Math.floor(limits.MAX_BODY_BYTES),
  };
}

function holdLineNames({ instance }: Document, limits: Limits): void {
  const what = "characters in the name of a line";
  for (const [index, { name = "", masts = [] }] of new Geography(instance).lines.entries()) {
    holdToSetting(limits, "MAX_LINE_NAME", name.length, what, `lines[${index}].name`);
    for (const [mast, { line = "" }] of masts.entries())
      holdToSetting(limits, "MAX_LINE_NAME", line.length, what, `masts[${mast}].line`);
  }
}

/** A plan that comes as a file of its own takes the place of one inside the instance's JSON. */
async function read(
  request: Request,
  chunks: Uint8Array[],
  accepted: Accepted,
  limits: Limits,
): Promise<Document> {
  const { file, plan, second, options } = await readUpload(request, chunks, accepted);
  const document = readDocument(file.data, { ...options, ...settingsFor(file, limits), ...second });
  holdLineNames(document, limits);
  const apart = plan && readPlan(plan.data, document.instance, settingsFor(plan, limits));
  // The runtime keeps the last text that a pattern has matched, which may be the whole file.
  /^/.exec("");
  return apart ? { ...document, plan: apart } : document;
}

/** Whether the reader has given up exact sets, or the usual step, to fit its limits. */
function isCoarsened({ instance }: Document): boolean {
  return (instance.input?.notices ?? []).some(
    ({ code }) => code === "stepWidened" || code === "sampledForOverlap",
  );
}

/** Runs `work` on what the body holds, in the same turn. In the quick turn it may decline, by giving nothing. */
export async function withDocument<Value>(
  context: RequestContext,
  { bytes, chunks }: Body,
  accepted: Accepted,
  limits: Limits,
  work: { quick(document: Document): Promise<Value | undefined>; long(document: Document): Promise<Value> },
): Promise<Value> {
  const lower = quickLimits(limits);
  if (bytes <= lower.MAX_BODY_BYTES) {
    using _turn = await quickTurn(entrantOf(context));
    const value = await read(context.req.raw, [...chunks], accepted, lower).then(
      (document) => (isCoarsened(document) ? undefined : work.quick(document)),
      (error) => {
        if (!(error instanceof SizeError)) throw error;
      },
    );
    if (value !== undefined) {
      chunks.length = 0;
      return value;
    }
  }
  using _turn = await countedTurn(context);
  return await read(context.req.raw, chunks, accepted, limits).then(work.long, (error) => {
    throw withLimit(limits, error);
  });
}
