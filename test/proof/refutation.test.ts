import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bottleneckCnf, solve, verify } from "../../src/index.ts";
import { clauseText, parseClause } from "../../src/proof/clause-text.ts";
import { Propagation } from "../../src/proof/propagation.ts";
import { Random } from "../../src/solver/random.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import { fewestColours, smallSets, someColoured } from "../support/brute-force-sets.ts";
import { ample } from "../support/engines.ts";

const withCertificate = (result, changes) => ({
  ...result,
  bottleneck: { ...result.bottleneck, certificate: { ...result.bottleneck.certificate, ...changes } },
});

function answerTo(clauses, variables, logged) {
  const solver = new SatSolver(logged);
  for (let made = 0; made < variables; made++) solver.newVariable();
  for (const clause of clauses) solver.addClause(clause);
  return { answer: solver.run(ample(), 1e10), solver };
}

test("a clause reads back from its text", () => {
  const literals = [2, 33, 34, 1025, 240_001];
  expect(parseClause(clauseText(Int32Array.from(literals).reverse()), 120_000)).toEqual(literals);
  for (const bad of [
    "A",
    "B",
    "CA",
    "g",
    "C!",
    "é",
    5,
    "_".repeat(400).concat("B"),
    clauseText(Int32Array.of(12)),
  ])
    expect(parseClause(bad, 5)).toBeUndefined();
});

test("unit propagation accepts the solver's refutations, and no clause that a model breaks", () => {
  const random = new Random(1);
  const seen = new Set();
  for (let round = 0; round < 300; round++) {
    const clause = (size) =>
      [...new Set(Array.from({ length: size }, () => 1 + random.below(25)))].map((variable) =>
        random.below(2) ? variable : -variable,
      );
    const clauses = Array.from({ length: 100 }, () => clause(3));
    const { answer, solver } = answerTo(clauses, 25, true);
    const check = new Propagation({ visits: 0 });
    for (let made = 0; made < 25; made++) check.newVariable();
    for (const given of clauses) check.addClause(given);
    seen.add(answer);
    if (answer === "unsatisfiable") {
      for (const text of solver.refutation(Infinity).clauses)
        expect(check.derive(parseClause(text, 25))).toBe(true);
      expect(check.refuted).toBe(true);
    }
    for (let tries = 0; answer === "satisfiable" && tries < 30; tries++) {
      const broken = clause(1 + random.below(12)).map(
        (literal) => 2 * Math.abs(literal) + solver.isTrue(Math.abs(literal)),
      );
      expect(check.derive(broken)).toBe(false);
    }
  }
  expect(seen.size).toBe(2);
});

describe("a certificate from search", async () => {
  // Grötzsch's graph needs four colours, though it has no triangle.
  const sets = [0, 1, 2, 3, 4].flatMap((one) => {
    const next = (one + 1) % 5;
    return [
      [one, next],
      [one, 5 + next],
      [5 + one, next],
      [5 + one, 10],
    ];
  });
  const instance = { sets, k: 2 };
  const result = await solve(instance);
  const { certificate } = result.bottleneck;

  test("proves the bound, and without it the bound is unchecked", () => {
    expect(result.bottleneck.by).toBe("search");
    expect(verify(instance, result)).toMatchObject({ bound: "proven", provenOptimal: true });
    const bare = { ...result, bottleneck: { ...result.bottleneck, certificate: undefined } };
    expect(verify(instance, bare)).toMatchObject({ valid: true, bound: "unchecked", provenOptimal: false });
  });

  test.each([
    ["no learnt clause", { clauses: [""] }, /does not follow/],
    ["no empty clause", { clauses: certificate.clauses.slice(0, -1) }, /do not end with the empty one/],
    ["a variable that the formula lacks", { clauses: ["____B", ""] }, /no clause of the formula/],
    ["a point left out", { order: certificate.order.slice(1) }, /leaves out a point/],
    ["a point twice", { order: [...certificate.order, certificate.order[0]] }, /distinct points/],
    ["a lemma with no step", { lemmas: [999] }, /lemmas\[0\] is no step/],
    [
      "a false lemma",
      { steps: [{ set: [0], interval: [0, 0], colours: 9, uses: [] }], lemmas: [0] },
      /steps\[0\]/,
    ],
    ["no such set", { around: 1e6 }, /around is no/],
    ["another encoding", { encoding: 2 }, /encoding/],
  ])("is rejected with %s", (_, changes, detail) => {
    expect(verify(instance, withCertificate(result, changes))).toMatchObject({
      valid: false,
      bound: "rejected",
      violations: [{ kind: "bound", detail: expect.stringMatching(detail) }],
    });
  });

  test("is rejected for an instance that lacks its sets", () => {
    expect(verify({ ...instance, sets: sets.slice(1) }, result).bound).toBe("rejected");
  });

  test("is left unchecked when its formula would be too large to build", () => {
    expect(verify(instance, { ...result, colouring: [], lowerBound: 1e9 }).bound).toBe("unchecked");
  });
});

test("no certificate proves more than the optimum, whatever instance it is shown with", async () => {
  const random = new Random(2);
  const verdicts = new Set();
  for (const small of smallSets(600, 2, 7)) {
    const instance = {
      ...small,
      colourAll: random.below(2) === 0,
      fixed: someColoured(small.points, 6, [3, 4], random),
    };
    if (fewestColours(instance) === Infinity) continue;
    const { lowerBound, bottleneck } = await solve(instance);
    const easier = {
      ...instance,
      sets: instance.sets.filter(() => random.below(4) > 0),
      fixed: instance.fixed.slice(random.below(2)),
      colourAll: instance.colourAll && random.below(2) === 0,
    };
    for (const [shown, claim] of [
      [easier, lowerBound],
      [instance, lowerBound + 1],
    ]) {
      const { bound } = verify(shown, { colouring: [], lowerBound: claim, bottleneck });
      verdicts.add(`${bottleneck.by} ${bound}`);
      if (bound === "proven") expect(claim).toBeLessThanOrEqual(fewestColours(shown));
    }
  }
  expect([...verdicts].sort()).toEqual(
    ["fixed", "nesting", "search"].flatMap((by) => [`${by} proven`, `${by} rejected`]),
  );
});

test("the exported formula is unsatisfiable, and satisfiable with a colour more", async () => {
  const random = new Random(3);
  const answer = (cnf) => {
    const [header, ...rows] = cnf.trimEnd().split("\n").slice(1);
    return answerTo(
      rows.map((row) => row.split(" ").slice(0, -1).map(Number)),
      Number(header.split(" ")[2]),
    ).answer;
  };
  let exported = 0;
  for (const small of smallSets(300, 3)) {
    const instance = { ...small, fixed: someColoured(small.points, 6, [3, 4], random) };
    const colourAll = random.below(2) === 0;
    if (fewestColours({ ...instance, colourAll }) === Infinity) continue;
    const result = await solve(instance, { colourAll });
    exported++;
    expect(answer(bottleneckCnf(instance, result))).toBe("unsatisfiable");
    expect(answer(bottleneckCnf(instance, { ...result, lowerBound: result.lowerBound + 1 }))).toBe(
      "satisfiable",
    );
  }
  expect(exported).toBeGreaterThan(200);
});

test("certificates that were stored with encoding 1 are still proven", () => {
  const stored = JSON.parse(readFileSync(new URL("fixtures/encoding-1.json", import.meta.url), "utf8"));
  expect(stored.map((both) => [both.bottleneck.by, verify(both).provenOptimal])).toEqual(
    Array(3).fill(["search", true]),
  );
});
