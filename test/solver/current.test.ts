import { expect, test } from "vitest";
import { solve, verify } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { byPoint, pointsOf, smallInstances } from "../support/brute-force.ts";
import { fewestColours, meets, smallSets, someColoured } from "../support/brute-force-sets.ts";
import { road, uniform } from "../support/families.ts";
import { discs, network, uneven } from "../support/set-families.ts";

const onChannels = (colouring) => colouring.map(({ point, colour }) => ({ point, colour: 950 + 3 * colour }));

test("the plan in use costs no colour, lends its numbers, and is counted against", async () => {
  const random = new Random(1);
  for (const [index, small] of [...smallSets(500, 1), ...smallInstances(500, 1, 8)].entries()) {
    const points = small.points ?? 8;
    const current = someColoured(points, 1, [0, 4, 9, 11], random);
    const fixed = index % 3 === 0 ? someColoured(points, 5, [4, 6], random) : undefined;
    const instance = { ...small, current, fixed, colourAll: index % 4 === 0 };
    const fewest = fewestColours(instance);
    if (fewest === Infinity) continue;
    const { colours, colouring, changes } = await solve(instance);
    const [now, before] = [byPoint(colouring), byPoint(current)];
    expect([colours, meets(instance, now)]).toEqual([fewest, true]);
    expect(changes).toBe(pointsOf([1, points]).filter((point) => (now[point] ?? 0) !== before[point]).length);
    const known = new Set([...current, ...(fixed ?? [])].map(({ colour }) => colour).filter(Boolean));
    expect(new Set(Object.values(now).filter((colour) => !known.has(colour))).size).toBe(
      Math.max(0, colours - known.size),
    );
    if (meets(instance, before) && known.size === fewest) expect(changes).toBe(0);
  }
});

test.each([
  ["a road", road(1000, 4, 12, 2, 1)],
  ["a road with every mast on", { ...road(1000, 4, 12, 1, 2), colourAll: true }],
  ["unequal ranges", uneven(1000, 4, 3, 1)],
  ["a network with every mast on", { ...network(1000, 2, 2, 1), colourAll: true }],
  ["an area", discs(1000, 2, 1, 1)],
])(
  "on %s, a valid plan comes back unchanged, and one clash takes a handful of changes",
  async (_, instance) => {
    const solved = await solve(instance);
    const plan = onChannels(solved.colouring);
    expect(await solve({ ...instance, current: plan })).toMatchObject({
      status: "optimal",
      changes: 0,
      colouring: plan,
    });
    const clashAt = (at) =>
      plan.with(at, { ...plan[at], colour: plan.find(({ colour }) => colour !== plan[at].colour).colour });
    const broken = [100, 200, 300].map(clashAt).filter((current) => !verify(instance, current).valid);
    expect(broken.length).toBeGreaterThan(0);
    for (const current of broken) {
      const result = await solve({ ...instance, current });
      expect([result.status, result.colours]).toEqual(["optimal", solved.colours]);
      expect(result.changes).toBeLessThanOrEqual(3);
    }
  },
);

test("a valid plan on points that the reduction drops comes back unchanged", async () => {
  const current = [
    { point: 500, colour: 7 },
    { point: 600, colour: 0 },
  ];
  expect(await solve({ intervals: [[1, 1e12]], current })).toMatchObject({
    changes: 0,
    colouring: current.slice(0, 1),
  });
});

test("intervals too long to write out still get the numbers in use", async () => {
  const instance = uniform(60, 60, 1, 1);
  const plan = onChannels((await solve(instance)).colouring);
  const result = await solve({ ...instance, current: plan.slice(1) }, { maxMembers: 10 });
  expect(result).toMatchObject({ colouring: plan, changes: 1 });
  await expect(solve({ ...instance, fixed: plan }, { maxMembers: 10 })).rejects.toMatchObject({
    name: "SizeError",
  });
});
