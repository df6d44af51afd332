// Round numbers for an axis, whether or not it is to scale.

import { scaleLinear } from "d3-scale";
import { roundestBetween } from "../numeric.ts";
import type { Spacing } from "./spacing.ts";

/** Positions to label between two places, no closer than `apart`. They stay put while the view pans. */
export function ticksBetween(spacing: Spacing, from: number, to: number, apart: number): number[] {
  const { positionAt, toScale } = spacing;
  if (toScale)
    return scaleLinear([from, to].map(positionAt), [0, 1]).ticks(
      (to - from) / ((to - from > 8 * apart ? 2 : 1.3) * apart),
    );
  // Each slot has a tick somewhere in one half of it, and the other half keeps it from the next.
  const ticks = new Set<number>();
  const slot = 2 * apart;
  const firstStart = Math.max(0, Math.floor(from / slot)) * slot;
  for (let start = firstStart; start <= Math.min(to, 1 - apart); start += slot)
    ticks.add(roundestBetween(positionAt(start), positionAt(start + apart)));
  return [...ticks].filter(Number.isFinite);
}
