// The XML in a part of a workbook, as events. It is never whole in memory, and saxes expands no entity.

import { SaxesParser } from "saxes";
import { damaged, type ZipPart } from "../packed/zip.ts";
import { declaredEncoding, utf16Order } from "../text/encodings.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes. */
export interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const STEP = 8192;
/** The parser holds an unfinished tag or text, and the open tags. A cell has at most 32,767 characters. */
const LONGEST_TOKEN = 500_000;
const DEEPEST = 32;

export const isTrue = (attribute?: string): boolean => attribute === "1" || attribute === "true";

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The text of a part, a little at a time. */
export function* textOf(part: ZipPart): Generator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for (const piece of part.pieces()) {
    decoder ??= new TextDecoder(utf16Order(piece) ?? declaredEncoding(piece));
    for (let start = 0; start < piece.length; start += STEP)
      yield decoder.decode(piece.subarray(start, start + STEP), { stream: true });
  }
}

/** Tells the listener of a little more at each step. */
export function* scanning(part: ZipPart, listener: XmlListener): Generator<void> {
  const parser = new SaxesParser({ position: false });
  let [depth, sinceTag] = [0, 0];
  parser.on("error", () => {
    throw damaged();
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damaged();
    sinceTag = 0;
    listener.open?.(local(name), attributes as Attributes);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    listener.close?.(local(name));
  });
  for (const event of ["text", "cdata"] as const) parser.on(event, (text) => listener.text?.(text));
  for (const text of textOf(part)) {
    sinceTag += text.length;
    if (sinceTag > LONGEST_TOKEN) throw damaged();
    parser.write(text);
    yield;
  }
  parser.close();
}

/** Reads a part to its end, if there is one. */
export function scan(part: ZipPart | undefined, listener: XmlListener): void {
  if (part) for (const _ of scanning(part, listener));
}
