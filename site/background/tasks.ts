// The Web Worker: the library's reader, solver and writers, away from the thread that draws the page.

import { expose } from "comlink";
import loadHighs from "highs";
import { EXPORTS, type ExportName } from "../../src/formats/write/exports.ts";
import { problemsCsv } from "../../src/formats/write/problems-csv.ts";
import { sheetCsv } from "../../src/formats/write/sheet-csv.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";
import type { Options } from "../../src/problem/options.ts";
import type { LinePlans } from "../../src/problem/plan.ts";
import { type Problem, problemOf } from "../../src/problem/problem.ts";
import type { Result } from "../../src/problem/result.ts";
import { troubleWith } from "../../src/proof/trouble.ts";
import { HighsSource, type LoadHighs } from "../../src/solver/intervals/lp/highs-source.ts";
import { type Progress, type Resumption, solveWith } from "../../src/solver/solve.ts";
import { type CurvePoint, curveOf } from "../curve/curve.ts";
import { packed, type Troubles } from "../problems/troubles.ts";
import type { Input } from "../solved.ts";
import "./faults.ts";
import { inputTasks, opened } from "./input-tasks.ts";

/** For each point of the curve: about half a second. */
const CURVE_EFFORT = 0.05;

const highs = new HighsSource(() => (loadHighs as unknown as LoadHighs)());
let solving = new AbortController();

function planned(instance: Instance, colouring: readonly ColouredPoint[]): [Problem, Geography, LinePlans] {
  const geography = new Geography(instance);
  return [problemOf(instance), geography, geography.plansOf(colouring)];
}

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

  async curve(instance: Instance, result: Result, onPoint: (point: CurvePoint) => unknown): Promise<void> {
    const solve = (asked: Instance): Promise<Result> => solveWith(highs, asked, { effort: CURVE_EFFORT });
    for await (const point of curveOf(instance, result, solve)) await onPoint(point);
  },

  troubles: (instance: Instance, colouring: readonly ColouredPoint[]): Troubles =>
    packed(troubleWith(...planned(instance, colouring))),

  /** Unlike the export, it takes a plan that is no result. */
  problemsCsv: (instance: Instance, colouring: readonly ColouredPoint[]): File =>
    new File([[...problemsCsv(...planned(instance, colouring))].join("")], "problems.csv", {
      type: "text/csv",
    }),

  async sheet(input: Input, result: Result): Promise<File> {
    return new File([...sheetCsv(...(await opened(input)), result)], "sheet.csv", { type: "text/csv" });
  },

  write(name: ExportName, instance: Instance, result: Result): File {
    return new File([...EXPORTS[name].write(instance, result)], name, { type: EXPORTS[name].mediaType });
  },
};

export type Tasks = typeof tasks;

expose(tasks);
