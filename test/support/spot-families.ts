// Seeded spots with levels, for the tests and the benchmark. Each level has the loss of distance, and shadowing.

import { fractions } from "./masts.ts";

const THRESHOLD = -90;

/** Spots that lie at `places`. `levelAt` gives a mast's level before shadowing, whose spread is `sigma` dB. */
function surveyed(masts, places, levelAt, sigma, { margin, k, next }) {
  const spots = places.map((place) => {
    const heard = masts.flatMap((mast, index) => {
      const mean = levelAt(mast, place);
      if (mean < THRESHOLD - margin - 3 * sigma) return [];
      const level = Math.round(
        mean + sigma * Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next()),
      );
      return level > THRESHOLD - margin ? [[index + 1, level]] : [];
    });
    return { points: heard.map(([point]) => point), levels: heard.map(([, level]) => level) };
  });
  return { spots, k, colourAll: true, threshold: THRESHOLD, margin };
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const fall = (range, distance, slope = 35) =>
  THRESHOLD + slope * Math.log10(range / Math.max(distance, 0.02));

/** Masts about one apart along a line, and 25 spots for each. About three can serve a spot. */
export function track(masts, margin, k, seed) {
  const next = fractions(seed);
  const positions = times(masts, (mast) => mast + 0.7 * (next() - 0.5));
  const places = times(25 * masts, (spot) => spot / 25);
  return surveyed(positions, places, (at, place) => fall(1.6, Math.abs(at - place)), 4, { margin, k, next });
}

/** Access points on a loose grid, with 40 spots for each, and a wall between every two rows. */
export function floor(masts, margin, k, seed) {
  const next = fractions(seed);
  const columns = Math.ceil(Math.sqrt(masts));
  const points = times(masts, (mast) => [
    (mast % columns) + 0.2 + 0.6 * next(),
    Math.floor(mast / columns) + 0.2 + 0.6 * next(),
  ]);
  const places = times(40 * masts, () => [columns * next(), (masts / columns) * next()]);
  const levelAt = ([x, y], [east, north]) =>
    fall(1.25, Math.hypot(x - east, y - north), 30) - Math.abs(Math.floor(y) - Math.floor(north));
  return surveyed(points, places, levelAt, 3, { margin, k, next });
}

/** Masts anywhere in a square, one to a unit of area, with 40 spots for each. About five can serve a spot. */
export function city(masts, margin, k, seed) {
  const next = fractions(seed);
  const anywhere = () => [Math.sqrt(masts) * next(), Math.sqrt(masts) * next()];
  const levelAt = ([x, y], [east, north]) => fall(1.25, Math.hypot(x - east, y - north));
  return surveyed(times(masts, anywhere), times(40 * masts, anywhere), levelAt, 6, { margin, k, next });
}

/** A table of sites with three sectors each, about `apart` km from one another. */
export function sectorTable(sites, apart, seed) {
  const next = fractions(seed);
  const columns = Math.ceil(Math.sqrt(sites));
  const rows = times(sites, (site) => {
    const [east, north] = [(site % columns) + next() / 2, Math.floor(site / columns) + next() / 2];
    const [place, turn] = [
      `${(50 + (north * apart) / 111).toFixed(5)},${(10 + (east * apart) / 71).toFixed(5)}`,
      Math.round(120 * next()),
    ];
    return times(3, (sector) => `S${site + 1}${"ABC"[sector]},${place},${turn + 120 * sector}\n`).join("");
  });
  return `name,lat,lon,azimuth\n${rows.join("")}`;
}
