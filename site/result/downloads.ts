// The service's exports, written here by the same code, so that they also work for a result never stored.

import { EXPORTS, type ExportName } from "../../src/formats/write/exports.ts";
import { inBackground } from "../background/background.ts";
import { button, element, part, save } from "../dom.ts";
import { messageOf } from "../messages.ts";
import type { Solved } from "../solved.ts";

interface Download {
  readonly name: string;
  readonly help: string;
  readonly write: () => Promise<File>;
}

function saver({ write }: Download, fault: HTMLElement): () => void {
  fault.textContent = "";
  return () =>
    write().then(save, (error: unknown) => {
      fault.textContent = messageOf(error);
    });
}

function entry(download: Download): HTMLElement {
  const fault = element("p", { className: "fault", role: "alert" });
  const help = element("p", { className: "quiet" }, download.help);
  return element("li", {}, button(download.name, saver(download, fault), "link"), help, fault);
}

function list(id: string, downloads: readonly (Download | false | undefined)[]): void {
  part("ul", id).replaceChildren(...downloads.flatMap((download) => (download ? entry(download) : [])));
}

/** `svg` is absent when there is no picture. */
export function showDownloads(
  { question, instance, geography, terms, result }: Solved,
  svg?: () => SVGElement,
): void {
  const { source, route, options, isLinked } = question;
  const isSheet = ["masts", "heard"].includes(instance.input?.kind ?? "") && !isLinked;
  const areRuns = terms.demand === "interval";
  const servesAll = result.status !== "short";
  const exported = (name: ExportName): Download => ({
    name,
    help: EXPORTS[name].help,
    write: () => inBackground((tasks) => tasks.write(name, instance, result)),
  });
  const sheet: Download = {
    name: "sheet.csv",
    help: "Your own rows and columns, with a column for the new channel",
    write: () => inBackground((tasks) => tasks.sheet({ source, route, options }, result)),
  };
  const picture: Download | undefined = svg && {
    name: "picture.svg",
    help: "The picture as it is in view",
    write: async () =>
      new File([new XMLSerializer().serializeToString(svg()), "\n"], "picture.svg", {
        type: "image/svg+xml",
      }),
  };
  const main = part("button", "download");
  main.textContent = isSheet ? "Download your sheet" : "Download the plan";
  main.onclick = saver(isSheet ? sheet : exported("plan.csv"), part("p", "action-fault"));
  list("downloads", [
    isSheet && sheet,
    exported("plan.csv"),
    geography.hasCoordinates && exported("plan.geojson"),
    picture,
    exported("plan.json"),
  ]);
  list("research", [
    servesAll && exported("representatives.json"),
    servesAll && areRuns && result.k === 1 && exported("partition.json"),
    servesAll && exported("co-occurrence.dot"),
    areRuns && exported("conflict.dot"),
    exported("bottleneck.cnf"),
  ]);
}
