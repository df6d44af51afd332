import { clamp } from "./frame.ts";
import type { Scene } from "./scene.ts";

/** The interval that a key leads to, or nothing if the key does not move among intervals. */
export function steppedInterval(scene: Scene, key: string): number | undefined {
  const { track, choice, frame } = scene;
  const count = track.first.length;
  if (count === 0) return undefined;
  if (key === "Home") return 0;
  if (key === "End") return count - 1;
  if (!key.startsWith("Arrow")) return undefined;
  if (choice?.kind !== "interval") {
    return scene.nearestInRow(scene.topRow, choice ? scene.x(choice.index) : frame.left).interval;
  }
  const { index } = choice;
  const step = key === "ArrowRight" || key === "ArrowDown" ? 1 : -1;
  if (key === "ArrowLeft" || key === "ArrowRight") return clamp(index + step, 0, count - 1);
  const row = clamp(track.rows.rowOf[index] + step, 0, track.rows.count - 1);
  return scene.nearestInRow(row, (scene.start(track.first[index]) + scene.end(track.last[index])) / 2)
    .interval;
}
