// Runs the Worker in workerd, with the bindings of wrangler.toml and the built page.

import { execFile } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from "wrangler";

const ROOT = join(import.meta.dirname, "../..");

/** Headers for a request. On a busy machine workerd may close an idle connection just as it is used again. */
export const NO_REUSE = { Connection: "close" };

export interface WorkerSettings {
  /** The operator's `vars`. The rate limit is off unless `RATE_LIMIT` is set here. */
  readonly vars?: Record<string, string | number>;
  /** A folder that keeps KV and the Durable Objects. Without one they end with the Worker. */
  readonly persist?: string;
  /** Another entry module, such as one that injects faults around the real one. */
  readonly entry?: string;
  /** Further compatibility flags. */
  readonly flags?: string[];
  /** Opens the inspector, for measuring memory. */
  readonly inspect?: boolean;
}

export interface RunningWorker {
  /** With no slash at the end. */
  readonly url: string;
  readonly miniflare: Miniflare;
  /** Every line that the runtime has printed. */
  readonly logs: string[];
  dispose(): Promise<void>;
}

/** As Wrangler bundles it. */
async function bundle(entry: string, { alias, minify, keep_names: keepNames = true }) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    alias,
    minify,
    keepNames,
    bundle: true,
    write: false,
    format: "esm",
    target: "es2024",
    conditions: ["workerd", "worker", "browser"],
    external: ["cloudflare:*", "node:async_hooks"],
    loader: { ".wasm": "copy" },
    outfile: "index.js",
  });
  return outputFiles
    .map(({ path, contents }) => ({
      type: path.endsWith(".wasm") ? ("CompiledWasm" as const) : ("ESModule" as const),
      path,
      contents,
    }))
    .sort((a, b) => Number(b.type === "ESModule") - Number(a.type === "ESModule"));
}

let site: Promise<unknown> | undefined;
const bundles = new Map<string, ReturnType<typeof bundle>>();

export async function startWorker(settings: WorkerSettings = {}): Promise<RunningWorker> {
  site ??= promisify(execFile)(process.execPath, ["--import", "tsx", "site/build.ts"], { cwd: ROOT });
  await site;
  const config = unstable_readConfig({ config: join(ROOT, "wrangler.toml") });
  const { workerOptions, main } = unstable_getMiniflareWorkerOptions(config);
  const entry = settings.entry ?? (main as string);
  if (!bundles.has(entry)) bundles.set(entry, bundle(entry, config));
  const logs: string[] = [];
  const miniflare = new Miniflare({
    ...workerOptions,
    name: config.name,
    compatibilityFlags: [...(workerOptions.compatibilityFlags ?? []), ...(settings.flags ?? [])],
    modulesRoot: ROOT,
    modules: await bundles.get(entry),
    bindings: { ...workerOptions.bindings, RATE_LIMIT: "off", ...settings.vars },
    host: "127.0.0.1",
    port: 0,
    inspectorPort: settings.inspect ? 0 : undefined,
    cf: false,
    defaultPersistRoot: settings.persist,
    handleRuntimeStdio(...streams) {
      for (const input of streams) createInterface({ input }).on("line", (line) => logs.push(line));
    },
  });
  const { origin } = await miniflare.ready;
  return { url: origin, miniflare, logs, dispose: () => miniflare.dispose() };
}
