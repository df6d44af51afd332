// The real Worker, with the stops for measuring its memory.

// biome-ignore assist/source/organizeImports: the stops replace globals that libraries take hold of as they load
import { calls } from "./service-stops.ts";
import { turnToCompute } from "../../src/worker/admission/gates.ts";
import app from "../../src/worker/index.ts";

export { JobObject, ResultObject } from "../../src/worker/index.ts";

let isHolding = false;

export default {
  async fetch(request, env, context) {
    // A PUT holds the turn to compute, as a long solve would, and a PATCH ends that.
    if (request.method === "PUT" || request.method === "PATCH") {
      isHolding = request.method === "PUT";
      using _turn = isHolding ? await turnToCompute() : undefined;
      while (isHolding) await scheduler.wait(100);
      return new Response();
    }
    calls.clear();
    return app.fetch(request, env, context);
  },
};
