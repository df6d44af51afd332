// Runs the manual's `console` blocks, each page in a fresh folder, and compares what they print.
//
// A command starts with `$ `, and the rows up to the next are its output, warnings included. `…` stands for any text:
// for whole rows if it is alone on its row. A command must succeed unless the next is `echo $?`. A block whose label
// has `file=NAME` is saved under that name first.

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { blocksOf, pages, root } from "./manual.ts";

const checkout = mkdtempSync(join(tmpdir(), "cfcolour-docs-"));

/** npx would only add a second to each command. */
const NPX = `npx() { [ "$1" = cfcolour ] && shift && node "$CHECKOUT/dist/cli/main.js" "$@"; }`;

beforeAll(() => {
  cpSync(join(root, "package.json"), join(checkout, "package.json"));
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"), "junction");
  buildSync({
    entryPoints: [join(root, "src/cli/main.ts"), join(root, "src/index.ts")],
    outdir: join(checkout, "dist"),
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["highs", "commander"],
  });
});
afterAll(() => rmSync(checkout, { recursive: true }));

function stepsOf(page: string): { command: string; output: string }[] {
  return blocksOf(page)
    .filter(({ label }) => label === "console")
    .flatMap(({ body }) => body.split(/^\$ /m).slice(1))
    .map((step) => {
      const end = step.search(/(?<!\\)\n/);
      return { command: step.slice(0, end), output: step.slice(end + 1) };
    });
}

function patternOf(output: string): RegExp {
  const literal = output.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  return new RegExp(`^${literal.replace(/^…\n/gm, "(?:.*\n)*").replaceAll("…", ".*")}$`);
}

it.each(pages.filter((page) => stepsOf(page).length > 0))("%s shows what its commands print", (page) => {
  const cwd = mkdtempSync(join(checkout, "page-"));
  cpSync(join(root, "docs/examples"), join(cwd, "docs/examples"), { recursive: true });
  for (const { label, body } of blocksOf(page)) {
    const name = /file=(\S+)/.exec(label)?.[1];
    if (name) writeFileSync(join(cwd, name), body);
  }
  const env = { ...process.env, CHECKOUT: checkout, FORCE_COLOR: undefined };
  const steps = stepsOf(page);
  let lastStatus: number | null = 0;
  for (const [index, { command, output }] of steps.entries()) {
    const script = `exec 2>&1; ${NPX}; (exit ${lastStatus}); ${command}`;
    const { stdout, status } = spawnSync("sh", ["-c", script], { cwd, env, encoding: "utf8" });
    // A terminal shows neither a byte-order mark nor a carriage return.
    const printed = stdout.replace(/[\ufeff\r]/g, "");
    if (!patternOf(output).test(printed)) expect(printed, command).toBe(output);
    if (steps[index + 1]?.command !== "echo $?") expect(status, command).toBe(0);
    lastStatus = status;
  }
});
