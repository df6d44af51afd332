import { wrongField } from "../../problem/input-error.ts";
import type { Options } from "../../problem/options.ts";
import { parseOptions } from "../../problem/options.ts";
import { isRecord } from "../../problem/values.ts";
import type { LimitOptions } from "./limits.ts";
import { limitsAmong } from "./limits.ts";
import type { ReadSettings } from "./open.ts";
import type { SecondFiles } from "./reader.ts";
import { textOrBytes } from "./text/decode.ts";

/** How to read a file. The options of `solve` may stand beside these. */
export interface ReadOptions extends Omit<Options, "route">, SecondFiles, Partial<LimitOptions> {
  /** The file's name, whose ending helps to tell the format. */
  readonly filename?: string;
}

/** Validates read options, and parts those of the options table from the rest. */
export function parseReadOptions(given: ReadOptions): ReadSettings {
  if (!isRecord(given as unknown)) throw wrongField("options", "an object", given);
  const [limits, { filename, route, current, ...rest }] = limitsAmong(given);
  if (filename !== undefined && typeof filename !== "string") throw wrongField("filename", "text", filename);
  const table = Object.entries(rest).filter(([name]) => name !== "onProgress" && name !== "signal");
  const routeFile = route === undefined ? undefined : textOrBytes(route, "route");
  // A form brings the word as bytes, as it does a file.
  const word =
    routeFile?.length === 4 &&
    (typeof routeFile === "string" ? routeFile : String.fromCharCode(...routeFile));
  return {
    options: parseOptions({ ...Object.fromEntries(table), ...(word === "none" && { route: word }) }),
    filename,
    ...(routeFile !== undefined && word !== "none" && { route: routeFile }),
    ...(current !== undefined && { current: textOrBytes(current, "current") }),
    ...limits,
  };
}
