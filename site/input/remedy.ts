// The control that stands beside a warning or a fault and settles it.

import type { Remedy } from "../../src/problem/instance/reading.ts";
import { button, element } from "../dom.ts";
import { CHOICES, type Known } from "./choice-list.ts";

/** The options that can be applied to a stored instance. The others need the file. */
const WITHOUT_FILE = ["ends", "step", "slope"];

/** The options that are typed beside Solve. */
const BESIDE_SOLVE: Readonly<Record<string, string>> = {
  range: "Set the range",
  channels: "Set the channels",
  threshold: "Set the threshold",
  siteGap: "Set the site gap",
};

function labelFor(option: string, value: string): string {
  const { label, ticked, values } = CHOICES[option];
  if (option === "skipBadRows") return "Skip these rows";
  if (option === "where") return `Only ${value}`;
  if (ticked) return value === ticked ? label : `Do not ${label.toLowerCase()}`;
  if (option === "channelColumn") return `Check the plan in "${value}"`;
  if (option === "lockedColumn" && value !== "none") return `Keep the locks in "${value}"`;
  if (option === "latitudeColumn" && value !== "none") return "Place by coordinates";
  if (option.endsWith("Column"))
    return value === "none" ? `No ${label.toLowerCase()}` : `Use "${value}" as the ${label.toLowerCase()}`;
  const named = values?.({ columns: [], hasLines: false }).find(([one]) => one === value)?.[1];
  return `${label.replace(/,.*/, "")}: ${named ?? value}`;
}

export function remedyControl(
  { option, value }: Omit<Remedy, "warning">,
  known: Known & { readonly hasFile: boolean },
  apply: (name: string, value: string) => void,
  ask: (name: string) => void,
): HTMLElement | undefined {
  if (option in BESIDE_SOLVE) return button(BESIDE_SOLVE[option], () => ask(option));
  if (!(option in CHOICES) || (!known.hasFile && !WITHOUT_FILE.includes(option))) return undefined;
  if (value !== undefined) return button(labelFor(option, String(value)), () => apply(option, String(value)));
  const { label, values } = CHOICES[option];
  const prompt = `Pick the ${label.toLowerCase().replace(/,.*/, "")}`;
  const control = values
    ? element("select", { ariaLabel: prompt })
    : element("input", { ariaLabel: prompt, placeholder: label });
  const offered = values?.(known).filter(([one]) => one !== "") ?? [];
  if (values)
    control.append(new Option(`${prompt}…`, ""), ...offered.map(([one, text]) => new Option(text, one)));
  control.addEventListener("change", () => apply(option, control.value));
  return control;
}
