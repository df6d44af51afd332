// Small operations on typed arrays.

import { runStarts } from "../problem/numbered/ranking.ts";

type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A longer copy of a typed array. */
export function grown<Array extends Numbers>(array: Array, length: number): Array {
  const longer = new (array.constructor as new (length: number) => Array)(length);
  longer.set(array);
  return longer;
}

/** 0, 1, 2, … */
export function counting(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let index = 0; index < length; index++) numbers[index] = index;
  return numbers;
}

/** The indices of `keys` in the order of their keys, which are less than `bound`. Equal keys keep their order. */
export function orderBy(keys: Int32Array, bound: number): Int32Array {
  const slots = runStarts(keys, bound);
  const order = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) order[slots[keys[index]]++] = index;
  return order;
}
