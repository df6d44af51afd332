/** A colour from 1 for each point that an engine sees, or 0 for none. */
export type Colours = Int32Array;

/** The greatest colour in use. */
export function colourCount(colours: Colours): number {
  let count = 0;
  for (let point = 0; point < colours.length; point++) if (colours[point] > count) count = colours[point];
  return count;
}
