import { drawAxis, drawNames } from "./draw-axis.ts";
import { drawIntervals } from "./draw-intervals.ts";
import { drawStops } from "./draw-stops.ts";
import { clamp, GUTTER } from "./frame.ts";
import type { Painter } from "./painter.ts";
import type { Scene } from "./scene.ts";

function drawBottleneck(painter: Painter, scene: Scene): void {
  const { track, frame, theme } = scene;
  if (!track.bottleneck) return;
  const [start, end] = [scene.start(track.bottleneck.first) - 2, scene.end(track.bottleneck.last) + 2];
  if (end < GUTTER || start > frame.width) return;
  painter.box(start, 21, end - start, frame.height - 21, theme.bottleneckBand);
  painter.box(start, 20, end - start, 2, theme.bottleneck);
  for (const x of [start, end - 2]) painter.box(x, 20, 2, 7, theme.bottleneck);
  const middle = clamp((start + end) / 2, GUTTER + 40, frame.width - 40);
  painter.text("Bottleneck", middle, 10, { fill: theme.bottleneck, size: 12, align: "middle", bold: true });
}

function drawChosenBand(painter: Painter, scene: Scene): void {
  const { frame, theme, chosenStretch: stretch } = scene;
  if (!stretch) return;
  const [start, end] = [scene.start(stretch.first), scene.end(stretch.last)];
  if (end < start) return;
  const top = frame.namesBottom + 2;
  painter.box(start, top, Math.max(2, end - start), frame.height - top, theme.chosenBand);
}

/** Covers whatever slid under the left margin, and numbers the lanes there. */
function drawGutter(painter: Painter, scene: Scene): void {
  const { track, frame, theme } = scene;
  painter.box(0, 0, GUTTER, frame.height, theme.paper);
  const every = Math.ceil((13 * track.colours) / (frame.lanes * frame.laneHeight));
  for (let colour = 1; colour <= track.colours; colour += every) {
    const y = scene.laneY(scene.laneOf(colour));
    painter.text(String(colour), GUTTER / 2 - 2, y, { fill: theme.muted, size: 11, align: "middle" });
  }
}

export function drawScene(painter: Painter, scene: Scene): void {
  const { frame, theme } = scene;
  painter.box(0, 0, frame.width, frame.height, theme.paper);
  drawBottleneck(painter, scene);
  drawChosenBand(painter, scene);
  for (let lane = 0; lane < frame.lanes; lane++)
    painter.box(0, scene.laneY(lane), frame.width, 1, theme.rule);
  drawAxis(painter, scene);
  drawNames(painter, scene);
  drawIntervals(painter, scene);
  drawStops(painter, scene);
  drawGutter(painter, scene);
}
