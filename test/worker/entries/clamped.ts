// The real Worker, with timers as workerd 1.20260128.0 has them. There a request's clock stands at the due time
// of the timer that is running, so a chain of `setTimeout(0)` never lets the request's longer timers come due.

import { AsyncLocalStorage } from "node:async_hooks";
import app from "../../../src/worker/index.ts";

export { JobObject, ResultObject } from "../../../src/worker/index.ts";

const clocks = new AsyncLocalStorage<{ now: number; timers: Set<{ due: number }> }>();
const [realSet, realClear] = [setTimeout.bind(globalThis), clearTimeout.bind(globalThis)];

function set(repeats: boolean, callback, delay = 0) {
  const clock = clocks.getStore() ?? { now: 0, timers: new Set() };
  const timer = { clock, due: clock.now + delay, real: realSet(fire, delay) };
  function fire() {
    if ([...clock.timers].some(({ due }) => due < timer.due)) {
      timer.real = realSet(fire, 5);
      return;
    }
    clock.now = timer.due;
    if (repeats) Object.assign(timer, { due: timer.due + delay, real: realSet(fire, delay) });
    else clock.timers.delete(timer);
    callback();
  }
  clock.timers.add(timer);
  return timer;
}

function clear(timer) {
  realClear(timer?.real ?? null);
  timer?.clock.timers.delete(timer);
}

Object.assign(globalThis, {
  setTimeout: (...given) => set(false, ...given),
  setInterval: (...given) => set(true, ...given),
  clearTimeout: clear,
  clearInterval: clear,
});

export default {
  fetch: (...given) => clocks.run({ now: 0, timers: new Set() }, () => app.fetch(...given)),
};
