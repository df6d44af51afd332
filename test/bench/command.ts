// The whole command on large tables: starting Node, reading, solving, checking and printing.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mastTable } from "../worker/largest.ts";
import { figure, header, row } from "./timing.ts";

const RUNS = 5;

export function benchCommand(seed) {
  execFileSync("npm", ["run", "build"]);
  const folder = mkdtempSync(join(tmpdir(), "cfcolour-"));
  const file = join(folder, "masts.csv");
  header("Masts", "File", "k", `Seconds, median of ${RUNS}`);
  for (const masts of [10_000, 100_000, 1_000_000]) {
    const table = mastTable(masts, seed);
    writeFileSync(file, table);
    for (const k of ["1", "2"]) {
      const times = Array.from({ length: RUNS }, () => {
        const start = performance.now();
        const output = execFileSync(
          process.execPath,
          ["dist/cli/main.js", "solve", file, "--range", "1", "-k", k],
          { stdio: "pipe" },
        );
        assert.match(output.toString(), /proven optimal/);
        return (performance.now() - start) / 1000;
      });
      row(
        figure(masts),
        `${figure(table.length / 1e6)} MB`,
        k,
        figure(times.sort((a, b) => a - b)[RUNS >> 1]),
      );
    }
  }
  rmSync(folder, { recursive: true });
}
