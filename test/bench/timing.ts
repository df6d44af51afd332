import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { solve, verify } from "../../src/index.ts";

/** One solve, timed and then checked. */
export async function timedSolve(instance, options) {
  const start = performance.now();
  const result = await solve(instance, options);
  const ms = performance.now() - start;
  assert.deepEqual(verify(instance, result).violations, []);
  return { result, ms };
}

/** The time of a solve in a process that has solved nothing yet, without starting Node and loading the code. */
export function coldSolveMs(instance) {
  const script = new URL("cold-solve.ts", import.meta.url).pathname;
  return Number(
    execFileSync(process.execPath, ["--import", "tsx", script], { input: JSON.stringify(instance) }),
  );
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
