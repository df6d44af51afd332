// The map's canvas: what is in view, and what the reader points at.

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoomIdentity } from "d3-zoom";
import { heardAt, positionOf } from "../../../src/problem/geography/surface.ts";
import type { ColouredPoint } from "../../../src/problem/instance/instance.ts";
import type { Group } from "../../../src/proof/groups.ts";
import type { Trouble } from "../../../src/proof/trouble.ts";
import { counted, figure } from "../../../src/words/numbers.ts";
import { groupName, pointName, spotInWords } from "../../../src/words/places.ts";
import type { Failing } from "../../../src/words/verdict.ts";
import { part } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import { clamp } from "../numeric.ts";
import type { Size } from "../painter.ts";
import type { Picked } from "../picked.ts";
import { type Drawn, Picture } from "../picture.ts";
import { readHeard, readHints, readPoint } from "../readout.ts";
import { svgOf } from "../svg.ts";
import { zoomingOf } from "../zooming.ts";
import { drawMap } from "./draw-map.ts";
import { type Box, boxOf, type MapLayout, mapLayoutOf } from "./map-layout.ts";
import { fullHeight, heightFor, type MapScene, mastsInView, type Pointed } from "./map-scene.ts";

/** Ten pixels to the metre. */
const MOST_PIXELS_PER_KM = 10_000;
const MARGIN = 16;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The transform that puts a box in the middle of the map. */
function framing({ left, top, right, bottom }: Box, { width, height }: Size): ZoomTransform {
  const fitting = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(Math.min(fitting, MOST_PIXELS_PER_KM / 10))
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

export class MapPicture extends Picture<MapScene> {
  private readonly behaviour = zoomingOf(this.canvas);
  private readonly surface = select(this.canvas);
  private instance: Drawn["instance"] | undefined;
  /** The mast that the keys step on from. */
  private latest = 0;

  constructor() {
    super(part("canvas", "map"));
    this.behaviour.on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.scene.transform = transform;
      this.drawSoon();
    });
    this.surface.call(this.behaviour);
  }

  show(drawn: Drawn): void {
    this.display(mapLayoutOf(drawn), drawn.instance === this.instance);
    this.instance = drawn.instance;
    this.latest = 0;
  }

  showProof(group?: Group): void {
    const { layout } = this.scene;
    this.zoomTo([...layout.bottleneck]);
    if (group?.points) this.select(groupName(layout.line, group), { points: group.points });
  }

  showFailing(failing: Failing): void {
    const { layout } = this.scene;
    const { points = [], place } = failing;
    const at = place && layout.plane.project(positionOf(place));
    this.zoomTo(points);
    this.select(place ? spotInWords(place) : groupName(layout.line, failing), { points, at });
  }

  showTrouble({ masts, place }: Trouble): void {
    this.showFailing({ from: masts[0], to: masts[masts.length - 1], points: masts, place });
  }

  showPoint({ point }: ColouredPoint): void {
    this.zoomTo([point]);
    this.selectMast(point);
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.surface, factor);
  }

  showAll(): void {
    this.behaviour.transform(this.surface, framing(this.scene.layout.box, this.scene));
  }

  svg(title: string, width = this.scene.width): SVGElement {
    const { k, x, y } = this.scene.transform;
    const ratio = width / this.scene.width;
    const transform = zoomIdentity.scale(ratio).translate(x, y).scale(k);
    const scene = { layout: this.scene.layout, width, height: ratio * this.scene.height, transform };
    return svgOf({ width, height: fullHeight(scene) }, title, (painter) => drawMap(painter, scene));
  }

  protected refit(): void {
    this.display(this.scene.layout, true);
  }

  protected deselect(): void {
    this.highlight();
    readHints(
      "Each circle is a mast's reach, in the colour of its channel. A hollow mast is off air. North is up.",
      "Point at a spot to see what is heard there.",
    );
  }

  protected pointAt(x: number, y: number): void {
    const { layout, transform, height } = this.scene;
    if (y > height) return void this.deselect();
    const at = transform.invert([x, y]);
    const mast = layout.masts.find((mast) => Math.hypot(mast.x - at[0], mast.y - at[1]) * transform.k < 5);
    if (mast) return void this.selectMast(mast.point);
    const [longitude, latitude] = layout.plane.invert(...at);
    const spot = { latitude, longitude };
    this.select(spotInWords(spot), { points: heardAt(layout.surface, layout.line.masts ?? [], spot), at });
  }

  protected picked(): Picked {
    const { layout, transform, pointed, width, height } = this.scene;
    const mast = layout.masts.find(({ point, x, y }) =>
      pointed?.at ? x === pointed.at[0] && y === pointed.at[1] : point === pointed?.points[0],
    );
    const [x, y] = pointed?.at ?? (mast ? [mast.x, mast.y] : transform.invert([width / 2, height / 2]));
    const [longitude, latitude] = layout.plane.invert(x, y).map((degrees) => Number(degrees.toFixed(6)));
    return { mast: mast && { point: mast.point }, place: { latitude, longitude } };
  }

  protected move({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const stride = -this.scene.height / 4 / this.scene.transform.k;
    if (arrow && shiftKey) this.behaviour.translateBy(this.surface, arrow[0] * stride, arrow[1] * stride);
    else if (arrow) this.step(arrow[0] + arrow[1]);
    return arrow !== undefined;
  }

  protected draw(): void {
    const { scene } = this;
    drawMap(canvasPainter(this.canvas, scene.width, fullHeight(scene)), scene);
    const [least, most] = this.behaviour.scaleExtent();
    const [seen, all] = [mastsInView(scene).length, scene.layout.masts.length];
    const words = seen < all ? `${figure(seen)} of ${counted(all, "mast")} in view` : counted(all, "mast");
    this.describeView(words, {
      canZoomIn: scene.transform.k < most * 0.999,
      canZoomOut: scene.transform.k > least * 1.001,
    });
  }

  private display(layout: MapLayout, keepsView: boolean): void {
    const { width } = this;
    const height = heightFor(layout, width);
    const whole = framing(layout.box, { width, height });
    const transform = keepsView && this.scene.width === width ? this.scene.transform : whole;
    this.scene = { layout, width, height, transform };
    this.behaviour
      .extent([
        [0, 0],
        [width, height],
      ])
      .translateExtent([whole.invert([0, 0]), whole.invert([width, height])])
      .scaleExtent([whole.k, MOST_PIXELS_PER_KM])
      .transform(this.surface, transform);
    this.deselect();
    this.draw();
  }

  /** Shows the reaches of some masts with a little of their surroundings. */
  private zoomTo(points: readonly number[]): void {
    const { layout } = this.scene;
    if (points.length === 0) return;
    const reaches = points.map((point) => layout.masts[point - 1].reach);
    const wanted = framing(
      boxOf(reaches.map((reach) => ({ ...reach, radius: 1.3 * reach.radius }))),
      this.scene,
    );
    if (wanted.k > this.behaviour.scaleExtent()[0]) this.behaviour.transform(this.surface, wanted);
    else this.showAll();
  }

  private highlight(pointed?: Pointed): void {
    this.scene.pointed = pointed;
    this.drawSoon();
  }

  private select(name: string, pointed: Pointed): void {
    this.highlight(pointed);
    readHeard(this.scene.layout, name, pointed.points);
  }

  private selectMast(point: number): void {
    const { layout } = this.scene;
    const { latitude = 0, longitude = 0, range } = layout.line.masts?.[point - 1] ?? {};
    const reach = range === undefined ? "" : `, reaching ${figure(Number(range.toPrecision(6)))} km`;
    this.latest = point;
    this.highlight({ points: [point] });
    readPoint(layout, point, `at ${spotInWords({ latitude, longitude })}${reach}`);
  }

  /** Goes to another mast, and tells what is heard at its foot. */
  private step(by: number): void {
    const { layout } = this.scene;
    this.latest = clamp(this.latest + by, 1, layout.masts.length);
    const mast = layout.masts[this.latest - 1];
    const { latitude = 0, longitude = 0 } = layout.line.masts?.[mast.point - 1] ?? {};
    if (!mastsInView(this.scene).some(({ point }) => point === mast.point))
      this.behaviour.translateTo(this.surface, mast.x, mast.y);
    const name = `At ${pointName(layout.line, mast.point)}`;
    this.select(name, {
      points: heardAt(layout.surface, layout.line.masts ?? [], { latitude, longitude }),
      at: [mast.x, mast.y],
    });
  }
}
