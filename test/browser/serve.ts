import { readFile } from "node:fs/promises";
import type { TestProject } from "vitest/node";
import { startWorker } from "../worker/harness.ts";

declare module "vitest" {
  interface ProvidedContext {
    origin: string;
    /** The paths of the results that the first and the second release stored. */
    oldLinks: string[];
  }
}

/** Short slices keep the Worker answering during a job, and no job runs out before a test stops it. */
export default async function serve(project: TestProject) {
  const worker = await startWorker({ vars: { MAX_SLICE_EFFORT: 0.05, MAX_JOB_EFFORT: 10_000 } });
  const fixture = (name: string) => readFile(new URL(`../worker/fixtures/${name}`, import.meta.url));
  const cache = await worker.miniflare.getKVNamespace("CACHE");
  const planted = ["format-1", "format-2"].map(async (format) => {
    const { head, opensAs } = JSON.parse(String(await fixture(`${format}.json`)));
    await cache.put(`result:${opensAs.id}`, new Uint8Array(await fixture(`${format}.bin`)), {
      metadata: head,
    });
    return opensAs.url;
  });
  project.provide("oldLinks", await Promise.all(planted));
  project.provide("origin", worker.url);
  return () => worker.dispose();
}
