// What makes two instances the same. Ids come from the JSON of this form, so a field may be added only
// where it is absent from every instance that has an id already.

import type { Coverage } from "../../problem/coverage.ts";
import type { Ground } from "../../problem/ground.ts";
import {
  type ColouredPoint,
  type Instance,
  type Interval,
  type Line,
  linesOf,
  type Mast,
  type PointSet,
} from "../../problem/instance.ts";
import { planByLine } from "../../problem/plan.ts";
import { compareSets, distinctPoints, distinctSets } from "../../problem/ranking.ts";

const MAST_FIELDS = ["name", "position", "line", "latitude", "longitude", "range"];

/** The mast itself if its fields are in order, since copies of 100,000 masts would cost memory. */
function canonicalMast(mast: Mast): Mast {
  const rank = (field: string): number => MAST_FIELDS.indexOf(field);
  const fields = Object.keys(mast);
  if (fields.every((field, at) => at === 0 || rank(fields[at - 1]) < rank(field))) return mast;
  return Object.fromEntries(Object.entries(mast).sort(([a], [b]) => rank(a) - rank(b)));
}

function canonicalLine({ name, intervals, masts }: Line): Line {
  const order = (a: Interval, b: Interval): number => a[0] - b[0] || a[1] - b[1];
  return {
    name,
    intervals: intervals.toSorted(order).filter((one, at, all) => at === 0 || order(one, all[at - 1]) !== 0),
    masts: masts?.map(canonicalMast),
  };
}

/** In order, line by line, and without what an entry repeats of its mast. */
function canonicalPlan(lines: readonly Line[], plan: readonly ColouredPoint[]): ColouredPoint[] {
  return planByLine(lines, plan, "current").flatMap(({ point: points, colour: colours }, index) => {
    const line = lines[index].name;
    return Array.from(points, (point, at) =>
      line === undefined ? { point, colour: colours[at] } : { point, colour: colours[at], line },
    );
  });
}

function canonicalCoverage({ unit, sampled, tracks }: Coverage): Coverage {
  const ordered = tracks.map(({ line, points, from, to, at, ends }) => ({
    line,
    points,
    from,
    to,
    at,
    ends,
  }));
  return { unit, sampled: sampled || undefined, tracks: ordered };
}

/** The spots of the sets that `distinctSets` keeps, in its order. */
function spotsOfDistinct(given: readonly PointSet[], spots: readonly number[]): number[] {
  const sets = given.map(distinctPoints);
  const order = Int32Array.from(sets.keys()).sort((a, b) => compareSets(sets[a], sets[b]) || a - b);
  const kept: number[] = [];
  for (const [at, set] of order.entries())
    if (compareSets(sets[set], sets[order[at - 1]] ?? []) !== 0)
      kept.push(spots[2 * set], spots[2 * set + 1]);
  return kept;
}

function canonicalGround({ routes, spots }: Ground, sets: readonly PointSet[] = []): Ground {
  return {
    routes: routes?.map(({ name, path }) => ({ name, path })),
    spots: spots && spotsOfDistinct(sets, spots),
  };
}

/** A valid instance with its intervals or sets sorted and distinct, its fields in one order, and no `input`. */
export function canonical(instance: Instance): Instance {
  const { k = 1, points, sets, colourAll, fixed, current, coverage, ground } = instance;
  const lines = linesOf(instance).map(canonicalLine);
  const isPlain = lines.length === 1 && lines[0].name === undefined;
  return {
    k,
    points,
    ...(sets ? { sets: distinctSets(sets) } : isPlain ? { intervals: lines[0].intervals } : { lines }),
    masts: isPlain ? lines[0].masts : undefined,
    colourAll: colourAll || undefined,
    fixed: fixed?.length ? canonicalPlan(lines, fixed) : undefined,
    current: current && canonicalPlan(lines, current),
    coverage: coverage && canonicalCoverage(coverage),
    ground: ground && canonicalGround(ground, sets),
  };
}
