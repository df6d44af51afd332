// A place that does not get k clean channels, in words: what is wrong, where, over how much, and why.

import type { Geography } from "../problem/geography/geography.ts";
import type { MeasureUnit } from "../problem/geography/units.ts";
import type { LinePlans } from "../problem/plan.ts";
import type { Trouble } from "../proof/trouble.ts";
import { capitalised, counted, figure, lengthInWords, listed } from "./numbers.ts";
import { onLineInWords, pointName, spotInWords, stretchInWords, stretchName } from "./places.ts";
import type { Terms } from "./terms.ts";
import { faultInWords } from "./verdict.ts";

const MOST_NAMED = 4;

/** A plan, with the names and places of its instance. */
export interface NamedPlans {
  readonly geography: Geography;
  readonly terms: Terms;
  readonly k: number;
  readonly plans: LinePlans;
}

/** "12.5 km" or "3 spots". */
export function amountInWords(amount: number, unit: MeasureUnit): string {
  if (unit === "sets" || unit === "spots") return counted(amount, unit.slice(0, -1));
  return lengthInWords(amount, unit.startsWith("length") ? undefined : unit);
}

export function troubleName(state: Trouble["state"], k: number): string {
  return { failing: "Unserved", gap: "No mast", short: `Fewer than ${figure(k)} masts` }[state];
}

function mastsInWords(geography: Geography, { mastLine, masts, heard }: Trouble): string {
  const named = masts.slice(0, heard > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED);
  const names = named.map((point) => pointName(geography.lines[mastLine], point));
  return listed(heard > named.length ? [...names, `${figure(heard - named.length)} more`] : names, String);
}

function whereInWords(geography: Geography, trouble: Trouble): string {
  const { line, from, to = 0, place, spot, mastLine } = trouble;
  if (from !== undefined) {
    const stretch = geography.receivers
      ? stretchInWords({ from, to }, geography.unit)
      : stretchName(geography.lines[mastLine], from, to);
    return stretch + onLineInWords(geography, line);
  }
  if (place) return `near ${spotInWords(place)}`;
  return spot === undefined ? mastsInWords(geography, trouble) : `spot ${spot}`;
}

function whyInWords({ geography, terms, k, plans }: NamedPlans, trouble: Trouble): string {
  const { state, mastLine, masts, heard, clean, spot = 0, drowned } = trouble;
  if (state === "gap") return "";
  if (state === "short") return `Only ${mastsInWords(geography, trouble)} can serve it.`;
  const counts = { needed: Math.min(k, heard), unique: clean };
  return faultInWords(
    terms,
    geography.lines[mastLine],
    plans[mastLine],
    drowned
      ? { kind: "spot", spot, drowned, ...counts }
      : { kind: "set", set: masts, clashes: [], ...counts },
  );
}

/** A single spot or set has no `size`. */
export function troubleInWords(
  named: NamedPlans,
  trouble: Trouble,
): Record<"where" | "size" | "why", string> {
  const { size, unit } = trouble;
  const isSingle = size === 0 || (size === 1 && (unit === "spots" || unit === "sets"));
  return {
    where: capitalised(whereInWords(named.geography, trouble)),
    size: isSingle ? "" : amountInWords(size, unit),
    why: whyInWords(named, trouble),
  };
}
