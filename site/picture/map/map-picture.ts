// The map's canvas: what is in view, and what the reader points at.

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoomIdentity } from "d3-zoom";
import { heardAt } from "../../../src/coverage/ground/sphere.ts";
import type { Group } from "../../../src/proof/groups.ts";
import { counted, figure } from "../../../src/words/numbers.ts";
import { groupName, spotInWords } from "../../../src/words/places.ts";
import type { Failing } from "../../../src/words/verdict.ts";
import { part } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import type { Drawn, Picture } from "../drawn.ts";
import { readHeard, readHints, readPoint } from "../readout.ts";
import { canvasWidth, clamp, followPointing, keepFitted, oncePerFrame, zoomingOf } from "../surface.ts";
import type { Still } from "../svg.ts";
import { LIGHT, screenTheme } from "../theme.ts";
import { describeView, ZOOM_STEP } from "../toolbar.ts";
import { type Box, boxOf, type Chart, chartOf } from "./chart.ts";
import { drawMap } from "./draw-map.ts";
import { fullHeight, heightFor, type Pointed, type Sheet, sitesInView } from "./sheet.ts";

/** Ten pixels to the metre. */
const MOST_PIXELS_PER_KM = 10_000;
const MARGIN = 16;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The transform that puts a box in the middle of a sheet. */
function framing(
  { left, top, right, bottom }: Box,
  { width, height }: Pick<Sheet, "width" | "height">,
): ZoomTransform {
  const fitting = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(Math.min(fitting, MOST_PIXELS_PER_KM / 10))
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

export class MapPicture implements Picture {
  readonly whole = "Whole map";
  readonly canvas = part("canvas", "map");
  private readonly behaviour = zoomingOf(this.canvas);
  private readonly surface = select(this.canvas);
  private readonly drawSoon = oncePerFrame(() => this.draw());
  private instance: Drawn["instance"] | undefined;
  private laid: Sheet | undefined;
  /** The mast that the keys step on from. */
  private latest = 0;

  constructor() {
    this.behaviour.on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) =>
      this.change({ transform }),
    );
    this.surface.call(this.behaviour);
    keepFitted(
      this.canvas,
      () => this.laid?.width,
      () => this.lay(this.sheet.chart, true),
    );
    followPointing(this.canvas, {
      point: (x, y) => this.pointAt(x, y),
      leave: () => this.leave(),
      press: (event) => this.press(event),
    });
  }

  show(drawn: Drawn): void {
    this.lay(chartOf(drawn), drawn.instance === this.instance);
    this.instance = drawn.instance;
    this.latest = 0;
  }

  showProof(group?: Group): void {
    const { chart } = this.sheet;
    this.frame([...chart.bottleneck]);
    if (group?.points) this.choose(groupName(chart.line, group), { points: group.points });
  }

  showFailing(failing: Failing): void {
    const { chart } = this.sheet;
    const { points = [], place } = failing;
    const at = place && chart.plane.project([place.longitude, place.latitude]);
    this.frame(points);
    this.choose(place ? spotInWords(place) : groupName(chart.line, failing), { points, at });
  }

  showPoint({ point }: { readonly point: number }): void {
    this.frame([point]);
    this.chooseMast(point);
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.surface, factor);
  }

  showAll(): void {
    this.behaviour.transform(this.surface, framing(this.sheet.chart.box, this.sheet));
  }

  still(width = this.sheet.width): Still {
    const { k, x, y } = this.sheet.transform;
    const ratio = width / this.sheet.width;
    const transform = zoomIdentity.scale(ratio).translate(x, y).scale(k);
    const sheet = {
      ...this.sheet,
      width,
      height: ratio * this.sheet.height,
      transform,
      theme: LIGHT,
      pointed: undefined,
    };
    return { width: sheet.width, height: fullHeight(sheet), draw: (painter) => drawMap(painter, sheet) };
  }

  private get sheet(): Sheet {
    if (!this.laid) throw new Error("The map has no masts yet.");
    return this.laid;
  }

  private change(changes: Partial<Sheet>): void {
    this.laid = { ...this.sheet, ...changes };
    this.drawSoon();
  }

  private lay(chart: Chart, keepsView: boolean): void {
    const width = canvasWidth(this.canvas);
    const height = heightFor(chart, width);
    const whole = framing(chart.box, { width, height });
    const transform = keepsView && this.laid?.width === width ? this.laid.transform : whole;
    this.laid = { chart, width, height, theme: screenTheme(), transform };
    this.behaviour
      .extent([
        [0, 0],
        [width, height],
      ])
      .translateExtent([whole.invert([0, 0]), whole.invert([width, height])])
      .scaleExtent([whole.k, MOST_PIXELS_PER_KM])
      .transform(this.surface, transform);
    this.leave();
    this.draw();
  }

  /** Shows the reaches of some masts with a little of their surroundings. */
  private frame(points: readonly number[]): void {
    const { chart } = this.sheet;
    if (points.length === 0) return;
    const reaches = points.map((point) => chart.sites[point - 1].reach);
    const wanted = framing(
      boxOf(reaches.map((reach) => ({ ...reach, radius: 1.3 * reach.radius }))),
      this.sheet,
    );
    if (wanted.k > this.behaviour.scaleExtent()[0]) this.behaviour.transform(this.surface, wanted);
    else this.showAll();
  }

  private choose(name: string, pointed: Pointed): void {
    this.change({ pointed });
    readHeard(this.sheet.chart, name, pointed.points);
  }

  private chooseMast(point: number): void {
    const { chart } = this.sheet;
    const { latitude = 0, longitude = 0, range } = chart.line.masts?.[point - 1] ?? {};
    const reach = range === undefined ? "" : `, reaching ${figure(Number(range.toPrecision(6)))} km`;
    this.latest = point;
    this.change({ pointed: { points: [point] } });
    readPoint(chart, point, `at ${spotInWords({ latitude, longitude })}${reach}`);
  }

  private leave(): void {
    this.change({ pointed: undefined });
    readHints(
      "Each circle is a mast's reach, in the colour of its channel. A hollow mast is off air. North is up.",
      "Point at a spot to see what is heard there.",
    );
  }

  private pointAt(x: number, y: number): void {
    const { chart, transform, height } = this.sheet;
    if (y > height) return void this.leave();
    const at = transform.invert([x, y]);
    const mast = chart.sites.find((site) => Math.hypot(site.x - at[0], site.y - at[1]) * transform.k < 5);
    if (mast) return void this.chooseMast(mast.point);
    const [longitude, latitude] = chart.plane.invert(...at);
    const spot = { latitude, longitude };
    this.choose(spotInWords(spot), { points: heardAt(chart.line.masts ?? [], spot), at });
  }

  /** Goes to another mast, and tells what is heard at its foot. */
  private step(by: number): void {
    const { chart } = this.sheet;
    this.latest = clamp(this.latest + by, 1, chart.sites.length);
    const site = chart.sites[this.latest - 1];
    const { latitude = 0, longitude = 0 } = chart.line.masts?.[site.point - 1] ?? {};
    if (!sitesInView(this.sheet).includes(site)) this.behaviour.translateTo(this.surface, site.x, site.y);
    const name = `At ${groupName(chart.line, { from: site.point, to: site.point })}`;
    this.choose(name, {
      points: heardAt(chart.line.masts ?? [], { latitude, longitude }),
      at: [site.x, site.y],
    });
  }

  private press({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const stride = -this.sheet.height / 4 / this.sheet.transform.k;
    if (arrow && shiftKey) this.behaviour.translateBy(this.surface, arrow[0] * stride, arrow[1] * stride);
    else if (arrow) this.step(arrow[0] + arrow[1]);
    else if (key === "+" || key === "=") this.zoomBy(ZOOM_STEP);
    else if (key === "-") this.zoomBy(1 / ZOOM_STEP);
    else if (key === "0") this.showAll();
    else if (key === "Escape") this.leave();
    else return false;
    return true;
  }

  private draw(): void {
    const { sheet } = this;
    if (this.canvas.clientWidth === 0) return;
    drawMap(canvasPainter(this.canvas, sheet.width, fullHeight(sheet)), sheet);
    const [least, most] = this.behaviour.scaleExtent();
    const [seen, all] = [sitesInView(sheet).length, sheet.chart.sites.length];
    describeView(seen < all ? `${figure(seen)} of ${counted(all, "mast")} in view` : counted(all, "mast"), {
      canZoomIn: sheet.transform.k < most * 0.999,
      canZoomOut: sheet.transform.k > least * 1.001,
    });
  }
}
