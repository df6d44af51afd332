// The same instance with one mast added, moved, given another range or removed. Rules and the plan in use follow their masts.

import { Geography } from "../problem/geography/geography.ts";
import { InputError } from "../problem/input-error.ts";
import { carriedOver } from "../problem/instance/fields.ts";
import { type Instance, type Mast, onLine, type PointOnLine } from "../problem/instance/instance.ts";
import { validateInstance } from "../problem/instance/validation.ts";
import { notice } from "../words/notice.ts";
import { decimalSum } from "./decimal.ts";
import { onGroundAgain } from "./ground/on-ground.ts";
import type { SetLimits } from "./heard-sets.ts";
import { fromRows, rowsOf } from "./reach.ts";
import { siteOf } from "./site-gap.ts";

export interface MastChange {
  /** Absent for a new mast. */
  readonly of?: PointOnLine;
  /** The fields that change, or all those of a new mast. Along a line too, `range` is how far it reaches. Absent to remove it. */
  readonly to?: Mast;
}

/** The new instance, and the point that the mast has in it. */
type Changed = readonly [instance: Instance, point?: PointOnLine];

/** With no rule and no plan that speaks of one point. */
function withoutPoint(instance: Instance, gone: PointOnLine): Instance {
  const geography = new Geography(instance);
  const stays = (entry: PointOnLine): boolean =>
    entry.point !== gone.point || geography.indexOf(entry) !== geography.indexOf(gone);
  const { fixed, current, allowed, apart } = instance;
  return {
    ...instance,
    fixed: fixed?.filter(stays),
    current: current?.filter(stays),
    allowed: allowed?.filter(stays),
    apart: apart
      ?.map((group) => ({ ...group, points: group.points.filter((point) => stays({ ...group, point })) }))
      .filter(({ points }) => points.length > 1),
  };
}

function changedOnGround(given: Instance, { of, to }: MastChange, limits: SetLimits): Changed {
  const masts = [...(given.masts ?? [])];
  const point = of?.point ?? masts.length + 1;
  masts.splice(point - 1, 1, ...(to ? [{ ...masts[point - 1], ...to }] : []));
  // Coordinates are checked here, before the geometry takes them.
  validateInstance({ sets: [], masts, ground: { unit: given.ground?.unit, spots: [] } });
  const rebuilt = onGroundAgain({ ...given, masts }, { options: {}, warnings: [] }, limits);
  if (to) return [rebuilt, { point }];
  return [carriedOver(given, rebuilt, (entry) => ({ point: entry.point - Number(entry.point > point) }))];
}

function changedOnLines(given: Instance, { of, to }: MastChange, limits: SetLimits): Changed {
  const rows = rowsOf(given);
  const { sites } = rows;
  const entry = of ? rows.entryOf(of) : sites.name.push(to?.name ?? "") - 1;
  // A junction has an entry on each of its lines. It moves along the first.
  const isOwn = (other: number): boolean => (sites.mast?.[other] ?? other) === entry;
  let { lines } = rows;
  if (!of) {
    sites.mast?.push(entry);
    for (const column of [sites.position, sites.from, sites.to]) column.push(0);
    const line = lines.find(({ name }) => name === to?.line);
    if (line) line.entries.push(entry);
    else lines.push({ name: to?.line, entries: [entry] });
  }
  if (!to)
    lines = lines
      .map((line) => ({ ...line, entries: line.entries.filter((other) => !isOwn(other)) }))
      .filter(({ entries }) => entries.length > 0);
  if (to?.position !== undefined) {
    const shift = decimalSum(to.position, -sites.position[entry]);
    for (const column of [sites.position, sites.from, sites.to])
      column[entry] = decimalSum(column[entry], shift);
  }
  if (to?.range !== undefined)
    for (const own of [...sites.name.keys()].filter(isOwn)) {
      sites.from[own] = decimalSum(sites.position[own], -to.range);
      sites.to[own] = decimalSum(sites.position[own], to.range);
    }
  const { instance, pointOf } = fromRows(given, { ...rows, lines }, { options: {}, warnings: [] }, limits);
  return [instance, to && pointOf(entry)];
}

/** A mast that stands where others do is kept apart from them, as they are from each other or else by `siteGap`. */
function joiningSite(instance: Instance, joiner: PointOnLine, siteGap?: number): Instance {
  const geography = new Geography(instance);
  const { masts = [], ...line } = geography.lines[geography.indexOf(joiner)];
  const site = siteOf(masts[joiner.point - 1]);
  const points = masts.flatMap((mast, index) => (siteOf(mast) === site ? index + 1 : []));
  const { apart = [] } = instance;
  const group = apart.find(
    (one) =>
      geography.indexOf(one) === geography.indexOf(joiner) &&
      one.points.some((point) => point !== joiner.point && points.includes(point)),
  );
  if (group) {
    const joined = { ...group, points: [...new Set([...group.points, joiner.point])] };
    return { ...instance, apart: apart.map((one) => (one === group ? joined : one)) };
  }
  if (siteGap === undefined || points.length < 2) return instance;
  return { ...instance, apart: [...apart, { points, by: siteGap, ...onLine(line) }] };
}

/** For a valid instance of masts with a reach, along lines or on the ground. `input` is dropped. */
export function withMastChanged(
  given: Instance,
  change: MastChange,
  limits: SetLimits,
  siteGap?: number,
): Instance {
  const { isOnGround, mastCount } = new Geography(given);
  const { of, to } = change;
  if (!to && mastCount === 1) throw new InputError(notice("lastMast"));
  const kept = of && !to ? withoutPoint(given, of) : given;
  const [instance, point] = (isOnGround ? changedOnGround : changedOnLines)(kept, change, limits);
  return point && to && siteOf(to) !== "" ? joiningSite(instance, point, siteGap) : instance;
}
