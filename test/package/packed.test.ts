// The tarball of `npm pack`, installed in an empty project outside the checkout.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "cfcolour-package-"));
const installed = join(project, "node_modules/cfcolour");
const LP_GAP = join(installed, "docs/examples/lp-gap.json");
const SOLVED = { status: "optimal", colours: 3, lp: { value: 2 } };

const run = (command, args, cwd = project) => execFileSync(command, args, { cwd, encoding: "utf8" });

beforeAll(() => {
  run("npm", ["pack", "--silent", "--pack-destination", project], root);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`]);
});
afterAll(() => rmSync(project, { recursive: true }));

it("runs the command, with HiGHS", () => {
  const output = run(join(project, "node_modules/.bin/cfcolour"), [
    "solve",
    LP_GAP,
    "--method",
    "lp",
    "--json",
  ]);
  expect(JSON.parse(output)).toMatchObject(SOLVED);
});

it("gives a library whose types are checked, and which runs", () => {
  const source = `
    import { type Result, readInstance, solve } from "cfcolour";
    const instance = readInstance("1 1\\n2 2\\n3 3\\n4 4\\n1 2\\n3 4\\n1 4");
    const result: Result = await solve(instance, { method: "lp" });
    console.log(JSON.stringify(result));
    // @ts-expect-error
    export const wrong = () => solve(instance, { method: "best" });
  `;
  writeFileSync(join(project, "use.ts"), source);
  run(join(root, "node_modules/.bin/tsc"), [
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2023",
    "use.ts",
  ]);
  expect(JSON.parse(run(process.execPath, ["use.js"]))).toMatchObject(SOLVED);
});

it("ships no source, tests or Worker", () => {
  expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "docs", "package.json"]);
  expect(readdirSync(join(installed, "dist"))).not.toContain("worker");
});
