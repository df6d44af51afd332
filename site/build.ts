// Builds the page into site/dist. Each file is swapped in whole, so a server may read the folder meanwhile.

import { readFileSync } from "node:fs";
import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { PAGE_HEADERS, WEB_WORKER_POLICY } from "../src/worker/http/security-headers.ts";

const site = import.meta.dirname;
const dist = join(site, "dist");
/** Ignored by git, and on the same disk as `dist`, which a rename needs. */
const drafts = join(site, "..", ".wrangler");

async function publish(name: string, content: string | Uint8Array): Promise<void> {
  const path = join(dist, name);
  const present = await readFile(path).catch(() => undefined);
  if (present?.equals(Buffer.from(content))) return;
  const draft = join(drafts, `cfcolour-${process.pid}-${name}`);
  await writeFile(draft, content);
  await rename(draft, path);
}

/** A file of `site/`, with the file that each `<!-- include PATH -->` names in its place. */
function assembled(path: string): string {
  const html = readFileSync(join(site, path), "utf8");
  return html.replace(/<!-- include (\S+) -->/g, (_, part: string) => assembled(part));
}

const { outputFiles } = await build({
  absWorkingDir: site,
  entryPoints: [
    { in: "main.ts", out: "page" },
    { in: "background/tasks.ts", out: "worker" },
    { in: "styles/page.css", out: "page" },
  ],
  outdir: dist,
  bundle: true,
  // What the page and its Web Worker both use is fetched once.
  splitting: true,
  chunkNames: "shared",
  // HiGHS's loader names these on its Node path, which a browser never takes.
  external: ["node:*"],
  minify: true,
  format: "esm",
  target: ["chrome111", "firefox121", "safari16.4"],
  write: false,
});

for (const folder of [dist, drafts]) await mkdir(folder, { recursive: true });
for (const { path, contents } of outputFiles) await publish(basename(path), contents);
for (const name of ["index.html", "404.html", "icon.svg"]) await publish(name, assembled(name));
await publish("highs.wasm", await readFile(new URL(import.meta.resolve("highs/runtime"))));
const headers = Object.entries(PAGE_HEADERS).map(([name, value]) => `  ${name}: ${value}\n`);
const ownPolicy = `  ! Content-Security-Policy\n  Content-Security-Policy: ${WEB_WORKER_POLICY}\n`;
await publish("_headers", `/*\n${headers.join("")}/worker.js\n${ownPolicy}`);
