// The canvas with one track on it: what is in view, what is chosen, and when to draw again.

import { part } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import { canvasWidth, clamp, keepFitted, oncePerFrame } from "../surface.ts";
import type { Still } from "../svg.ts";
import { LIGHT, screenTheme } from "../theme.ts";
import { drawScene } from "./draw-scene.ts";
import { focusOn, readOut, type Selection } from "./focus.ts";
import { frameOf } from "./frame.ts";
import { Overview } from "./overview.ts";
import { Scene, type SceneParts, type View } from "./scene.ts";
import { spacingOf } from "./spacing.ts";
import type { LineLayout, StopRun } from "./track.ts";
import { Viewport } from "./viewport.ts";

/** The least room for each stop when the picture opens on a stretch. */
const COMFORTABLE_GAP = 34;

export class Stage {
  readonly canvas = part("canvas", "picture");
  readonly viewport = new Viewport(this.canvas, () => this.drawSoon());
  private readonly overview = new Overview((place) => this.viewport.centreOn(place));
  private readonly drawSoon = oncePerFrame(() => this.draw());
  private parts: Omit<SceneParts, "view"> | undefined;

  constructor(private readonly onDraw: (scene: Scene) => void) {
    keepFitted(
      this.canvas,
      () => this.parts?.frame.width,
      () => this.parts && this.lay(this.parts, this.viewport.view),
    );
  }

  get scene(): Scene {
    if (!this.parts) throw new Error("The picture has no line yet.");
    return new Scene({ ...this.parts, view: this.viewport.view });
  }

  still(width = canvasWidth(this.canvas)): Still {
    const frame = frameOf(this.scene.track, width);
    const scene = new Scene({
      ...this.scene,
      frame,
      view: this.viewport.view,
      theme: LIGHT,
      focus: undefined,
    });
    return { ...frame, draw: (painter) => drawScene(painter, scene) };
  }

  show(track: LineLayout, toScale: boolean, view: View = [0, 1]): void {
    this.lay({ track, spacing: spacingOf(track, toScale), topRow: 0 }, view);
    readOut(track);
  }

  choose(choice?: Selection): void {
    if (!this.parts) return;
    const { track, focus } = this.parts;
    if (choice?.kind === focus?.kind && choice?.index === focus?.index) return;
    this.parts = { ...this.parts, focus: choice && focusOn(track, choice) };
    readOut(track, this.parts.focus);
    this.drawSoon();
  }

  /** Chooses something, and moves no further than it takes to see it. */
  reveal(choice: Selection): void {
    this.choose(choice);
    const { track, frame, topRow, focusView = [0, 0] } = this.scene;
    const row = track.rows.rowOf[choice.index];
    if (choice.kind === "bar") this.scrollRows(clamp(topRow, row - frame.rowsShown + 1, row));
    const [from, to] = this.viewport.view;
    const start = Math.min(focusView[0], Math.max(from, focusView[1] - (to - from)));
    this.viewport.jumpTo([start, start + to - from]);
  }

  scrollRows(topRow: number): void {
    if (!this.parts) return;
    const { track, frame } = this.parts;
    this.parts = { ...this.parts, topRow: clamp(topRow, 0, track.rows.count - frame.rowsShown) };
    this.drawSoon();
  }

  /** A view of a stretch with some of its surroundings. */
  viewAround({ first, last }: StopRun): View {
    const { spacing, frame } = this.scene;
    const fitting = (frame.right - frame.left) / (2 * COMFORTABLE_GAP);
    const around = Math.max(1, Math.round((last - first) / 8), Math.floor((fitting - (last - first)) / 2));
    return [spacing.place[first - around] ?? 0, spacing.place[last + around] ?? 1];
  }

  private lay(parts: Pick<SceneParts, "track" | "spacing" | "topRow" | "focus">, view: View): void {
    const frame = frameOf(parts.track, canvasWidth(this.canvas));
    this.parts = { ...parts, frame, theme: screenTheme() };
    this.viewport.fit(frame, parts.spacing.finest, view);
    this.draw();
    this.overview.draw(this.scene);
  }

  private draw(): void {
    if (this.canvas.clientWidth === 0) return;
    const { scene } = this;
    drawScene(canvasPainter(this.canvas, scene.frame.width, scene.frame.height), scene);
    this.overview.mark(this.viewport.view);
    this.onDraw(scene);
  }
}
