// The picture of a result and the controls around it.

import { type Line, linesOf } from "../../src/problem/instance.ts";
import { countBelow } from "../../src/problem/ranking.ts";
import { element, part, setText } from "../dom.ts";
import type { Solved } from "../solved.ts";
import { counted, figure, pointNoun, sizeInWords } from "../words.ts";
import { followGestures, ZOOM_STEP } from "./gestures.ts";
import type { Scene, View } from "./scene.ts";
import { fitsToScale, isUneven, spacingOf } from "./spacing.ts";
import { Stage } from "./stage.ts";
import { sceneAsSvg } from "./svg.ts";
import { intervalAt, liesOn, trackOf } from "./track.ts";

function viewInWords({ track, spacing }: Scene, [from, to]: View): string {
  if (to - from > 0.999) return sizeInWords([track.line]);
  const [first, last] = [countBelow(spacing.place, from), countBelow(spacing.place, to + 1e-12) - 1];
  if (first > last) return `No ${pointNoun(track.line)}s in view`;
  const range = `${figure(track.point[first])} to ${figure(track.point[last])}`;
  return track.line.masts ? `Masts ${range} of ${figure(track.point.length)}` : `Points ${range}`;
}

export class Picture {
  private readonly figure = part("section", "picture-card");
  private readonly lineChoice = part("select", "line");
  private readonly toScale = part("input", "to-scale");
  private readonly zoomIn = part("button", "zoom-in");
  private readonly zoomOut = part("button", "zoom-out");
  private readonly zoomAll = part("button", "zoom-all");
  private readonly rowSlider = part("input", "top-row");
  private readonly stage = new Stage((scene) => this.describe(scene));
  private solved: Solved | undefined;
  private lines: readonly Line[] = [];

  constructor() {
    const { stage } = this;
    followGestures(stage);
    this.lineChoice.addEventListener("change", () => this.open(this.lineChoice.selectedIndex));
    this.toScale.addEventListener("change", () => this.respace());
    this.zoomIn.addEventListener("click", () => stage.viewport.zoomBy(ZOOM_STEP));
    this.zoomOut.addEventListener("click", () => stage.viewport.zoomBy(1 / ZOOM_STEP));
    this.zoomAll.addEventListener("click", () => stage.viewport.glideTo([0, 1]));
    this.rowSlider.addEventListener("input", () => stage.scrollRows(this.rowSlider.valueAsNumber));
  }

  /** Opens on the bottleneck's line. A better result for the same instance keeps the reader's view. */
  show(solved: Solved): void {
    const isSameInstance = solved.instance === this.solved?.instance;
    const { bottleneck } = solved.result;
    this.solved = solved;
    this.lines = linesOf(solved.instance);
    this.figure.hidden = !bottleneck;
    if (!bottleneck) return;
    if (isSameInstance) {
      const track = trackOf(this.lines[this.lineChoice.selectedIndex], solved.result);
      this.stage.show(track, this.toScale.checked, this.stage.viewport.view);
    } else {
      this.lineChoice.replaceChildren();
      for (const { name = "" } of this.lines) this.lineChoice.append(element("option", {}, name));
      part("label", "line-field").hidden = this.lines.length < 2;
      this.open(this.lines.findIndex((line) => liesOn(line, bottleneck)));
    }
  }

  showBottleneck(): void {
    const bottleneck = this.solved?.result.bottleneck;
    if (!bottleneck) return;
    this.goTo(bottleneck);
    const { track } = this.stage.scene;
    const outermost = bottleneck.by === "nesting" ? bottleneck.certificate.steps.at(-1) : undefined;
    if (outermost) this.stage.reveal(intervalAt(track, outermost.interval));
    if (track.bottleneck) this.stage.viewport.glideTo(this.stage.viewAround(track.bottleneck));
  }

  showPoint(entry: { readonly line?: string; readonly point: number }): void {
    this.goTo(entry);
    const index = countBelow(this.stage.scene.track.point, entry.point);
    this.stage.choose({ kind: "stop", index });
    this.stage.viewport.glideTo(this.stage.viewAround({ first: index, last: index }));
  }

  /** What is in view, as an SVG file's text. */
  svg(title: string): string {
    return sceneAsSvg(this.stage.printedScene, title);
  }

  private goTo(thing: { readonly line?: string }): void {
    const index = this.lines.findIndex((line) => liesOn(line, thing));
    if (index !== this.lineChoice.selectedIndex) this.open(index);
    this.stage.canvas.focus({ preventScroll: true });
    this.figure.scrollIntoView({ block: "nearest" });
  }

  private open(index: number): void {
    if (!this.solved) return;
    const track = trackOf(this.lines[index], this.solved.result);
    const mayScale = isUneven(track);
    this.lineChoice.selectedIndex = index;
    this.toScale.checked = mayScale && fitsToScale(track, this.stage.width);
    part("label", "to-scale-field").hidden = !mayScale;
    this.stage.show(track, this.toScale.checked);
  }

  /** Changes the spacing, and keeps the same stops in view. */
  private respace(): void {
    const { track, spacing } = this.stage.scene;
    const { place } = spacingOf(track, this.toScale.checked);
    const [from, to] = this.stage.viewport.view.map(
      (end) => place[Math.min(place.length - 1, countBelow(spacing.place, end - 1e-12))],
    );
    this.stage.show(track, this.toScale.checked, [from, to]);
  }

  private describe(scene: Scene): void {
    const { viewport } = this.stage;
    const { track, frame, topRow } = scene;
    this.zoomIn.ariaDisabled = String(!viewport.canZoomIn);
    this.zoomOut.ariaDisabled = this.zoomAll.ariaDisabled = String(!viewport.canZoomOut);
    this.figure.classList.toggle("fits", !viewport.canZoomIn && !viewport.canZoomOut);
    setText(part("p", "in-view"), viewInWords(scene, viewport.view));
    part("p", "crowded").hidden = !scene.isCrowded;
    part("label", "rows-field").hidden = frame.rowsShown === track.rows.count;
    this.rowSlider.max = String(track.rows.count - frame.rowsShown);
    this.rowSlider.valueAsNumber = topRow;
    const rows = `${figure(topRow + 1)} to ${figure(topRow + frame.rowsShown)} of ${counted(track.rows.count, "row")}`;
    setText(part("span", "rows-in-view"), `Showing ${rows}`);
  }
}
