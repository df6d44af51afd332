// The files and options of a request, whether it is a raw body or a form.

import type { SecondFiles } from "../../formats/read/reader.ts";
import { SECOND_FILES } from "../../formats/read/reader.ts";
import { InputError } from "../../problem/input-error.ts";
import { type OptionName, type Options, parseOptions } from "../../problem/options.ts";
import { shown } from "../../words/quoting.ts";
import { joinBytes } from "../packed/packed.ts";

export interface UploadedFile {
  readonly data: Uint8Array;
  readonly filename?: string;
}

export interface Upload {
  /** The raw body, or the form's field `file`. */
  readonly file: UploadedFile;
  /** The form's field `plan`. */
  readonly plan?: UploadedFile;
  /** The form's fields `route` and `current`. */
  readonly second: SecondFiles;
  readonly options: Options;
}

/** What a route takes besides `file` and the second files. */
export interface Accepted {
  readonly options: readonly OptionName[];
  readonly plan?: true;
}

const isSecondFile = (name: string): boolean => SECOND_FILES.some((second) => second === name);

type Field = [name: string, value: string | File];

async function formFields(chunks: Uint8Array[], contentType: string): Promise<Field[]> {
  const stream = new ReadableStream<Uint8Array>({
    pull: (controller) => (chunks.length > 0 ? controller.enqueue(chunks.shift()) : controller.close()),
  });
  try {
    return [...(await new Response(stream, { headers: { "Content-Type": contentType } }).formData())];
  } catch {
    throw new InputError(
      "The body is not the multipart form that its Content-Type says. Send it with curl -F.",
    );
  }
}

async function fileOf(field: string, value: string | File): Promise<UploadedFile> {
  if (typeof value !== "string")
    return { data: new Uint8Array(await value.arrayBuffer()), filename: value.name };
  if (!value.includes("\uFFFD")) return { data: new TextEncoder().encode(value) };
  throw new InputError(`${field} is not UTF-8. Send it as a file, with a file name.`, { field });
}

function optionsOf(fields: readonly Field[], accepted: Accepted): Options {
  const given = new Map<string, string>();
  for (const [name, value] of fields) {
    const place = { field: name.slice(0, 40) };
    if (typeof value !== "string") {
      throw new InputError(`${shown(name)} holds a file. Send the instance in the field "file".`, place);
    }
    if (isSecondFile(name) && `${name}=${value}` !== "route=none")
      throw new InputError(`${name} is a file. Send it in a form, with curl -F.`, place);
    if (!accepted.options.includes(name as OptionName)) {
      throw new InputError(
        `${shown(name)} is not an option here. Use ${accepted.options.join(", ")}.`,
        place,
      );
    }
    if ((given.get(name) ?? value) !== value) {
      throw new InputError(`${name} is given twice, with different values. Give it once.`, place);
    }
    given.set(name, value);
  }
  return parseOptions(Object.fromEntries(given));
}

/**
 * Empties `chunks`. Any body but a multipart form is a raw file, whatever its Content-Type: curl calls every
 * body a form.
 */
export async function readUpload(
  request: Request,
  chunks: Uint8Array[],
  accepted: Accepted,
): Promise<Upload> {
  const query: Field[] = [...new URL(request.url).searchParams];
  if (query.some(([name]) => name === "deleteKey")) {
    const detail =
      "deleteKey must not be in the query, since addresses get logged. Send it in the JSON or the form.";
    throw new InputError(detail, { field: "deleteKey" });
  }
  const contentType = request.headers.get("Content-Type") ?? "";
  if (!/^multipart\/form-data/i.test(contentType)) {
    const options = optionsOf(query, accepted);
    const filename = /^application\/json/i.test(contentType) ? "body.json" : undefined;
    return { file: { data: joinBytes(chunks.splice(0)), filename }, second: {}, options };
  }
  const files = new Map<string, UploadedFile>();
  const others = query;
  for (const [name, value] of await formFields(chunks, contentType)) {
    if (name !== "file" && !isSecondFile(name) && !(name === "plan" && accepted.plan))
      others.push([name, value]);
    else if (files.has(name))
      throw new InputError(`The form has two of "${name}". Send one.`, { field: name });
    else files.set(name, await fileOf(name, value));
  }
  const options = optionsOf(others, accepted);
  const file = files.get("file");
  if (!file)
    throw new InputError('The form has no field "file". Send the instance in it.', { field: "file" });
  const second = Object.fromEntries(SECOND_FILES.map((name) => [name, files.get(name)?.data]));
  return { file, plan: files.get("plan"), second, options };
}
