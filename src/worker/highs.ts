import loadHighs, { type Highs, type InitOptions } from "highs";
// A Worker cannot compile wasm from bytes, and the package does not export the compiled module's path.
import compiled from "../../node_modules/highs/build/highs.wasm";
import { HighsSource } from "../solver/lp/highs-source.ts";
import { logFault } from "./log.ts";

const MAX_HIGHS_BYTES = 48 * 2 ** 20;
const PAGE_BYTES = 2 ** 16;

/** Past the cap HiGHS aborts, which the solver survives. Past 128 MB the whole isolate would end. */
function cap(memory: WebAssembly.Memory): void {
  const grow = memory.grow.bind(memory);
  memory.grow = (pages: number): number => {
    if (memory.buffer.byteLength + pages * PAGE_BYTES <= MAX_HIGHS_BYTES) return grow(pages);
    throw new RangeError("HiGHS has reached its memory cap.");
  };
}

function instantiateWasm(
  imports: WebAssembly.Imports,
  ready: (instance: WebAssembly.Instance) => void,
): void {
  const instance = new WebAssembly.Instance(compiled, imports);
  for (const member of Object.values(instance.exports)) if (member instanceof WebAssembly.Memory) cap(member);
  ready(instance);
}

/** Counts its failures, so that a solve that had to do without HiGHS is not cached as a full one. */
class WatchedHighs extends HighsSource {
  failures = 0;

  override async attempt<Value>(work: (highs: Highs) => Promise<Value>): Promise<Value | undefined> {
    let fault: unknown;
    const outcome = await super.attempt(async (instance) => {
      try {
        return { value: await work(instance) };
      } catch (error) {
        fault = error;
        throw error;
      }
    });
    if (outcome) return outcome.value;
    this.failures++;
    logFault("highs", fault);
    return undefined;
  }
}

/** The isolate's HiGHS. Use it only during a turn to compute. */
export const highs = new WatchedHighs(() => loadHighs({ instantiateWasm } as InitOptions));
