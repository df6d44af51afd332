import { expect, test } from "vitest";
import { InputError, planInUse, readInstance, solve, verify } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { pointsOf } from "../support/brute-force.ts";
import {
  bestPlan,
  byKey,
  isSpotServed,
  judgeOf,
  listOf,
  smallSpots,
  smallWithRules,
} from "../support/brute-force-channels.ts";
import { isServed } from "../support/brute-force-sets.ts";
import { road, uniform } from "../support/families.ts";
import { discs, uneven } from "../support/set-families.ts";

const MIXES = [1, 2, 3].flatMap((seed) => [
  ["intervals and sets", seed, smallWithRules],
  ["spots", seed, smallSpots],
]);

test.each(MIXES)(
  "on %s with every mix of rules, all figures equal brute force (seed %i)",
  async (_, seed, small) => {
    const seen = { refused: 0, short: 0, optimal: 0, feasible: 0, withRules: 0 };
    for (const instance of small(800, seed)) {
      const [best, said] = [bestPlan(instance), JSON.stringify(instance)];
      const result = await solve(instance).catch((error) => error);
      if (!best) {
        expect(result, said).toBeInstanceOf(InputError);
        expect(result.message, said).toMatch(/^No plan can/);
        seen.refused++;
        continue;
      }
      if (result instanceof Error) throw new Error(said, { cause: result });
      const { status, colours, lowerBound, changes = 0, unserved } = result;
      const { costOf, mayTake, keys, demands } = judgeOf(instance);
      const plan = byKey(result.colouring);
      const { fewest, ...cost } = best;
      expect(costOf(plan), said).toEqual(cost);
      expect(
        keys.filter((key) => !mayTake(key, plan[key] ?? 0)),
        said,
      ).toEqual([]);
      expect([colours, changes], said).toEqual([cost.colours, cost.changes]);
      const servable = instance.spots?.filter((spot) => isSpotServed(instance, spot, Number) !== undefined);
      const all = servable
        ? { of: servable.reduce((sum, { weight = 1 }) => sum + weight, 0), unit: "spots" }
        : { of: demands.length, unit: "sets" };
      expect(unserved, said).toEqual(cost.unserved ? { amount: cost.unserved, ...all } : undefined);
      if (cost.unserved) expect(lowerBound, said).toBeGreaterThan(listOf(instance).length);
      else expect(lowerBound, said).toBe(fewest);
      expect(status, said).toBe(cost.unserved ? "short" : colours === fewest ? "optimal" : "feasible");
      expect(result.fewestChanges, said).toBe(instance.minimise && true);
      const verdict = verify(instance, result);
      expect([verdict.valid, verdict.bound, verdict.unserved], said).toEqual([!unserved, "proven", unserved]);
      seen[status]++;
      if (result.bottleneck?.withRules) seen.withRules++;
    }
    for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(10);
  },
);

const ruleViolations = (instance, result) =>
  verify(instance, result).violations.filter(({ kind }) => kind !== "set" && kind !== "interval");

test("along a line, the unserved length is the least of any plan", async () => {
  const random = new Random(4);
  let short = 0;
  for (let round = 0; round < 150; round++) {
    const masts = pointsOf([1, 6]).map((at) => [4 * at + random.below(4), 2 + random.below(9)]);
    const [k, count] = [1 + random.below(2), 1 + random.below(2)];
    // All ends are whole, so the middle of each unit stands for it.
    const heard = pointsOf([-10, 40]).map((at) =>
      [...masts.keys()].filter((mast) => Math.abs(masts[mast][0] - at - 0.5) < masts[mast][1]),
    );
    const lengths = pointsOf([0, count ** 6 - 1]).map((plan) => {
      const colours = masts.map((_, mast) => 1 + (Math.floor(plan / count ** mast) % count));
      return heard.filter((set) => !isServed(set, k, colours)).length;
    });
    const table = `km,range\n${masts.join("\n")}`;
    const { unserved } = await solve(readInstance(table), { k, colourAll: true, channels: `1-${count}` });
    expect(unserved?.amount ?? 0, table).toBe(Math.min(...lengths));
    if (unserved)
      expect(unserved).toMatchObject({ unit: "km", of: heard.filter(({ length }) => length).length });
    if (unserved?.amount > 0) short++;
  }
  expect(short).toBeGreaterThan(50);
});

test("with only a list that is long enough, the answer is the usual one, renamed", async () => {
  for (const instance of [uniform(100, 200, 2, 1), discs(60, 3, 1, 1), { intervals: [[1, 1e12]], k: 2 }]) {
    const [plain, owned] = [await solve(instance), await solve(instance, { channels: "955-973" })];
    const renamed = plain.colouring.map(({ point, colour }) => ({ point, colour: 954 + colour }));
    expect(owned).toMatchObject({
      status: "optimal",
      bottleneck: plain.bottleneck,
      channels: pointsOf([955, 973]),
    });
    expect(owned.colouring.map(({ point }) => point)).toEqual(renamed.map(({ point }) => point));
    expect(new Set(owned.colouring.map(({ colour }) => colour))).toEqual(
      new Set(renamed.map(({ colour }) => colour)),
    );
  }
});

test.each([
  ["no effort", { effort: 0 }],
  ["the method greedy", { method: "greedy" }],
  ["a signal that has fired", { signal: AbortSignal.abort() }],
  ["some effort", { effort: 0.02 }],
])("with %s, too few channels give a plan that keeps the rules", async (_, options) => {
  const apart = pointsOf([1, 20]).map((site) => ({ points: [3 * site - 2, 3 * site - 1, 3 * site], by: 2 }));
  const instance = {
    ...uneven(60, 6, 3, 1),
    colourAll: true,
    channels: [1, 3, 5],
    apart,
    fixed: [{ point: 2, colour: 5 }],
  };
  const result = await solve(instance, options);
  expect(result).toMatchObject({ status: "short", unserved: verify(instance, result).unserved });
  expect(ruleViolations(instance, result)).toEqual([]);
});

