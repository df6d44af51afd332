// The checks of the rules about channels, and of the formula behind their certificates.

import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { bottleneckCnf, solve, verify } from "../../src/index.ts";
import { channelsIn, problemOf } from "../../src/problem/problem.ts";
import { encodeChannels } from "../../src/proof/channels/formula.ts";
import { simplified } from "../../src/proof/channels/simplifying.ts";
import { channelSystemOf } from "../../src/proof/channels/system.ts";
import { Random } from "../../src/solver/random.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import {
  bestPlan,
  byKey,
  judgeOf,
  listOf,
  smallSpots,
  smallWithRules,
} from "../support/brute-force-channels.ts";
import { ample } from "../support/engines.ts";
import { shuffled } from "../support/set-families.ts";

const withList = (count, seed) => smallWithRules(count, seed, 5).filter(listOf);
const spotsWithList = (count, seed) =>
  smallSpots(count, seed, 5).filter((instance) => listOf(instance) && instance.margin);

function systemOf(instance) {
  const problem = problemOf(instance);
  const channels = channelsIn(problem);
  return simplified(channelSystemOf(problem, { channels, count: channels.length }).system);
}

function isSatisfiable(write) {
  const solver = new SatSolver();
  write(solver);
  return solver.run(ample(), Infinity) === "satisfiable";
}

test("the formula has a model exactly when so many channels suffice, in any order of the points", () => {
  const random = new Random(1);
  for (const instance of [...withList(700, 5), ...spotsWithList(700, 5)]) {
    const system = systemOf(instance);
    const differing = {
      ...instance,
      adjacentMargin: undefined,
      apart: instance.apart?.map((group) => ({ ...group, by: 1 })),
    };
    for (const [spaced, meant] of [
      [true, instance],
      [undefined, differing],
    ]) {
      const { fewest = Infinity } = bestPlan(meant) ?? {};
      for (let count = 0; count <= system.channels.length; count++) {
        const order = shuffled([...system.listOf.keys()], random).slice(random.below(3));
        const found = isSatisfiable((sink) => encodeChannels(sink, system, { count, spaced, order }));
        expect(found, JSON.stringify([instance, count, spaced])).toBe(count >= fewest);
      }
    }
  }
});

test.each([
  ["sets and intervals", withList, "9f6f9a15a76f49d8"],
  ["spots", spotsWithList, "ef17bf84c61c9880"],
])("for %s, encoding 2 stays as stored certificates know it", (_, family, expected) => {
  const hash = createHash("sha256");
  for (const instance of family(60, 6)) {
    let variables = 0;
    const sink = { newVariable: () => ++variables, addClause: (clause) => hash.update(`${clause};`) };
    for (const spaced of [true, undefined])
      encodeChannels(sink, systemOf(instance), { count: 2, spaced, order: [0] });
  }
  expect(hash.digest("hex").slice(0, 16)).toBe(expected);
});

test("verify agrees with the definitions on any plan", () => {
  const random = new Random(2);
  const kinds = new Set();
  for (const instance of [...smallWithRules(1500, 7), ...smallSpots(1000, 7)]) {
    const { keys, mayTake, costOf } = judgeOf(instance);
    const colouring = keys
      .map((key) => ({
        line: key.split(":")[0] || undefined,
        point: Number(key.split(":")[1]),
        colour: random.below(5),
      }))
      .filter(({ colour }) => colour > 0);
    const plan = byKey(colouring);
    const { violations, unserved } = verify(instance, colouring);
    for (const { kind } of violations) kinds.add(kind);
    const has = (...wanted) => violations.some(({ kind }) => wanted.includes(kind));
    expect(has("channels", "allowed", "fixed", "uncoloured")).toBe(
      keys.some((key) => !mayTake(key, plan[key] ?? 0)),
    );
    expect(has("apart")).toBe(!costOf(plan));
    if (costOf(plan)) expect(unserved?.amount ?? 0).toBe(costOf(plan).unserved);
  }
  expect(kinds.size).toBe(8);
});

const NARROW = {
  sets: [
    [1, 2],
    [2, 3],
    [1, 3],
  ],
  colourAll: true,
  channels: [1, 2, 3],
  apart: [
    { points: [1, 2], by: 2 },
    { points: [2, 3], by: 2 },
  ],
};

test("a certificate holds only under the rules that it was made for", async () => {
  const result = await solve(NARROW);
  const { bottleneck } = result;
  expect(result).toMatchObject({
    status: "short",
    lowerBound: 4,
    bottleneck: { certificate: { encoding: 2, spaced: true } },
  });
  const boundOf = (instance, changes) => verify(instance, { ...result, ...changes }).bound;
  const certified = (changes) => ({
    bottleneck: { ...bottleneck, certificate: { ...bottleneck.certificate, ...changes } },
  });
  expect(boundOf(NARROW)).toBe("proven");
  for (const looser of [
    { channels: [1, 2, 3, 4] },
    { apart: NARROW.apart.slice(1) },
    { sets: NARROW.sets.slice(0, 2) },
  ])
    expect(boundOf({ ...NARROW, ...looser })).toBe("rejected");
  for (const changes of [
    { spaced: undefined },
    { encoding: 1 },
    { order: [0, 0] },
    { order: [3] },
    { clauses: [] },
  ])
    expect(boundOf(NARROW, certified(changes))).toBe("rejected");
  expect(boundOf(NARROW, { bottleneck: { ...bottleneck, points: [1, 2] } })).toBe("rejected");
  expect(boundOf(NARROW, { bottleneck: { ...bottleneck, certificate: undefined } })).toBe("unchecked");
});

test("bottleneck.cnf has the rules, and no model", async () => {
  const [, head, ...rows] = bottleneckCnf(NARROW, await solve(NARROW))
    .trim()
    .split("\n");
  const hasModel = isSatisfiable((sink) => {
    for (let variable = 0; variable < Number(head.split(" ")[2]); variable++) sink.newVariable();
    for (const row of rows) sink.addClause(row.split(" ").map(Number).slice(0, -1));
  });
  expect(hasModel).toBe(false);
});

test("a plan lends its list to an instance that has none, and cannot widen one", () => {
  const plan = { colouring: [{ point: 1, colour: 2 }], channels: [1] };
  const outside = [{ kind: "channels", point: 1, colour: 2 }];
  expect(verify({ sets: [[1]] }, plan).violations).toEqual(outside);
  expect(verify({ sets: [[1]], channels: [1] }, { ...plan, channels: [1, 2] }).violations).toEqual(outside);
});

test("a bottleneck that would take too much memory is left unchecked", () => {
  const instance = { intervals: [[1, 1e9]], colourAll: true, channels: [1] };
  const certificate = { encoding: 2, order: [], clauses: [""] };
  const bottleneck = { from: 1, to: 1e9, by: "search", withRules: true, certificate };
  expect(verify(instance, { colouring: [], lowerBound: 2, bottleneck }).bound).toBe("unchecked");
});
