import { expect, test } from "vitest";
import { Random } from "../../src/solver/random.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import { ample } from "../support/engines.ts";

function solverOf(variables, clauses) {
  const solver = new SatSolver();
  for (let count = 0; count < variables; count++) solver.newVariable();
  for (const clause of clauses) solver.addClause(clause);
  return solver;
}

const satisfies = (clauses, isTrue) =>
  clauses.every((clause) => clause.some((literal) => isTrue(Math.abs(literal)) === literal > 0));

function randomClause(random, variables, size) {
  const chosen = new Set();
  while (chosen.size < size) chosen.add(1 + random.below(variables));
  return [...chosen].map((variable) => (random.below(2) ? variable : -variable));
}

test("agrees with a truth table", () => {
  const random = new Random(1);
  const answers = new Set();
  for (let round = 0; round < 500; round++) {
    const clauses = Array.from({ length: 10 + random.below(30) }, () =>
      randomClause(random, 9, 2 + random.below(3) - +(random.below(9) === 0)),
    );
    const possible = [...Array(512).keys()].some((bits) =>
      satisfies(clauses, (variable) => (bits >> (variable - 1)) % 2 === 1),
    );
    const solver = solverOf(9, clauses);
    expect(solver.run(ample(), 1e9)).toBe(possible ? "satisfiable" : "unsatisfiable");
    expect(satisfies(clauses, (variable) => solver.isTrue(variable))).toBe(possible);
    answers.add(possible);
  }
  expect(answers.size).toBe(2);
});

test("keeps a planted solution through pauses, restarts and the thinning of learnt clauses", () => {
  const random = new Random(2);
  let longest = 0;
  for (let round = 0; round < 6; round++) {
    // Clauses that hold both when all even and when all odd variables are true hide their solution well.
    const clauses = [];
    while (clauses.length < 1100) {
      const clause = randomClause(random, 250, 3);
      if ([0, 1].every((parity) => satisfies([clause], (variable) => variable % 2 === parity)))
        clauses.push(clause);
    }
    const solver = solverOf(250, clauses);
    const budget = ample();
    let answer = "unknown";
    while (answer === "unknown") answer = solver.run(budget, 1e5);
    expect([answer, satisfies(clauses, (variable) => solver.isTrue(variable))]).toEqual([
      "satisfiable",
      true,
    ]);
    longest = Math.max(longest, budget.spent);
  }
  expect(longest).toBeGreaterThan(3e7);
});

test("refutes nine pigeons in eight holes", () => {
  const [pigeons, holes] = [[...Array(9).keys()], [...Array(8).keys()]];
  const sits = (pigeon, hole) => 1 + 8 * pigeon + hole;
  const apart = holes.flatMap((hole) =>
    pigeons.flatMap((one) => pigeons.slice(one + 1).map((other) => [-sits(one, hole), -sits(other, hole)])),
  );
  const housed = pigeons.map((pigeon) => holes.map((hole) => sits(pigeon, hole)));
  expect(solverOf(72, [...apart, ...housed]).run(ample(), 1e11)).toBe("unsatisfiable");
});
