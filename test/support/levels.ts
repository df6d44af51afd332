// Levels from a map by the formulas of the manual, and how often a plan misses its margin at places drawn afresh. It
// shares nothing with the product's geometry.

import { isSpotServed } from "./brute-force-channels.ts";
import { alongPath, bearingTo, fractions, haversine, placeOf, somewhere } from "./masts.ts";

/** In dB above the edge of the reach. */
export function levelOf(mast, position, slope = 35) {
  const { range, azimuth, beamwidth = 65 } = mast;
  const bearing = (bearingTo(placeOf(mast), position) * 180) / Math.PI;
  const off = azimuth === undefined ? 0 : ((bearing - azimuth + 900) % 360) - 180;
  return (
    slope * Math.log10(range / haversine(placeOf(mast), position)) - Math.min(12 * (off / beamwidth) ** 2, 25)
  );
}

/** Of `count` places that some mast can serve, along the routes or else over the area, the share that a plan fails. */
export function missedShare(instance, { colouring }, count, seed) {
  const { masts, ground } = instance;
  const next = fractions(seed);
  const colours = new Map(colouring.map(({ point, colour }) => [point, colour]));
  const lengthOf = (path) => path.slice(1).reduce((sum, to, leg) => sum + haversine(path[leg], to), 0);
  const lengths = ground.routes?.map(({ path }) => lengthOf(path));
  const centre = placeOf(masts[masts.length >> 1]);
  const radius = Math.max(...masts.map((mast) => haversine(centre, placeOf(mast)) + mast.range));
  const draw = () => {
    if (!lengths) return somewhere(centre, radius, next);
    let [route, km] = [0, next() * lengths.reduce((sum, length) => sum + length)];
    while (km > lengths[route]) km -= lengths[route++];
    return alongPath(ground.routes[route].path, km);
  };
  let [drawn, missed] = [0, 0];
  while (drawn < count) {
    const position = draw();
    const levels = masts.map((mast) => instance.threshold + levelOf(mast, position));
    const spot = { points: masts.map((_, mast) => mast + 1), levels };
    const isServed = isSpotServed(instance, spot, (point) => colours.get(point) ?? 0);
    drawn += +(isServed !== undefined);
    missed += +(isServed === false);
  }
  return missed / count;
}
