import { discs, near, network, uneven } from "../support/set-families.ts";
import { city, floor, track } from "../support/spot-families.ts";

const ALL = "all";

const FAMILIES = {
  uneven: [
    [uneven, 3000, 3, 1],
    [uneven, 3000, 3, 2],
    [uneven, 3000, 5, 3],
    [uneven, 1000, 6, 4],
    [uneven, 3000, 3, 1, ALL],
    [uneven, 3000, 4, 2, ALL],
  ],
  network: [
    [network, 2000, 2, 1],
    [network, 2000, 3, 2],
    [network, 2000, 2, 1, ALL],
    [network, 1000, 3, 3, ALL],
  ],
  plane: [
    [discs, 100, 3, 1],
    [discs, 300, 3, 1],
    [discs, 1000, 2, 1],
    [discs, 100, 3, 2],
    [discs, 300, 2, 2],
    [discs, 200, 3, 1, ALL],
    [discs, 60, 3, 3, ALL],
  ],
  graph: [
    [near, 500, 8, 1],
    [near, 2000, 6, 1],
    [near, 500, 8, 2],
    [near, 300, 10, 3],
    [near, 1000, 6, 1, ALL],
  ],
  track: [
    [track, 200, 12, 1, ALL],
    [track, 200, 12, 2, ALL],
    [track, 1000, 9, 2, ALL],
  ],
  floor: [
    [floor, 30, 19, 1, ALL],
    [floor, 60, 12, 1, ALL],
    [floor, 60, 12, 2, ALL],
  ],
  city: [
    [city, 60, 9, 1, ALL],
    [city, 60, 12, 2, ALL],
    [city, 150, 9, 1, ALL],
  ],
};

/** The benchmark's own sets and spots. A name is the family, its size, its density or margin, and k; `all` adds `colourAll`. */
export function* seededSetSuite(seed) {
  for (const [group, members] of Object.entries(FAMILIES)) {
    for (const [family, ...sizes] of members) {
      const instance = { ...family(...sizes.slice(0, 3), seed), colourAll: sizes.includes(ALL) };
      yield { name: [family.name, ...sizes].join("-"), group, instance };
    }
  }
}
