// What a plan gives to points that are heard together.

import type { ColouredPoint } from "../src/problem/instance.ts";

export interface Hearing {
  /** The points whose colour occurs there once. */
  readonly unique: readonly number[];
  /** The points of each colour that occurs there more often. */
  readonly repeated: ReadonlyMap<number, readonly number[]>;
  readonly uncoloured: readonly number[];
}

export function hearingOf(points: Iterable<number>, colourOf: (point: number) => number): Hearing {
  const byColour = new Map<number, number[]>();
  for (const point of points) {
    const colour = colourOf(point);
    if (!byColour.get(colour)?.push(point)) byColour.set(colour, [point]);
  }
  const coloured = [...byColour].filter(([colour]) => colour > 0);
  return {
    unique: coloured.flatMap(([, sharing]) => (sharing.length === 1 ? sharing : [])),
    repeated: new Map(coloured.filter(([, sharing]) => sharing.length > 1)),
    uncoloured: byColour.get(0) ?? [],
  };
}

/** The colours that a plan uses, in order. */
export function coloursIn(plan: readonly ColouredPoint[]): number[] {
  return [...new Set(plan.map(({ colour }) => colour))].filter(Boolean).sort((a, b) => a - b);
}

/** The colour of each point, or 0, for entries that lie on one line. */
export function colourLookup(plan: readonly ColouredPoint[]): (point: number) => number {
  const colours = new Map(plan.map(({ point, colour }) => [point, colour]));
  return (point) => colours.get(point) ?? 0;
}
