// The Web Worker: the library's reader, solver and writers, away from the thread that draws the page.

import { expose } from "comlink";
import loadHighs from "highs";
import { withReach } from "../../src/coverage/reach.ts";
import { readPlan } from "../../src/formats/read/plans/plan.ts";
import { previewTable, type TablePreview } from "../../src/formats/read/preview.ts";
import { type Document, readDocument } from "../../src/formats/read/read.ts";
import type { ReadOptions } from "../../src/formats/read/read-options.ts";
import { EXPORTS, type ExportName } from "../../src/formats/write/exports.ts";
import { sheetCsv } from "../../src/formats/write/sheet-csv.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { InputError } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import type { Options } from "../../src/problem/options.ts";
import type { Result } from "../../src/problem/result.ts";
import { type Plan, type Verdict, verify } from "../../src/proof/verify.ts";
import { HighsSource, type LoadHighs } from "../../src/solver/intervals/lp/highs-source.ts";
import { type Progress, type Resumption, solveWith } from "../../src/solver/solve.ts";
import type { Input, Source } from "../solved.ts";
import "./faults.ts";

/** Far past what the service takes, and short of what would end the browser's tab. */
const LIMITS = { maxIntervals: 3_000_000, maxMembers: 30_000_000, maxUnpackedBytes: 2 ** 28 };
const PREVIEW_ROWS = 4;

const highs = new HighsSource(() => (loadHighs as unknown as LoadHighs)());
let solving = new AbortController();

async function contentOf(source: Source): Promise<ArrayBuffer | string> {
  if (typeof source === "string") return source;
  return source.arrayBuffer().catch((): never => {
    throw new InputError(`${source.name} could not be read. If it has changed or moved, choose it again.`);
  });
}

async function opened({ source, route, options }: Input): Promise<[ArrayBuffer | string, ReadOptions]> {
  const filename = typeof source === "string" ? undefined : source.name;
  return [
    await contentOf(source),
    { ...options, ...LIMITS, filename, ...(route && { route: await contentOf(route) }) },
  ];
}

const tasks = {
  preview: async (input: Input): Promise<TablePreview | undefined> =>
    previewTable(...(await opened(input)), PREVIEW_ROWS),

  async read(input: Input): Promise<Document> {
    const { range, ends } = input.options;
    const document = readDocument(...(await opened(input)));
    if (!input.isLinked || range === undefined || new Geography(document.instance).receivers) return document;
    // The first release stored where masts stand but not where they are heard, so the reader leaves those be.
    return { ...document, instance: withReach(document.instance, { range, ends }, LIMITS) };
  },

  async check(instance: Instance, file: File): Promise<{ plan: Plan; verdict: Verdict }> {
    const plan = readPlan(await contentOf(file), instance, { filename: file.name });
    return { plan, verdict: verify(instance, plan) };
  },

  solve(
    instance: Instance,
    options: Options<"solve">,
    resumption?: Resumption,
    onProgress?: (progress: Progress) => void,
  ): Promise<Result> {
    solving = new AbortController();
    const watched = { ...options, onProgress, onTurn: onProgress, signal: solving.signal };
    return solveWith(highs, instance, watched, resumption);
  },

  /** Makes the solve answer with its best so far. */
  stop: (): void => solving.abort(),

  async sheet(input: Input, result: Result): Promise<File> {
    return new File([...sheetCsv(...(await opened(input)), result)], "sheet.csv", { type: "text/csv" });
  },

  write(name: ExportName, instance: Instance, result: Result): File {
    return new File([...EXPORTS[name].write(instance, result)], name, { type: EXPORTS[name].mediaType });
  },
};

export type Tasks = typeof tasks;

expose(tasks);
