// An upload's files, read by readers that stop early at the limits on intervals, sets and masts.

import { readPlan } from "../../formats/read/plan.ts";
import { type Document, type ReadOptions, readDocument } from "../../formats/read/read.ts";
import { SizeError } from "../../problem/input-error.ts";
import { linesOf } from "../../problem/instance.ts";
import { holdTo, type LimitName, type Limits, pastLimit } from "../limits.ts";
import type { Upload, UploadedFile } from "./upload.ts";

/** The limit behind each field that a reader's `SizeError` can name. */
const LIMIT_OF_FIELD: Readonly<Partial<Record<string, LimitName>>> = {
  intervals: "MAX_INTERVALS",
  sets: "MAX_INTERVALS",
  masts: "MAX_MASTS",
  members: "MAX_MEMBERS",
};

function settingsFor({ filename }: UploadedFile, limits: Limits): ReadOptions {
  return {
    filename,
    maxIntervals: Math.floor(limits.MAX_INTERVALS),
    maxMasts: Math.floor(limits.MAX_MASTS),
    maxMembers: Math.floor(limits.MAX_MEMBERS),
  };
}

function read({ file, plan, options }: Upload, limits: Limits): Document {
  const document = readDocument(file.data, { ...options, ...settingsFor(file, limits) });
  for (const [index, { name = "" }] of linesOf(document.instance).entries()) {
    holdTo(limits, "MAX_LINE_NAME", name.length, "characters in the name of a line", `lines[${index}].name`);
  }
  for (const [index, { line = "" }] of (document.instance.masts ?? []).entries()) {
    holdTo(limits, "MAX_LINE_NAME", line.length, "characters in the name of a line", `masts[${index}].line`);
  }
  return plan
    ? { ...document, plan: readPlan(plan.data, document.instance, settingsFor(plan, limits)) }
    : document;
}

/** A plan that comes as a file of its own takes the place of one inside the instance's JSON. */
export function documentOf(upload: Upload, limits: Limits): Document {
  try {
    return read(upload, limits);
  } catch (error) {
    if (!(error instanceof SizeError)) throw error;
    const limit = LIMIT_OF_FIELD[error.place.field ?? ""];
    throw limit ? pastLimit(limits, limit, error.message) : error;
  }
}
