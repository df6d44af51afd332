import { runStarts } from "../../../src/problem/numbered/ranking.ts";

/** Intervals packed so that none in a row overlap. */
export interface Rows {
  readonly count: number;
  readonly rowOf: Int32Array;
  /** Row r holds `members[start[r]]` up to, not including, `members[start[r + 1]]`, from left to right. */
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/**
 * Puts each interval, in order of left end, in the first row with room, which takes the fewest rows.
 * A tree of the least end under each node finds that row in logarithmic time.
 */
export function packRows(first: Int32Array, last: Int32Array): Rows {
  const leaves = 2 ** Math.ceil(Math.log2(first.length + 1));
  const leastEnd = new Int32Array(2 * leaves).fill(-1);
  const rowOf = new Int32Array(first.length);
  let count = 0;
  for (let interval = 0; interval < first.length; interval++) {
    let node = 1;
    while (node < leaves) node = leastEnd[2 * node] < first[interval] ? 2 * node : 2 * node + 1;
    rowOf[interval] = node - leaves;
    count = Math.max(count, rowOf[interval] + 1);
    leastEnd[node] = last[interval];
    for (node >>= 1; node > 0; node >>= 1)
      leastEnd[node] = Math.min(leastEnd[2 * node], leastEnd[2 * node + 1]);
  }
  const start = runStarts(rowOf, count);
  const slot = start.slice();
  const members = new Int32Array(first.length);
  for (let interval = 0; interval < first.length; interval++) members[slot[rowOf[interval]]++] = interval;
  return { count, rowOf, start, members };
}
