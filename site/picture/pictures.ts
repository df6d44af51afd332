// The card that holds the picture: a map for coordinates, else a line. Bare sets, and spots with no places, have none.

import { part } from "../dom.ts";
import { hasLine } from "./line/drawable-lines.ts";
import { LinePicture } from "./line/line-picture.ts";
import { hasMap } from "./map/map-layout.ts";
import { MapPicture } from "./map/map-picture.ts";
import { type Drawn, type Picture, ZOOM_STEP } from "./picture.ts";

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
    this.shown = hasMap(instance) ? this.map : hasLine(instance) ? this.line : undefined;
    for (const picture of [this.line, this.map]) if (picture !== this.shown) picture.leave();
    this.card.hidden = !this.shown;
    this.card.dataset.picture = this.shown === this.map ? "map" : "line";
    this.card.classList.toggle("of-spots", instance.spots !== undefined);
    part("button", "zoom-all").textContent = `Whole ${this.card.dataset.picture}`;
    this.shown?.show(drawn);
  }
}
