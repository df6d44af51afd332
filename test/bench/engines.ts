// What each engine is worth: the same instances with it and without it. A solve is the same step for step until
// the engine is first called, so only those that call it are run again.

import assert from "node:assert/strict";
import { verify } from "../../src/index.ts";
import { ENGINE_NAMES, Engines } from "../../src/solver/engines.ts";
import { solveWith } from "../../src/solver/solve.ts";
import { highs } from "../support/engines.ts";
import { figure, geometricMean, header, row } from "./timing.ts";

async function run(instance, off = []) {
  const engines = new Engines(off);
  const start = performance.now();
  const result = await solveWith(highs, instance, {}, undefined, engines);
  const ms = performance.now() - start;
  assert.deepEqual(verify(instance, result).violations, []);
  return { ms, gap: result.colours - result.lowerBound, counters: engines.counters };
}

/** With the engine and without it, in turn, so that both meet the same compiled code. Each gets its best of three. */
async function compare(instance, engine) {
  const best = [await run(instance), await run(instance, [engine])];
  for (let round = 1; round < 3 && best[0].ms + best[1].ms < 2000; round++)
    for (const [at, off] of [[], [engine]].entries())
      best[at].ms = Math.min(best[at].ms, (await run(instance, off)).ms);
  return { ratio: best[1].ms / best[0].ms, widening: best[1].gap - best[0].gap, best };
}

export async function benchEngines(suite, wanted = ENGINE_NAMES) {
  const runs = [];
  for (const { name, instance } of suite) runs.push({ name, instance, ...(await run(instance)) });
  header(
    "Engine",
    "Instances",
    "Runs",
    "Answers",
    "Time without it",
    "Wider without it",
    "Narrower without it",
  );
  for (const engine of wanted) {
    const using = runs.filter(({ counters }) => counters.has(engine));
    const without = [];
    for (const { instance } of using) without.push(await compare(instance, engine));
    const total = (counter) => using.reduce((sum, { counters }) => sum + counters.get(engine)[counter], 0);
    const changed = (sign) => without.filter(({ widening }) => Math.sign(widening) === sign).length;
    const ratio = geometricMean(without.map(({ ratio }) => ratio));
    row(
      `\`${engine}\``,
      using.length,
      total("runs"),
      total("answers"),
      using.length > 0 ? `${figure(ratio)}×` : "",
      changed(1),
      changed(-1),
    );
  }
}
