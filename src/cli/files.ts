// Reading and writing files, where "-" stands for a standard stream.

import { constants } from "node:buffer";
import { createWriteStream, existsSync } from "node:fs";
import { access, constants as modes, readFile, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { getSystemErrorMap } from "node:util";
import { getHeapStatistics } from "node:v8";
import { HEAP_BYTES } from "../formats/read/limits.ts";
import type { FileData, SecondFiles } from "../formats/read/reader.ts";
import { SECOND_FILES } from "../formats/read/reader.ts";
import { InputError, SizeError } from "../problem/input-error.ts";
import { notice } from "../words/notice.ts";

export const STANDARD = "-";

/** Node's heap, without the young generation, which holds nothing for long. */
const HEAP = getHeapStatistics().heap_size_limit - 48 * 2 ** 20;
const MORE_HEAP = `Most limits follow Node's heap of ${Math.round(HEAP / 2 ** 20)} MB, which NODE_OPTIONS=--max-old-space-size=N sets.`;

/** The read option that refuses a file which would make Node run out of memory and abort. */
export const FITTING_HEAP = { maxHeapBytes: HEAP };

/** The system's refusal as an `InputError`; any other error as it is. */
function refusal(action: string, error: unknown): unknown {
  const { errno = 0, code } = error as NodeJS.ErrnoException;
  const reason = code === "ERR_FS_FILE_TOO_LARGE" ? "it is too large" : getSystemErrorMap().get(errno)?.[1];
  return reason
    ? new InputError(`Cannot ${action}: ${code === "EISDIR" ? "it is a folder" : reason}.`)
    : error;
}

/** Hands a file's bytes to a reader, and puts the file's name before any complaint about them. */
export async function readWith<Content>(
  path: string,
  read: (bytes: Uint8Array) => Content,
): Promise<Content> {
  const name = path === STANDARD ? "standard input" : path;
  const bytes = await (path === STANDARD ? buffer(process.stdin) : readFile(path)).catch((error) => {
    throw refusal(`read ${name}`, error);
  });
  try {
    if (bytes.length > Math.min(constants.MAX_STRING_LENGTH, HEAP / HEAP_BYTES.maxUnpackedBytes))
      throw new SizeError("The file is too large. Split it by line.");
    return read(bytes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const also = error instanceof SizeError ? notice("text", { text: MORE_HEAP }) : undefined;
    throw new InputError(
      { ...notice("inFile", { file: JSON.stringify(name), fault: error.notice }), also },
      error.place,
    );
  }
}

/** The paths that the flags of second files give. */
export type SecondPaths = Partial<Record<keyof SecondFiles, string>>;

export function pathsOf(second: SecondPaths): string[] {
  return SECOND_FILES.flatMap((name) => second[name] ?? []);
}

/** The read options for those flags. `others` are the command's other files. */
export async function secondFiles(
  second: SecondPaths,
  others: readonly (string | undefined)[],
): Promise<SecondFiles> {
  const paths = pathsOf(second);
  if ([...paths, ...others].filter((file) => file === STANDARD).length > 1)
    throw new InputError(
      `Only one of the ${paths.length === 0 ? "two " : ""}files can come from standard input.`,
    );
  const files: Partial<Record<keyof SecondFiles, FileData>> = {};
  for (const name of SECOND_FILES) {
    const path = second[name];
    if (name === "route" && path === "none" && !existsSync(path)) files.route = path;
    else if (path !== undefined) files[name] = await readWith(path, (bytes) => bytes);
  }
  return files;
}

/** Refuses, before any work is done, a path that cannot be written or that is an input. */
export async function requireWritable(path: string, inputPaths: readonly string[]): Promise<void> {
  if (path === STANDARD) return;
  const [target, ...inputs] = await Promise.all(
    [path, ...inputPaths].map((file) => stat(file).catch(() => undefined)),
  );
  if (target?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  if (target?.isFile() && inputs.some((input) => target.ino === input?.ino && target.dev === input.dev)) {
    throw new InputError(
      `${path} is the input, and would be overwritten. Choose another file with NAME=FILE.`,
    );
  }
  await access(target ? path : dirname(path), modes.W_OK).catch((error) => {
    throw refusal(`write ${path}`, error);
  });
}

/** A reader that stops early, as `head` does, is no fault. */
export async function writeChunks(path: string, chunks: Iterable<string>): Promise<void> {
  const isStandard = path === STANDARD;
  try {
    await pipeline(chunks, isStandard ? process.stdout : createWriteStream(path), { end: !isStandard });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw refusal(`write ${isStandard ? "standard output" : path}`, error);
  }
}
