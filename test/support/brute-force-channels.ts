// The definitions for owned channels, word for word, and small instances with every mix of the rules. They share no
// code with the product.

import { Random } from "../../src/solver/random.ts";
import { pointsOf } from "./brute-force.ts";
import { isServed, someColoured } from "./brute-force-sets.ts";

const linesOf = (instance) => instance.lines ?? [{ intervals: instance.intervals, sets: instance.sets }];
const keyOf = ({ point, line }) => `${line ?? ""}:${point}`;

/** The distinct demands, as lists of keys. */
function demandsOf(instance) {
  if (instance.spots) return instance.spots.map(({ points }) => points.map((point) => keyOf({ point })));
  const all = linesOf(instance).flatMap(({ name, intervals, sets }) =>
    (sets ?? intervals.map(pointsOf)).map((set) =>
      [...new Set(set)].sort().map((point) => keyOf({ point, line: name })),
    ),
  );
  return [...new Map(all.map((set) => [String(set), set])).values()];
}

/** Whether a spot has its clean masts. `colourOf` takes a point. Nothing if no mast can serve it. */
export function isSpotServed(
  { k = 1, threshold, window = Infinity, margin, adjacentMargin },
  { points, levels },
  colourOf,
) {
  const least = Math.max(threshold, Math.max(...levels) - window);
  const canServe = (at) => levels[at] >= least;
  const drowns = (other, at) => {
    const [apart, lead] = [
      Math.abs(colourOf(points[at]) - colourOf(points[other])),
      levels[at] - levels[other],
    ];
    if (other === at || !colourOf(points[other])) return false;
    return apart === 0 ? (margin ? lead < margin : canServe(other)) : apart === 1 && lead < adjacentMargin;
  };
  const servers = [...points.keys()].filter(canServe);
  const clean = servers.filter((at) => colourOf(points[at]) && !points.some((_, other) => drowns(other, at)));
  return servers.length > 0 ? clean.length >= Math.min(k, servers.length) : undefined;
}

export const byKey = (colouring = []) =>
  Object.fromEntries(colouring.map((entry) => [keyOf(entry), entry.colour]));

export function listOf({ channels, minimise, current = [], fixed = [] }) {
  const inUse = [...new Set([...current, ...fixed].map(({ colour }) => colour).filter(Boolean))];
  return channels ?? (minimise === "changes" ? inUse : undefined);
}

/** Gives the points that matter, the colours that each may take, and the cost of a colouring, if it keeps the rules. */
export function judgeOf(instance) {
  const { k = 1, colourAll, fixed = [], current, allowed = [], apart = [], minimise } = instance;
  const [demands, given, before] = [demandsOf(instance), byKey(fixed), byKey(current)];
  const groups = apart.map(({ points, line, by }) => [
    [...new Set(points)].map((point) => keyOf({ point, line })),
    by,
  ]);
  const keys = [
    ...new Set([
      ...demands.flat(),
      ...Object.keys(given),
      ...Object.keys(before),
      ...groups.flatMap(([own]) => own),
    ]),
  ];
  const list = listOf(instance);
  const mayTake = (key, colour) =>
    (given[key] ?? colour) === colour &&
    (colour === 0
      ? !(colourAll && demands.some((set) => set.includes(key)))
      : (list?.includes(colour) ?? true) &&
        allowed.every((one) => keyOf(one) !== key || one.channels.includes(colour)));
  // Many colourings agree on the masts of a spot, so each verdict is worked out once.
  const verdicts = demands.map(() => new Map());
  const costOf = (at) => {
    for (const [own, by] of groups)
      for (const one of own)
        if (own.some((other) => other < one && at[one] && at[other] && Math.abs(at[one] - at[other]) < by))
          return undefined;
    const fails = (spot, index) => {
      const colours = demands[index].map((key) => at[key] ?? 0);
      const [known, said] = [verdicts[index], colours.join()];
      if (!known.has(said))
        known.set(
          said,
          isSpotServed(instance, spot, (point) => colours[spot.points.indexOf(point)]),
        );
      return known.get(said) === false;
    };
    const unserved = instance.spots
      ? instance.spots.filter(fails).reduce((sum, { weight = 1 }) => sum + weight, 0)
      : demands.filter((set) => !isServed(set, k, at)).length;
    const colours = new Set(Object.values(at).filter(Boolean)).size;
    const changes = current ? keys.filter((key) => (at[key] ?? 0) !== (before[key] ?? 0)).length : 0;
    return {
      unserved,
      colours,
      changes,
      rank:
        minimise === "changes"
          ? 1e4 * unserved + 100 * changes + colours
          : 1e4 * unserved + 100 * colours + changes,
    };
  };
  return { keys, mayTake, costOf, demands };
}

