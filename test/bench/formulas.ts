// What CaDiCaL is given for "do these colours suffice?".

import { colouringCnf } from "../../src/formats/write/dimacs.ts";
import { reduce } from "../../src/index.ts";
import { problemOf } from "../../src/problem/problem.ts";
import { Encoding } from "../../src/proof/encoding.ts";
import { familyOfSets } from "../../src/proof/formula.ts";
import { compileSets } from "../../src/solver/sets/system/compile.ts";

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

/** The formula of `bottleneck.cnf`. Sets get a second one, which is often the quicker on small sets. */
export function formulas(instance, count) {
  if (!instance.sets) return [colouringCnf(reduce(instance).graph, count, Infinity)];
  const family = familyOfSets(compileSets(problemOf(instance), []).system);
  return [pairwiseCnf(family, count), colouringCnf(family, count, Infinity)];
}
