// An upload's files, read by readers that stop early at the limits on intervals and masts.

import { readPlan } from "../../formats/read/plan.ts";
import { type Document, type ReadOptions, readDocument } from "../../formats/read/read.ts";
import { SizeError } from "../../problem/input-error.ts";
import { linesOf } from "../../problem/instance.ts";
import { holdTo, type Limits, pastLimit } from "../limits.ts";
import type { Upload, UploadedFile } from "./upload.ts";

function settingsFor({ filename }: UploadedFile, limits: Limits): ReadOptions {
  return { filename, maxIntervals: Math.floor(limits.MAX_INTERVALS), maxMasts: Math.floor(limits.MAX_MASTS) };
}

function read({ file, plan, options }: Upload, limits: Limits): Document {
  const document = readDocument(file.data, { ...options, ...settingsFor(file, limits) });
  for (const [index, { name = "" }] of linesOf(document.instance).entries()) {
    holdTo(limits, "MAX_LINE_NAME", name.length, "characters in the name of a line", `lines[${index}].name`);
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
    throw pastLimit(limits, error.place.field === "masts" ? "MAX_MASTS" : "MAX_INTERVALS", error.message);
  }
}
