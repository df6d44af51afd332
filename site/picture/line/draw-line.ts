import { drawLabel } from "../marks.ts";
import { clamp } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import { GUTTER } from "./dimensions.ts";
import { drawAxis, drawNames } from "./draw-axis.ts";
import { drawBars } from "./draw-bars.ts";
import { drawReaches, drawService, drawServiceKey } from "./draw-coverage.ts";
import { drawStops } from "./draw-stops.ts";
import type { LineScene } from "./line-scene.ts";

function drawBottleneck(painter: Painter, scene: LineScene): void {
  const { layout } = scene;
  const { width, height, axis, rowsTop, rowsShown } = scene.dimensions;
  const { theme } = painter;
  if (!layout.bottleneck) return;
  const [start, end] = [scene.start(layout.bottleneck.first) - 2, scene.end(layout.bottleneck.last) + 2];
  if (end < GUTTER || start > width) return;
  painter.box(start, 21, end - start, (layout.coverage ? axis : rowsTop) - 21, theme.bottleneckBand);
  if (rowsShown > 0) painter.box(start, rowsTop, end - start, height - rowsTop, theme.bottleneckBand);
  painter.box(start, 20, end - start, 2, theme.bottleneck);
  for (const x of [start, end - 2]) painter.box(x, 20, 2, 7, theme.bottleneck);
  const middle = clamp((start + end) / 2, GUTTER + 40, width - 40);
  drawLabel(painter, "Bottleneck", middle, 10, { fill: theme.bottleneck, size: 12, bold: true });
}

function drawChosenBand(painter: Painter, scene: LineScene): void {
  const { dimensions, focus, focusView } = scene;
  if (!focus || !focusView) return;
  const [start, end] =
    focus.kind === "piece"
      ? focusView.map((place) => clamp(scene.xAt(place), -2, dimensions.width + 2))
      : [scene.start(focus.first), scene.end(focus.last)];
  if (end < start) return;
  const top = dimensions.namesBottom + 2;
  const bottom = focus.kind === "bar" || !scene.layout.coverage ? dimensions.height : dimensions.strip.bottom;
  painter.box(start, top, Math.max(2, end - start), bottom - top, painter.theme.chosenBand);
}

/** Covers whatever slid under the left margin, and numbers the lanes there. */
function drawGutter(painter: Painter, scene: LineScene): void {
  const { layout, dimensions } = scene;
  painter.box(0, 0, GUTTER, dimensions.height, painter.theme.paper);
  const every = Math.ceil((13 * layout.colours.length) / (dimensions.lanes * dimensions.laneHeight));
  for (let rank = 1; rank <= layout.colours.length; rank += every)
    drawLabel(painter, String(layout.colours[rank - 1]), GUTTER / 2 - 2, scene.laneY(scene.laneOf(rank)));
  if (layout.coverage && layout.rank.includes(0))
    drawLabel(painter, "off", GUTTER / 2 - 2, scene.y(layout.rank.indexOf(0)));
}

export function drawLine(painter: Painter, scene: LineScene): void {
  const { dimensions } = scene;
  const { coverage } = scene.layout;
  painter.box(0, 0, dimensions.width, dimensions.height, painter.theme.paper);
  drawBottleneck(painter, scene);
  drawChosenBand(painter, scene);
  for (let lane = 0; lane < dimensions.lanes; lane++)
    painter.box(0, scene.laneY(lane), dimensions.width, 1, painter.theme.rule);
  drawAxis(painter, scene);
  drawNames(painter, scene);
  drawBars(painter, scene);
  if (coverage) drawReaches(painter, scene, coverage);
  if (coverage) drawService(painter, scene, coverage);
  drawStops(painter, scene);
  drawGutter(painter, scene);
  if (coverage) drawServiceKey(painter, scene, coverage);
}
