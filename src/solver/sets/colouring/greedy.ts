// The quick colouring of sets. Take the points in order. A set can still be served while its unique colours and
// its points to come add up to its demand, because a new colour is always at hand. So a point stays uncoloured
// unless some set needs it, and otherwise takes the least colour that keeps this true for all its sets.

import { type Colours, colourCount } from "../../../problem/numbered/colours.ts";
import { FREE, setCount } from "../../../problem/numbered/set-system.ts";
import { type Linked, sizeOf } from "../system/linked.ts";

/** No colour is greater than this, since a point has only so many others to avoid. */
function mostColours(system: Linked): number {
  const { points, first, fixed } = system;
  let [degree, size] = [0, 0];
  for (let point = 0; point < points; point++) degree = Math.max(degree, first[point + 1] - first[point]);
  for (let set = 0; set < setCount(system); set++) size = Math.max(size, sizeOf(system, set));
  return Math.max(Math.min(points, degree * size), fixed ? colourCount(fixed) : 0);
}

/** A valid colouring, or the first set that the fixed points leave no way to serve. */
export function greedySetColouring(system: Linked): Colours | { readonly unservable: number } {
  const { points, k, start, first, through, fixed } = system;
  const colours = new Int32Array(points);
  // Each set lists its colours so far in its own slots, negated once they have occurred twice.
  const shown = new (mostColours(system) < 2 ** 15 ? Int16Array : Int32Array)(system.members.length);
  const shownEnd = start.slice(0, -1);
  const slack = new Int32Array(shownEnd.length);
  for (let set = 0; set < slack.length; set++) slack[set] = Math.max(0, sizeOf(system, set) - k);
  const assign = (point: number, colour: number): void => {
    colours[point] = colour;
    for (let link = first[point]; link < first[point + 1]; link++) {
      const set = through[link];
      let at = start[set];
      while (colour > 0 && at < shownEnd[set] && Math.abs(shown[at]) !== colour) at++;
      if (colour === 0) slack[set]--;
      else if (at === shownEnd[set]) shown[shownEnd[set]++] = colour;
      else {
        slack[set] -= shown[at] > 0 ? 2 : 1;
        shown[at] = -colour;
      }
    }
  };
  if (fixed) {
    for (let point = 0; point < points; point++) if (fixed[point] !== FREE) assign(point, fixed[point]);
    for (let set = 0; set < setCount(system); set++) if (slack[set] < 0) return { unservable: set };
  }

  const barredAt = new Int32Array(points + 2).fill(-1);
  for (let point = 0; point < points; point++) {
    if (fixed && fixed[point] !== FREE) continue;
    let link = first[point];
    while (link < first[point + 1] && slack[through[link]] > 0) link++;
    let colour = link < first[point + 1] ? 1 : 0;
    for (link = first[point]; colour > 0 && link < first[point + 1]; link++) {
      const set = through[link];
      for (let at = start[set]; slack[set] < 2 && at < shownEnd[set]; at++)
        if (slack[set] === 0 || shown[at] > 0) barredAt[Math.abs(shown[at])] = point;
    }
    while (barredAt[colour] === point) colour++;
    assign(point, colour);
  }
  return colours;
}
