// Builds the page into site/dist. Each file is swapped in whole, so a server may read the folder meanwhile.

import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";

const site = import.meta.dirname;
const dist = join(site, "dist");

async function publish(name: string, content: string | Uint8Array): Promise<void> {
  const path = join(dist, name);
  const present = await readFile(path).catch(() => undefined);
  if (present?.equals(Buffer.from(content))) return;
  const draft = join(site, "..", "node_modules", ".cache", `cfcolour-${process.pid}-${name}`);
  await mkdir(join(draft, ".."), { recursive: true });
  await writeFile(draft, content);
  await rename(draft, path);
}

await mkdir(dist, { recursive: true });
for (const name of ["index.html", "404.html"]) await publish(name, await readFile(join(site, name)));
