import { chunked, jsonWithList } from "../formats/write/chunks.ts";
import { STANDARD, writeChunks } from "./files.ts";
import { printableJson } from "./terminal.ts";

function* safely(chunks: Iterable<string>): Generator<string> {
  for (const chunk of chunks) yield printableJson(chunk);
}

/** Prints an object that ends with a long list. */
export function printJson(head: object, field: string, items: Iterable<unknown>): Promise<void> {
  return writeChunks(STANDARD, safely(chunked(jsonWithList(head, field, items))));
}
