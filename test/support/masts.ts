// Seeded masts on the ground, and what is heard among them by the haversine formula. It shares nothing with
// the product's geometry.

import { Random } from "../../src/solver/random.ts";

const RADIUS = 6371.0088;
const RADIANS = Math.PI / 180;

export function fractions(seed) {
  const random = new Random(seed);
  return () => random.below(2 ** 30) / 2 ** 30;
}

/** The km between two [longitude, latitude]. */
export function haversine([lon1, lat1], [lon2, lat2]) {
  const half = (degrees) => Math.sin((degrees * RADIANS) / 2) ** 2;
  const h = half(lat2 - lat1) + Math.cos(lat1 * RADIANS) * Math.cos(lat2 * RADIANS) * half(lon2 - lon1);
  return 2 * RADIUS * Math.asin(Math.sqrt(h));
}

/** The position `km` from another on a bearing in radians. */
export function destination([longitude, latitude], bearing, km) {
  const [phi, delta] = [latitude * RADIANS, km / RADIUS];
  const sine = Math.sin(phi) * Math.cos(delta) + Math.cos(phi) * Math.sin(delta) * Math.cos(bearing);
  const east = Math.atan2(
    Math.sin(bearing) * Math.sin(delta) * Math.cos(phi),
    Math.cos(delta) - Math.sin(phi) * sine,
  );
  return [((longitude + east / RADIANS + 540) % 360) - 180, Math.asin(sine) / RADIANS];
}

export function bearingTo([lon1, lat1], [lon2, lat2]) {
  const [from, to, east] = [lat1 * RADIANS, lat2 * RADIANS, (lon2 - lon1) * RADIANS];
  return Math.atan2(
    Math.sin(east) * Math.cos(to),
    Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(east),
  );
}

/** The position at a km of a path of great circles. */
export function alongPath(path, km) {
  let left = km;
  for (let leg = 1; leg < path.length; leg++) {
    const length = haversine(path[leg - 1], path[leg]);
    if (left <= length) return destination(path[leg - 1], bearingTo(path[leg - 1], path[leg]), left);
    left -= length;
  }
  return path.at(-1);
}

export const placeOf = ({ longitude, latitude }) => [longitude, latitude];
export const mastAt = ([longitude, latitude], range) => ({ latitude, longitude, range });

/** The masts, from 1, that reach a position with `spare` km to spare. */
export function heardBy(masts, position, spare = 0) {
  return masts.flatMap((mast, index) =>
    haversine(placeOf(mast), position) + spare <= mast.range ? [index + 1] : [],
  );
}

/** A position anywhere within `km` of a centre. */
export const somewhere = (centre, km, next) =>
  destination(centre, 2 * Math.PI * next(), km * Math.sqrt(next()));

/** Masts within `km` of a centre, whose ranges are from half to one and a half times `range`. */
export function scatteredMasts(count, centre, km, range, seed) {
  const next = fractions(seed);
  return Array.from({ length: count }, () => mastAt(somewhere(centre, km, next), range * (0.5 + next())));
}

/** A table of masts that reach 1 km, spread so that a spot hears `depth` of them on average. */
export function mastTable(count, depth, seed) {
  const next = fractions(seed);
  const rows = Array.from({ length: count }, (_, index) => {
    const [longitude, latitude] = somewhere([10, 50], Math.sqrt(count / depth), next);
    return `M${index + 1},${latitude.toFixed(6)},${longitude.toFixed(6)},1000\n`;
  });
  return `name,lat,lon,range (m)\n${rows.join("")}`;
}

/** Named masts with few decimals, and two routes that cross among them and end out of reach. */
export function district(centre, seed) {
  const short = (value) => Number(value.toFixed(5));
  const masts = scatteredMasts(14, centre, 5, 2, seed).map(({ latitude, longitude, range }, index) => ({
    name: index === 0 ? "Tŷ <Mawr> & Co" : `M${index + 1}`,
    ...mastAt([short(longitude), short(latitude)], short(range)),
  }));
  const routes = [1.4, 2.9].map((bearing, index) => ({
    name: `Line ${index + 1} & loop`,
    path: [-12, -6, -2, 3, 6].map((km) => destination(centre, bearing + km / 40, km).map(short)),
  }));
  return { masts, routes };
}
