// The picture of a line: which line it is, what is in view and selected, and the controls that only a line has.

import { pointOf } from "../../../src/problem/geography/coverage.ts";
import { Geography } from "../../../src/problem/geography/geography.ts";
import { type ColouredPoint, onLine } from "../../../src/problem/instance/instance.ts";
import { countBelow } from "../../../src/problem/numbered/ranking.ts";
import type { Group } from "../../../src/proof/groups.ts";
import type { Trouble } from "../../../src/proof/trouble.ts";
import { counted, figure } from "../../../src/words/numbers.ts";
import type { Failing } from "../../../src/words/verdict.ts";
import { part, setText } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import { JudgedSpots } from "../judged-spots.ts";
import { clamp, roundestBetween } from "../numeric.ts";
import type { Picked } from "../picked.ts";
import { type Drawn, Picture } from "../picture.ts";
import type { Steps } from "../slices.ts";
import { type Caption, svgOf } from "../svg.ts";
import { barOf, endsOf } from "./bars.ts";
import { drawLine } from "./draw-line.ts";
import { type DrawableLine, drawableLinesOf } from "./drawable-lines.ts";
import { focusOn, readOut, type Selection } from "./focus.ts";
import { pieceAt } from "./line-coverage.ts";
import { figuresOf } from "./line-figures.ts";
import { lineLayoutOf } from "./line-layout.ts";
import { LineScene, type View } from "./line-scene.ts";
import { LineTable } from "./line-table.ts";
import { Overview } from "./overview.ts";
import { fitsToScale, isUneven, spacingOf } from "./spacing.ts";
import { stepped } from "./stepping.ts";
import { Viewport } from "./viewport.ts";

function viewInWords({ layout, spacing }: LineScene, [from, to]: View): string {
  const { terms, point, line } = layout;
  if (to - from > 0.999)
    return terms.isRadio || layout.coverage
      ? counted(point.length, "mast")
      : counted(layout.intervals, "interval");
  const [first, last] = [countBelow(spacing.place, from), countBelow(spacing.place, to + 1e-12) - 1];
  if (first > last) return `No ${terms.point}s in view`;
  if (line.masts) return `Masts ${figure(first + 1)} to ${figure(last + 1)} of ${figure(point.length)}`;
  return `Points ${figure(point[first])} to ${figure(point[last])}`;
}

export class LinePicture extends Picture<LineScene> {
  private readonly toScale = part("input", "to-scale");
  private readonly onlyProof = part("input", "only-proof");
  private readonly rowSlider = part("input", "top-row");
  private readonly viewport = new Viewport(this.canvas, (view) => {
    this.scene.moveTo(view);
    this.drawSoon();
  });
  private readonly overview = new Overview((place) => this.viewport.centreOn(place));
  private readonly table = new LineTable((line) => {
    this.open(line);
    this.canvas.scrollIntoView({ block: "nearest" });
  });
  private drawn!: Drawn;
  private judged: JudgedSpots | undefined;
  private lines: readonly DrawableLine[] = [];
  /** Which of those is in the picture. */
  private present = 0;

  constructor() {
    super(part("canvas", "picture"));
    this.toScale.addEventListener("change", () => this.respace());
    this.onlyProof.addEventListener("change", () => this.reopen());
    this.rowSlider.addEventListener("input", () => this.scrollRows(this.rowSlider.valueAsNumber));
  }

  showProof(group?: Group): void {
    this.preparing.finish();
    const { bottleneck } = this.drawn;
    if (!bottleneck) return;
    this.onlyProof.checked = !this.judged;
    this.reopen(this.lineOf(group ?? bottleneck));
    const { layout } = this.scene;
    const index = group ? barOf(layout, group, layout.stopOf) : -1;
    if (index >= 0) this.reveal({ kind: "bar", index });
    if (layout.bottleneck) this.viewport.glideTo(this.scene.viewAround(layout.bottleneck));
  }

