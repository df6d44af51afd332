import { InputError, type Place } from "../src/problem/input-error.ts";
import { type Notice, worded } from "../src/words/notice.ts";
import { PAGE_VOICE } from "../src/words/voices.ts";

export function noticeInWords(notice: Notice): string {
  return worded(notice, PAGE_VOICE);
}

/** What the page says of anything that was thrown. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return noticeInWords(error.notice);
  return error instanceof Error ? error.message : String(error);
}

/** Where in the input the cause of anything that was thrown lies, as far as that is known. */
export function placeOf(error: unknown): Place {
  return error instanceof InputError ? error.place : {};
}
