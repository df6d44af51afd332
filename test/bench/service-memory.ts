// The live memory of the Worker's isolate, read through V8's inspector. Local workerd enforces no limit and
// collects garbage late, so each sample collects first. service-entry.ts chooses the moments.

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

async function liveBytes(call, callFrameId: string): Promise<number> {
  const evaluate = async (expression) =>
    (await call("Debugger.evaluateOnCallFrame", { callFrameId, expression })).result;
  // Listing the objects of a new prototype finds none, but collects all garbage, which nothing else here can.
  await call("Runtime.queryObjects", { prototypeObjectId: (await evaluate("({})")).objectId });
  const { usedSize, embedderHeapUsedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
  return usedSize + embedderHeapUsedSize + backingStorageSize + (await evaluate("wasmBytes()")).value;
}

/** A Worker, and a way to learn the most memory that it holds during some requests. */
export async function startWatchedWorker() {
  const worker = await startWorker({ entry: join(import.meta.dirname, "service-entry.ts"), inspect: true });
  let samples: number[] = [];
  const socket = await inspect(worker, async (call, frames) => {
    samples.push(await liveBytes(call, frames[0].callFrameId));
    await call("Debugger.resume");
  });
  return {
    url: worker.url,
    async peakBytes(work: () => Promise<unknown>) {
      samples = [];
      await work();
      if (samples.length === 0) throw new Error("The Worker never stopped for a sample.");
      return Math.max(...samples);
    },
    dispose() {
      socket.close();
      return worker.dispose();
    },
  };
}
