// The real Worker in a world that misbehaves. `POST /api/faults` says how, until the next such request.

import { turnToCompute } from "../../../src/worker/admission/gates.ts";
import app, { JobObject as RealJob, ResultObject as RealResult } from "../../../src/worker/index.ts";
import { withHighs } from "../../../src/worker/solve/highs.ts";

interface Faults {
  /** `lag`: a key stays as it was first read. `stale`: it stays as it was first written. `slow`: writes hang. */
  kv?: "slow" | "miss" | "lag" | "stale" | "throw";
  /** `unreachable` is the passing fault of an outage. */
  store?: "throw" | "overloaded" | "unreachable";
  /** Nothing that is stored can be unpacked. */
  unpack?: "throw";
  limiter?: "throw";
  /** Every clock stands at this time. */
  now?: number;
  /** HiGHS aborts after this many more calls. */
  highsCalls?: number;
}

let faults: Faults = {};
const seen = { highsStarts: 0, highsAborts: 0, cacheWrites: 0, rateChecks: 0, highsCalls: 0, alarmLeads: [] };
let highsMemory: WebAssembly.Memory | undefined;

const [realDate, realPerformance] = [Date.now, performance.now.bind(performance)];
Date.now = () => faults.now ?? realDate();
performance.now = () => faults.now ?? realPerformance();

function breakableInstance(RealInstance, [compiled, imports]) {
  seen.highsStarts++;
  let hasAborted = false;
  const breakable =
    (call) =>
    (...values) => {
      seen.highsCalls++;
      if (!hasAborted && faults.highsCalls !== undefined && faults.highsCalls-- === 0) {
        hasAborted = true;
        seen.highsAborts++;
      }
      if (hasAborted) throw new WebAssembly.RuntimeError("Aborted()");
      return call(...values);
    };
  const members = Object.entries(new RealInstance(compiled, imports).exports);
  highsMemory = members.find(([, member]) => member instanceof WebAssembly.Memory)[1];
  const exports = members.map(([name, member]) => [
    name,
    typeof member === "function" ? breakable(member) : member,
  ]);
  return { exports: Object.fromEntries(exports) };
}
WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: breakableInstance });

globalThis.DecompressionStream = new Proxy(DecompressionStream, {
  construct(Real, given) {
    if (faults.unpack) throw new Error("Nothing can be unpacked.");
    return new Real(...given);
  },
});

const NOTHING = { value: null, metadata: null };
const firstSeen = new Map();

function faultyCache(cache) {
  return {
    async getWithMetadata(key, type) {
      if (faults.kv === "throw") throw new Error("KV GET failed: 500");
      if (faults.kv === "miss") return NOTHING;
      if (faults.kv === undefined || faults.kv === "slow") return cache.getWithMetadata(key, type);
      if (!firstSeen.has(key)) firstSeen.set(key, await cache.getWithMetadata(key, "arrayBuffer"));
      const { value, metadata } = firstSeen.get(key);
      return { value: value && new Response(value).body, metadata };
    },
    async delete(key) {
      if (faults.kv === "throw") throw new Error("KV DELETE failed: 500");
      return cache.delete(key);
    },
    async put(key, value, options) {
      seen.cacheWrites++;
      while (faults.kv === "slow") await scheduler.wait(20);
      if (faults.kv === "throw") throw new Error("KV PUT failed: 429 Too Many Requests");
      if (faults.kv === "stale" && !firstSeen.get(key)?.value) firstSeen.set(key, { value, ...options });
      return cache.put(key, value, options);
    },
  };
}

function failing(method: string, facts = {}) {
  return {
    [method]() {
      throw Object.assign(new Error("a secret that must not be shown"), facts);
    },
  };
}

function faultyEnv(env) {
  const facts = { overloaded: faults.store === "overloaded", retryable: faults.store === "unreachable" };
  return {
    ...env,
    CACHE: faultyCache(env.CACHE),
    ...(faults.store && { RESULTS: failing("getByName", facts) }),
    RATE_LIMITER: {
      limit(options) {
        seen.rateChecks++;
        return env.RATE_LIMITER.limit(options);
      },
    },
    ...(faults.limiter === "throw" && { RATE_LIMITER: failing("limit") }),
  };
}

