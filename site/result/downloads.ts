// The service's exports, written here by the same code, so that they also work for a result never stored.

import { EXPORTS } from "../../src/formats/write/exports.ts";
import { element, part, save } from "../dom.ts";
import type { Solved } from "../solved.ts";
import { messageOf } from "../words.ts";

interface Download {
  readonly name: string;
  readonly mediaType: string;
  readonly help: string;
  readonly write: () => Iterable<string>;
}

function entry({ name, mediaType, help, write }: Download): HTMLElement {
  const fault = element("p", { className: "fault", role: "alert" });
  const onclick = (): void => {
    try {
      save(new File([...write()], name, { type: mediaType }));
    } catch (error) {
      fault.textContent = messageOf(error);
    }
  };
  const button = element("button", { type: "button", className: "link", onclick }, name);
  return element("li", {}, button, element("p", { className: "quiet" }, help), fault);
}

export function showDownloads({ instance, result }: Solved, svg: () => string): void {
  const downloads = Object.entries(EXPORTS)
    .filter(([name]) => name !== "partition.json" || result.k === 1)
    .map(
      ([name, { mediaType, help, write }]): Download => ({
        name,
        mediaType,
        help,
        write: () => write(instance, result),
      }),
    );
  const picture = {
    name: "picture.svg",
    mediaType: "image/svg+xml",
    help: "The picture as it is in view",
    write: () => [svg()],
  };
  part("ul", "downloads").replaceChildren(...downloads.toSpliced(1, 0, picture).map(entry));
}
