// Where the keys lead: among the bars, or where there are none, from one piece of the line to the next.

import { clamp } from "../numeric.ts";
import type { Selection } from "./focus.ts";
import { pieceAt } from "./line-coverage.ts";
import type { LineScene } from "./line-scene.ts";

function barAfter(scene: LineScene, key: string, step: number): number {
  const { layout, focus, dimensions, focusView } = scene;
  if (focus?.kind !== "bar")
    return scene.nearestInRow(scene.topRow, focusView ? scene.xAt(focusView[0]) : dimensions.left).bar;
  const { index } = focus;
  if (key === "ArrowLeft" || key === "ArrowRight") return index + step;
  const row = clamp(layout.rows.rowOf[index] + step, 0, layout.rows.count - 1);
  return scene.nearestInRow(row, (scene.start(layout.first[index]) + scene.end(layout.last[index])) / 2).bar;
}

/** Nothing if the key does not move the focus. */
export function stepped(scene: LineScene, key: string): Selection | undefined {
  const { layout, focus, focusView, dimensions, spacing } = scene;
  const coverage = layout.first.length === 0 ? layout.coverage : undefined;
  const [kind, count] = coverage
    ? (["piece", coverage.pieces.length] as const)
    : (["bar", layout.first.length] as const);
  if (count === 0) return undefined;
  if (key === "Home" || key === "End") return { kind, index: key === "Home" ? 0 : count - 1 };
  if (!key.startsWith("Arrow")) return undefined;
  const step = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  if (!coverage) return { kind, index: clamp(barAfter(scene, key, step), 0, count - 1) };
  if (focus?.kind === "piece") return { kind, index: clamp(focus.index + step, 0, count - 1) };
  return {
    kind,
    index: pieceAt(coverage, spacing.positionAt(focusView?.[0] ?? scene.placeAt(dimensions.left))),
  };
}
