// The controls beside Solve that say what a plan must keep to: the channels, the system with its figures, whether every
// mast stays on, and whether retunes count most. One that the user has not set shows what the file says, or the default.

import type { Instance } from "../../src/problem/instance/instance.ts";
import { type Options, parseOptions } from "../../src/problem/options.ts";
import { termsOf } from "../../src/words/terms.ts";
import { part, setText } from "../dom.ts";
import { channelsAsText } from "../solved.ts";
import type { Known, Picked } from "./choice-list.ts";
import { FIGURES, type Figure, SYSTEMS } from "./systems.ts";

/** These leave the reading as it is. */
export const RULES = ["channels", "colourAll", "minimise"] as const;

const OWN = "My own";

/** What the user has picked, over the defaults for a file of masts. JSON says for itself what it wants. */
export function rulesFor(instance: Instance, picked: Picked): Options {
  const hasDefaults = instance.input?.format !== "json" && termsOf(instance).isRadio;
  const aim = picked.minimise ?? (hasDefaults && instance.current?.length ? "changes" : undefined);
  const { channels, ...rules } = parseOptions({
    colourAll: picked.colourAll ?? (hasDefaults || undefined),
    channels: picked.channels,
    minimise: instance.current && aim,
  });
  return { ...rules, ...(channels && { channels: channelsAsText(channels as number[]) }) };
}

/** What a JSON file says. Levels from a range have a threshold of 0 unless it says otherwise. */
function statedIn(instance?: Instance): Picked {
  if (instance?.input?.format !== "json") return {};
  const { channels, threshold, margin, adjacentMargin, sampling } = instance;
  return {
    channels: channels && channelsAsText(channels),
    threshold: (sampling ? threshold || undefined : threshold)?.toString(),
    margin: margin?.toString(),
    adjacentMargin: adjacentMargin?.toString(),
  };
}

export class RuleFields {
  private readonly system = part("select", "system");
  private readonly colourAll = part("input", "colourAll");
  private readonly minimise = part("input", "minimise");
  /** The figures that could apply to the input. */
  private figures: readonly Figure[] = [];

  constructor(pick: (name: string, value: string) => void) {
    for (const name of ["channels", ...FIGURES]) {
      const control = part("input", name);
      control.addEventListener("input", () => pick(name, control.value));
    }
    this.colourAll.addEventListener("change", () => pick("colourAll", String(this.colourAll.checked)));
    this.minimise.addEventListener("change", () =>
      pick("minimise", this.minimise.checked ? "changes" : "colours"),
    );
    this.system.append(...[...Object.keys(SYSTEMS), OWN].map((name) => new Option(name)));
    this.system.addEventListener("change", () => {
      part("div", "figures").hidden = this.system.value === "";
      if (this.system.value === OWN) return;
      const usual = SYSTEMS[this.system.value];
      for (const name of ["channels", ...this.figures] as const) {
        part("input", name).value = usual?.[name] ?? "";
        pick(name, usual?.[name] ?? "");
      }
    });
  }

  /** For other input. */
  reset(): void {
    this.system.value = "";
  }

  /** `field` is the option at fault, if one is. */
  show(
    picked: Picked,
    { rows, isRadio = false, hasSites }: Known,
    instance?: Instance,
    field?: string,
  ): void {
    const stated = statedIn(instance);
    const inForce = (name: string): string | undefined => picked[name] ?? stated[name];
    const hasLevels = isRadio || instance?.spots !== undefined;
    const isRaised = (name: string): boolean => inForce(name) !== undefined || field === name;
    this.figures = FIGURES.filter((name) => isRaised(name) || (name === "siteGap" ? hasSites : hasLevels));
    for (const name of ["channels", ...FIGURES] as const) {
      const control = part("input", name);
      const isOffered = name === "channels" ? isRadio || isRaised(name) : this.figures.includes(name);
      (control.closest("label") as HTMLElement).hidden = !isOffered;
      control.placeholder = stated[name] ?? (name === "channels" ? "any" : "none");
      const text = (control === document.activeElement ? picked[name] : inForce(name)) ?? "";
      if (control.value !== text) control.value = text;
    }
    const fitting = Object.keys(SYSTEMS).find((system) =>
      this.figures.every((name) => inForce(name) === SYSTEMS[system][name]),
    );
    if (FIGURES.some(isRaised)) this.system.value = fitting ?? OWN;
    else if (this.system.value !== "") this.system.value = OWN;
    part("label", "system-field").hidden = !hasLevels;
    part("div", "figures").hidden = this.system.value === "" || this.figures.length === 0;

    const rules = instance && { ...instance, ...rulesFor(instance, { ...picked, channels: undefined }) };
    const usually = picked.colourAll ? picked.colourAll === "true" : isRadio;
    this.colourAll.checked = rules ? rules.colourAll === true : usually;
    this.minimise.checked = rules?.minimise === "changes";
    part("label", "colourAll-field").hidden = !instance && !rows;
    part("label", "minimise-field").hidden = !instance?.current;
    setText(part("span", "colourAll-label"), isRadio ? "Keep every mast on" : "Colour every point");
    setText(part("span", "minimise-label"), isRadio ? "Fewest retunes" : "Fewest changes");
  }
}
