// The page's end of a Web Worker.

import { type Remote, wrap } from "comlink";
import "./faults.ts";
import "./packed-instance.ts";
import { pause } from "./pause.ts";
import type { Tasks } from "./tasks.ts";

const FAILED = "The part of this page that computes could not be loaded, or ran out of memory. Try again.";

interface Thread {
  readonly worker: Worker;
  readonly tasks: Remote<Tasks>;
}

/** Kept from the last task, with the code that it has compiled. */
let idle: Thread | undefined;

function startThread(): Thread {
  const worker = new Worker("/worker.js", { type: "module" });
  worker.addEventListener("error", () => {
    if (idle?.worker === worker) idle = undefined;
  });
  return { worker, tasks: wrap<Tasks>(worker) };
}

/** Starts a thread while the user is still choosing a file. */
export function warmUp(): void {
  idle ??= startThread();
}

/** Runs a task on a thread that does nothing else. `signal` ends the thread wherever it has got to. */
export async function inBackground<Value>(
  task: (tasks: Remote<Tasks>) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  // Sending a large instance takes a while, so the page first draws what it has.
  await pause();
  signal?.throwIfAborted();
  const thread = idle ?? startThread();
  const finished = new AbortController();
  let isSound = true;
  idle = undefined;
  const broken = new Promise<never>((_, reject) => {
    const end = (error: unknown): void => {
      isSound = false;
      reject(error);
    };
    thread.worker.addEventListener("error", () => end(new Error(FAILED)), { signal: finished.signal });
    signal?.addEventListener("abort", () => end(signal.reason), { signal: finished.signal });
  });
  try {
    return await Promise.race([task(thread.tasks), broken]);
  } finally {
    finished.abort();
    if (isSound && !idle) idle = thread;
    else thread.worker.terminate();
  }
}
