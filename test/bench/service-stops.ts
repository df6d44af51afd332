// Stops in the debugger wherever the Worker's memory may be at a peak: after each large text or parse, and now
// and then as it makes a large array, decodes, packs or unpacks text, or lets the event loop turn.

const LARGE = 100_000;

/** V8's figures leave out the memory of WebAssembly. */
const memories: WeakRef<WebAssembly.Memory>[] = [];
globalThis.wasmBytes = () =>
  memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);

function stopAfter(holder, name: string, isDue: (result, given) => boolean) {
  const watched = (result, given) => {
    // biome-ignore lint/suspicious/noDebugger: this is where the benchmark takes a sample
    if (isDue(result, given)) debugger;
    return result;
  };
  holder[name] = new Proxy(holder[name], {
    apply: (target, self, given) => watched(Reflect.apply(target, self, given), given),
    construct: (target, given) => watched(new target(...given), given),
  });
}

/** Counted afresh for each request. */
export const calls = new Map<string, number>();

/** A sample takes about a second, so they thin out: each comes `ratio` times as late in its request. */
function nowAndThen(name: string, ratio: number): boolean {
  const count = (calls.get(name) ?? 0) + 1;
  calls.set(name, count);
  const step = (at: number) => Math.floor(Math.log(at) / Math.log(ratio));
  return step(count) > step(count - 1);
}

for (const name of ["Int32Array", "Float64Array"]) {
  stopAfter(globalThis, name, ({ length }) => length > LARGE && nowAndThen("array", 1.25));
}
stopAfter(JSON, "parse", (_, [text]) => text.length > 4 * LARGE);
stopAfter(TextDecoder.prototype, "decode", ({ length }) => length > 4 * LARGE || nowAndThen("decode", 1.5));
stopAfter(Array.prototype, "toSorted", ({ length }) => length > LARGE);
stopAfter(Array.prototype, "join", ({ length }) => length > LARGE / 4 && nowAndThen("join", 1.5));
stopAfter(Response.prototype, "formData", () => true);
stopAfter(TextEncoder.prototype, "encode", () => nowAndThen("pack", 3));
stopAfter(globalThis, "setTimeout", () => nowAndThen("turn", 1.5));
stopAfter(globalThis, "DecompressionStream", () => nowAndThen("unpack", 3));
stopAfter(WebAssembly, "Instance", ({ exports }) => {
  const memory = Object.values(exports).find((member) => member instanceof WebAssembly.Memory);
  memories.push(new WeakRef(memory));
  return true;
});
