import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CAP_MS = 30_000;

/** Runs CaDiCaL on a formula. Only the call is timed; one that reaches the cap has no verdict. */
export function cadical(cnf, capMs = CAP_MS) {
  const folder = mkdtempSync(join(tmpdir(), "cfcolour-"));
  try {
    const file = join(folder, "formula.cnf");
    writeFileSync(file, cnf);
    const start = performance.now();
    const run = spawnSync("cadical", ["-q", "-n", file], {
      timeout: Math.ceil(capMs),
      killSignal: "SIGKILL",
    });
    const ms = Math.min(capMs, performance.now() - start);
    if (run.error?.code === "ETIMEDOUT") return { ms };
    if (run.error) throw new Error("The benchmark needs cadical on PATH (Debian: apt-get install cadical).");
    if (run.status !== 10 && run.status !== 20) throw new Error(`cadical failed: ${run.stderr}`);
    return { ms, satisfiable: run.status === 10 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
