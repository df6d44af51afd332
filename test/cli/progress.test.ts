import { PassThrough } from "node:stream";
import { afterEach, expect, it, vi } from "vitest";
import { progressRow } from "../../src/cli/progress.ts";

afterEach(() => vi.unstubAllEnvs());

function shownOn(properties) {
  vi.stubEnv("TERM", "xterm");
  const stream = Object.assign(new PassThrough({ encoding: "utf8" }), properties);
  const row = progressRow(stream);
  row.show({ colours: 8, lowerBound: 6, effortSpent: 0 });
  row.close();
  return stream.read();
}

it("redraws one row on a terminal, within its width, and clears it at the end", () => {
  expect(shownOn({ isTTY: true, columns: 24 }).split("\r\x1b[K").slice(-2)).toEqual([
    "Between 6 and 8 colours",
    "",
  ]);
});

it("writes nothing to a pipe", () => {
  expect(shownOn({})).toBeNull();
});
