// The most that a file may hold. Readers count as they go, and stop before the memory is spent.

import { SizeError, wrongField } from "../../problem/input-error.ts";
import { isWhole } from "../../problem/values.ts";
import { notice } from "../../words/notice.ts";

/** Past any of these, reading throws a `SizeError`. */
export interface ReadLimits {
  /** Intervals or sets. */
  readonly maxIntervals: number;
  readonly maxMasts: number;
  /** Lines, such as roads or chromosomes. */
  readonly maxLines: number;
  /** The sizes of the sets, added up. */
  readonly maxMembers: number;
  /** The text that gzip or a workbook unpacks to; 128 MiB by default. */
  readonly maxUnpackedBytes: number;
  /** The JavaScript heap that reading and solving may fill. It lowers the other limits to what fits. */
  readonly maxHeapBytes: number;
}

/** The heap that reading and solving take for one of each, at most, with a margin for the collector. */
export const HEAP_BYTES = {
  maxIntervals: 300,
  maxMasts: 1000,
  maxLines: 3000,
  maxMembers: 60,
  maxUnpackedBytes: 8,
};

/** Validates the limits among some options, and gives the other options too. */
export function limitsAmong<Given extends Partial<ReadLimits>>(
  given: Given,
): [limits: ReadLimits, others: Omit<Given, keyof ReadLimits>] {
  const others = { ...given };
  const take = (name: keyof ReadLimits, usual = Infinity): number => {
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
  };
  return [limits, others];
}

const LIMITED = {
  intervals: ["maxIntervals", "intervals"],
  sets: ["maxIntervals", "sets"],
  masts: ["maxMasts", "masts"],
  lines: ["maxLines", "lines"],
  members: ["maxMembers", "points in all its sets together"],
} as const satisfies Record<string, readonly [limit: keyof ReadLimits, noun: string]>;

export type Counted = keyof typeof LIMITED;

/** Throws a `SizeError` once `count` has passed the limit. */
export function holdTo(limits: ReadLimits, field: Counted, count: number): void {
  const limit = limits[LIMITED[field][0]];
  if (count > limit)
    throw new SizeError(notice("pastLimit", { limit, things: LIMITED[field][1] }), { field });
}
