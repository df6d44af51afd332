// Copying a hundred thousand spots between threads, object by object, would freeze the page for seconds. So the sets or
// spots of many masts cross as columns of numbers in a Blob, which is shared and not copied. The page unpacks them a slice
// at a time, and keeps the Blob for the way back. Importing this on both sides packs every instance that is given to a task.

import { transferHandlers } from "comlink";
import type { Instance, PointSet, SpotLevels } from "../../src/problem/instance/instance.ts";
import { isRecord } from "../../src/problem/values.ts";
import { pause } from "./pause.ts";

/** Fewer sets or spots are quick to copy as they are. */
const FEWEST_PACKED = 1000;
/** About 10 ms of unpacking. */
const MEMBERS_IN_SLICE = 100_000;
/** A set or spot itself takes as long as this many of its members. */
const MEMBERS_IN_DEMAND = 10;

type Demand = PointSet | SpotLevels;

/** Set or spot i has the points, and any levels, from `starts[i]` up to `starts[i + 1]`. */
interface Columns {
  readonly starts: Int32Array;
  readonly points: Int32Array;
  /** These are empty for sets. A weight or position is NaN where a spot has none, and `lines` index `lineNames`. */
  readonly levels: Float64Array;
  readonly weights: Float64Array;
  readonly positions: Float64Array;
  readonly lines: Int32Array;
}

interface Sizes {
  readonly noun: "sets" | "spots";
  readonly count: number;
  readonly members: number;
}

interface PackedDemands extends Sizes {
  readonly bytes: Blob;
  readonly lineNames: readonly (string | undefined)[];
}

export interface PackedInstance {
  readonly rest: Instance;
  readonly demands?: PackedDemands;
}

/** Only Web Workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const alreadyPacked = new WeakMap<readonly Demand[], PackedDemands>();

/** With masts, every point is small enough for a column of integers. */
function demandsToPack({ masts, sets, spots }: Instance): readonly Demand[] | undefined {
  const demands = masts && (sets ?? spots);
  return demands && demands.length >= FEWEST_PACKED ? demands : undefined;
}

function bytesFor({ noun, count, members }: Sizes): number {
  return 4 * (count + 1 + members) + (noun === "spots" ? 8 * members + 20 * count : 0);
}

function columnsIn(buffer: ArrayBuffer, { noun, count, members }: Sizes): Columns {
  const [spots, heard] = noun === "spots" ? [count, members] : [0, 0];
  const decimals = new Float64Array(buffer, 0, heard + 2 * spots);
  const wholes = new Int32Array(buffer, decimals.byteLength);
  return {
    levels: decimals.subarray(0, heard),
    weights: decimals.subarray(heard, heard + spots),
    positions: decimals.subarray(heard + spots),
    lines: wholes.subarray(0, spots),
    points: wholes.subarray(spots, spots + members),
    starts: wholes.subarray(spots + members),
  };
}

function packedDemands({ sets, spots = [] }: Instance): PackedDemands {
  const lists = sets ?? spots.map(({ points }) => points);
  const members = lists.reduce((sum, { length }) => sum + length, 0);
  const sizes: Sizes = { noun: sets ? "sets" : "spots", count: lists.length, members };
  const buffer = new ArrayBuffer(bytesFor(sizes));
  const { starts, points, levels, weights, positions, lines } = columnsIn(buffer, sizes);
  for (let index = 0; index < lists.length; index++) {
    points.set(lists[index], starts[index]);
    starts[index + 1] = starts[index] + lists[index].length;
  }
  const numbers = new Map<string | undefined, number>();
  for (let index = 0; index < spots.length; index++) {
    const { line, weight = Number.NaN, position = Number.NaN } = spots[index];
    if (!numbers.has(line)) numbers.set(line, numbers.size);
    levels.set(spots[index].levels, starts[index]);
    [lines[index], weights[index], positions[index]] = [numbers.get(line) ?? 0, weight, position];
  }
  return { ...sizes, bytes: new Blob([buffer]), lineNames: [...numbers.keys()] };
}

function listOf(column: Int32Array | Float64Array, from: number, to: number): number[] {
  const list = new Array<number>(to - from);
  for (let at = from; at < to; at++) list[at - from] = column[at];
  return list;
}

function demandAt(columns: Columns, { noun, lineNames }: PackedDemands, index: number): Demand {
  const [from, to] = [columns.starts[index], columns.starts[index + 1]];
  const points = listOf(columns.points, from, to);
  if (noun === "sets") return points;
  const spot: { -readonly [Field in keyof SpotLevels]: SpotLevels[Field] } = {
    points,
    levels: listOf(columns.levels, from, to),
  };
  const line = lineNames[columns.lines[index]];
  if (!Number.isNaN(columns.weights[index])) spot.weight = columns.weights[index];
  if (line !== undefined) spot.line = line;
  if (!Number.isNaN(columns.positions[index])) spot.position = columns.positions[index];
  return spot;
}

/** Yields after each slice. */
function* unpacking(rest: Instance, demands: PackedDemands, buffer: ArrayBuffer): Generator<void, Instance> {
  const columns = columnsIn(buffer, demands);
  const list: Demand[] = [];
  for (let index = 0, done = 0; index < demands.count; index++) {
    list.push(demandAt(columns, demands, index));
    const work = columns.starts[index] + MEMBERS_IN_DEMAND * index;
    if (work < done + MEMBERS_IN_SLICE) continue;
    done = work;
    yield;
  }
  alreadyPacked.set(list, demands);
  return { ...rest, [demands.noun]: list };
}

export function packed(instance: Instance): PackedInstance {
  const list = demandsToPack(instance);
  if (!list) return { rest: instance };
  const { sets: _, spots: __, ...rest } = instance;
  const demands = alreadyPacked.get(list) ?? packedDemands(instance);
  alreadyPacked.set(list, demands);
  return { rest, demands };
}

/** Lets the page draw and take input meanwhile. */
export async function unpacked({ rest, demands }: PackedInstance, signal: AbortSignal): Promise<Instance> {
  if (!demands) return rest;
  for (const slices = unpacking(rest, demands, await demands.bytes.arrayBuffer()); ; ) {
    signal.throwIfAborted();
    const { done, value } = slices.next();
    if (done) return value;
    await pause();
  }
}

transferHandlers.set("instance", {
  canHandle: (value): value is Instance => isRecord(value) && demandsToPack(value) !== undefined,
  serialize: (instance) => [packed(instance as Instance), []],
  deserialize(sent) {
    const { rest, demands } = sent as Required<PackedInstance>;
    for (const slices = unpacking(rest, demands, new FileReaderSync().readAsArrayBuffer(demands.bytes)); ; ) {
      const { done, value } = slices.next();
      if (done) return value;
    }
  },
});
