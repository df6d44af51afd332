// Dragging, pinching and the wheel, in a way that leaves the page its scrolling.

import { type ZoomBehavior, zoom } from "d3-zoom";

/** Leaves a one-finger swipe up or down to the page, which would otherwise not scroll past the picture. */
function letPageScroll(canvas: HTMLCanvasElement): void {
  let start: Touch | undefined;
  let isScroll: boolean | undefined;
  const options = { capture: true, passive: true };
  const begin = ({ touches }: TouchEvent): void => {
    [start, isScroll] = [touches[0], touches.length > 1 ? false : undefined];
  };
  const move = (event: TouchEvent): void => {
    const { clientX, clientY } = event.touches[0];
    if (start) isScroll ??= Math.abs(clientY - start.clientY) > Math.abs(clientX - start.clientX);
    if (isScroll) event.stopImmediatePropagation();
  };
  // The zoom tries to cancel the end of every touch, which the browser calls an error after a scroll.
  const end = (event: TouchEvent): void => {
    if (!event.cancelable) event.preventDefault = () => undefined;
  };
  canvas.addEventListener("touchend", end, options);
  canvas.addEventListener("touchstart", begin, options);
  canvas.addEventListener("touchmove", move, options);
}

/** The wheel scrolls the page until the reader has clicked the picture. */
export function zoomingOf(canvas: HTMLCanvasElement): ZoomBehavior<HTMLCanvasElement, unknown> {
  letPageScroll(canvas);
  const mayZoom = (event: MouseEvent): boolean =>
    event.ctrlKey || event.metaKey || document.activeElement === canvas;
  return zoom<HTMLCanvasElement, unknown>().filter((event: MouseEvent) =>
    event.type === "wheel" ? mayZoom(event) : !event.button,
  );
}
