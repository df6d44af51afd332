import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import {
  EXPORTS,
  InputError,
  previewTable,
  readInstance,
  readPlan,
  solve,
  validateInstance,
  verify,
} from "../../src/index.ts";
import { dice } from "./helpers.ts";

const EXAMPLES = new URL("../../docs/examples/", import.meta.url);
const PIECES = [
  ...'",;\t|\n\r#[]{}:+-.e09 \0é\ufeff',
  "1e400",
  "-1",
  "km",
  "start",
  "track",
  "Total",
  "sep=",
  "__proto__",
  "9".repeat(20),
];
const OPTIONS = [
  {},
  { range: 4 },
  { range: 1e308 },
  { range: 1, positionColumn: "column 2" },
  { startColumn: "km", endColumn: "end" },
  ...["json", "csv", "text", "bed"].map((format) => ({ format })),
];

function mangled(whole, roll) {
  let bytes = Buffer.from(whole);
  for (let edits = 1 + roll(4); edits > 0; edits--) {
    const [at, other] = [roll(bytes.length + 1), roll(bytes.length + 1)];
    const [inserted, removed] = [
      [Buffer.from(PIECES[roll(PIECES.length)]), roll(3)],
      [Buffer.from(PIECES[roll(PIECES.length)]), 0],
      [Buffer.from([roll(256)]), 1],
      [bytes.subarray(other, other + roll(40)), 0],
      [Buffer.alloc(0), roll(roll(8) === 0 ? 1000 : 20)],
    ][roll(5)];
    bytes = Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  }
  return bytes;
}

/** What an action gives, or nothing if it throws an `InputError` in whole sentences. */
function unlessRefused(action, bytes) {
  try {
    return action();
  } catch (error) {
    expect(error, JSON.stringify(bytes.toString("latin1"))).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^.{10,2000}\.$/s);
    expect(error.message).not.toMatch(/undefined|\[object/);
    return undefined;
  }
}

it.each(readdirSync(EXAMPLES))("gives an instance or a named error for mangled copies of %s", (name) => {
  const roll = dice(name.length);
  const whole = readFileSync(new URL(name, EXAMPLES));
  let readable = 0;
  for (let round = 0; round < 500; round++) {
    const bytes = mangled(whole, roll);
    const options = OPTIONS[roll(roll(2) ? 2 : OPTIONS.length)];
    unlessRefused(() => previewTable(bytes, options), bytes);
    const instance = unlessRefused(() => readInstance(bytes, options), bytes);
    if (!instance) continue;
    expect(validateInstance(instance)).toBe(instance);
    readable++;
  }
  expect(readable).toBeGreaterThan(5);
  expect(readable).toBeLessThan(450);
});

it.each(["plan.csv", "plan.json"])(
  "gives a verdict or a named error for mangled copies of %s",
  async (name) => {
    const roll = dice(name.length);
    const instance = readInstance(readFileSync(new URL("railway.csv", EXAMPLES)), { range: 4 });
    const whole = [...EXPORTS[name].write(instance, await solve(instance))].join("");
    const verdicts = new Set();
    for (let round = 0; round < 500; round++) {
      const bytes = mangled(whole, roll);
      verdicts.add(unlessRefused(() => verify(instance, readPlan(bytes, instance)).valid, bytes));
    }
    expect(verdicts).toEqual(new Set([true, false, undefined]));
  },
);
