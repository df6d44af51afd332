// The map's canvas: what is in view, and what the reader points at.

import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoomIdentity } from "d3-zoom";
import { positionOf } from "../../../src/problem/geography/surface.ts";
import type { ColouredPoint } from "../../../src/problem/instance/instance.ts";
import type { Group } from "../../../src/proof/groups.ts";
import type { Trouble } from "../../../src/proof/trouble.ts";
import { counted, figure } from "../../../src/words/numbers.ts";
import { groupName, onLineInWords, pointName, stretchInWords } from "../../../src/words/places.ts";
import type { Failing } from "../../../src/words/verdict.ts";
import { part, setText } from "../../dom.ts";
import { canvasPainter } from "../canvas-painter.ts";
import { clamp } from "../numeric.ts";
import type { Box, Path, Size } from "../painter.ts";
import type { Picked } from "../picked.ts";
import { type Drawn, Picture } from "../picture.ts";
import { Slices, type Steps } from "../slices.ts";
import { type Caption, svgOf } from "../svg.ts";
import { zoomingOf } from "../zooming.ts";
import { patchesInView } from "./area-scan.ts";
import { drawMap } from "./draw-map.ts";
import { boxOf, type MapLayout, mapLayoutOf, pathOf } from "./map-layout.ts";
import { fullHeight, heightFor, isInView, type MapScene, mastAt, type Pointed } from "./map-scene.ts";
import { nearestSpot } from "./map-spots.ts";
import { pointAtMast, pointAtNothing, pointAtPlace, pointAtSet, pointAtSpot } from "./pointing.ts";

/** The map zooms in to so many times the whole, and on the globe at least to ten pixels to the metre. */
const GREATEST_ZOOM = 1000;
const PIXELS_PER_KM = 10_000;
/** In pixels. The one above and below leaves room for the scale bar. */
const MARGIN = { across: 16, down: 36 };
/** How many pixels from a spot the pointer may be. */
const POINTER_TOLERANCE = 20;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The transform that puts a box in the middle of the map. A box with no size is shown at the scale `most`. */
function framing({ left, top, right, bottom }: Box, { width, height }: Size, most = Infinity): ZoomTransform {
  const fitting = Math.min(
    (width - 2 * MARGIN.across) / (right - left),
    (height - 2 * MARGIN.down) / (bottom - top),
    most,
  );
  return zoomIdentity
    .translate(width / 2, height / 2)
    .scale(Number.isFinite(fitting) ? fitting : width)
    .translate(-(left + right) / 2, -(top + bottom) / 2);
}

function viewInWords(scene: MapScene): string {
  const { layout, transform } = scene;
  const { masts, spots } = layout;
  const isSeen = (x: number, y: number): boolean => isInView(scene, transform.applyX(x), transform.applyY(y));
  const [seen, all, noun] =
    spots && masts.length === 0
      ? [spots.x.filter((x, spot) => isSeen(x, spots.y[spot])).length, spots.x.length, "spot"]
      : [masts.filter(({ x, y }) => isSeen(x, y)).length, masts.length, "mast"];
  return seen < all ? `${figure(seen)} of ${counted(all, noun)} in view` : counted(all, noun);
}

export class MapPicture extends Picture<MapScene> {
  private readonly behaviour = zoomingOf(this.canvas);
  private readonly zoomed = select(this.canvas);
  private readonly scanning = new Slices();
  /** What the keys step on from. */
  private latest = { mast: 0, spot: -1 };

