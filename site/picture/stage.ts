// The canvas with one track on it: what is in view, what is chosen, and when to draw again.

import { part } from "../dom.ts";
import { canvasPainter } from "./canvas-painter.ts";
import { drawScene } from "./draw-scene.ts";
import { clamp, frameOf } from "./frame.ts";
import { Overview } from "./overview.ts";
import { readout } from "./readout.ts";
import { type Choice, Scene, type SceneParts, type View } from "./scene.ts";
import { spacingOf } from "./spacing.ts";
import { darkScheme, LIGHT, screenTheme } from "./theme.ts";
import { type Stretch, stretchOf, type Track } from "./track.ts";
import { Viewport } from "./viewport.ts";

const LEAST_WIDTH = 240;
/** The least room for each stop when the picture opens on a stretch. */
const COMFORTABLE_GAP = 34;

export class Stage {
  readonly canvas = part("canvas", "picture");
  readonly viewport = new Viewport(this.canvas, () => this.drawSoon());
  private readonly overview = new Overview((place) => this.viewport.centreOn(place));
  private readonly readout = part("div", "readout");
  private parts: Omit<SceneParts, "view"> | undefined;
  private isDrawPending = false;

  constructor(private readonly onDraw: (scene: Scene) => void) {
    const refit = (): void => {
      if (this.parts && this.canvas.clientWidth > 0) this.lay(this.parts, this.viewport.view);
    };
    new ResizeObserver(() => this.parts?.frame.width !== this.width && requestAnimationFrame(refit)).observe(
      this.canvas,
    );
    darkScheme.addEventListener("change", refit);
  }

  get width(): number {
    return Math.max(LEAST_WIDTH, this.canvas.clientWidth);
  }

  get scene(): Scene {
    if (!this.parts) throw new Error("The picture has no line yet.");
    return new Scene({ ...this.parts, view: this.viewport.view });
  }

  /** The present view in the paints of a printed page. */
  get printedScene(): Scene {
    return new Scene({ ...this.scene, view: this.viewport.view, theme: LIGHT, choice: undefined });
  }

  show(track: Track, toScale: boolean, view: View = [0, 1]): void {
    this.lay({ track, spacing: spacingOf(track, toScale), topRow: 0 }, view);
    this.readout.replaceChildren(...readout(track));
  }

  choose(choice?: Choice): void {
    if (!this.parts) return;
    if (choice?.kind === this.parts.choice?.kind && choice?.index === this.parts.choice?.index) return;
    this.parts = { ...this.parts, choice };
    this.readout.replaceChildren(...readout(this.parts.track, choice));
    this.drawSoon();
  }

  /** Chooses an interval, and moves no further than it takes to see it. */
  reveal(interval: number): void {
    const { track, spacing, frame, topRow } = this.scene;
    const row = track.rows.rowOf[interval];
    this.choose({ kind: "interval", index: interval });
    this.scrollRows(clamp(topRow, row - frame.rowsShown + 1, row));
    const { first, last } = stretchOf(track, interval);
    const [from, to] = this.viewport.view;
    const start = Math.min(spacing.place[first], Math.max(from, spacing.place[last] - (to - from)));
    this.viewport.jumpTo([start, start + to - from]);
  }

  scrollRows(topRow: number): void {
    if (!this.parts) return;
    const { track, frame } = this.parts;
    this.parts = { ...this.parts, topRow: clamp(topRow, 0, track.rows.count - frame.rowsShown) };
    this.drawSoon();
  }

  /** A view of a stretch with some of its surroundings. */
  viewAround({ first, last }: Stretch): View {
    const { spacing, frame } = this.scene;
    const fitting = (frame.right - frame.left) / (2 * COMFORTABLE_GAP);
    const around = Math.max(1, Math.round((last - first) / 8), Math.floor((fitting - (last - first)) / 2));
    return [
      spacing.place[Math.max(0, first - around)],
      spacing.place[Math.min(spacing.place.length - 1, last + around)],
    ];
  }

  private lay(parts: Pick<SceneParts, "track" | "spacing" | "topRow" | "choice">, view: View): void {
    const frame = frameOf(parts.track, this.width);
    this.parts = { ...parts, frame, theme: screenTheme() };
    this.viewport.fit(frame, parts.spacing.finest, view);
    this.draw();
    this.overview.draw(this.scene);
  }

  private drawSoon(): void {
    if (this.isDrawPending) return;
    this.isDrawPending = true;
    requestAnimationFrame(() => {
      this.isDrawPending = false;
      this.draw();
    });
  }

  private draw(): void {
    const { scene } = this;
    drawScene(canvasPainter(this.canvas, scene.frame.width, scene.frame.height), scene);
    this.overview.mark(this.viewport.view);
    this.onDraw(scene);
  }
}