/** Bindings that follow the faults as they change. */
const following = (env) => new Proxy(env, { get: (_, name) => faultyEnv(env)[name] });

const openToTests = (Real) =>
  class extends Real {
    constructor(state, env) {
      super(state, following(env));
      const setAlarm = state.storage.setAlarm.bind(state.storage);
      state.storage.setAlarm = (time) => {
        if (faults.now) seen.alarmLeads.push(time - Date.now());
        return setAlarm(time);
      };
    }

    rows() {
      return Object.fromEntries([...this.ctx.storage.kv.list()].filter(([key]) => !key.startsWith("chunk:")));
    }

    keys() {
      return [...this.ctx.storage.kv.list()].map(([key]) => key);
    }

    /** Every row, with bytes as `{ bytes }` in Latin-1, which `plant` takes back. */
    dump() {
      const plain = (value) =>
        value instanceof Uint8Array ? { bytes: String.fromCharCode(...value) } : value;
      return Object.fromEntries([...this.ctx.storage.kv.list()].map(([key, value]) => [key, plain(value)]));
    }

    async plant(rows, alarm?) {
      for (const [key, value] of Object.entries(rows))
        this.ctx.storage.kv.put(
          key,
          value.bytes ? Uint8Array.from(value.bytes, (byte) => byte.charCodeAt(0)) : value,
        );
      if (alarm) await this.ctx.storage.setAlarm(alarm);
    }

    /** Runs the alarm if it is due by the injected clock. */
    async ring() {
      if (((await this.ctx.storage.getAlarm()) ?? Number.POSITIVE_INFINITY) <= Date.now()) await this.alarm();
    }

    restart() {
      this.ctx.abort();
    }
  };

export class ResultObject extends openToTests(RealResult) {}
export class JobObject extends openToTests(RealJob) {}

/** Asks HiGHS for far more memory than a Worker has. */
function overfill() {
  return withHighs((highs) =>
    highs.attempt(async (instance) => {
      const zeros = new Float64Array(200_000);
      for (let count = 0; count < 50; count++) instance.createModel().addVars(zeros, zeros);
      return "filled";
    }),
  );
}

/** Answers once it has the turn to compute, and keeps it until the faults are next set. */
async function holdTurn() {
  const [turn, during] = [await turnToCompute(), faults];
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(1)),
    async pull(controller) {
      while (faults === during) await scheduler.wait(20);
      turn[Symbol.dispose]();
      controller.close();
    },
  });
  return new Response(body, { headers: { "Content-Type": "application/octet-stream" } });
}

export default {
  async fetch(request, env, context) {
    const { pathname } = new URL(request.url);
    if (pathname === "/api/faults") {
      if (request.method === "POST") faults = await request.json();
      return Response.json({ ...seen, highsBytes: highsMemory?.buffer.byteLength });
    }
    if (pathname.startsWith("/api/faults/rows/")) {
      const object = env.RESULTS.getByName(pathname.split("/").at(-1));
      if (request.method === "PUT") {
        const head = JSON.parse(request.headers.get("Head"));
        await object.plant({ head, "chunk:0": await request.bytes() });
      }
      return Response.json(await object.keys());
    }
    if (pathname === "/api/faults/object") {
      const { binding, id, method, given } = await request.json();
      const call = env[binding].getByName(id)[method](...given);
      return Response.json((await (method === "restart" ? call.catch(() => null) : call)) ?? null);
    }
    if (pathname === "/api/faults/overfill") return Response.json({ outcome: await overfill() });
    if (pathname === "/api/faults/hold") return holdTurn();
    // A request that ends while it holds the turn, as one does that the runtime kills.
    if (pathname === "/api/faults/abandon") return Response.json({ held: Boolean(await turnToCompute()) });
    return app.fetch(request, following(env), context);
  },
};