  constructor() {
    super(part("canvas", "map"));
    this.behaviour.on("zoom", ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      this.scene.transform = transform;
      this.drawSoon();
    });
    this.behaviour.on("end", () => this.scanning.start(this.scan()));
    this.zoomed.call(this.behaviour);
  }

  showProof(group?: Group): void {
    this.preparing.finish();
    const { layout } = this.scene;
    this.zoomToMasts([...layout.bottleneck]);
    if (group?.points && !layout.spots)
      this.mark(pointAtSet(layout, groupName(layout.line, group), group.points));
  }

  showFailing(failing: Failing): void {
    this.preparing.finish();
    const { points = [], place, heard: [stretch] = [] } = failing;
    const { layout } = this.scene;
    if (place || stretch) return void this.showTrouble({ masts: points, place, ...stretch });
    this.zoomToMasts(points);
    this.mark(pointAtSet(layout, groupName(layout.line, failing), points));
  }

  showTrouble(trouble: Pick<Trouble, "masts" | "place" | "line" | "from" | "to" | "spot">): void {
    this.preparing.finish();
    const { masts, place, spot, line, from = 0, to = 0 } = trouble;
    const { layout } = this.scene;
    const { geography, spots } = layout;
    const route = geography.routes.find(({ name }) => name === line);
    const stretch = route && pathOf(layout, route, from, to);
    const [middle] = route ? pathOf(layout, route, (from + to) / 2, to) : [];
    const at = middle ?? (place && layout.plane.project(positionOf(place)));
    if (!at) return void this.zoomToMasts(masts);
    this.zoomAround(stretch ?? [at], masts);
    const name = route && stretchInWords({ from, to }, geography.unit) + onLineInWords(geography, line);
    const pointed = spots ? this.toSpot(spot ?? nearestSpot(spots, at)) : pointAtPlace(layout, at, name);
    this.mark(pointed && { ...pointed, stretch });
  }

  showPoint({ point }: ColouredPoint): void {
    this.preparing.finish();
    this.zoomToMasts([point]);
    this.mark(this.toMast(point));
  }

  zoomBy(factor: number, aboutSelection = false): void {
    const { pointed, transform } = this.scene;
    const about = aboutSelection && pointed?.at ? transform.apply([...pointed.at]) : undefined;
    this.behaviour.scaleBy(this.zoomed, factor, about && isInView(this.scene, ...about) ? about : undefined);
  }

  showAll(): void {
    this.behaviour.transform(this.zoomed, framing(this.scene.layout.box, this.scene));
  }

  svg(caption: Caption, paperWidth?: number): SVGElement {
    this.preparing.finish();
    this.scanning.finish();
    const { layout, patches } = this.scene;
    const { k, x, y } = this.scene.transform;
    const width = paperWidth ?? this.scene.width;
    const ratio = width / this.scene.width;
    const transform = zoomIdentity.scale(ratio).translate(x, y).scale(k);
    const scene = { layout, patches, width, height: ratio * this.scene.height, transform };
    const size = { width, height: fullHeight(scene) };
    return svgOf(size, caption, paperWidth !== undefined, (painter) => drawMap(painter, scene));
  }

  protected *prepare(drawn: Drawn, isSameInstance: boolean): Steps {
    const layout = yield* mapLayoutOf(drawn);
    const bySpots =
      layout.masts.length > 0 ? "from spot to spot, or up and down from mast to mast" : "from spot to spot";
    setText(part("span", "map-steps"), layout.spots ? bySpots : "from mast to mast");
    this.latest = { mast: 0, spot: -1 };
    this.display(layout, isSameInstance);
  }

  protected refit(): void {
    this.display(this.scene.layout, true);
  }

  protected deselect(): void {
    this.mark();
  }

  protected pointAt(x: number, y: number): void {
    const { layout, transform, height } = this.scene;
    const { spots } = layout;
    const [at, mast] = [transform.invert([x, y]), mastAt(this.scene, x, y)];
    if (y > height) return void this.mark();
    if (mast !== undefined) return void this.mark(this.toMast(mast));
    if (!spots) return void this.mark(pointAtPlace(layout, at));
    const spot = nearestSpot(spots, at);
    const away = Math.hypot(spots.x[spot] - at[0], spots.y[spot] - at[1]);
    const isNear =
      away < Math.max(POINTER_TOLERANCE / transform.k, 0.75 * (layout.geography.sampling?.step ?? 0));
    this.mark(isNear ? this.toSpot(spot) : undefined);
  }

  protected picked(click?: readonly [number, number]): Picked | undefined {
    const { layout, transform, pointed, width, height } = this.scene;
    const { surface } = layout.geography;
    if (click && click[1] > height) return undefined;
    const mast = pointed?.mast === undefined ? undefined : { point: pointed.mast };
    const stands = mast && layout.masts.length > 0 ? layout.line.masts?.[mast.point - 1] : undefined;
    if (stands) return { mast, place: surface.spotAt(positionOf(stands)) };
    const [x, y] = (!click && pointed?.at) || transform.invert([...(click ?? [width / 2, height / 2])]);
    return { mast, place: surface.spotAt(surface.rounded(layout.plane.invert(x, y), 1 / transform.k)) };
  }

  protected move({ key, shiftKey }: KeyboardEvent): boolean {
    const arrow = ARROWS[key];
    const stride = -this.scene.height / 4 / this.scene.transform.k;
    if (arrow && shiftKey) this.behaviour.translateBy(this.zoomed, arrow[0] * stride, arrow[1] * stride);
    else if (arrow) this.step(...arrow);
    return arrow !== undefined;
  }

  protected draw(): void {
    const { scene } = this;
    drawMap(canvasPainter(this.canvas, scene.width, fullHeight(scene)), scene);
    const [least, most] = this.behaviour.scaleExtent();
    this.describeView(viewInWords(scene), {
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
      .scaleExtent([
        whole.k,
        Math.max(GREATEST_ZOOM * whole.k, layout.geography.surface.isFlat ? 0 : PIXELS_PER_KM),
      ])
      .transform(this.zoomed, transform);
    this.deselect();
    this.drawNow();
  }

  private *scan(): Steps {
    const { scene } = this;
    if (scene.layout.ground.size === 0) return;
    scene.patches = yield* patchesInView(scene);
    this.drawSoon();
  }

  private zoomTo(box: Box): void {
    const [least, most] = this.behaviour.scaleExtent();
    const wanted = framing(box, this.scene, most / 10);
    if (wanted.k > least) this.behaviour.transform(this.zoomed, wanted);
    else this.showAll();
  }

  /** Shows the reaches of some masts with a little of their surroundings. */
  private zoomToMasts(points: readonly number[]): void {
    const { masts } = this.scene.layout;
    if (points.length === 0 || masts.length === 0) return;
    const reaches = points.map((point) => masts[point - 1].reach);
    this.zoomTo(boxOf(reaches.map((reach) => ({ ...reach, radius: 1.3 * reach.radius }))));
  }

  /** Shows some places, and round them the shortest reach that is heard there, or else a part of the map. */
  private zoomAround(places: Path, heard: readonly number[]): void {
    const { masts, box } = this.scene.layout;
    const part = Math.max(box.right - box.left, box.bottom - box.top) / 10;
    const radius = Math.min(part, ...heard.map((point) => 1.3 * masts[point - 1]?.reach.radius || Infinity));
    this.zoomTo(boxOf(places.map(([x, y]) => ({ x, y, radius }))));
  }

  private mark(pointed?: Pointed): void {
    this.scene.pointed = pointed ?? pointAtNothing(this.scene.layout);
    this.drawSoon();
  }

  private toMast(point: number): Pointed {
    this.latest.mast = point;
    return pointAtMast(this.scene.layout, point);
  }

  private toSpot(spot: number): Pointed | undefined {
    const { layout } = this.scene;
    this.latest.spot = spot;
    return layout.spots && pointAtSpot(layout, layout.spots, spot);
  }

  /** Among discs, it goes to another mast and tells what is heard at its foot. */
  private step(across: number, down: number): void {
    const { layout, transform } = this.scene;
    const { masts, spots } = layout;
    let at: readonly [number, number];
    if (spots && (across !== 0 || masts.length === 0)) {
      const spot = clamp(this.latest.spot + across + down, 0, spots.x.length - 1);
      at = [spots.x[spot], spots.y[spot]];
      this.mark(this.toSpot(spot));
    } else {
      const { point, x, y } = masts[clamp(this.latest.mast + across + down, 1, masts.length) - 1];
      at = [x, y];
      const pointed = this.toMast(point);
      if (spots) this.latest.spot = nearestSpot(spots, at);
      this.mark(
        spots ? pointed : { ...pointAtPlace(layout, at, `At ${pointName(layout.line, point)}`), mast: point },
      );
    }
    if (!isInView(this.scene, ...transform.apply([...at]))) this.behaviour.translateTo(this.zoomed, ...at);
  }
}
