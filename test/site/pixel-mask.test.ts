import { expect, test } from "vitest";
import { PixelMask } from "../../site/picture/pixel-mask.ts";

test("boxes are joined into runs, and cut at the edges", () => {
  const mask = new PixelMask({ width: 8, height: 2 });
  mask.fillRect(-2, -1, 4, 2);
  mask.fillRect(1, 0, 2, 5);
  mask.fillRect(6, 0, 9, 1);
  mask.fillRect(-9, 0, 3, 2);
  const runs = [];
  mask.paint({ fillRect: (...run) => runs.push(run) });
  expect(runs).toEqual([
    [0, 0, 3, 1],
    [6, 0, 2, 1],
    [1, 1, 2, 1],
  ]);
});
