// The most that a file may hold. Readers count as they go, and stop before the memory is spent.

import { SizeError, wrongField } from "../../problem/input-error.ts";
import { SPOT_COST } from "../../problem/spots.ts";
import { isWhole } from "../../problem/values.ts";
import { notice } from "../../words/notice.ts";
import { HEAP_PRICES, HeapBudget } from "./heap.ts";

/** Past any of these, reading throws a `SizeError`. */
export interface LimitOptions {
  /** Intervals or sets. */
  readonly maxIntervals: number;
  readonly maxMasts: number;
  /** Lines, such as roads or chromosomes. */
  readonly maxLines: number;
  /** The sizes of the sets, added up. */
  readonly maxMembers: number;
  /** The text that gzip or a workbook unpacks to; 128 MiB by default. */
  readonly maxUnpackedBytes: number;
  /** The JavaScript heap that reading and solving may fill. A file that would need more is refused. */
  readonly maxHeapBytes: number;
}

/** The limits of one reading. With `maxHeapBytes`, all that is read also shares one budget. */
export interface ReadLimits extends LimitOptions {
  readonly heap?: HeapBudget;
}

/** `maxHeapBytes` lowers each limit to what would fill the heap alone, at this many bytes for one. */
export const HEAP_BYTES = {
  maxIntervals: HEAP_PRICES.intervals,
  maxMasts: HEAP_PRICES.masts,
  maxLines: HEAP_PRICES.lines,
  maxMembers: HEAP_PRICES.members,
  // Decoding holds several copies of a text at once.
  maxUnpackedBytes: 8,
};

/** Validates the limits among some options, and gives the other options too. */
export function limitsAmong<Given extends Partial<LimitOptions>>(
  given: Given,
): [limits: ReadLimits, others: Omit<Given, keyof LimitOptions>] {
  const others = { ...given };
  const take = (name: keyof LimitOptions, usual = Infinity): number => {
    const { [name]: value = usual } = given;
    delete others[name];
    if (value !== Infinity && !isWhole(value)) throw wrongField(name, "a whole number", value);
    return value;
  };
  const maxHeapBytes = take("maxHeapBytes");
  const fitting = (name: keyof typeof HEAP_BYTES, usual?: number): number =>
    Math.min(take(name, usual), Math.floor(maxHeapBytes / HEAP_BYTES[name]));
  const limits = {
    maxIntervals: fitting("maxIntervals"),
    maxMasts: fitting("maxMasts"),
    maxLines: fitting("maxLines"),
    maxMembers: fitting("maxMembers"),
    maxUnpackedBytes: fitting("maxUnpackedBytes", 2 ** 27),
    maxHeapBytes,
    heap: maxHeapBytes === Infinity ? undefined : new HeapBudget(maxHeapBytes),
  };
  return [limits, others];
}

/** Each mast at a spot is compared with each other. This many such pairs count as one member. */
const PAIRS_PER_MEMBER = 100;

/** For each thing that is counted: its limit, its name, and how many of it count as one, if that is not 1. */
const LIMITED = {
  intervals: ["maxIntervals", "intervals"],
  sets: ["maxIntervals", "sets"],
  masts: ["maxMasts", "masts"],
  lines: ["maxLines", "lines"],
  members: ["maxMembers", "points in all its sets together"],
  spots: ["maxIntervals", "spots", 1 / SPOT_COST],
  levels: ["maxMembers", "levels", 1 / SPOT_COST],
  levelPairs: ["maxMembers", "pairs of masts that are heard together, over all its spots", PAIRS_PER_MEMBER],
  allowed: ["maxMembers", "channels in all its allowed lists together"],
} as const satisfies Record<string, readonly [limit: keyof LimitOptions, noun: string, forOne?: number]>;

type Counted = keyof typeof LIMITED;

/** Throws a `SizeError` once `count` has passed the limit, or the heap would overflow. */
export function holdTo(limits: ReadLimits, field: Counted, count: number): void {
  const [name, things, forOne = 1] = LIMITED[field];
  const limit = Math.floor(limits[name] * forOne);
  if (count > limit) throw new SizeError(notice("pastLimit", { limit, things }), { field });
  if (field !== "levelPairs") limits.heap?.set(field === "sets" ? "intervals" : field, count);
}
