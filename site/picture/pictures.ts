// The card that holds the picture: a map for coordinates, else a line. Bare sets have none.

import { part } from "../dom.ts";
import type { Drawn, Picture } from "./drawn.ts";
import { LinePicture } from "./line/line-picture.ts";
import { coursesOf } from "./line/track.ts";
import { hasMap } from "./map/chart.ts";
import { MapPicture } from "./map/map-picture.ts";
import { svgOf } from "./svg.ts";
import { ZOOM_STEP } from "./toolbar.ts";

export class Pictures {
  private readonly card = part("section", "picture-card");
  private readonly line = new LinePicture();
  private readonly map = new MapPicture();
  /** The one on view. */
  shown: Picture | undefined;

  constructor() {
    part("button", "zoom-in").addEventListener("click", () => this.shown?.zoomBy(ZOOM_STEP));
    part("button", "zoom-out").addEventListener("click", () => this.shown?.zoomBy(1 / ZOOM_STEP));
    part("button", "zoom-all").addEventListener("click", () => this.shown?.showAll());
  }

  show(drawn: Drawn): void {
    const { instance } = drawn;
    const hasLine = coursesOf(instance).some(
      ({ line, intervals }) => intervals.length > 0 || line.masts?.length,
    );
    this.shown = hasMap(instance) ? this.map : hasLine ? this.line : undefined;
    this.card.hidden = !this.shown;
    this.card.dataset.picture = this.shown === this.map ? "map" : "line";
    part("button", "zoom-all").textContent = this.shown?.whole ?? "";
    this.shown?.show(drawn);
  }

  /** Brings the picture into view and gives it the keys, for what is about to be shown in it. */
  attend(): Picture | undefined {
    this.shown?.canvas.focus({ preventScroll: true });
    this.card.scrollIntoView({ block: "nearest" });
    return this.shown;
  }

  svg(title: string, width?: number): SVGElement | undefined {
    return this.shown && svgOf(this.shown.still(width), title);
  }
}
