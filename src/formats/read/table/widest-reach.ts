// One reach that holds nearly all the others serves nearly everything alone. That is more often a slip, or a figure in
// another unit, than a network.

import { notice } from "../../../words/notice.ts";
import type { Table } from "./layout/data-rows.ts";

const LEAST_HELD = 4;
const SHARE_HELD = 0.9;

/** Reaches by their entries, as discs on the ground or as stretches of lines. */
interface Reaches {
  radius(entry: number): number;
  /** The distance between their middles. */
  apart(one: number, other: number): number;
}

export function warnOfWidestReach(
  { layout, rows, context }: Table,
  entries: readonly number[],
  names: readonly string[],
  { radius, apart }: Reaches,
): void {
  if (entries.length <= LEAST_HELD) return;
  const widest = entries.reduce((best, entry) => (radius(entry) > radius(best) ? entry : best));
  const isHeld = (entry: number): boolean =>
    radius(entry) < radius(widest) && apart(widest, entry) + radius(entry) <= radius(widest);
  const held = entries.reduce((count, entry) => count + Number(isHeld(entry)), 0);
  if (held < Math.max(LEAST_HELD, SHARE_HELD * (entries.length - 1))) return;
  const [noun, name] = [(layout.noun ?? "Row").toLowerCase(), names[widest] || undefined];
  context.warnings.push(
    notice("reachHoldsOthers", { noun, row: rows[widest], name, held, others: entries.length - 1 }),
  );
}
