type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A longer copy of a typed array. */
export function grown<Array extends Numbers>(array: Array, length: number): Array {
  const longer = new (array.constructor as new (length: number) => Array)(length);
  longer.set(array);
  return longer;
}
