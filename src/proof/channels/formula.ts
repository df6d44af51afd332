// Encoding 2: the formula for "do `count` of the channels suffice?" under rules. Stored certificates name its
// variables by number, so it may not change without a new version beside it.
//
// Unless it is `spaced`, points that are kept apart need only differ. That asks less, so a refutation still holds.
// Channels that no point's list tells apart are then interchangeable: few of each such class need variables, and
// they can be named in order of first use.

import type { ChannelSystem } from "../../problem/numbered/channel-system.ts";
import { areTooClose, coloursUpTo, isAmong, listAt } from "../../problem/numbered/channel-system.ts";
import { groupedBy } from "../../problem/numbered/groups.ts";
import { membersOf, setCount } from "../../problem/numbered/set-system.ts";
import type { ClauseSink } from "../encoding.ts";
import { Encoding } from "../encoding.ts";
import { SpotClauses } from "./spot-clauses.ts";

export interface ChannelQuestion {
  readonly count: number;
  readonly spaced?: true;
  /** Distinct points, along which the colours of each class first appear in turn. */
  readonly order: readonly number[];
}

/** Interchangeable colours, the first `size` of which get variables. */
export interface ColourClass {
  readonly colours: readonly number[];
  readonly size: number;
  readonly isFixed: boolean;
}

/** In order of their least colours. */
export function colourClasses(
  system: ChannelSystem,
  { count, spaced }: Omit<ChannelQuestion, "order">,
): ColourClass[] {
  const { points, lists, listOf, fixedColours } = system;
  const all = coloursUpTo(system.channels.length);
  // Each list splits the classes so far into the colours that it has and those that it lacks.
  const classOf = new Float64Array(all.length + 1).map((_, colour) => (spaced ? colour : 0));
  let classes = classOf.length;
  for (const list of [fixedColours, ...Array.from(new Set(listOf), (index) => lists[index])]) {
    const split = new Map<number, number>();
    for (const colour of list) {
      const own = split.get(classOf[colour]) ?? classes++;
      split.set(classOf[colour], own);
      classOf[colour] = own;
    }
  }
  return Array.from(groupedBy(all, (colour) => classOf[colour]).values(), (colours) => {
    const isFixed = isAmong(fixedColours, colours[0]);
    const most = isFixed ? points : Math.max(0, Math.min(points, count - fixedColours.length));
    return { colours, size: Math.min(colours.length, most), isFixed };
  });
}

/** The colours that have variables. The encoding's colour s stands for the sth of them. */
export function slotsOf(classes: readonly ColourClass[]): number[] {
  return classes.flatMap(({ colours, size }) => colours.slice(0, size));
}

function limitColours(
  sink: ClauseSink,
  encoding: Encoding,
  system: ChannelSystem,
  slots: readonly number[],
  count: number,
): void {
  const { points, fixedColours } = system;
  const spare = count - fixedColours.length;
  const free = coloursUpTo(slots.length).filter((slot) => !isAmong(fixedColours, slots[slot - 1]));
  if (spare < 0) sink.addClause([]);
  if (spare < 0 || spare >= Math.min(points, free.length)) return;
  const unused = free.map((slot) => {
    const isUsed = sink.newVariable();
    for (let point = 0; point < points; point++) sink.addClause([-encoding.has(point, slot), isUsed]);
    return -isUsed;
  });
  encoding.atLeast(unused, free.length - spare);
}

function keepApart(
  sink: ClauseSink,
  encoding: Encoding,
  system: ChannelSystem,
  slots: readonly number[],
  [points, gap]: [points: Int32Array, gap: number],
): void {
  for (const [slot, colour] of slots.entries()) {
    const near =
      gap === 1
        ? [slot + 1]
        : coloursUpTo(slots.length).filter((other) => areTooClose(system, colour, slots[other - 1], gap));
    for (let index = 1; index < points.length; index++)
      for (let before = 0; before < index; before++)
        for (const other of near)
          sink.addClause([-encoding.has(points[index], slot + 1), -encoding.has(points[before], other)]);
  }
}

/**
 * Writes clauses that any plan with at most `count` colours satisfies, once it is renamed. Its requirements are the
 * sets, and then the points' lists.
 */
export function encodeChannels(
  sink: ClauseSink,
  system: ChannelSystem,
  question: ChannelQuestion,
  classes = colourClasses(system, question),
): Encoding {
  const { points, demands, needs, gaps } = system;
  const slots = slotsOf(classes);
  const encoding = new Encoding(sink, points, slots.length);
  for (let point = 0; point < points; point++) {
    const list = listAt(system, point);
    sink.stating?.(setCount(system) + point);
    const all = slots.map((_, slot) => encoding.has(point, slot + 1));
    for (const [slot, has] of all.entries()) if (!isAmong(list, slots[slot])) sink.addClause([-has]);
    if (list[0] !== 0) sink.addClause(all);
  }
  sink.stating?.(-1);
  limitColours(sink, encoding, system, slots, question.count);
  let named = 0;
  for (const { size } of classes) {
    encoding.orderColours(question.order, named + 1, named + size);
    named += size;
  }
  const spots = system.rivals && new SpotClauses(sink, encoding, system, slots, question.spaced);
  for (let set = 0; set < demands; set++) {
    if (spots) spots.require(set);
    else encoding.requireUnique(set, membersOf(system, set), needs[set]);
  }
  for (const [group, gap] of gaps.entries()) {
    sink.stating?.(demands + group);
    keepApart(sink, encoding, system, slots, [membersOf(system, demands + group), question.spaced ? gap : 1]);
  }
  return encoding;
}
