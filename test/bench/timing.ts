import assert from "node:assert/strict";
import { solve, verify } from "../../src/index.ts";

/** One solve, timed and then checked. */
export async function timedSolve(instance, options) {
  const start = performance.now();
  const result = await solve(instance, options);
  const ms = performance.now() - start;
  assert.deepEqual(verify(instance, result).violations, []);
  return { result, ms };
}

/**
 * The median time of up to 7 solves, after warming up for half a second or 30 solves, since a solve of a few
 * milliseconds ends before it is compiled. One of over 2 s is its own warm-up.
 */
export async function warmSolve(instance, options) {
  const first = await timedSolve(instance, options);
  for (let runs = 1, total = first.ms; runs < 30 && total < 500; runs++)
    total += (await timedSolve(instance, options)).ms;
  const times = [];
  for (let total = 0; first.ms < 2000 && times.length < 7 && total < 1500; total += times.at(-1)) {
    const { result, ms } = await timedSolve(instance, options);
    assert.deepEqual(result, first.result);
    times.push(ms);
  }
  return { result: first.result, ms: times.sort((a, b) => a - b)[times.length >> 1] ?? first.ms };
}

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function header(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

export const figure = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en-GB");

export const bracket = (lower, upper) => (lower === upper ? `${upper}` : `${lower}–${upper}`);

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
