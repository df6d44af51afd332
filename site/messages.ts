import { InputError } from "../src/problem/input-error.ts";
import { worded } from "../src/words/notice.ts";
import { PAGE_VOICE } from "../src/words/voices.ts";

/** What the page says of anything that was thrown. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return worded(error.notice, PAGE_VOICE);
  return error instanceof Error ? error.message : String(error);
}