  showFailing(failing: Failing): void {
    this.preparing.finish();
    this.goTo(failing);
    const { layout } = this.scene;
    const [heard] = failing.heard ?? [];
    const [first, last] = endsOf(failing, layout.stopOf);
    const bar = barOf(layout, failing, layout.stopOf);
    if (heard && layout.coverage)
      this.select({ kind: "piece", index: pieceAt(layout.coverage, (heard.from + heard.to) / 2) });
    else if (bar >= 0) this.reveal({ kind: "bar", index: bar });
    this.viewport.glideTo(this.scene.viewAround({ first, last }));
  }

  showTrouble({ line, from = 0, to = 0, masts, state, spot }: Trouble): void {
    this.preparing.finish();
    if (!this.scene.layout.coverage) return void this.showFailing({ line, from, to });
    this.goTo({ line, from: masts[0], to: masts[0], heard: [{ line, from, to }] });
    const { coverage } = this.scene.layout;
    const own = spot === undefined ? undefined : coverage?.spots?.indices.indexOf(spot);
    if (coverage) this.select({ kind: "piece", index: own ?? pieceAt(coverage, (from + to) / 2, state) });
    this.viewport.glideTo(this.scene.viewAlong(from, to));
  }

  showPoint({ line, point }: ColouredPoint): void {
    this.preparing.finish();
    this.goTo({ line, from: point, to: point, points: [point] });
    const index = this.scene.layout.stopOf(point);
    if (index < 0) return;
    this.select({ kind: "stop", index });
    this.viewport.glideTo(this.scene.viewAround({ first: index, last: index }));
  }

  zoomBy(factor: number, aboutSelection = false): void {
    this.viewport.zoomBy(factor, aboutSelection ? this.scene.focusView?.[0] : undefined);
  }

  showAll(): void {
    this.viewport.glideTo([0, 1]);
  }

  svg(caption: Caption, paperWidth?: number): SVGElement {
    this.preparing.finish();
    const scene = this.scene.atWidth(paperWidth ?? this.width);
    scene.focus = undefined;
    scene.moveTo(this.viewport.view);
    const line = this.lines.length > 1 ? `Line ${this.lines[this.present].name} · ` : "";
    return svgOf(
      scene.dimensions,
      { ...caption, headline: line + caption.headline },
      paperWidth !== undefined,
      (painter) => drawLine(painter, scene),
    );
  }

  /** Opens on the line with most unserved, or else on that of the bottleneck. */
  protected *prepare(drawn: Drawn, isSameInstance: boolean): Steps {
    const lines = isSameInstance ? this.lines : yield* drawableLinesOf(drawn.instance);
    const judged = yield* JudgedSpots.of(new Geography(drawn.instance), drawn);
    const figures = lines.length > 1 ? yield* figuresOf(lines, drawn, judged) : [];
    [this.drawn, this.lines, this.judged] = [drawn, lines, judged];
    this.table.show(lines, figures, drawn, isSameInstance);
    if (isSameInstance) return void this.reopen();
    this.present = 0;
    this.onlyProof.checked = false;
    const most = figures.reduce((greatest, { failing }) => Math.max(greatest, failing), 0);
    if (most > 0) this.open(figures.findIndex(({ failing }) => failing === most));
    else this.open(drawn.bottleneck ? this.lineOf(drawn.bottleneck) : 0);
  }

  protected pointAt(x: number, y: number): void {
    this.select(this.scene.selectionAt(x, y));
  }

  protected deselect(): void {
    this.select();
  }

  protected picked(click?: readonly [number, number]): Picked {
    const { scene } = this;
    const { layout, focus } = scene;
    const line = onLine(this.lines[this.present]);
    if (focus?.kind === "stop") {
      const mast = { point: layout.point[focus.index], ...onLine(layout.line) };
      return { mast, place: { ...line, position: layout.position[focus.index] } };
    }
    const [from, to] = scene.focusView ?? this.viewport.view;
    const at = click?.[0] ?? scene.xAt((from + to) / 2);
    return {
      place: { ...line, position: roundestBetween(scene.positionAt(at - 1), scene.positionAt(at + 1)) },
    };
  }

  protected move({ key, shiftKey }: KeyboardEvent): boolean {
    const selection = stepped(this.scene, key);
    if (shiftKey && (key === "ArrowLeft" || key === "ArrowRight"))
      this.viewport.panBy(key === "ArrowLeft" ? -0.25 : 0.25);
    else if (selection) this.reveal(selection);
    else return false;
    return true;
  }

