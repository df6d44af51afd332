// The curl command for a solve. Whatever came from the user is percent-encoded or inside single quotes.

import { solveAddress } from "../api.ts";
import type { Question } from "../solved.ts";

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

export function curlCommand({ source, options }: Omit<Question, "title">, origin: string): CurlCommand {
  const curl = `curl ${quoted(origin + solveAddress(options))} \\\n `;
  if (typeof source !== "string") {
    const name = source.name.replace(new RegExp(UNSAFE_TO_PASTE, "gu"), "_");
    const path = `./${name.replace(/["\\]/g, "\\$&")}`;
    const command = `${curl} -F ${quoted(`file=@"${path}"`)}`;
    return name === source.name ? { command } : { command, needs: new File([source], name) };
  }
  if (source.length > LONGEST_INLINE || UNSAFE_TO_PASTE.test(source) || source.startsWith("@")) {
    return {
      command: `${curl} --data-binary @${SAVED_INPUT}`,
      needs: new File([source], SAVED_INPUT, { type: "application/octet-stream" }),
    };
  }
  return { command: `${curl} --data-binary ${quoted(source)}` };
}
