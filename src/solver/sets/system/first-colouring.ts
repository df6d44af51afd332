import { InputError } from "../../../problem/input-error.ts";
import type { Colours } from "../../../problem/numbered/colours.ts";
import { groupedBy } from "../../../problem/numbered/groups.ts";
import { FREE, membersOf } from "../../../problem/numbered/set-system.ts";
import type { Problem } from "../../../problem/problem.ts";
import { notice } from "../../../words/notice.ts";
import { setCalled, shown } from "../../../words/quoting.ts";
import { lineAt } from "../../listing.ts";
import type { Run } from "../../run.ts";
import { greedySetColouring } from "../colouring/greedy.ts";
import type { Compiled } from "./compile.ts";

const CLASHES_NAMED = 4;
const MASTS_NAMED = 10;

function inSentence(names: readonly string[]): string {
  const more = names.length - MASTS_NAMED;
  return new Intl.ListFormat("en-GB").format(
    more > 1 ? [...names.slice(0, MASTS_NAMED), `${more} more`] : names,
  );
}

/** The error for a set that its fixed points leave short, even with a new colour on each of the others. */
function clashError({ demands, rules }: Problem, compiled: Compiled, set: number, run: Run): InputError {
  const { system, numbers, coordinate, lastCoordinate } = compiled;
  const points = Array.from(membersOf(system, set));
  const line = lineAt(compiled, points[0]);
  const called = (point: number): string => run.nameOf(line, point);
  const names = (some: readonly number[]): string[] => some.map((point) => called(coordinate[point]));
  const listed = (some: readonly number[]): string =>
    run.isRadio ? inSentence(names(some)) : setCalled(some, (point) => called(coordinate[point]));
  const byColour = groupedBy(points, (point) => system.fixed?.[point] ?? FREE);
  byColour.delete(FREE);
  const causes = [...byColour]
    .filter(([colour, { length }]) => colour === 0 || length > 1)
    .map(([colour, some]) => {
      const number = numbers[colour - 1];
      if (!run.isRadio)
        return `${listed(some)} ${colour === 0 ? "must stay uncoloured" : `share colour ${number}`}`;
      const to = colour === 0 ? "off air" : `to channel ${number}`;
      return `${listed(some)} ${some.length > 1 ? "are" : "is"} locked ${to}`;
    });
  const why =
    causes.slice(0, CLASHES_NAMED).join(", and ") + (causes.length > CLASHES_NAMED ? ", and more clash" : "");
  const needed = Math.min(system.k, points.length);
  const ends = [coordinate[points[0]], lastCoordinate[points[points.length - 1]]].map(called).join(", ");
  const name = demands.noun === "interval" ? demands.lines[line].name : undefined;
  const place = `the ${demands.noun} ${demands.noun !== "interval" ? listed(points) : `[${ends}]`}${name === undefined ? "" : ` on line ${shown(name)}`}`;
  const isAlone = points.length === 1 && rules.some(({ coloured }) => coloured);
  if (run.isRadio) {
    const fault = isAlone
      ? notice("lockedOffAir", { point: listed(points) })
      : notice("locksClash", {
          causes: why,
          needed: needed > 1 && needed,
          masts: points.length > 1 && listed(points),
        });
    return new InputError(fault, { field: "fixed" });
  }
  const values = { place: !isAlone && place, needed, plural: needed > 1 ? "s" : "", causes: why };
  return new InputError(notice("fixedClash", values), { field: "fixed" });
}

/** A valid colouring. Throws an `InputError` that names the points if the fixed colours allow none. */
export function firstColouring(problem: Problem, compiled: Compiled, run: Run): Colours {
  const colours = greedySetColouring(compiled.system);
  if ("unservable" in colours) throw clashError(problem, compiled, colours.unservable, run);
  return colours;
}
