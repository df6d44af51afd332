import { readDocument } from "../formats/read/read.ts";
import type { ReadOptions } from "../formats/read/read-options.ts";
import { EXPORT_NAMES, EXPORTS, type ExportName } from "../formats/write/exports.ts";
import { requireGround } from "../formats/write/geojson.ts";
import { requireSheet, sheetCsv } from "../formats/write/sheet-csv.ts";
import { solve } from "../index.ts";
import { Geography } from "../problem/geography/geography.ts";
import { InputError } from "../problem/input-error.ts";
import type { Instance } from "../problem/instance/instance.ts";
import { DEFAULTS, type Options } from "../problem/options.ts";
import type { Result } from "../problem/result.ts";
import { type Notice, notice } from "../words/notice.ts";
import { shown } from "../words/quoting.ts";
import { termsOf } from "../words/terms.ts";
import type { ExitReason } from "./exit-codes.ts";
import type { SecondPaths } from "./files.ts";
import {
  FITTING_HEAP,
  pathsOf,
  readWith,
  requireWritable,
  STANDARD,
  secondFiles,
  writeChunks,
} from "./files.ts";
import { interruption } from "./interruption.ts";
import { printJson } from "./json-output.ts";
import { progressRow } from "./progress.ts";
import { resultRows, warningRows } from "./summary.ts";
import { printable, printableRows } from "./terminal.ts";

const SHEET = "sheet.csv";

/** The exports of a result, and the one that also needs the file itself. */
export const WRITERS = {
  [SHEET]: { help: "Your own table of masts, with a column for the new channel" },
  ...Object.fromEntries(EXPORT_NAMES.map((name) => [name, EXPORTS[name]])),
};

/** The file that was read, and how. */
interface Source {
  readonly bytes: Uint8Array;
  readonly options: ReadOptions;
}

interface Target {
  readonly name: ExportName | typeof SHEET;
  readonly path: string;
}

/** An export is asked for as NAME or NAME=FILE. */
function targetOf(request: string): Target {
  const [name, ...rest] = request.split("=");
  if (!Object.hasOwn(WRITERS, name)) {
    throw new InputError(
      `${shown(name)} is not an export. Use NAME or NAME=FILE, with one of ${Object.keys(WRITERS).join(", ")}.`,
    );
  }
  return { name: name as Target["name"], path: rest.join("=") || name };
}

async function targetsOf(
  requests: readonly string[],
  files: readonly string[],
  json: boolean,
): Promise<Target[]> {
  const targets = requests.map(targetOf);
  const paths = [...targets.map(({ path }) => path), ...(json ? [STANDARD] : [])];
  const shared = paths.find((path, index) => paths.indexOf(path) < index);
  if (shared !== undefined) {
    throw new InputError(
      `Two outputs would go to ${shared === STANDARD ? "standard output" : shared}. Give each its own file.`,
    );
  }
  for (const { path } of targets) await requireWritable(path, files);
  return targets;
}

function* forTerminal(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) yield chunk.split(/\r?\n/).map(printable).join("\n");
}

/** Writes every export that can be written, so that one refusal does not waste the solve. */
async function writeExports(
  targets: readonly Target[],
  source: Source,
  instance: Instance,
  result: Result,
): Promise<void> {
  const refusals: Notice[] = [];
  for (const { name, path } of targets) {
    try {
      const chunks =
        name === SHEET
          ? sheetCsv(source.bytes, source.options, result)
          : EXPORTS[name].write(instance, result);
      await writeChunks(path, path === STANDARD && process.stdout.isTTY ? forTerminal(chunks) : chunks);
      if (path !== STANDARD) process.stderr.write(printableRows([`Wrote ${path}.`]));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(notice("notWritten", { name, fault: error.notice }));
    }
  }
  if (refusals.length > 0) throw new InputError(notice("text", { text: refusals }));
}

function adviceFor({ method }: Options, signal: AbortSignal): string {
  if (signal.aborted) return "Stopped by Ctrl-C.";
  return method === "greedy" ? "--method auto looks for it." : "A greater --effort may close the gap.";
}

export async function solveCommand(
  file: string,
  second: SecondPaths,
  given: Options,
  json: boolean,
  exports: readonly string[],
): Promise<ExitReason> {
  const targets = await targetsOf(exports, [file, ...pathsOf(second)], json);
  const reading = { ...given, ...(await secondFiles(second, [file])), filename: file, ...FITTING_HEAP };
  const { instance, options, bytes } = await readWith(file, (bytes) => ({
    ...readDocument(bytes, reading),
    bytes,
  }));
  if (targets.some(({ name }) => name === SHEET)) requireSheet(instance);
  if (targets.some(({ name }) => name === "plan.geojson")) requireGround(new Geography(instance));
  const signal = interruption();
  if (!json) process.stderr.write(printableRows(warningRows(instance)));
  const { method = DEFAULTS.method, effort = DEFAULTS.effort } = options;

  const progress = progressRow(process.stderr, termsOf(instance).colour);
  const result = await solve(instance, { method, effort, signal, onProgress: progress.show }).finally(
    progress.close,
  );
  if (json) {
    const { colouring, ...head } = result;
    await printJson(head, "colouring", colouring);
  } else {
    process.stderr.write(printableRows(warningRows(result).slice(warningRows(instance).length)));
    const summary = printableRows(resultRows(instance, result, adviceFor(options, signal)));
    if (targets.some(({ path }) => path === STANDARD)) process.stderr.write(summary);
    else await writeChunks(STANDARD, [summary]);
  }
  await writeExports(targets, { bytes, options: reading }, instance, result);
  return signal.aborted ? "interrupted" : result.status === "short" ? "short" : "success";
}
