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

/** The quicker of two runs, unless one takes long enough for compiling not to matter. */
async function best(instance, off?) {
  const first = await run(instance, off);
  const second = first.ms < 1000 ? await run(instance, off) : first;
  return second.ms < first.ms ? second : first;
}

export async function benchEngines(suite, wanted = ENGINE_NAMES) {
  const runs = [];
  for (const { name, instance } of suite) runs.push({ name, instance, ...(await best(instance)) });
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
    for (const { instance } of using) without.push(await best(instance, [engine]));
    const total = (counter) => using.reduce((sum, { counters }) => sum + counters.get(engine)[counter], 0);
    const changed = (sign) => using.filter(({ gap }, at) => Math.sign(without[at].gap - gap) === sign).length;
    const ratio = geometricMean(using.map(({ ms }, at) => without[at].ms / ms));
    if (process.env.V)
      for (const [at, u] of using.entries())
        if (u.gap !== without[at].gap || Math.abs(Math.log(without[at].ms / u.ms)) > 0.9)
          console.log("   ", u.name, u.gap, figure(u.ms), "->", without[at].gap, figure(without[at].ms));
    row(
      `\`${engine}\``,
      using.length,
      total("runs"),
      total("answers"),
      `${figure(ratio)}×`,
      changed(1),
      changed(-1),
    );
  }
}
