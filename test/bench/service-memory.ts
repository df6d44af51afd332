// The live memory of the Worker's isolate, read through V8's inspector. Local workerd enforces no limit and
// collects garbage late, so each sample collects first. service-stops.ts chooses the moments.

import { join } from "node:path";
import { fetch } from "miniflare";
import { type RunningWorker, startWorker } from "../worker/harness.ts";

async function inspect({ miniflare }: RunningWorker, onPause) {
  const { host } = await miniflare.getInspectorURL();
  const { webSocket } = await fetch(`http://${host}/core:user:cfcolour`, {
    headers: { Upgrade: "websocket" },
  });
  const waiting = new Map();
  const call = (method: string, params = {}) =>
    new Promise((resolve, reject) => {
      const id = waiting.size + 1;
      waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(`${method}: ${error.message}`)) : resolve(result),
      );
      webSocket.send(JSON.stringify({ id, method, params }));
    });
  webSocket.addEventListener("message", ({ data }) => {
    const message = JSON.parse(data);
    if (message.method === "Debugger.paused") onPause(call, message.params.callFrames);
    else waiting.get(message.id)?.(message);
  });
  webSocket.accept();
  await call("Debugger.enable");
  return webSocket;
}

/** The greater of `peak` and the live memory. Collecting is slow, and needless if all fits with the garbage. */
async function peakNow(call, callFrameId: string, peak: number): Promise<number> {
  const evaluate = async (expression) =>
    (await call("Debugger.evaluateOnCallFrame", { callFrameId, expression })).result;
  const held = async () => {
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
    return usedSize + embedderHeapUsedSize + backingStorageSize + (await evaluate("wasmBytes()")).value;
  };
  if ((await held()) <= peak) return peak;
  // Listing the objects of a new prototype finds none, but collects all garbage, which nothing else here can.
  await call("Runtime.queryObjects", { prototypeObjectId: (await evaluate("({})")).objectId });
  return Math.max(peak, await held());
}

/** A Worker, and a way to learn the most memory that it holds during some requests. */
export async function startWatchedWorker(vars) {
  const entry = join(import.meta.dirname, "service-entry.ts");
  const worker = await startWorker({ entry, vars, inspect: true });
  let peak: number | undefined;
  const socket = await inspect(worker, async (call, frames) => {
    if (peak !== undefined) peak = await peakNow(call, frames[0].callFrameId, peak);
    await call("Debugger.resume");
  });
  return {
    url: worker.url,
    logs: worker.logs,
    async peakBytes(work: () => Promise<unknown>) {
      peak = 0;
      const value = await work();
      const bytes = peak;
      peak = undefined;
      if (bytes === 0) throw new Error("The Worker never stopped for a sample.");
      return [bytes, value];
    },
    dispose() {
      socket.close();
      return worker.dispose();
    },
  };
}
