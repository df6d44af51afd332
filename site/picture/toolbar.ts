// What the line and the map share around their canvas: the zoom buttons and the words on what is in view.

import { part, setText } from "../dom.ts";

export const ZOOM_STEP = 2.5;

export function describeView(words: string, zoom: { canZoomIn: boolean; canZoomOut: boolean }): void {
  part("button", "zoom-in").ariaDisabled = String(!zoom.canZoomIn);
  for (const id of ["zoom-out", "zoom-all"]) part("button", id).ariaDisabled = String(!zoom.canZoomOut);
  part("section", "picture-card").classList.toggle("fits", !zoom.canZoomIn && !zoom.canZoomOut);
  part("section", "picture-card").classList.toggle("whole", !zoom.canZoomOut);
  setText(part("p", "in-view"), words);
}
