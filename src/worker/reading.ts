// How a file was read, as the service stores it and answers with it.

import { readingAfter } from "../coverage/report.ts";
import type { Document } from "../formats/read/read.ts";
import { OPTIONS, type OptionName } from "../problem/options.ts";
import type { Reading } from "../problem/reading.ts";
import { type Packed, packJson, unpack, unpackJson } from "./packed.ts";
import type { Chunks } from "./send.ts";

/** A document's reading, with the options that it was read under. */
export async function packReading({ instance, options }: Document): Promise<Packed | undefined> {
  const given = Object.entries(options).filter(([name]) => OPTIONS[name as OptionName].scope === "read");
  const stated = given.length > 0 ? Object.fromEntries(given) : undefined;
  return instance.input && packJson({ ...instance.input, options: stated });
}

/** What is known only after the reading. */
interface Hindsight {
  readonly bottleneckBeyondEnds?: true;
  readonly warning?: string;
}

async function amended(input: Packed, { bottleneckBeyondEnds, warning }: Hindsight): Promise<Packed> {
  const reading = readingAfter(await unpackJson<Reading>(input), { bottleneckBeyondEnds });
  return packJson(warning ? { ...reading, warnings: [...reading.warnings, warning] } : reading);
}

export async function* readingWith(input: Packed, hindsight: Hindsight): Chunks {
  yield* unpack(
    hindsight.bottleneckBeyondEnds || hindsight.warning ? await amended(input, hindsight) : input,
  );
}