test("more effort leaves less unserved", async () => {
  const instance = { ...discs(150, 3, 1, 1), colourAll: true, channels: [1, 6, 11] };
  const [little, more] = [await solve(instance, { effort: 0 }), await solve(instance, { effort: 0.05 })];
  expect(more.unserved.amount).toBeLessThan(little.unserved.amount);
  expect(verify(instance, more)).toMatchObject({ valid: false, bound: "proven" });
});

test("intervals too long to write out are only renamed, or with further rules refused", async () => {
  const instance = { ...uniform(60, 60, 1, 1), channels: [7, 8] };
  expect(await solve(instance, { maxMembers: 10 })).toMatchObject({ status: "short", colours: 2 });
  const allowed = [{ point: 1, channels: [7] }];
  await expect(solve({ ...instance, allowed }, { maxMembers: 10 })).rejects.toMatchObject({
    name: "SizeError",
  });
});

test("lists far apart on a line, and on other lines, are proven to need a channel each", async () => {
  const { intervals } = road(300, 1, 2, 1, 1);
  const allowed = [
    { line: "A", point: 5, channels: [1, 2] },
    { line: "A", point: 290, channels: [3, 4] },
    { line: "B", point: 100, channels: [5, 6] },
    { line: "B", point: 200, channels: [7, 8] },
  ];
  const lines = ["A", "B"].map((name) => ({ name, intervals }));
  const instance = { lines, colourAll: true, channels: pointsOf([1, 19]), allowed };
  const result = await solve(instance);
  expect(result).toMatchObject({ status: "optimal", colours: 4, bottleneck: { withRules: true } });
  expect(result.bottleneck.others).toHaveLength(3);
  expect(verify(instance, result).provenOptimal).toBe(true);
});

test("sites that fill a narrow band get their only possible channels", async () => {
  const sites = pointsOf([0, 29]).map((site) => pointsOf([10 * site + 1, 10 * site + 10]));
  const instance = {
    sets: sites,
    colourAll: true,
    channels: pointsOf([955, 973]),
    apart: sites.map((points) => ({ points, by: 2 })),
  };
  const result = await solve(instance, { effort: 0.02 });
  expect([result.colours, verify(instance, result).valid]).toEqual([10, true]);
});

test("the fewest changes keep a valid plan, and mend one new mast with a handful", async () => {
  const instance = { ...uneven(2000, 3, 2, 1), colourAll: true };
  const { colouring, colours } = await solve(instance);
  const current = colouring.with(7, { point: 8, colour: colours + 1 });
  const asked = { ...instance, minimise: "changes" };
  expect(await solve({ ...asked, current })).toMatchObject({
    status: "feasible",
    changes: 0,
    fewestChanges: true,
  });
  const added = { ...asked, current: current.toSpliced(1000, 1) };
  expect(verify(added, planInUse(added)).valid).toBe(false);
  expect(await solve(added)).toMatchObject({
    changes: 1,
    fewestChanges: true,
    channels: pointsOf([1, colours + 1]),
  });
});

const masts = ["Ash", "Birch", "Cairn"].map((name) => ({ name }));
const all = [1, 2, 3];

test.each([
  [{ channels: [] }, "channels", "channels is empty"],
  [{ channels: "973-955" }, "channels", "a reversed range, from 973 down to 955"],
  [{ channels: [0, 1] }, "channels", "0, which means off air"],
  [{ channels: "1-9007199254740991" }, "channels", "more than the limit of 1024"],
  [{ channels: [1.5] }, "channels", '"1.5", which is no whole number'],
  [{ channels: 3 }, "channels", "must be a list of channels"],
  [{ allowed: [{ point: 1, channels: [0] }] }, "allowed[0].channels", "means off air"],
  [{ allowed: [{ point: 4, channels: [1] }] }, "allowed[0].point", "from 1 to 3"],
  [{ apart: [{ points: [1, 4], by: 2 }] }, "apart[0].points[1]", "from 1 to 3"],
  [{ apart: [{ points: all, by: 0 }] }, "apart[0].by", "at least 1"],
  [{ apart: [{ points: all, by: 2 }] }, "channels", "needs the channels"],
  [{ minimise: "changes" }, "current", "no plan in use"],
  [{ minimise: "changes", current: [] }, "channels", "has no channel"],
  [
    { channels: [1], fixed: [{ point: 2, colour: 5 }] },
    "fixed",
    '"Birch" is fixed to 5, which is not in channels',
  ],
  [{ channels: [1], allowed: [{ point: 3, channels: [2] }] }, "allowed", '"Cairn" is allowed none'],
  [
    { channels: all, apart: [{ points: all, by: 2 }] },
    "apart",
    '{"Ash", "Birch", "Cairn"} must be at least 2 apart',
  ],
  [
    { channels: [1, 2], apart: all.map((point) => ({ points: [point, 1 + (point % 3)], by: 1 })) },
    "apart",
    'keep {"Ash", "Birch", "Cairn"} apart on their channels, which a search has proven',
  ],
  [
    { allowed: [1, 2].map((point) => ({ point, channels: [4] })) },
    "allowed",
    'No plan can serve {"Ash", "Birch"}',
  ],
])("refuses %j, and names the cause", async (rules, field, cause) => {
  const error = await solve({ sets: [[1, 2]], masts, colourAll: true, ...rules }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect([error.place.field, error.message]).toEqual([field, expect.stringContaining(cause)]);
});
