import { scaleLinear } from "d3-scale";
import { type Selection, select } from "d3-selection";
import { type D3ZoomEvent, type ZoomBehavior, zoomIdentity } from "d3-zoom";
import { clamp } from "../numeric.ts";
import { zoomingOf } from "../zooming.ts";
import type { Dimensions } from "./dimensions.ts";
import type { View } from "./line-scene.ts";

/** Past this, pixels would be lost to rounding. */
const GREATEST_ZOOM = 1e11;
/** Zooming stops when the two closest stops are this many pixels apart. */
const WIDEST_GAP = 100;
const GLIDE_MILLISECONDS = 450;

/** The part of the axis in view, moved by dragging, pinching, the wheel, or the methods here. */
export class Viewport {
  view: View = [0, 1];
  private readonly behaviour: ZoomBehavior<HTMLCanvasElement, unknown>;
  private readonly surface: Selection<HTMLCanvasElement, unknown, null, undefined>;
  private readonly axis = scaleLinear();
  private glideFrame = 0;

  constructor(canvas: HTMLCanvasElement, onMove: (view: View) => void) {
    this.behaviour = zoomingOf(canvas).on("zoom", (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      if (event.sourceEvent) cancelAnimationFrame(this.glideFrame);
      const [from, to] = event.transform.rescaleX(this.axis).domain();
      this.view = [from, to];
      onMove(this.view);
    });
    const panSideways = (event: WheelEvent): void => {
      if (Math.abs(event.deltaX) <= Math.abs(event.deltaY)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      this.panBy(event.deltaX / canvas.clientWidth);
    };
    canvas.addEventListener("wheel", panSideways, { capture: true, passive: false });
    this.surface = select(canvas).call(this.behaviour);
  }

  /** Takes new dimensions or a new spacing, and shows `view`. */
  fit({ left, right }: Dimensions, finest: number, view: View): void {
    this.axis.range([left, right]);
    const corners: [[number, number], [number, number]] = [
      [left, 0],
      [right, 1],
    ];
    const greatest = clamp(WIDEST_GAP / (finest * (right - left)), 1, GREATEST_ZOOM);
    this.behaviour.extent(corners).translateExtent(corners).scaleExtent([1, greatest]);
    this.jumpTo(view);
  }

  get canZoomIn(): boolean {
    return (this.view[1] - this.view[0]) * this.behaviour.scaleExtent()[1] > 1.001;
  }

  get canZoomOut(): boolean {
    return this.view[1] - this.view[0] < 0.999;
  }

  private jumpTo(view: View): void {
    cancelAnimationFrame(this.glideFrame);
    this.apply(this.allowed(view));
  }

  /** Moves smoothly, unless the reader has asked for less motion. */
  glideTo(view: View): void {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.jumpTo(view);
      return;
    }
    cancelAnimationFrame(this.glideFrame);
    const [start, end] = [this.view, this.allowed(view)];
    const [startWidth, endWidth] = [start[1] - start[0], end[1] - end[0]];
    const began = performance.now();
    const step = (): void => {
      const eased = 1 - (1 - Math.min(1, (performance.now() - began) / GLIDE_MILLISECONDS)) ** 3;
      // The width changes by a steady factor and the ends keep pace with it, so the goal stays in sight.
      const width = startWidth * (endWidth / startWidth) ** eased;
      const isPan = Math.abs(endWidth / startWidth - 1) < 0.01;
      const from =
        start[0] + (end[0] - start[0]) * (isPan ? eased : (width - startWidth) / (endWidth - startWidth));
      this.apply([from, from + width]);
      if (eased < 1) this.glideFrame = requestAnimationFrame(step);
    };
    step();
  }

  /** Zooms about a place, by default the middle of the view. */
  zoomBy(factor: number, about = (this.view[0] + this.view[1]) / 2): void {
    const [from, to] = this.view.map((place) => about + (place - about) / factor);
    this.glideTo([from, to]);
  }

  /** Pans by a share of the view's width. */
  panBy(share: number): void {
    const [from, to] = this.view;
    this.centreOn((from + to) / 2 + share * (to - from));
  }

  /** Pans no further than it takes to see a part of the axis, or its start if it is too long. */
  bringIn(wanted: View): void {
    const [from, to] = this.view;
    const start = Math.min(wanted[0], Math.max(from, wanted[1] - (to - from)));
    this.jumpTo([start, start + to - from]);
  }

  centreOn(place: number): void {
    const half = (this.view[1] - this.view[0]) / 2;
    this.jumpTo([place - half, place + half]);
  }

  private allowed([from, to]: View): View {
    const width = clamp(to - from, 1 / this.behaviour.scaleExtent()[1], 1);
    const start = clamp((from + to - width) / 2, 0, 1 - width);
    return [start, start + width];
  }

  private apply([from, to]: View): void {
    const transform = zoomIdentity
      .translate(this.axis(0), 0)
      .scale(1 / (to - from))
      .translate(-this.axis(from), 0);
    this.behaviour.transform(this.surface, transform);
  }
}
