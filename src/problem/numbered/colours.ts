/** A colour from 1 for each point that an engine sees, or 0 for none. */
export type Colours = Int32Array;

/** The greatest colour in use. */
export function colourCount(colours: Colours): number {
  let count = 0;
  for (let point = 0; point < colours.length; point++) if (colours[point] > count) count = colours[point];
  return count;
}

/** A colouring cut down to `count` colours, as a place to start from: 1..`kept`, and the most frequent others. */
export function cutDown(colours: Colours, count: number, kept = 0): Colours {
  const uses = new Int32Array(colourCount(colours) + 1);
  for (let point = 0; point < colours.length; point++) uses[colours[point]]++;
  const ranked = [...uses.keys()]
    .filter((colour) => colour > kept && uses[colour] > 0)
    .sort((a, b) => uses[b] - uses[a]);
  const renamed = uses.map((_, colour) => (colour <= kept ? colour : 0));
  for (const [rank, colour] of ranked.slice(0, count - kept).entries()) renamed[colour] = kept + rank + 1;
  const cut = new Int32Array(colours.length);
  for (let point = 0; point < colours.length; point++) cut[point] = renamed[colours[point]];
  return cut;
}

/** A copy in which the colours after `kept` are numbered in order of first use. */
export function inOrderOfUse(colours: Colours, kept = 0): Colours {
  const renamed = new Int32Array(colourCount(colours) + 1).map((_, colour) => (colour <= kept ? colour : 0));
  const copy = new Int32Array(colours.length);
  for (let point = 0, used = kept; point < colours.length; point++) {
    if (colours[point] > kept && renamed[colours[point]] === 0) renamed[colours[point]] = ++used;
    copy[point] = renamed[colours[point]];
  }
  return copy;
}

/** The given numbers, and then the least others, until there are `count`. */
export function palette(given: readonly number[], count: number): number[] {
  const numbers = new Set(given);
  for (let number = 1; numbers.size < count; number++) numbers.add(number);
  return [...numbers];
}
