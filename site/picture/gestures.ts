// Pointing at the picture, and its keys. Dragging, pinching and the wheel belong to the viewport.

import type { Stage } from "./stage.ts";
import { steppedInterval } from "./stepping.ts";

export const ZOOM_STEP = 2.5;

/** Returns whether the key meant something. */
function press(stage: Stage, { key, shiftKey }: KeyboardEvent): boolean {
  const { scene, viewport } = stage;
  const about = scene.chosenStretch && scene.spacing.place[scene.chosenStretch.first];
  const interval = steppedInterval(scene, key);
  if (shiftKey && (key === "ArrowLeft" || key === "ArrowRight"))
    viewport.panBy(key === "ArrowLeft" ? -0.25 : 0.25);
  else if (interval !== undefined) stage.reveal(interval);
  else if (key === "+" || key === "=") viewport.zoomBy(ZOOM_STEP, about);
  else if (key === "-") viewport.zoomBy(1 / ZOOM_STEP, about);
  else if (key === "0") viewport.glideTo([0, 1]);
  else if (key === "Escape") stage.choose();
  else return false;
  return true;
}

export function followGestures(stage: Stage): void {
  const { canvas } = stage;
  const point = (event: MouseEvent): void => stage.choose(stage.scene.choiceAt(event.offsetX, event.offsetY));
  canvas.addEventListener("pointermove", (event) => event.buttons === 0 && point(event));
  canvas.addEventListener("click", point);
  canvas.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse" && document.activeElement !== canvas) stage.choose();
  });
  canvas.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && press(stage, event)) event.preventDefault();
  });
}
