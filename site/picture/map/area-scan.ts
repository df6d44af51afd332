// How well the discs in view serve the ground. Each row of pixels is judged as a line would be.

import type { Steps } from "../slices.ts";
import type { MapScene } from "./map-scene.ts";
import { Patches } from "./patches.ts";

/** In pixels. */
const ROW_HEIGHT = 1.5;
/** Rows are higher where they would otherwise cross more reaches than this in all. */
const MOST_CROSSINGS = 60_000;

export function* patchesInView({ layout, transform, width, height }: MapScene): Steps<Patches> {
  const patches = new Patches();
  const [[left, top], [right, bottom]] = [transform.invert([0, 0]), transform.invert([width, height])];
  const masts = layout.masts.filter(({ reach: { x, radius } }) => x + radius > left && x - radius < right);
  const heights = masts.reduce(
    (sum, { reach: { y, radius } }) =>
      sum + Math.max(0, Math.min(bottom, y + radius) - Math.max(top, y - radius)),
    0,
  );
  const pitch = Math.max(ROW_HEIGHT / transform.k, heights / MOST_CROSSINGS);
  for (let row = top; row < bottom; row += pitch) {
    const [points, from, to]: number[][] = [[], [], []];
    for (const { point, reach } of masts) {
      const half = Math.sqrt(reach.radius ** 2 - (row + pitch / 2 - reach.y) ** 2);
      if (!(half > 0)) continue;
      points.push(point);
      from.push(reach.x - half);
      to.push(reach.x + half);
    }
    for (const piece of layout.hearing.along({ points, from, to, ends: [left, right] }, layout.k)) {
      const box = { left: piece.from, top: row, right: piece.to, bottom: row + pitch };
      if (layout.ground.has(piece.state) && piece.from < piece.to) patches.add(piece.state, box);
    }
    yield;
  }
  return patches;
}
