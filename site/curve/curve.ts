// What each channel buys: the same question, asked for each number of channels around that of a result. Every list of
// channels holds the one before it, so a plan for fewer is also a plan for more.

import { InputError, SizeError } from "../../src/problem/input-error.ts";
import type { Instance } from "../../src/problem/instance/instance.ts";
import type { Result, Unserved } from "../../src/problem/result.ts";

const MOST_POINTS = 12;
/** How many of them may lie before the result's own, if it is short, and if not. */
const BEFORE_SHORT = 3;
const BEFORE_FULL = 8;

export interface CurvePoint {
  readonly count: number;
  /** Whether a plan was found that keeps the rules, and what the best one leaves unserved. */
  readonly hasPlan: boolean;
  readonly unserved?: Unserved;
  /** It is proven that no plan on so many channels serves everything. */
  readonly isTooFew: boolean;
  /** The channels that it takes beyond the list, where their numbers make a difference. */
  readonly added?: readonly number[];
}

export function servesAll({ hasPlan, unserved }: CurvePoint): boolean {
  return hasPlan && !unserved;
}

/** A short result stands for its whole list, whether or not its plan uses all of that. */
export function countOf({ unserved, channels = [], colours }: Result): number {
  return unserved ? channels.length : colours;
}

/** The locked channels, the plan's, the rest of the list, and then further numbers at the list's last spacing. */
function channelsInTurn({ fixed = [] }: Instance, { colouring, channels = [] }: Result): number[] {
  const known = [...new Set([...[...fixed, ...colouring].map(({ colour }) => colour), ...channels])].filter(
    Boolean,
  );
  const [last = 0, before = last - 1] = known.toSorted((a, b) => b - a);
  const further = Array.from({ length: MOST_POINTS }, (_, index) => last + (index + 1) * (last - before));
  return [...known, ...further];
}

/** Whether some lists of channels may serve more than others of their length. */
function numbersMatter({ allowed, apart, adjacentMargin }: Instance): boolean {
  return Boolean(allowed?.length || apart?.length) || adjacentMargin !== undefined;
}

/** The points in order, up to the first that serves everything. `solve` checks each plan and each bound. */
export async function* curveOf(
  given: Instance,
  result: Result,
  solve: (instance: Instance) => Promise<Result>,
): AsyncGenerator<CurvePoint> {
  const { current: _current, minimise: _minimise, input: _input, ...instance } = { ...given, k: result.k };
  const [own, channels] = [countOf(result), channelsInTurn(given, result)];
  const first = Math.max(1, own - (result.unserved ? BEFORE_SHORT : BEFORE_FULL));
  const owned = result.channels?.length ?? Infinity;
  for (let count = first; count < first + MOST_POINTS; count++) {
    const found =
      count === own
        ? result
        : await solve({ ...instance, channels: channels.slice(0, count) }).catch((error) => {
            if (!(error instanceof InputError) || error instanceof SizeError) throw error;
          });
    // A bound on a part of the list says nothing of another part, unless channels are interchangeable.
    const isGeneral = count >= owned || !numbersMatter(given);
    const point = {
      count,
      hasPlan: found !== undefined,
      unserved: found?.unserved,
      isTooFew: isGeneral && count < (found?.lowerBound ?? 0),
      ...(count > owned && numbersMatter(given) && { added: channels.slice(owned, count) }),
    };
    yield point;
    if (servesAll(point)) return;
  }
}

/** The points with what a result knows, which a search may have bettered since they were found. */
export function withResult(points: readonly CurvePoint[], result: Result): CurvePoint[] {
  const merged: CurvePoint[] = [];
  const left = (point?: CurvePoint): number => (point?.hasPlan ? (point.unserved?.amount ?? -1) : Infinity);
  // A bound that rests on the rules speaks only of the list.
  const owned = (result.bottleneck?.withRules && result.channels?.length) || Infinity;
  const proven = points.findLast(({ isTooFew }) => isTooFew)?.count ?? 0;
  const mostTooFew = Math.max(proven, Math.min(result.lowerBound - 1, owned));
  let best: CurvePoint | undefined;
  for (const found of points) {
    const isOwn = found.count === countOf(result);
    const point = isOwn ? { ...found, hasPlan: true, unserved: result.unserved } : found;
    if (!best || left(point) <= left(best)) best = point;
    // The result's own row says what its headline says.
    const { hasPlan, unserved } = isOwn ? point : best;
    merged.push({ ...point, hasPlan, unserved, isTooFew: point.count <= mostTooFew });
    if (hasPlan && !unserved) break;
  }
  return merged;
}
