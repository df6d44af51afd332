// What is allowed on the ground, but is more often a mistake.

import { crossesDateLine, routeLength, totalLength } from "../../../coverage/ground/route.ts";
import { warnOfUnsampled } from "../../../coverage/levels/sampling.ts";
import { demandsOf } from "../../../problem/demands.ts";
import { Geography } from "../../../problem/geography/geography.ts";
import type { Position, Route } from "../../../problem/geography/ground.ts";
import { distance, toVector, towards } from "../../../problem/geography/sphere.ts";
import { positionOf, type Reach, type Surface } from "../../../problem/geography/surface.ts";
import type { Instance, Mast } from "../../../problem/instance/instance.ts";
import { type Notice, notice } from "../../../words/notice.ts";
import { shown } from "../../../words/quoting.ts";
import { advise, type Context } from "../reader.ts";

/** In km. The nearest land is farther than this from 0, 0. */
const FAR = 500;
const MASTS_SHOWN = 3;

/** The part of a reach by which a leg may depart from the straight line on a map, unremarked. */
const BOW = 0.05;

type MastWarning = "mastsAtZero" | "twinsOnGround" | "unheardOnRoutes" | "unheardAnywhere";

/** `rowOf` names the place of a mast, counted from 0, in its file. */
export function warnOfMasts(
  masts: readonly (Mast & Reach)[],
  instance: Instance,
  rowOf: (mast: number) => string,
  warnings: Notice[],
): void {
  const heard = instance.spots ? [] : demandsOf(instance).pointsOn(0);
  const warn = (test: (mast: Mast & Reach, index: number) => boolean, code: MastWarning): void => {
    const found = [...masts.keys()].filter((index) => test(masts[index], index));
    if (found.length === 0) return;
    const called = found
      .slice(0, MASTS_SHOWN)
      .map((index) => (masts[index].name ? `${shown(masts[index].name)} (${rowOf(index)})` : rowOf(index)));
    const more = found.length > MASTS_SHOWN ? `, and ${found.length - MASTS_SHOWN} more` : "";
    warnings.push(
      notice(code, {
        masts: called.join(", ") + more,
        isAll: code === "unheardOnRoutes" && heard.length === 0,
      }),
    );
  };

  const isAtZero = ({ latitude, longitude }: Reach): boolean => latitude === 0 && longitude === 0;
  const rest = masts.filter((mast) => !isAtZero(mast));
  if (rest.length > 0 && rest.every((mast) => distance([1, 0, 0], toVector(positionOf(mast))) > FAR))
    warn(isAtZero, "mastsAtZero");

  const seen = new Set<string>();
  warn(
    (mast) =>
      mast.name !== undefined &&
      seen.size === seen.add(`${positionOf(mast)} ${mast.azimuth} ${mast.name}`).size,
    "twinsOnGround",
  );

  if (instance.spots) {
    warnOfUnsampled(instance, warnings);
    return;
  }
  const isHeard = new Uint8Array(masts.length);
  for (const [first, last] of heard) isHeard.fill(1, first - 1, last);
  const isOnRoutes = new Geography(instance).receivers === "route";
  warn((_, index) => !isHeard[index], isOnRoutes ? "unheardOnRoutes" : "unheardAnywhere");
}

/** The km between the middle of a leg and the middle of the straight line that a map draws for it. */
function bowOf(from: Position, to: Position): number {
  if (crossesDateLine(from, to)) return 0;
  const [start, end] = [toVector(from), toVector(to)];
  const drawn = toVector([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
  const half = distance(start, end) / 2;
  return distance(drawn, towards(start, end, half));
}

/** `usual` is the median reach of `count` masts. */
export function warnOfRoutes(
  surface: Surface,
  routes: readonly Route[],
  { usual, count }: { readonly usual: number; readonly count: number },
  context: Context,
): void {
  const length = totalLength(surface, routes);
  const isShort = (route: Route): boolean => routeLength(surface, route) < usual / 2;
  if (routes.length > 0 && routes.every(isShort) && length < usual * Math.max(0.5, count / 10)) {
    advise(
      context,
      notice("tinyRoutes", { length: Number(length.toPrecision(2)), reach: usual, unit: surface.unit }),
      ["route", "none"],
    );
  }
  for (const { name, path } of surface.isFlat ? [] : routes) {
    const bow = path.reduce((most, to, leg) => Math.max(most, leg && bowOf(path[leg - 1], to)), 0);
    if (!(usual > 0 && bow > BOW * usual)) continue;
    context.warnings.push(notice("longLeg", { name, metres: Math.round(1000 * bow) }));
    return;
  }
}
