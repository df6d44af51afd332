import { wrongField } from "../problem/input-error.ts";
import { type Instance, type Interval, linesOf } from "../problem/instance.ts";
import type { Bottleneck } from "../problem/result.ts";
import { isRecord, isWhole } from "../problem/values.ts";

/** The intervals of a valid instance that lie inside a bottleneck. Throws if it is no window of a line. */
export function intervalsInside(instance: Instance, bottleneck: Bottleneck): Interval[] {
  if (!isRecord(bottleneck)) throw wrongField("bottleneck", "an object {from, to, by}", bottleneck);
  const { from, to } = bottleneck;
  if (!isWhole(from)) throw wrongField("bottleneck.from", "a whole number", from);
  if (!isWhole(to, from)) throw wrongField("bottleneck.to", `a whole number of at least ${from}`, to);
  const lines = linesOf(instance);
  const onlyLine = lines.length === 1 && bottleneck.line === undefined;
  const line = onlyLine ? lines[0] : lines.find(({ name }) => name === bottleneck.line);
  if (!line) throw wrongField("bottleneck.line", "a line of the instance", bottleneck.line);
  return line.intervals.filter((interval) => interval[0] >= from && interval[1] <= to);
}
