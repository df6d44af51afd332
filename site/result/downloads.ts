// The service's exports, written here by the same code, so that they also work for a result never stored.

import { EXPORTS, type ExportName } from "../../src/formats/write/exports.ts";
import { Geography } from "../../src/problem/geography/geography.ts";
import { termsOf } from "../../src/words/terms.ts";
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

/** The first is the main one: the user's own sheet, if the input is one. */
function everyday(
  solved: Solved,
  exported: (name: ExportName) => Download,
  svg?: () => SVGElement | undefined,
): Download[] {
  const { question, instance, result } = solved;
  const { source, route, options } = question;
  const sheet: Download = {
    name: "sheet.csv",
    help: "Your own rows and columns, with a column for the new channel",
    write: () => inBackground((tasks) => tasks.sheet({ source, route, options }, result)),
  };
  const picture: Download = {
    name: "picture.svg",
    help: "The picture as it is in view",
    write: async () =>
      new File([`${new XMLSerializer().serializeToString(svg?.() as Node)}\n`], "picture.svg", {
        type: "image/svg+xml",
      }),
  };
  const isSheet = ["masts", "heard"].includes(instance.input?.kind ?? "") && !question.isLinked;
  return [
    ...(isSheet ? [sheet] : []),
    exported("plan.csv"),
    ...(new Geography(instance).hasCoordinates ? [exported("plan.geojson")] : []),
    ...(svg ? [picture] : []),
    exported("plan.json"),
  ];
}

export function showDownloads(solved: Solved, svg?: () => SVGElement | undefined): void {
  const { instance, result } = solved;
  const exported = (name: ExportName): Download => ({
    name,
    help: EXPORTS[name].help,
    write: () => inBackground((tasks) => tasks.write(name, instance, result)),
  });
  const areRuns = termsOf(instance).demand === "interval";
  const research: ExportName[] = [
    "representatives.json",
    ...(result.k === 1 && areRuns ? (["partition.json"] as const) : []),
    "co-occurrence.dot",
    ...(areRuns ? (["conflict.dot"] as const) : []),
    "bottleneck.cnf",
  ];
  const downloads = everyday(solved, exported, svg);
  const main = part("button", "download");
  main.textContent = downloads[0].name === "sheet.csv" ? "Download your sheet" : "Download the plan";
  main.onclick = saver(downloads[0], part("p", "action-fault"));
  part("ul", "downloads").replaceChildren(...downloads.map(entry));
  part("ul", "research").replaceChildren(...research.map(exported).map(entry));
}
