// What CaDiCaL is given for "do these colours suffice?".

import { colouringCnf } from "../../src/formats/write/dimacs.ts";
import { reduce } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { Encoding } from "../../src/proof/encoding.ts";
import { familyOfSets } from "../../src/proof/formula.ts";
import { compileSets } from "../../src/solver/sets/system/compile.ts";
import { pointsOf } from "../support/brute-force.ts";

/** No counters and no order of the colours: a colour that serves a set is on one point of it, and on no two. */
function pairwiseCnf(family, count) {
  const rows = [];
  let variables = 0;
  const sink = {
    newVariable: () => ++variables,
    addClause: (literals) => rows.push(`${literals.join(" ")} 0\n`),
  };
  const encoding = new Encoding(sink, family.points, count);
  for (let set = 0; set < family.size; set++) {
    const points = Array.from(family.pointsOf(set));
    const serving = Array.from({ length: count }, (_, index) => {
      const serves = sink.newVariable();
      const has = points.map((point) => encoding.has(point, index + 1));
      sink.addClause([-serves, ...has]);
      for (const [at, one] of has.entries())
        for (const other of has.slice(0, at)) sink.addClause([-serves, -one, -other]);
      return serves;
    });
    encoding.atLeast(serving, Math.min(family.k, points.length));
  }
  return `p cnf ${variables} ${rows.length}\n${rows.join("")}`;
}

/**
 * The pair formula, for spots with every mast on: a variable for each pair that shares a channel, and one for each
 * distinct server with its rivals. With `isOrdered`, the colours first appear in turn.
 */
function pairCnf({ spots, k = 1, threshold, margin }, count, isOrdered) {
  const [rows, variables, stated] = [[], new Map(), new Set()];
  const variable = (name) => variables.get(name) ?? variables.set(name, variables.size + 1).size;
  const add = (literals) => rows.push(`${literals.join(" ")} 0\n`);
  const sink = { newVariable: () => variable(variables.size), addClause: add };
  const points = [...new Set(spots.flatMap((spot) => spot.points))].sort((a, b) => a - b);
  const [encoding, colours] = [new Encoding(sink, points.length, count), pointsOf([1, count])];
  const hasOf = new Map(
    points.map((point, index) => [point, colours.map((colour) => encoding.has(index, colour))]),
  );
  for (const has of hasOf.values()) add(has);
  if (isOrdered) encoding.orderColours(points.keys(), 1, count);
  const defined = (name, clausesOf) => {
    if (!variables.has(name)) for (const clause of clausesOf(variable(name))) add(clause);
    return variable(name);
  };
  const shares = (one, other) =>
    defined(`${Math.min(one, other)}=${Math.max(one, other)}`, (same) =>
      hasOf.get(one).map((has, colour) => [-has, -hasOf.get(other)[colour], same]),
    );
  for (const { points: heard, levels } of spots) {
    const servers = heard.flatMap((point, at) => {
      if (levels[at] < threshold) return [];
      const rivals = heard.filter((_, other) => other !== at && levels[at] - levels[other] < margin);
      return defined(`${point}:${rivals}`, (isClean) =>
        rivals.map((rival) => [-isClean, -shares(point, rival)]),
      );
    });
    if (servers.length > 0 && stated.size < stated.add(String(servers)).size)
      encoding.atLeast(servers, Math.min(k, servers.length));
  }
  return `p cnf ${variables.size} ${rows.length}\n${rows.join("")}`;
}

/**
 * The formula of `bottleneck.cnf`. Sets get a second one, which is often the quicker on small sets. Spots get the pair
 * formula, with and without an order of the colours.
 */
export function formulas(instance, count) {
  if (instance.spots) return [pairCnf(instance, count, true), pairCnf(instance, count, false)];
  if (!instance.sets) return [colouringCnf(reduce(instance).graph, count, Infinity)];
  const family = familyOfSets(compileSets(problemOf(instance), []).system);
  return [pairwiseCnf(family, count), colouringCnf(family, count, Infinity)];
}
