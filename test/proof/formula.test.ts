// The search and the checker share the formula, so a fault in it would deceive both. Here its models are listed
// by a solver of this file's own, and compared with the colourings that the definitions allow.

import { createHash } from "node:crypto";
import { expect, onTestFinished, test, vi } from "vitest";
import { solve } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { insideOf } from "../../src/proof/bottleneck.ts";
import { Encoding } from "../../src/proof/encoding.ts";
import { encode } from "../../src/proof/formula.ts";
import { satisfies } from "../../src/proof/formula-check.ts";
import { formulaOn, pointsThatMatter } from "../../src/proof/numbering.ts";
import { Random } from "../../src/solver/random.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import { fewestColours, isServed, setsOf, smallSets, someColoured } from "../support/brute-force-sets.ts";
import { ample } from "../support/engines.ts";
import { uniform } from "../support/families.ts";

const FREE = -1;
const upTo = (count) => Array.from({ length: count }, (_, at) => at);

const familyOf = ({ points, k, sets, fixed }) => ({
  points,
  k,
  fixed: fixed && Int32Array.from(fixed),
  size: sets.length,
  pointsOf: (index) => Int32Array.from(sets[index]),
});

function formulaOf(question) {
  const formula = { variables: 0, clauses: [] };
  const sink = {
    newVariable: () => ++formula.variables,
    addClause: (clause) => formula.clauses.push([...clause]),
  };
  const lemmas = question.lemmas.map(({ points, colours }) => ({ points: Int32Array.from(points), colours }));
  encode(sink, familyOf(question), question.count, question.naming, lemmas);
  return formula;
}

/** Every way to set the variables of points and colours that the formula allows, as "1,0,2", or "1+2" for two colours. */
function modelsOf(question) {
  const { points, count } = question;
  const { variables, clauses } = formulaOf(question);
  const trueLiterals = new Set();
  const containing = new Map();
  for (const clause of clauses)
    for (const literal of clause) containing.set(literal, [...(containing.get(literal) ?? []), clause]);
  const canHold = (clause) => clause.some((literal) => !trueLiterals.has(-literal));
  const coloursOf = (point) => upTo(count).filter((at) => trueLiterals.has(point * count + at + 1));
  const models = [];
  /** Sets the variables from this one on. Past those of the points, one way is enough. */
  const extend = (variable) => {
    if (variable > variables)
      return models.push(
        upTo(points)
          .map(
            (point) =>
              coloursOf(point)
                .map((at) => at + 1)
                .join("+") || 0,
          )
          .join(),
      );
    for (const literal of [variable, -variable]) {
      trueLiterals.add(literal);
      const isFound = (containing.get(-literal) ?? []).every(canHold) && extend(variable + 1);
      trueLiterals.delete(literal);
      if (isFound && variable > points * count) return true;
    }
    return false;
  };
  if (clauses.every(canHold)) extend(1);
  return models.sort();
}

function* colouringsOf({ points, count }) {
  for (let code = 0; code < (count + 1) ** points; code++)
    yield upTo(points).map((point) => Math.floor(code / (count + 1) ** point) % (count + 1));
}

function isValid({ sets, k, fixed, lemmas }, colours) {
  const shows = (points) => new Set(points.map((point) => colours[point]).filter(Boolean)).size;
  return (
    sets.every((set) => isServed(set, k, colours)) &&
    (fixed ?? []).every((given, point) => given === FREE || given === colours[point]) &&
    lemmas.every(({ points, colours: least }) => shows(points) >= least)
  );
}

/** Whether the colours `first`..`last` first appear in turn along some points. */
function appearInTurn(colours, points, first, last) {
  const seen = new Set(
    points.map((point) => colours[point]).filter((colour) => colour >= first && colour <= last),
  );
  return [...seen].every((colour, at) => colour === first + at);
}

/** `Naming`, word for word. */
function isNamed({ sets, k, fixed = [], count, naming }, colours) {
  if (!naming) return true;
  const { order, around } = naming;
  const taken = Math.max(0, ...fixed);
  if (around === undefined || taken > 0) return appearInTurn(colours, order, taken + 1, count);
  const member = order.filter((point) => sets[around].includes(point));
  const others = Math.max(0, count - Math.min(k, member.length));
  const isUnique = (colour) => member.filter((point) => colours[point] === colour).length === 1;
  return (
    upTo(count - others).every((at) => isUnique(others + at + 1)) &&
    appearInTurn(colours, order, 1, others) &&
    appearInTurn(colours, member, others + 1, count)
  );
}

const orders = (points) =>
  points.length === 0
    ? [[]]
    : points.flatMap((first) =>
        orders(points.filter((point) => point !== first)).map((rest) => [first, ...rest]),
      );

/** Seeded families. Those of up to 3 points get every order, and all get every `around`, and no naming. */
function* questions() {
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const points = 2 + (round % 6);
    const count = 1 + random.below(points > 5 ? 2 : 4);
    const some = () => {
      const [from, to] = [random.below(points), random.below(points)].sort((a, b) => a - b);
      const isRun = random.below(2) === 0;
      const set = upTo(points).filter((point) =>
        isRun ? point >= from && point <= to : random.below(4) > 0,
      );
      return set.length > 0 ? set : [from];
    };
    const sets = upTo(1 + random.below(3)).map(some);
    const given = () => (random.below(3) > 0 ? FREE : random.below(3));
    const numbers = round % 5 < 2 ? upTo(points).map(given) : undefined;
    // Fixed colours are numbered from 1 with none left out.
    const fixed = numbers?.map((colour) => (colour === 2 && !numbers.includes(1) ? 1 : colour));
    const lemmas = round % 7 < 2 ? [{ points: some(), colours: 1 + random.below(count + 1) }] : [];
    const all = orders(upTo(points));
    const tried = points <= 3 ? all : [all[random.below(all.length)]];
    const namings = tried.flatMap((order) =>
      [undefined, ...sets.keys()].map((around) => ({ order, around })),
    );
    const k = 1 + random.below(Math.min(4, count + 1));
    for (const naming of [undefined, ...namings]) yield { points, k, sets, fixed, lemmas, count, naming };
  }
}

