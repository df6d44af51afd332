// The picture of a line, and the controls that only it has.

import { pointOf } from "../../../src/problem/geography/coverage.ts";
import { Geography } from "../../../src/problem/geography/geography.ts";
import { countBelow } from "../../../src/problem/numbered/ranking.ts";
import type { Group } from "../../../src/proof/groups.ts";
import { counted, figure } from "../../../src/words/numbers.ts";
import type { Failing } from "../../../src/words/verdict.ts";
import { element, part, setText } from "../../dom.ts";
import type { Drawn, Picture } from "../drawn.ts";
import { canvasWidth } from "../surface.ts";
import type { Still } from "../svg.ts";
import { describeView } from "../toolbar.ts";
import { barOf, endsOf } from "./bars.ts";
import { pieceAt } from "./cover.ts";
import { followGestures } from "./gestures.ts";
import type { Scene, View } from "./scene.ts";
import { fitsToScale, isUneven, spacingOf } from "./spacing.ts";
import { Stage } from "./stage.ts";
import { coursesOf, type DrawableLine, trackOf } from "./track.ts";

function viewInWords({ track, spacing }: Scene, [from, to]: View): string {
  const { terms, point, line } = track;
  if (to - from > 0.999)
    return terms.isRadio || track.cover
      ? counted(point.length, "mast")
      : counted(track.intervals, "interval");
  const [first, last] = [countBelow(spacing.place, from), countBelow(spacing.place, to + 1e-12) - 1];
  if (first > last) return `No ${terms.point}s in view`;
  if (line.masts) return `Masts ${figure(first + 1)} to ${figure(last + 1)} of ${figure(point.length)}`;
  return `Points ${figure(point[first])} to ${figure(point[last])}`;
}

export class LinePicture implements Picture {
  readonly whole = "Whole line";
  private readonly lineChoice = part("select", "line");
  private readonly toScale = part("input", "to-scale");
  private readonly onlyProof = part("input", "only-proof");
  private readonly rowSlider = part("input", "top-row");
  private readonly stage = new Stage((scene) => this.describe(scene));
  readonly canvas = this.stage.canvas;
  private drawn: Drawn | undefined;
  private courses: readonly DrawableLine[] = [];

  constructor() {
    followGestures(this.stage);
    this.lineChoice.addEventListener("change", () => this.open(this.lineChoice.selectedIndex));
    this.toScale.addEventListener("change", () => this.respace());
    this.onlyProof.addEventListener("change", () => this.redraw());
    this.rowSlider.addEventListener("input", () => this.stage.scrollRows(this.rowSlider.valueAsNumber));
  }

  /** Opens on the line of the first failure, or of the bottleneck. */
  show(drawn: Drawn): void {
    const isSameInstance = drawn.instance === this.drawn?.instance;
    this.drawn = drawn;
    if (isSameInstance) return void this.redraw();
    this.courses = coursesOf(drawn.instance);
    this.lineChoice.replaceChildren();
    for (const { name = "" } of this.courses) this.lineChoice.append(element("option", {}, name));
    part("label", "line-field").hidden = this.courses.length < 2;
    this.lineChoice.selectedIndex = 0;
    this.onlyProof.checked = false;
    const subject = drawn.failing[0] ?? drawn.bottleneck;
    this.open(subject ? this.courseOf(subject) : 0);
  }

  showProof(group?: Group): void {
    const bottleneck = this.drawn?.bottleneck;
    if (!bottleneck) return;
    this.onlyProof.checked = true;
    this.open(this.courseOf(group ?? bottleneck), this.stage.viewport.view);
    const { track } = this.stage.scene;
    const index = group ? barOf(track, group, track.stopOf) : -1;
    if (index >= 0) this.stage.reveal({ kind: "bar", index });
    if (track.bottleneck) this.stage.viewport.glideTo(this.stage.viewAround(track.bottleneck));
  }

  showFailing(failing: Failing): void {
    this.goTo(failing);
    const { track } = this.stage.scene;
    const [heard] = failing.heard ?? [];
    const [first, last] = endsOf(failing, track.stopOf);
    const bar = barOf(track, failing, track.stopOf);
    if (heard && track.cover)
      this.stage.choose({ kind: "piece", index: pieceAt(track.cover, (heard.from + heard.to) / 2) });
    else if (bar >= 0) this.stage.reveal({ kind: "bar", index: bar });
    this.stage.viewport.glideTo(this.stage.viewAround({ first, last }));
  }

  showPoint({ line, point }: { readonly line?: string; readonly point: number }): void {
    this.goTo({ line, from: point, to: point, points: [point] });
    const index = this.stage.scene.track.stopOf(point);
    if (index < 0) return;
    this.stage.choose({ kind: "stop", index });
    this.stage.viewport.glideTo(this.stage.viewAround({ first: index, last: index }));
  }

  zoomBy(factor: number): void {
    this.stage.viewport.zoomBy(factor);
  }

  showAll(): void {
    this.stage.viewport.glideTo([0, 1]);
  }

  still(width?: number): Still {
    return this.stage.still(width);
  }

  /** The line of a group. For a set, that is the line with most of its masts: the present one if it will do. */
  private courseOf(group: Failing): number {
    const geography = this.drawn && new Geography(this.drawn.instance);
    if (geography && !geography.isNetwork) return geography.indexOf(group);
    const [stretch] = group.heard ?? [];
    if (stretch) return this.courses.findIndex(({ name }) => name === stretch.line);
    const wanted = new Set(group.points);
    const shares = this.courses.map(
      ({ heard }) =>
        new Set(heard?.from.map((_, entry) => pointOf(heard, entry)).filter((point) => wanted.has(point)))
          .size,
    );
    const most = shares.reduce((a, b) => Math.max(a, b));
    return shares[this.lineChoice.selectedIndex] === most
      ? this.lineChoice.selectedIndex
      : shares.indexOf(most);
  }

  private goTo(group: Failing): void {
    const index = this.courseOf(group);
    if (index !== this.lineChoice.selectedIndex) this.open(index);
  }

  private redraw(): void {
    this.open(this.lineChoice.selectedIndex, this.stage.viewport.view);
  }

  /** `view` is kept only if the line stays the same. */
  private open(index: number, view?: View): void {
    if (!this.drawn) return;
    const course = this.courses[index];
    const plain = trackOf(course, this.drawn);
    const track = plain.bottleneck && this.onlyProof.checked ? trackOf(course, this.drawn, true) : plain;
    const mayScale = !track.cover && isUneven(track);
    const kept = index === this.lineChoice.selectedIndex ? view : undefined;
    this.lineChoice.selectedIndex = index;
    if (!kept) this.toScale.checked = mayScale && fitsToScale(track, canvasWidth(this.canvas));
    part("label", "to-scale-field").hidden = !mayScale;
    part("label", "only-proof-field").hidden =
      !track.bottleneck || (!!track.cover && !this.onlyProof.checked);
    this.stage.show(track, this.toScale.checked, kept);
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
    describeView(viewInWords(scene, viewport.view), viewport);
    part("p", "crowded").hidden = !scene.isCrowded;
    part("label", "rows-field").hidden = frame.rowsShown === track.rows.count;
    this.rowSlider.max = String(track.rows.count - frame.rowsShown);
    this.rowSlider.valueAsNumber = topRow;
    const rows = `${figure(topRow + 1)} to ${figure(topRow + frame.rowsShown)} of ${counted(track.rows.count, "row")}`;
    setText(part("span", "rows-in-view"), `Showing ${rows}`);
  }
}
