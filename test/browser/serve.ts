import type { TestProject } from "vitest/node";
import { startWorker } from "../worker/harness.ts";

declare module "vitest" {
  interface ProvidedContext {
    origin: string;
  }
}

/** Short slices keep the Worker answering during a job, and no job runs out before a test stops it. */
export default async function serve(project: TestProject) {
  const worker = await startWorker({ vars: { MAX_SLICE_EFFORT: 0.05, MAX_JOB_EFFORT: 10_000 } });
  project.provide("origin", worker.url);
  return () => worker.dispose();
}