/** The best cost by trying every colouring, and the fewest colours that serve everything. Nothing if none keeps the rules. */
export function bestPlan(instance) {
  const { keys, mayTake, costOf } = judgeOf(instance);
  const { fixed = [], current = [], allowed = [] } = instance;
  const list = listOf(instance);
  const named =
    list ??
    [
      ...new Set([
        ...[...fixed, ...current].map(({ colour }) => colour),
        ...allowed.flatMap(({ channels }) => channels),
      ]),
    ].filter(Boolean);
  const at = {};
  let [best, fewest] = [undefined, Infinity];
  // Without a list, further colours are tried in order of first use.
  const extend = (index, fresh) => {
    if (index === keys.length) {
      const cost = costOf(at);
      if (cost?.unserved === 0) fewest = Math.min(fewest, cost.colours);
      if (cost && (list || cost.unserved === 0) && !(best?.rank <= cost.rank)) best = cost;
      return;
    }
    for (const colour of [0, ...named, ...(list ? [] : pointsOf([1001, 1001 + fresh]))]) {
      if (!mayTake(keys[index], colour)) continue;
      at[keys[index]] = colour;
      extend(index + 1, Math.max(fresh, colour - 1000));
    }
  };
  extend(0, 0);
  return best && { ...best, fewest };
}

/** Seeded instances of sets, intervals and two lines. Each rule is there about every other time. */
export function smallWithRules(count, seed, mostPoints = 6) {
  const random = new Random(seed);
  const oneIn = (times) => random.below(times) === 0;
  const some = (items, least = 1) => {
    const chosen = items.filter(() => oneIn(2));
    return chosen.length >= least ? chosen : some(items, least);
  };
  const several = (most, make) => Array.from({ length: 1 + random.below(most) }, make);
  return Array.from({ length: count }, (_, index) => {
    const names = index % 4 === 3 ? ["A", "B"] : [undefined];
    const points = Math.max(2, Math.floor((3 + random.below(mostPoints - 2)) / names.length));
    const all = pointsOf([1, points]);
    const band = some([1, 2, 3, 4, 6, 7]).slice(0, 4);
    const numbers = oneIn(4) ? [...band, 9] : band;
    const intervals = () => several(8, () => [1 + random.below(points), 1 + random.below(points)].sort());
    const onLines = (make) =>
      names.flatMap((line) => make().map((entry) => ({ ...entry, ...(line && { line }) })));
    const instance = {
      ...(index % 4 < 2
        ? { sets: several(12, () => some(all)) }
        : names[0]
          ? { lines: names.map((name) => ({ name, intervals: intervals() })) }
          : { intervals: intervals() }),
      k: 1 + random.below(3),
      colourAll: oneIn(2),
    };
    if (oneIn(3))
      instance.fixed = onLines(() => someColoured(points, 4, oneIn(4) ? [0, ...numbers] : band, random));
    if (oneIn(2)) instance.current = onLines(() => someColoured(points, 1, [0, ...numbers, ...band], random));
    if (instance.current?.some(({ colour }) => colour) && oneIn(2)) instance.minimise = "changes";
    if (!oneIn(4)) instance.channels = band;
    if (!listOf(instance) || oneIn(2))
      instance.allowed = onLines(() => some(all).map((point) => ({ point, channels: some(numbers) })));
    if (listOf(instance) && oneIn(2))
      instance.apart = onLines(() =>
        several(2, () => ({ points: some(all, 2).slice(0, 2 + random.below(2)), by: 1 + random.below(3) })),
      );
    return instance;
  });
}

/** Those of them that are sets, as spots. Each of the options about levels is there about every other time. */
export function smallSpots(count, seed, mostPoints = 6) {
  const random = new Random(seed);
  const oneIn = (times) => random.below(times) === 0;
  return smallWithRules(2 * count, seed, mostPoints)
    .filter(({ sets }) => sets)
    .map(({ sets, k, colourAll, ...given }) => {
      const rules = oneIn(3) ? {} : given;
      const margin = oneIn(5) ? undefined : 1 + random.below(12);
      const spots = sets.map((points) => ({
        points: oneIn(2) ? points.toReversed() : points,
        levels: points.map(() => -70 - 3 * random.below(9)),
        ...(oneIn(4) && { weight: 1 + random.below(3) }),
      }));
      const adjacentMargin = margin && listOf(rules) && oneIn(2) ? random.below(18) - 12 : undefined;
      return {
        spots,
        k,
        colourAll,
        ...rules,
        threshold: -88,
        window: oneIn(3) ? random.below(10) : undefined,
        margin,
        adjacentMargin,
      };
    });
}
