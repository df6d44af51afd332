// The Web Worker: the library's reader, solver and writers, away from the thread that draws the page.

import { expose } from "comlink";
import loadHighs from "highs";
import { EXPORTS, type ExportName } from "../../src/formats/write/exports.ts";
import { sheetCsv } from "../../src/formats/write/sheet-csv.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import type { Options } from "../../src/problem/options.ts";
import type { Result } from "../../src/problem/result.ts";
import { HighsSource, type LoadHighs } from "../../src/solver/intervals/lp/highs-source.ts";
import { type Progress, type Resumption, solveWith } from "../../src/solver/solve.ts";
import type { Input } from "../solved.ts";
import "./faults.ts";
import { inputTasks, opened } from "./input-tasks.ts";

const highs = new HighsSource(() => (loadHighs as unknown as LoadHighs)());
let solving = new AbortController();

const tasks = {
  ...inputTasks,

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
