import { type Colours, colourCount } from "../../../problem/numbered/colours.ts";

/**
 * A copy of a colouring with the colours after `kept` renamed among themselves, so that many points get the
 * colour that is `wanted` there. The pairs that agree most often are matched first.
 */
export function renamedTowards(colours: Colours, wanted: Int32Array, count: number, kept = 0): Colours {
  const stride = Math.max(count, colourCount(colours)) + 1;
  const agreements = new Map<number, number>();
  for (let point = 0; point < colours.length; point++) {
    if (colours[point] <= kept || wanted[point] <= kept) continue;
    const pair = colours[point] * stride + wanted[point];
    agreements.set(pair, (agreements.get(pair) ?? 0) + 1);
  }
  const renamed = new Int32Array(stride).map((_, colour) => (colour <= kept ? colour : 0));
  const isTaken = new Uint8Array(stride);
  for (const [pair] of [...agreements].sort((a, b) => b[1] - a[1])) {
    const [colour, name] = [Math.floor(pair / stride), pair % stride];
    if (renamed[colour] > 0 || isTaken[name]) continue;
    renamed[colour] = name;
    isTaken[name] = 1;
  }
  for (let colour = kept + 1, name = kept; colour < stride; colour++) {
    if (renamed[colour] > 0) continue;
    do name++;
    while (isTaken[name]);
    renamed[colour] = name;
  }
  return colours.map((colour) => renamed[colour]);
}
