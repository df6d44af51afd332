import { InputError, type Place } from "../src/problem/input-error.ts";
import { type Notice, type Voice, worded } from "../src/words/notice.ts";
import { capitalised } from "../src/words/numbers.ts";
import { PAGE_VOICE } from "../src/words/voices.ts";

/** The options whose controls have another name. */
const LABELS: Readonly<Record<string, string>> = {
  channels: "“Channels I own”",
  colourAll: "“Keep every mast on”",
  minimise: "the aim",
  adjacentMargin: "the adjacent margin",
  siteGap: "the site gap",
  mastColumns: "“Masts' headers start with”",
  where: "“Only the rows where”",
  skipHiddenRows: "“Skip hidden rows”",
  unheard: "“Level for not heard”",
};

const VOICE: Voice = {
  ...PAGE_VOICE,
  option(name, startsSentence) {
    const label = LABELS[name];
    if (label === undefined) return PAGE_VOICE.option(name, startsSentence);
    return startsSentence ? capitalised(label) : label;
  },
};

export function noticeInWords(notice: Notice): string {
  return worded(notice, VOICE);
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
