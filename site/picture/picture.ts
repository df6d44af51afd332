// What the line and the map share: pointing, the keys that zoom, the zoom buttons, and when to draw again.

import type { ColouredPoint, Instance } from "../../src/problem/instance/instance.ts";
import type { Bottleneck, Unserved } from "../../src/problem/result.ts";
import type { Group } from "../../src/proof/groups.ts";
import type { Trouble } from "../../src/proof/trouble.ts";
import type { Failing } from "../../src/words/verdict.ts";
import { part, setText } from "../dom.ts";
import type { Paints } from "../palette.ts";
import { announcePicked, type Picked } from "./picked.ts";
import { Slices, type Steps } from "./slices.ts";
import type { Caption } from "./svg.ts";
import { darkScheme } from "./theme.ts";

export const ZOOM_STEP = 2.5;
const LEAST_WIDTH = 240;

/** One plan of an instance: a result, or a plan that was checked. */
export interface Drawn {
  readonly instance: Instance;
  readonly k: number;
  readonly colouring: readonly ColouredPoint[];
  readonly paints: Paints;
  readonly bottleneck?: Bottleneck;
  readonly unserved?: Unserved;
  readonly failing?: readonly Failing[];
}

/** The picture finds where a plan fails by itself. This only spares it the search in a plan that is known to hold. */
export function mayFail({ unserved, failing = [] }: Drawn): boolean {
  return unserved !== undefined || failing.length > 0;
}

export abstract class Picture<Scene extends { readonly width: number } = { readonly width: number }> {
  protected readonly canvas: HTMLCanvasElement;
  /** What is drawn. There is none until a plan is prepared, and until then the canvas is hidden. */
  protected scene!: Scene;
  /** Whatever needs the latest plan's scene at once must `finish` this first. */
  protected readonly preparing = new Slices();
  private instance: Instance | undefined;
  private readonly card = part("section", "picture-card");
  private isDrawPending = false;

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
    const point = (event: MouseEvent): void => this.pointAt(event.offsetX, event.offsetY);
    canvas.addEventListener("pointermove", (event) => event.buttons === 0 && point(event));
    canvas.addEventListener("click", (event) => {
      point(event);
      this.pick([event.offsetX, event.offsetY]);
    });
    canvas.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType === "mouse" && document.activeElement !== canvas) this.deselect();
    });
    canvas.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event)) event.preventDefault();
    });
    const refit = (): unknown => canvas.clientWidth > 0 && this.scene && this.refit();
    const onResize = (): unknown => this.scene?.width !== this.width && requestAnimationFrame(refit);
    new ResizeObserver(onResize).observe(canvas);
    darkScheme().addEventListener("change", refit);
  }

  /** Another plan for the same instance keeps the reader's view. */
  show(drawn: Drawn): void {
    this.preparing.start(this.showing(drawn));
  }

  /** Drops any work on a plan that is no longer wanted. */
  leave(): void {
    this.instance = undefined;
    this.preparing.start();
    this.card.ariaBusy = null;
  }

  /** Moves to the bottleneck and shows only what the proof uses, with one of its groups chosen. */
  abstract showProof(group?: Group): void;
  abstract showFailing(failing: Failing): void;
  /** Moves to a place, on whichever line it lies, and marks it. */
  abstract showTrouble(trouble: Trouble): void;
  abstract showPoint(entry: ColouredPoint): void;
  abstract zoomBy(factor: number, aboutSelection?: boolean): void;
  abstract showAll(): void;
  /** What is in view, under a caption. With a `paperWidth` it is for the printed page. */
  abstract svg(caption: Caption, paperWidth?: number): SVGElement;

  /** Works out the scene, and displays it. */
  protected abstract prepare(drawn: Drawn, isSameInstance: boolean): Steps;
  protected abstract pointAt(x: number, y: number): void;
  protected abstract deselect(): void;
  /** What is under a click, or else what is selected, or else the middle of the view. */
  protected abstract picked(click?: readonly [x: number, y: number]): Picked | undefined;
  /** Steps or pans. Returns whether the key does either. */
  protected abstract move(event: KeyboardEvent): boolean;
  /** The canvas has another width, or the screen another colour scheme. */
  protected abstract refit(): void;
  protected abstract draw(): void;

  /** Brings the picture into view and gives it the keys, for what is about to be shown in it. */
  focus(): this {
    this.preparing.finish();
    this.canvas.focus({ preventScroll: true });
    this.card.scrollIntoView({ block: "nearest" });
    return this;
  }

  protected get width(): number {
    return Math.max(LEAST_WIDTH, this.canvas.clientWidth);
  }

  /** Draws before the next frame, once however often it is called. */
  protected drawSoon(): void {
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => {
      if (this.isDrawPending && this.canvas.clientWidth > 0) this.draw();
      this.isDrawPending = false;
    });
  }

  protected drawNow(): void {
    this.isDrawPending = false;
    this.draw();
  }

  protected describeView(words: string, zoom: { canZoomIn: boolean; canZoomOut: boolean }): void {
    part("button", "zoom-in").ariaDisabled = String(!zoom.canZoomIn);
    for (const id of ["zoom-out", "zoom-all"]) part("button", id).ariaDisabled = String(!zoom.canZoomOut);
    this.card.classList.toggle("fits", !zoom.canZoomIn && !zoom.canZoomOut);
    this.card.classList.toggle("whole", !zoom.canZoomOut);
    setText(part("p", "in-view"), words);
  }

  /** While the card is busy with another instance, the last one's picture is out of sight. */
  private *showing(drawn: Drawn): Steps {
    const isSameInstance = drawn.instance === this.instance;
    this.card.ariaBusy = isSameInstance ? null : "true";
    yield* this.prepare(drawn, isSameInstance);
    this.instance = drawn.instance;
    this.card.ariaBusy = null;
  }

  private pick(click?: readonly [x: number, y: number]): void {
    const picked = this.picked(click);
    if (picked) announcePicked(picked);
  }

  /** Returns whether the key meant something. */
  private press(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === "+" || key === "=") this.zoomBy(ZOOM_STEP, true);
    else if (key === "-") this.zoomBy(1 / ZOOM_STEP, true);
    else if (key === "0") this.showAll();
    else if (key === "Escape") this.deselect();
    else if (key === "Enter") this.pick();
    else return this.move(event);
    return true;
  }
}
