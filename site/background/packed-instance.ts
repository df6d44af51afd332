// Copying a hundred thousand spots between threads, object by object, would freeze the page for seconds. So the sets or
// spots of many masts cross as a few typed arrays. The page unpacks them a slice at a time, and keeps the arrays for the
// way back. Importing this on both sides packs every instance that is given to a task.

import { transferHandlers } from "comlink";
import type { Instance, PointSet, SpotLevels } from "../../src/problem/instance/instance.ts";
import { isRecord } from "../../src/problem/values.ts";

/** Fewer sets or spots are quick to copy as they are. */
const FEWEST_PACKED = 1000;
/** About 10 ms of unpacking. */
const MEMBERS_IN_SLICE = 100_000;

type Demand = PointSet | SpotLevels;

/** Set or spot i has the points, and any levels, from `starts[i]` up to `starts[i + 1]`. */
interface Columns {
  readonly starts: Int32Array;
  readonly points: Int32Array;
  readonly spots?: {
    readonly levels: Float64Array;
    /** NaN where a spot has none. */
    readonly weights: Float64Array;
    readonly positions: Float64Array;
    /** An index into `lineNames`. */
    readonly lines: Int32Array;
    readonly lineNames: readonly (string | undefined)[];
  };
}

export interface PackedInstance {
  readonly rest: Instance;
  readonly columns?: Columns;
}

const columnsKept = new WeakMap<readonly Demand[], Columns>();

/** With masts, every point is small enough for a column of integers. */
function demandsToPack({ masts, sets, spots }: Instance): readonly Demand[] | undefined {
  const demands = masts && (sets ?? spots);
  return demands && demands.length >= FEWEST_PACKED ? demands : undefined;
}

function columnsOf({ sets = [], spots }: Instance): Columns {
  const lists = spots?.map(({ points }) => points) ?? sets;
  const starts = new Int32Array(lists.length + 1);
  for (let index = 0; index < lists.length; index++) starts[index + 1] = starts[index] + lists[index].length;
  const points = new Int32Array(starts[lists.length]);
  for (let index = 0; index < lists.length; index++) points.set(lists[index], starts[index]);
  if (!spots) return { starts, points };
  const [levels, lines] = [new Float64Array(points.length), new Int32Array(spots.length)];
  const [weights, positions] = [new Float64Array(spots.length), new Float64Array(spots.length)];
  const numbers = new Map<string | undefined, number>();
  for (let index = 0; index < spots.length; index++) {
    const { line, weight = Number.NaN, position = Number.NaN } = spots[index];
    if (!numbers.has(line)) numbers.set(line, numbers.size);
    levels.set(spots[index].levels, starts[index]);
    [lines[index], weights[index], positions[index]] = [numbers.get(line) ?? 0, weight, position];
  }
  return { starts, points, spots: { levels, weights, positions, lines, lineNames: [...numbers.keys()] } };
}

function listOf(column: Int32Array | Float64Array, from: number, to: number): number[] {
  const list = new Array<number>(to - from);
  for (let at = from; at < to; at++) list[at - from] = column[at];
  return list;
}

function demandAt({ starts, points: all, spots }: Columns, index: number): Demand {
  const points = listOf(all, starts[index], starts[index + 1]);
  if (!spots) return points;
  const [line, weight, position] = [
    spots.lineNames[spots.lines[index]],
    spots.weights[index],
    spots.positions[index],
  ];
  const spot: { -readonly [Field in keyof SpotLevels]: SpotLevels[Field] } = {
    points,
    levels: listOf(spots.levels, starts[index], starts[index + 1]),
  };
  if (!Number.isNaN(weight)) spot.weight = weight;
  if (line !== undefined) spot.line = line;
  if (!Number.isNaN(position)) spot.position = position;
  return spot;
}

/** Yields after each slice. */
function* unpacking({ rest, columns }: PackedInstance): Generator<void, Instance> {
  if (!columns) return rest;
  const { starts } = columns;
  const demands: Demand[] = [];
  for (let index = 0, done = 0; index < starts.length - 1; index++) {
    demands.push(demandAt(columns, index));
    if (starts[index] + index < done + MEMBERS_IN_SLICE) continue;
    done = starts[index] + index;
    yield;
  }
  columnsKept.set(demands, columns);
  return { ...rest, [columns.spots ? "spots" : "sets"]: demands };
}

export function packed(instance: Instance): PackedInstance {
  const demands = demandsToPack(instance);
  if (!demands) return { rest: instance };
  const { sets: _, spots: __, ...rest } = instance;
  const columns = columnsKept.get(demands) ?? columnsOf(instance);
  columnsKept.set(demands, columns);
  return { rest, columns };
}

/** Lets the page draw and take input meanwhile. */
export async function unpacked(instance: PackedInstance, signal: AbortSignal): Promise<Instance> {
  for (const slices = unpacking(instance); ; signal.throwIfAborted()) {
    const { done, value } = slices.next();
    if (done) return value;
    await new Promise((resolve) => setTimeout(resolve));
  }
}

transferHandlers.set("instance", {
  canHandle: (value): value is Instance => isRecord(value) && demandsToPack(value) !== undefined,
  serialize: (instance) => [packed(instance as Instance), []],
  deserialize(instance) {
    for (const slices = unpacking(instance as PackedInstance); ; ) {
      const { done, value } = slices.next();
      if (done) return value;
    }
  },
});
