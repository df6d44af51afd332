// What every canvas needs: gestures that leave the page its scrolling, and to be drawn again at the right times.

import { type ZoomBehavior, zoom } from "d3-zoom";
import { darkScheme } from "./theme.ts";

const LEAST_WIDTH = 240;

export function clamp(value: number, least: number, greatest: number): number {
  return Math.max(least, Math.min(greatest, value));
}

export function canvasWidth(canvas: HTMLCanvasElement): number {
  return Math.max(LEAST_WIDTH, canvas.clientWidth);
}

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

/** Dragging, pinching and the wheel. The wheel scrolls the page until the reader has clicked the picture. */
export function zoomingOf(canvas: HTMLCanvasElement): ZoomBehavior<HTMLCanvasElement, unknown> {
  letPageScroll(canvas);
  const mayZoom = (event: MouseEvent): boolean =>
    event.ctrlKey || event.metaKey || document.activeElement === canvas;
  return zoom<HTMLCanvasElement, unknown>().filter((event: MouseEvent) =>
    event.type === "wheel" ? mayZoom(event) : !event.button,
  );
}

export interface Pointing {
  point(x: number, y: number): void;
  leave(): void;
  /** Returns whether the key meant something. */
  press(event: KeyboardEvent): boolean;
}

export function followPointing(canvas: HTMLCanvasElement, { point, leave, press }: Pointing): void {
  canvas.addEventListener(
    "pointermove",
    (event) => event.buttons === 0 && point(event.offsetX, event.offsetY),
  );
  canvas.addEventListener("click", (event) => point(event.offsetX, event.offsetY));
  canvas.addEventListener("pointerleave", ({ pointerType }) => {
    if (pointerType === "mouse" && document.activeElement !== canvas) leave();
  });
  canvas.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event)) event.preventDefault();
  });
}

/** Calls `refit` when a canvas on view has another width than `laidFor` gives, or the scheme changes. */
export function keepFitted(
  canvas: HTMLCanvasElement,
  laidFor: () => number | undefined,
  refit: () => void,
): void {
  const ifShown = (): void => {
    if (canvas.clientWidth > 0 && laidFor() !== undefined) refit();
  };
  new ResizeObserver(() => laidFor() !== canvasWidth(canvas) && requestAnimationFrame(ifShown)).observe(
    canvas,
  );
  darkScheme().addEventListener("change", ifShown);
}

/** A function that makes `draw` run before the next frame, once however often it is called. */
export function oncePerFrame(draw: () => void): () => void {
  let isPending = false;
  return () => {
    if (isPending) return;
    isPending = true;
    requestAnimationFrame(() => {
      isPending = false;
      draw();
    });
  };
}
