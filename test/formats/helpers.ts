import { expect } from "vitest";
import { InputError, readInstance } from "../../src/index.ts";

/** Whole numbers below a bound, from a seed. */
export function dice(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The instance in a file, without the report of how it was read and where its masts are heard. */
export function read(data, options?) {
  const { input: _, coverage: _coverage, ...instance } = readInstance(data, options);
  return instance;
}

export function warnings(data, options?) {
  return readInstance(data, options).input.warnings.join("\n");
}

/** The `InputError` that an action throws. */
export function thrown(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error("Nothing was refused.");
}

export function refusal(data, options?) {
  return thrown(() => readInstance(data, options));
}

/** Text in a code page, by looking up what each byte and each pair of bytes decodes to. */
export function encoded(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  const learn = (...bytes) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (!encoding.startsWith("windows")) {
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return Uint8Array.from(
    [...text].flatMap((character) => table.get(character) ?? [...Buffer.from(character)]),
  );
}

/** The positions of an instance's masts, line by line. */
export function positions(data, options?) {
  const instance = read(data, options);
  return (instance.lines ?? [instance]).flatMap(({ masts }) => masts.map(({ position }) => position));
}

/** The options that a reading offers as remedies, each as `option=value` or `option`. */
export function remedies(data, options?) {
  const { remedies = [], warnings } = readInstance(data, options).input;
  for (const { warning, option } of remedies) expect(warnings[warning]).toContain(option);
  return remedies.map(({ option, value }) => (value === undefined ? option : `${option}=${value}`));
}
