import { describe, expect, test } from "vitest";
import { bottleneckCnf, solve, verify } from "../../src/index.ts";
import { Random } from "../../src/solver/random.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import { COUNTEREXAMPLE, optimum, smallInstances } from "../support/brute-force.ts";
import { ample } from "../support/engines.ts";
import { band, uniform } from "../support/families.ts";

/** Every list inside a value, the value included. */
const listsIn = (value) =>
  typeof value === "object"
    ? [...(Array.isArray(value) ? [value] : []), ...Object.values(value).flatMap(listsIn)]
    : [];
const holdersIn = (value) =>
  typeof value === "object" ? [value, ...Object.values(value).flatMap(holdersIn)] : [];

/** Changes a number, or drops, repeats or reorders entries of a list. */
function tamper(certificate, random) {
  const pick = (items) => items[random.below(items.length)];
  const list = pick(listsIn(certificate).filter(({ length }) => length > 0));
  const holder = pick(holdersIn(certificate));
  const key = Object.keys(holder).findLast((name) => typeof holder[name] === "number" && random.below(2));
  if (key !== undefined) holder[key] += pick([-1, 1, 1, 2, 0.5, 1e6]);
  else if (list)
    pick([() => list.pop(), () => list.push(structuredClone(pick(list))), () => list.reverse()])();
}

/** The verdict on a claimed bound alone. An empty plan keeps the colouring from refuting it. */
const judge = (instance, lowerBound, bottleneck) =>
  verify(instance, { colouring: [], lowerBound, bottleneck }).bound;

describe.each([
  ["auto", "nesting"],
  ["lp", "lp"],
])("a certificate from %s", (method, by) => {
  test("never proves more than the optimum, however it is tampered with", async () => {
    const random = new Random(1);
    let tried = 0;
    for (const instance of smallInstances(300, 15)) {
      const { bottleneck, lowerBound } = await solve(instance, { method });
      if (bottleneck.by !== by) continue;
      expect(judge(instance, lowerBound, bottleneck)).toBe("proven");
      const best = optimum(instance);
      for (let round = 0; round < 30; round++, tried++) {
        const forged = structuredClone(bottleneck);
        if (by === "nesting") forged.certificate.steps.at(-1).colours++;
        for (let changes = round % 4; changes > 0; changes--) tamper(forged.certificate, random);
        expect(judge(instance, best + 1, forged), JSON.stringify([instance, forged])).toBe("rejected");
      }
    }
    expect(tried).toBeGreaterThan(3000);
  });

  test("holds only for its own intervals, window and k", async () => {
    const instance = uniform(20, 30, 3, 1);
    const { bottleneck, lowerBound } = await solve(instance, { method });
    expect([bottleneck.by, judge(instance, lowerBound, bottleneck)]).toEqual([by, "proven"]);
    const shifted = instance.intervals.map(([from, to]) => [from + 1, to + 1]);
    expect(judge({ ...instance, intervals: shifted }, lowerBound, bottleneck)).toBe("rejected");
    expect(judge({ ...instance, k: 2 }, lowerBound, bottleneck)).toBe("rejected");
    expect(judge(instance, lowerBound, { ...bottleneck, to: bottleneck.to - 1 })).toBe("rejected");
    for (const certificate of [undefined, null, 3, {}, { steps: [null], intervals: [], cliques: [null] }]) {
      expect(judge(instance, lowerBound, { ...bottleneck, certificate })).toBe("rejected");
    }
  });
});

test("a bound by search is proven by its certificate, and unchecked without it", async () => {
  const instance = band(30, 12, 2);
  const result = await solve(instance);
  expect(verify(instance, result)).toMatchObject({ valid: true, bound: "proven", provenOptimal: true });
  const bare = { ...result, bottleneck: { ...result.bottleneck, certificate: undefined } };
  expect(verify(instance, bare)).toMatchObject({ valid: true, bound: "unchecked", provenOptimal: false });
  expect(verify(instance, { ...result, lowerBound: result.colours + 1 })).toMatchObject({
    valid: false,
    bound: "rejected",
  });
});

test("takes a result, a bare colouring, or all in one object", async () => {
  const result = await solve(COUNTEREXAMPLE, { k: 2 });
  expect(verify(COUNTEREXAMPLE, result).provenOptimal).toBe(true);
  expect(verify({ ...COUNTEREXAMPLE, ...result }).provenOptimal).toBe(true);
  const own = [1, 2, 1, 2].map((colour, index) => ({ point: index + 1, colour }));
  expect(verify(COUNTEREXAMPLE, own)).toEqual({
    unserved: { amount: 1, of: 7, unit: "sets" },
    valid: false,
    violations: [{ kind: "interval", interval: [1, 4], needed: 1, unique: 0, clashes: [1, 2] }],
    colours: 2,
    provenOptimal: false,
  });
});

function answerTo(cnf) {
  const [header, ...clauses] = cnf
    .trimEnd()
    .split("\n")
    .filter((line) => !line.startsWith("c"));
  const [variables, count] = header.split(" ").slice(2).map(Number);
  expect(clauses).toHaveLength(count);
  const solver = new SatSolver();
  for (let made = 0; made < variables; made++) solver.newVariable();
  for (const clause of clauses) solver.addClause([...new Set(clause.split(" ").slice(0, -1).map(Number))]);
  return solver.run(ample(), 1e10);
}

test("the exported window is unsatisfiable, and satisfiable with a colour more", async () => {
  for (const instance of [band(30, 12, 2), ...smallInstances(400, 16)]) {
    const result = await solve(instance);
    expect(answerTo(bottleneckCnf(instance, result))).toBe("unsatisfiable");
    expect(answerTo(bottleneckCnf(instance, { ...result, lowerBound: result.lowerBound + 1 }))).toBe(
      "satisfiable",
    );
  }
});