test("the formula's models are exactly the valid colourings that keep to its naming", () => {
  const outcomes = { satisfiable: 0, unsatisfiable: 0 };
  for (const question of questions()) {
    const valid = [...colouringsOf(question)].filter((colours) => isValid(question, colours));
    const named = valid.filter((colours) => isNamed(question, colours));
    expect(modelsOf(question), JSON.stringify(question)).toEqual(named.map(String).sort());
    expect(named.length > 0, "the naming loses no instance").toBe(valid.length > 0);
    outcomes[valid.length > 0 ? "satisfiable" : "unsatisfiable"]++;
  }
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(100);
});

test("a colouring satisfies the formula after renaming exactly when it is valid", () => {
  for (const question of questions()) {
    const { points, count, naming } = question;
    if (!naming || points > 5) continue;
    const keepsFixed = (colours) => isValid({ ...question, sets: [], lemmas: [] }, colours);
    for (const colours of [...colouringsOf(question)].filter(keepsFixed)) {
      const numbers = colours.map((colour) => 957 * colour);
      if (
        satisfies(familyOf(question), numbers, count, naming) !==
        isValid({ ...question, lemmas: [] }, colours)
      )
        expect.fail(JSON.stringify({ ...question, colours }));
    }
  }
});

/** So many sets that their counters are shared in many ways. */
function crowded(seed) {
  const random = new Random(seed);
  const sets = upTo(60).map(() => upTo(24).filter((point) => point === seed || random.below(4) === 0));
  return { points: 24, k: 1, sets, lemmas: [], count: 6, naming: { order: upTo(24), around: 0 } };
}

test("sets that share counters are each judged by their own points", () => {
  const random = new Random(2);
  for (const question of upTo(12).map(crowded)) {
    const colours = upTo(24).map(() => random.below(5));
    const served = question.sets.filter((set) => isServed(set, 1, colours));
    const holds = (sets) => satisfies(familyOf({ ...question, sets }), colours, 4, { order: upTo(24) });
    expect(holds(served)).toBe(true);
    for (const set of question.sets.filter((one) => !served.includes(one)))
      expect(holds([...served, set])).toBe(false);
  }
});

test("the formula on the points that matter can be satisfied exactly from the optimum on", () => {
  const random = new Random(3);
  let compared = 0;
  for (const { sets, points, k } of smallSets(400, 4)) {
    const runs = sets.slice(0, 4).map((set) => [Math.min(...set), Math.max(...set)]);
    const demands = random.below(3) === 0 ? { sets } : { intervals: runs };
    const used = new Set(setsOf(demands).flat());
    const fixed = someColoured(points, 4, [0, 3, 4], random).filter(({ point }) => used.has(point));
    const instance = { ...demands, k, fixed };
    const optimum = fewestColours(instance);
    if (optimum === Infinity) continue;
    const inside = insideOf(problemOf(instance), { from: 1, to: points, points: [...used] });
    const answers = [optimum - 1, optimum].map((count) => {
      const { family, naming } = formulaOn(inside, pointsThatMatter(inside, count), 0);
      const solver = new SatSolver(false);
      encode(solver, family, count, naming);
      return solver.run(ample(), 1e10);
    });
    expect(answers, JSON.stringify(instance)).toEqual(["unsatisfiable", "satisfiable"]);
    compared++;
  }
  expect(compared).toBeGreaterThan(200);
});

test("beside fixed points, which are all kept, there is a point for each colour between neighbouring ends", () => {
  const fixed = [1, 10].map((point) => ({ point, colour: 1 }));
  const inside = insideOf(problemOf({ intervals: [[1, 10]], fixed }), { from: 1, to: 10 });
  expect(pointsThatMatter(inside, 3)).toEqual([1, 2, 3, 4, 10]);
});

test("the formula of encoding 1 is, clause for clause, the one that stored certificates speak of", () => {
  const hash = createHash("sha256");
  for (const question of questions()) hash.update(JSON.stringify(formulaOf(question)));
  expect(hash.digest("hex")).toBe("26cd976f50aa9cdaff362aa2575f2e8afe7223b2566db457ab7bc4d829a367b6");
});

// A cycle of five needs three colours, which only a search shows.
const cycle = { sets: upTo(5).map((point) => [point, (point + 1) % 5]), k: 2 };
const besideFixed = { ...uniform(30, 60, 2, 8), fixed: [{ point: 11, colour: 1 }] };

test.each([
  ["search", cycle],
  ["nesting", besideFixed],
])(
  "a solve refuses to answer when the formula behind a bound by %s rules out its own colouring",
  async (by, instance) => {
    expect((await solve(instance)).bottleneck.by).toBe(by);
    const { pinUnique } = Encoding.prototype;
    const tooStrict = vi.spyOn(Encoding.prototype, "pinUnique").mockImplementation(function (points) {
      pinUnique.call(this, points, 1);
    });
    onTestFinished(() => tooStrict.mockRestore());
    await expect(solve(instance)).rejects.toThrow("a formula that fails its own check");
  },
);