  protected refit(): void {
    this.display(this.scene.atWidth(this.width), this.viewport.view);
  }

  protected draw(): void {
    const { scene, viewport } = this;
    const { layout, dimensions, topRow } = scene;
    drawLine(canvasPainter(this.canvas, dimensions.width, dimensions.height), scene);
    this.overview.mark(viewport.view);
    this.describeView(viewInWords(scene, viewport.view), viewport);
    part("p", "crowded").hidden = !scene.isCrowded;
    part("label", "rows-field").hidden = dimensions.rowsShown === layout.rows.count;
    this.rowSlider.max = String(layout.rows.count - dimensions.rowsShown);
    this.rowSlider.valueAsNumber = topRow;
    const rows = `${figure(topRow + 1)} to ${figure(topRow + dimensions.rowsShown)} of ${counted(layout.rows.count, "row")}`;
    setText(part("span", "rows-in-view"), `Showing ${rows}`);
  }

  /** The line of a group. For a set, that is the line with most of its masts: the present one if it will do. */
  private lineOf(group: Failing): number {
    const geography = new Geography(this.drawn.instance);
    if (!geography.isNetwork) return geography.indexOf(group);
    const [stretch] = group.heard ?? [];
    if (stretch) return this.lines.findIndex(({ name }) => name === stretch.line);
    const wanted = new Set(group.points);
    const shares = this.lines.map(({ track }) => {
      const points = track?.from.map((_, entry) => pointOf(track, entry));
      return new Set(points?.filter((point) => wanted.has(point))).size;
    });
    const most = shares.reduce((a, b) => Math.max(a, b));
    return shares[this.present] === most ? this.present : shares.indexOf(most);
  }

  private goTo(group: Failing): void {
    const index = this.lineOf(group);
    if (index !== this.present) this.open(index);
  }

  /** Keeps the view if the line stays the same. */
  private reopen(index = this.present): void {
    this.open(index, index === this.present ? this.viewport.view : undefined);
  }

  private open(index: number, view?: View): void {
    const layout = lineLayoutOf(this.lines[index], this.drawn, this.judged, this.onlyProof.checked);
    const mayScale = !layout.coverage && isUneven(layout);
    this.present = index;
    this.table.mark(index);
    if (!view) this.toScale.checked = mayScale && fitsToScale(layout, this.width);
    part("label", "to-scale-field").hidden = !mayScale;
    part("label", "only-proof-field").hidden =
      !layout.bottleneck || (!!layout.coverage && !this.onlyProof.checked);
    this.display(new LineScene(layout, spacingOf(layout, this.toScale.checked), this.width), view ?? [0, 1]);
    readOut(layout);
  }

  /** Changes the spacing, and keeps the same stops in view. */
  private respace(): void {
    const { layout, spacing } = this.scene;
    const respaced = spacingOf(layout, this.toScale.checked);
    const [from, to] = this.viewport.view.map(
      (end) => respaced.place[Math.min(spacing.place.length - 1, countBelow(spacing.place, end - 1e-12))],
    );
    this.display(new LineScene(layout, respaced, this.width), [from, to]);
    readOut(layout);
  }

  private display(scene: LineScene, view: View): void {
    this.scene = scene;
    this.viewport.fit(scene.dimensions, scene.spacing.finest, view);
    this.drawNow();
    this.overview.draw(scene);
  }

  private select(selection?: Selection): void {
    const { layout, focus } = this.scene;
    if (selection?.kind === focus?.kind && selection?.index === focus?.index) return;
    this.scene.focus = selection && focusOn(layout, selection);
    readOut(layout, this.scene.focus);
    this.drawSoon();
  }

  /** Selects something, and moves no further than it takes to see it. */
  private reveal(selection: Selection): void {
    this.select(selection);
    const { layout, dimensions, topRow, focusView = [0, 0] } = this.scene;
    const row = layout.rows.rowOf[selection.index];
    if (selection.kind === "bar") this.scrollRows(clamp(topRow, row - dimensions.rowsShown + 1, row));
    this.viewport.bringIn(focusView);
  }

  private scrollRows(topRow: number): void {
    this.scene.topRow = topRow;
    this.drawSoon();
  }
}
