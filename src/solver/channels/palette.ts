// A plan with few colours needs the right ones among the channels: some that each list allows, and far enough apart.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { coloursUpTo, isAmong, widestGap } from "../../problem/numbered/channel-system.ts";
import type { Colours } from "../../problem/numbered/colours.ts";
import { compareSets } from "../../problem/numbered/ranking.ts";
import type { Random } from "../random.ts";

/** By colour: 1 if a search may use it. No colour, which is 0, always may. */
export type Palette = Uint8Array;

export function paletteOf({ channels }: ChannelSystem, colours: Iterable<number>): Palette {
  const palette = new Uint8Array(channels.length + 1).fill(1, 0, 1);
  for (const colour of colours) if (colour > 0) palette[colour] = 1;
  return palette;
}

/** How often each value from 0 to `most` occurs. */
export function usesOf(values: Int32Array, most: number): Int32Array {
  const uses = new Int32Array(most + 1);
  for (let index = 0; index < values.length; index++) if (values[index] >= 0) uses[values[index]]++;
  return uses;
}

/**
 * `count` colours: the fixed and the `required` ones, and then one at a time the colour that the most points need,
 * that lies far enough from the others, that `usual` has most often, and that the most points may take.
 */
export function choosePalette(
  system: ChannelSystem,
  count: number,
  usual?: Colours,
  required: Iterable<number> = [],
): Palette {
  const { channels, lists, listOf, fixedColours } = system;
  const all = coloursUpTo(channels.length);
  const palette = paletteOf(system, count < all.length ? [...fixedColours, ...required] : all);
  const [listUses, uses] = [usesOf(listOf, lists.length), usesOf(usual ?? new Int32Array(0), all.length)];
  const takers = (wanted: readonly number[]): Float64Array => {
    const counts = new Float64Array(palette.length);
    for (const list of wanted) for (const colour of lists[list]) counts[colour] += listUses[list];
    return counts;
  };
  let unmet = [...lists.keys()];
  const [allowing, distances] = [takers(unmet), new Float64Array(palette.length).fill(widestGap(system))];
  for (let added = all.filter((colour) => palette[colour]), size = added.length; size < count; size++) {
    for (const colour of all)
      for (const other of added)
        distances[colour] = Math.min(distances[colour], Math.abs(channels[colour - 1] - channels[other - 1]));
    unmet = unmet.filter((list) => !lists[list].some((colour) => colour > 0 && palette[colour]));
    const needing = takers(unmet);
    const merits = (colour: number): number[] => [needing, distances, uses, allowing].map((by) => by[colour]);
    const left = all.filter((colour) => !palette[colour]);
    if (left.length === 0) break;
    added = [left.reduce((best, colour) => (compareSets(merits(colour), merits(best)) > 0 ? colour : best))];
    palette[added[0]] = 1;
  }
  return palette;
}

/** A point of each list that must have a colour, and has none in the palette. */
export function pointsLeftOut({ lists, listOf }: ChannelSystem, palette: Palette): number[] {
  const isLeftOut = lists.map((list) => !list.some((colour) => palette[colour]));
  const points: number[] = [];
  for (let point = 0; point < listOf.length; point++) {
    if (isLeftOut[listOf[point]]) points.push(point);
    isLeftOut[listOf[point]] = false;
  }
  return points;
}

/**
 * A colouring within the palette and the lists. Its most frequent other colours become those of the palette that it
 * lacks. A point that is left over goes off air if it may. None is left out of the palette.
 */
export function fitted(system: ChannelSystem, colours: Colours, palette: Palette, random: Random): Colours {
  const all = coloursUpTo(system.channels.length);
  const uses = usesOf(colours, all.length);
  const arriving = all.filter((colour) => palette[colour] && uses[colour] === 0);
  const leaving = all
    .filter((colour) => !palette[colour] && uses[colour] > 0)
    .sort((a, b) => uses[b] - uses[a]);
  const renamed = new Map(leaving.map((colour, rank) => [colour, arriving[rank] ?? -1]));
  const options = system.lists.map((list) => list.filter((colour) => palette[colour]));
  return colours.map((given, point) => {
    const [colour, own] = [renamed.get(given) ?? given, options[system.listOf[point]]];
    return isAmong(own, colour) ? colour : own[own[0] === 0 ? 0 : random.below(own.length)];
  });
}
