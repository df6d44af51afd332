// All intervals on n points, for even k = 2h. With q colours n is at most F(q) = F(q − h) + F(q − h − 1) + 1.
// At n = F(q) the two middle unique colours have no choice of place, and the stretches on either side of each
// are again as long as their colours allow. With those places pinned, clause learning decides whether F(q) is met.

import assert from "node:assert/strict";
import { reduce, verify } from "../../src/index.ts";
import { encode, familyOfIntervals } from "../../src/proof/formula.ts";
import { Budget } from "../../src/solver/budget.ts";
import { Nesting } from "../../src/solver/intervals/nesting.ts";
import { SatSolver } from "../../src/solver/sat/sat-solver.ts";
import { complete } from "../support/families.ts";
import { bracket, header, row, timedSolve } from "./timing.ts";

const ceiling = (k, count) =>
  count <= k ? count : ceiling(k, count - k / 2) + ceiling(k, count - k / 2 - 1) + 1;

/** For F(count) points from `from`: each point whose colour must be unique in a stretch, with that stretch. */
function pins(k, count, from = 0, found = new Map()) {
  if (count <= k) return found;
  const [more, fewer] = [count - k / 2, count - k / 2 - 1];
  for (const [before, after] of [
    [more, fewer],
    [fewer, more],
  ]) {
    const point = from + ceiling(k, before);
    if (found.has(`${from} ${count} ${point}`)) continue;
    found.set(`${from} ${count} ${point}`, { point, from, to: from + ceiling(k, count) - 1 });
    pins(k, before, from, found);
    pins(k, after, point + 1, found);
  }
  return found;
}

/** Whether `count` colours serve F(count) points. A colouring is checked. */
function meetsCeiling(k, count) {
  const instance = complete(ceiling(k, count), k);
  const { graph } = reduce(instance);
  const all = Int32Array.from({ length: graph.points }, (_, point) => point);
  const palette = Array.from({ length: count }, (_, index) => index + 1);
  const pinned = [...pins(k, count).values()];
  const [solver, budget] = [new SatSolver(false), new Budget(Infinity)];
  const lemmas = new Nesting(graph, count, budget)
    .crowded()
    .map(({ from, to, colours }) => ({ points: all.subarray(from, to + 1), colours }));
  const order = [...new Set([...pinned.map(({ point }) => point), ...all])];
  const encoding = encode(solver, familyOfIntervals(graph), count, { order }, lemmas);
  for (const { point, from, to } of pinned) {
    for (const other of all.subarray(from, to + 1).filter((other) => other !== point)) {
      for (const colour of palette)
        solver.addClause([-encoding.has(point, colour), -encoding.has(other, colour)]);
    }
  }
  if (solver.run(budget, Infinity) === "unsatisfiable") return false;
  const colouring = Array.from(all, (point) => ({
    point: point + 1,
    colour: palette.find((colour) => solver.isTrue(encoding.has(point, colour))),
  }));
  assert.deepEqual(verify(instance, colouring).violations, []);
  return true;
}

/** The largest n that each number of colours serves. Where F is not met, `solve` gives the lower end of a range. */
export async function exactValues() {
  for (const [k, mostColours] of [
    [2, 11],
    [4, 14],
    [6, 16],
  ]) {
    const counts = Array.from({ length: mostColours - k }, (_, index) => k + 1 + index);
    const largest = [];
    for (const count of counts) {
      const isMet = meetsCeiling(k, count);
      const most = ceiling(k, count) - (isMet ? 0 : 1);
      let least = most;
      while (!isMet && (await timedSolve(complete(least, k))).result.colours > count) least--;
      largest.push(bracket(least, most));
    }
    header(`Colours, k = ${k}`, ...counts);
    row("F", ...counts.map((count) => ceiling(k, count)));
    row("Largest n", ...largest);
  }
}
