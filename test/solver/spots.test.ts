// Spots beyond the small ones that `channels.test.ts` holds to brute force.

import { expect, test } from "vitest";
import { InputError, solve, verify } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { channelSystemOf } from "../../src/proof/channels/system.ts";
import { linkedChannels } from "../../src/solver/channels/context.ts";
import { ThreatTallies } from "../../src/solver/channels/pairs/threat-tallies.ts";
import { threatsIn } from "../../src/solver/channels/pairs/threats.ts";
import { talliesOf } from "../../src/solver/channels/spot-tallies.ts";
import { EACH_LACKING } from "../../src/solver/channels/tallies.ts";
import { Random } from "../../src/solver/random.ts";
import { isSpotServed } from "../support/brute-force-channels.ts";
import { discs, uneven } from "../support/set-families.ts";
import { city, floor, track } from "../support/spot-families.ts";

test("equal levels give the optimum of the plain sets", async () => {
  for (let seed = 1; seed <= 12; seed++) {
    const { sets, k } = (seed % 2 ? discs : uneven)(14, 3, 1 + (seed % 3), seed);
    const rules = { k, colourAll: seed % 4 < 2 };
    const spots = sets.map((points) => ({ points, levels: points.map(() => -70) }));
    const [plain, loud] = [
      await solve({ sets, ...rules }),
      await solve({ spots, ...rules, threshold: -70, margin: 1 }),
    ];
    expect([loud.status, loud.colours]).toEqual(["optimal", plain.colours]);
  }
});

test.each([
  [track, 60, 12, 2],
  [floor, 16, 12, 1],
  [city, 25, 9, 1],
])(
  "a %o gets a plan that is proven optimal, and one channel fewer is proven short",
  async (family, ...sizes) => {
    const instance = family(...sizes, 1);
    const result = await solve(instance);
    expect(verify(instance, result).provenOptimal).toBe(true);
    const fewer = { ...instance, channels: Array.from({ length: result.colours - 1 }, (_, at) => at + 1) };
    const short = await solve(fewer, { effort: 0.02 });
    const colourOf = (point) => short.colouring.find((entry) => entry.point === point).colour;
    const failing = instance.spots.filter((spot) => isSpotServed(instance, spot, colourOf) === false);
    expect(short).toMatchObject({ status: "short", unserved: { amount: failing.length, unit: "spots" } });
    expect(verify(fewer, short).bound).toBe("proven");
    // A lower margin asks less, so the bound must not hold for it.
    expect(verify({ ...instance, margin: 0.5 }, result).bound).toBe("rejected");
  },
);

test.each([undefined, -6, 15])(
  "with the adjacent margin %s, counts and prices stay exact move by move",
  (adjacentMargin) => {
    const [random, channels] = [new Random(1), [1, 2, 3, 5, 6]];
    const apart = [{ points: [1, 2, 3], by: 2 }];
    const { spots, ...given } = city(12, 9, 2, 1);
    const served = spots.filter(({ levels }) => Math.max(...levels) >= given.threshold).slice(0, 80);
    const problem = problemOf({ ...given, spots: served, colourAll: false, adjacentMargin, channels, apart });
    const system = linkedChannels(channelSystemOf(problem, { channels, count: 5 }).system);
    const start = new Int32Array(system.points);
    const [tallies, byPairs] = [
      talliesOf(system, start),
      new ThreatTallies(system, threatsIn(system), start),
    ];
    const weights = Int32Array.from(tallies.spare, () => 1 + random.below(5));
    for (let move = 0; move < 400; move++) {
      const [point, colour, cap] = [
        random.below(system.points),
        random.below(6),
        move % 2 ? 1 : EACH_LACKING,
      ];
      const lacking = () =>
        weights.reduce(
          (sum, weight, set) =>
            sum + weight * Math.min(set < system.demands ? cap : Infinity, Math.max(0, -tallies.spare[set])),
          0,
        );
      tallies.price(point, weights, cap);
      const [before, price] = [lacking(), tallies.costs[colour] - tallies.costs[tallies.colours[point]]];
      for (const own of [tallies, byPairs]) own.recolour(point, colour);
      expect(lacking() - before).toBe(price);
      const { spare } = talliesOf(system, tallies.colours);
      expect(tallies.spare).toEqual(spare);
      // The pairs of a group are left to the group, which is the last set.
      if (spare.at(-1) === 0) expect(byPairs.spare).toEqual(spare);
      else expect(byPairs.spare.at(-1)).toBeLessThan(0);
    }
  },
);

const SPOT = { spots: [{ points: [1, 2, 5], levels: [-61.1, -74, -80.1] }], threshold: -67, margin: 19 };
const planOf = (...colours) => [1, 2, 5].map((point, at) => ({ point, colour: colours[at] }));

test("verify names who drowns whom, and by how many dB", () => {
  expect(verify(SPOT, planOf(1, 2, 1)).valid).toBe(true);
  const failing = { kind: "spot", spot: 0, needed: 1, unique: 0 };
  expect(verify(SPOT, planOf(1, 1, 1)).violations).toEqual([
    { ...failing, drowned: [{ point: 1, by: 2, short: 6.1 }] },
  ]);
  expect(verify({ ...SPOT, adjacentMargin: 15, channels: [1, 2] }, planOf(1, 2, 1)).violations).toEqual([
    { ...failing, drowned: [{ point: 1, by: 2, short: 2.1, adjacent: true }] },
  ]);
});

const spotOf = (changes) => ({ spots: [{ ...SPOT.spots[0], ...changes }] });

test.each([
  [{ threshold: undefined }, "threshold"],
  [{ margin: 0 }, "margin"],
  [{ window: -1 }, "window"],
  [{ adjacentMargin: -9 }, "channels"],
  [{ adjacentMargin: -9, margin: undefined, channels: [1] }, "margin"],
  [{ sets: [[1]] }, "spots"],
  [{ spots: undefined, sets: [[1]] }, "threshold"],
  [spotOf({ levels: [-60] }), "spots[0].levels"],
  [spotOf({ levels: [-60, "-70", -80] }), "spots[0].levels[1]"],
  [spotOf({ points: [1, 2, 1] }), "spots[0].points"],
  [spotOf({ weight: -1 }), "spots[0].weight"],
  [{ sampling: { step: 1, slope: 35, floor: -80 } }, "margin"],
])("refuses %j at its place", async (changes, field) => {
  const error = await solve({ ...SPOT, ...changes }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.place.field).toBe(field);
});
