import { InputError } from "../../problem/input-error.ts";
import { type Instance, linesOf } from "../../problem/instance.ts";
import { countBelow } from "../../problem/ranking.ts";
import { FREE, membersOf } from "../../problem/set-system.ts";
import { notice } from "../../words/notice.ts";
import { setCalled, shown } from "../../words/quoting.ts";
import type { Compiled } from "./compile.ts";

const CLASHES_NAMED = 4;

/** The error for a set that its fixed points leave short, even with a new colour on each of the others. */
export function doomedError(instance: Instance, compiled: Compiled, set: number): InputError {
  const { system, numbers, coordinate, lastCoordinate, lineStart } = compiled;
  const points = Array.from(membersOf(system, set));
  const { name: line, masts } = linesOf(instance)[countBelow(lineStart, points[0] + 1) - 1];
  const called = (point: number): string => {
    const name = masts?.[point - 1].name;
    return name === undefined ? String(point) : shown(name);
  };
  const listed = (some: readonly number[]): string =>
    setCalled(
      some.map((point) => coordinate[point]),
      called,
    );
  const byColour = new Map<number, number[]>();
  for (const point of points) {
    const colour = system.fixed?.[point] ?? FREE;
    if (colour !== FREE && !byColour.get(colour)?.push(point)) byColour.set(colour, [point]);
  }
  const causes = [...byColour]
    .filter(([colour, { length }]) => colour === 0 || length > 1)
    .map(
      ([colour, some]) =>
        `${listed(some)} ${colour === 0 ? "must stay uncoloured" : `share colour ${numbers[colour - 1]}`}`,
    );
  const why =
    causes.slice(0, CLASHES_NAMED).join(", and ") + (causes.length > CLASHES_NAMED ? ", and more clash" : "");
  const needed = Math.min(system.k, points.length);
  const ends = [coordinate[points[0]], lastCoordinate[points[points.length - 1]]].map(called).join(", ");
  const place =
    (instance.sets ? `the set ${listed(points)}` : `the interval [${ends}]`) +
    (line === undefined ? "" : ` on line ${shown(line)}`);
  const isAlone = instance.colourAll && points.length === 1;
  const values = { place: !isAlone && place, needed, plural: needed > 1 ? "s" : "", causes: why };
  return new InputError(notice("fixedClash", values), { field: "fixed" });
}
