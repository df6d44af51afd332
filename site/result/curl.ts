// The curl command for a solve. Whatever came from the user is percent-encoded or inside single quotes.

import { solveAddress } from "../api.ts";
import type { Input } from "../solved.ts";

export interface CurlCommand {
  readonly command: string;
  /** Input that the command reads from a file which the user does not have yet. */
  readonly needs?: File;
}

const LONGEST_INLINE = 1500;
const SAVED_INPUT = "cfcolour-input";
/** Control characters other than a line feed, which a terminal may act on when they are pasted. */
const UNSAFE_TO_PASTE = /[^\n\P{Cc}]/u;

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A file as a field of the form. One whose name is unsafe to paste is offered under another. */
function field(name: string, file: File): { text: string; needs?: File } {
  const safe = file.name.replace(new RegExp(UNSAFE_TO_PASTE, "gu"), "_");
  const text = ` -F ${quoted(`${name}=@"./${safe.replace(/["\\]/g, "\\$&")}"`)}`;
  return safe === file.name ? { text } : { text, needs: new File([file], safe) };
}

export function curlCommand({ source, route, options }: Input, origin: string): CurlCommand {
  const curl = `curl ${quoted(origin + solveAddress(options))} \\\n `;
  const saved = (text: string): File => new File([text], SAVED_INPUT, { type: "application/octet-stream" });
  if (typeof source !== "string" || route) {
    const file = typeof source === "string" ? saved(source) : source;
    const fields = [field("file", file), ...(route ? [field("route", route)] : [])];
    const needs = file === source ? fields.find((one) => one.needs)?.needs : file;
    return { command: curl + fields.map(({ text }) => text).join(""), needs };
  }
  if (source.length > LONGEST_INLINE || UNSAFE_TO_PASTE.test(source) || source.startsWith("@"))
    return { command: `${curl} --data-binary @${SAVED_INPUT}`, needs: saved(source) };
  return { command: `${curl} --data-binary ${quoted(source)}` };
}
