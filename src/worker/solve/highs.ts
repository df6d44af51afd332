import loadHighs, { type Highs, type InitOptions } from "highs";
// A Worker cannot compile wasm from bytes, and the package does not export the compiled module's path.
import compiled from "../../../node_modules/highs/build/highs.wasm";
import { HighsSource } from "../../solver/intervals/lp/highs-source.ts";
import { logEvent } from "../log.ts";

const MAX_HIGHS_BYTES = 48 * 2 ** 20;
const PAGE_BYTES = 2 ** 16;

/** A HiGHS with a cap on its memory, which records whether it has grown or failed. */
class CappedHighs extends HighsSource {
  hasFailed = false;
  hasGrown = false;

  constructor() {
    super(() => loadHighs({ instantiateWasm: this.instantiate.bind(this) } as InitOptions));
  }

  private instantiate(imports: WebAssembly.Imports, ready: (instance: WebAssembly.Instance) => void): void {
    const instance = new WebAssembly.Instance(compiled, imports);
    for (const member of Object.values(instance.exports))
      if (member instanceof WebAssembly.Memory) this.cap(member);
    ready(instance);
  }

  /**
   * The loader grows the memory only through `grow`. When that throws it asks twice more for less, and then the
   * allocation fails and HiGHS aborts, which the solver survives. Past 128 MB the whole isolate would end.
   */
  private cap(memory: WebAssembly.Memory): void {
    const grow = memory.grow.bind(memory);
    memory.grow = (pages: number): number => {
      this.hasGrown = true;
      if (memory.buffer.byteLength + pages * PAGE_BYTES <= MAX_HIGHS_BYTES) return grow(pages);
      throw new RangeError("HiGHS has reached its memory cap.");
    };
  }

  override async attempt<Value>(work: (highs: Highs) => Promise<Value>): Promise<Value | undefined> {
    const outcome = await super.attempt(async (highs) => ({ value: await work(highs) }));
    if (outcome) return outcome.value;
    this.hasFailed = true;
    logEvent("highs-failed", {});
    return undefined;
  }
}

/** Held weakly, so that its 20 MiB go to a large input that needs them. */
let idle: WeakRef<CappedHighs> | undefined;

/**
 * Lends out the isolate's HiGHS. It is kept for the next solve only if it comes back sound and small: its
 * memory never shrinks, and a request that the runtime drops leaves it in any state.
 */
export async function withHighs<Value>(work: (highs: CappedHighs) => Promise<Value>): Promise<Value> {
  const highs = idle?.deref() ?? new CappedHighs();
  idle = undefined;
  const value = await work(highs);
  if (!highs.hasFailed && !highs.hasGrown) idle = new WeakRef(highs);
  return value;
}
