// Where the keys lead: among the bars, or where there are none, from one piece of the line to the next.

import { clamp } from "../surface.ts";
import { pieceAt } from "./cover.ts";
import type { Selection } from "./focus.ts";
import type { Scene } from "./scene.ts";

function barAfter(scene: Scene, key: string, step: number): number {
  const { track, focus, frame, focusView } = scene;
  if (focus?.kind !== "bar")
    return scene.nearestInRow(scene.topRow, focusView ? scene.xAt(focusView[0]) : frame.left).interval;
  const { index } = focus;
  if (key === "ArrowLeft" || key === "ArrowRight") return index + step;
  const row = clamp(track.rows.rowOf[index] + step, 0, track.rows.count - 1);
  return scene.nearestInRow(row, (scene.start(track.first[index]) + scene.end(track.last[index])) / 2)
    .interval;
}

/** Nothing if the key does not move the focus. */
export function stepped(scene: Scene, key: string): Selection | undefined {
  const { track, focus, focusView, frame, spacing } = scene;
  const cover = track.first.length === 0 ? track.cover : undefined;
  const [kind, count] = cover
    ? (["piece", cover.pieces.length] as const)
    : (["bar", track.first.length] as const);
  if (count === 0) return undefined;
  if (key === "Home" || key === "End") return { kind, index: key === "Home" ? 0 : count - 1 };
  if (!key.startsWith("Arrow")) return undefined;
  const step = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  if (!cover) return { kind, index: clamp(barAfter(scene, key, step), 0, count - 1) };
  if (focus?.kind === "piece") return { kind, index: clamp(focus.index + step, 0, count - 1) };
  return { kind, index: pieceAt(cover, spacing.positionAt(focusView?.[0] ?? scene.placeAt(frame.left))) };
}
