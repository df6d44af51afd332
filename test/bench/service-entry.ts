// The real Worker, with the stops for measuring its memory.

// biome-ignore assist/source/organizeImports: the stops replace globals that libraries take hold of as they load
import { calls } from "./service-stops.ts";
import app from "../../src/worker/index.ts";

export { JobObject, ResultObject } from "../../src/worker/index.ts";

export default {
  fetch(request, env, context) {
    calls.clear();
    return app.fetch(request, env, context);
  },
};
