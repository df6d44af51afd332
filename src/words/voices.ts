// How the command and the page speak of options. The library and the service call them by their own names.

import type { Voice } from "./notice.ts";

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

export const COMMAND_VOICE: Voice = { option: flagOf };

export const PAGE_VOICE: Voice = {
  option(name, startsSentence) {
    const role = name.endsWith("Column") && name.slice(0, -"Column".length);
    return role ? `${startsSentence ? "The" : "the"} ${role} column` : name;
  },
  texts: {
    // The preview shows the columns.
    columnsFound: "",
    sharedNames:
      "{names} <{isOne}stands|stand> on several lines, as a separate mast on each. If rows with one name are one mast, join junctions.",
    beyondEnds:
      "The bottleneck rests on masts that are heard together only beyond a line's end masts. If no receiver goes there, stop at the end masts: fewer channels may do.",
  },
};
