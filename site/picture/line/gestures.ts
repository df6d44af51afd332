// Pointing at the picture, and its keys. Dragging, pinching and the wheel belong to the viewport.

import { followPointing } from "../surface.ts";
import { ZOOM_STEP } from "../toolbar.ts";
import type { Stage } from "./stage.ts";
import { stepped } from "./stepping.ts";

/** Returns whether the key meant something. */
function press(stage: Stage, { key, shiftKey }: KeyboardEvent): boolean {
  const { scene, viewport } = stage;
  const about = scene.focusView?.[0];
  const choice = stepped(scene, key);
  if (shiftKey && (key === "ArrowLeft" || key === "ArrowRight"))
    viewport.panBy(key === "ArrowLeft" ? -0.25 : 0.25);
  else if (choice) stage.reveal(choice);
  else if (key === "+" || key === "=") viewport.zoomBy(ZOOM_STEP, about);
  else if (key === "-") viewport.zoomBy(1 / ZOOM_STEP, about);
  else if (key === "0") viewport.glideTo([0, 1]);
  else if (key === "Escape") stage.choose();
  else return false;
  return true;
}

export function followGestures(stage: Stage): void {
  followPointing(stage.canvas, {
    point: (x, y) => stage.choose(stage.scene.choiceAt(x, y)),
    leave: () => stage.choose(),
    press: (event) => press(stage, event),
  });
}
