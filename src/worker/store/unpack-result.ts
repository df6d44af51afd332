// A result's text can be many times the size of its objects, since every coloured point repeats its line's
// name. So its colouring is parsed a block at a time, and the points of a line share one copy of the name.

import type { ColouredPoint } from "../../problem/instance/instance.ts";
import type { Result } from "../../problem/result.ts";
import { type Packed, unpack } from "../packed/packed.ts";

/** Only a coloured point begins so, and inside a JSON string these quotes would be escaped. */
const POINT = '{"point":';

export async function unpackResult(packed: Packed): Promise<Result> {
  const decoder = new TextDecoder();
  const early: ColouredPoint[] = [];
  let text = "";
  for await (const block of unpack(packed)) {
    text += decoder.decode(block, { stream: true });
    const [first, last] = [text.indexOf(POINT), text.lastIndexOf(POINT)];
    if (first === last) continue;
    for (const point of JSON.parse(`[${text.slice(first, last - 1)}]`)) {
      const line = early.at(-1)?.line;
      if (line !== undefined && point.line === line) point.line = line;
      early.push(point);
    }
    text = text.slice(0, first) + text.slice(last);
  }
  const result: Result = JSON.parse(text);
  return { ...result, colouring: early.concat(result.colouring) };
}
