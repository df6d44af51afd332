// How a file was read, as the service stores it and answers with it.

import type { Document } from "../../formats/read/read.ts";
import type { Reading } from "../../problem/instance/reading.ts";
import { OPTIONS, type OptionName, type Options } from "../../problem/options.ts";
import type { ResultFacts } from "../../problem/reading-after.ts";
import { readingAfter, warningsAfter } from "../../problem/reading-after.ts";
import type { Chunks } from "../http/send.ts";
import { type Packed, packJson, unpack, unpackJson } from "../packed/packed.ts";

/** A document's reading, with the options that it was read under. */
export function readingOf({ instance, options }: Document): Reading & { readonly options?: Options } {
  const given = Object.entries(options).filter(([name]) => OPTIONS[name as OptionName].scope === "read");
  return {
    ...(instance.input as Reading),
    options: given.length > 0 ? Object.fromEntries(given) : undefined,
  };
}

/** A packed reading with the warnings that only a result can raise. */
export async function* readingWith(input: Packed, facts: ResultFacts): Chunks {
  if (warningsAfter(facts).length === 0) return yield* unpack(input);
  yield* unpack(await packJson(readingAfter(await unpackJson<Reading>(input), facts)));
}
