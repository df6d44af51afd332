import type { Painter } from "../painter.ts";
import { clamp } from "../surface.ts";
import { drawAxis, drawNames } from "./draw-axis.ts";
import { drawBars } from "./draw-bars.ts";
import { drawReaches, drawService, drawServiceKey } from "./draw-cover.ts";
import { drawStops } from "./draw-stops.ts";
import { GUTTER } from "./frame.ts";
import type { Scene } from "./scene.ts";

function drawBottleneck(painter: Painter, scene: Scene): void {
  const { track, frame, theme } = scene;
  if (!track.bottleneck) return;
  const [start, end] = [scene.start(track.bottleneck.first) - 2, scene.end(track.bottleneck.last) + 2];
  if (end < GUTTER || start > frame.width) return;
  painter.box(start, 21, end - start, (track.cover ? frame.axis : frame.rowsTop) - 21, theme.bottleneckBand);
  if (frame.rowsShown > 0)
    painter.box(start, frame.rowsTop, end - start, frame.height - frame.rowsTop, theme.bottleneckBand);
  painter.box(start, 20, end - start, 2, theme.bottleneck);
  for (const x of [start, end - 2]) painter.box(x, 20, 2, 7, theme.bottleneck);
  const middle = clamp((start + end) / 2, GUTTER + 40, frame.width - 40);
  painter.text("Bottleneck", middle, 10, { fill: theme.bottleneck, size: 12, align: "middle", bold: true });
}

function drawChosenBand(painter: Painter, scene: Scene): void {
  const { frame, theme, focus, focusView } = scene;
  if (!focus || !focusView) return;
  const stops = [...focus.stops];
  const [start, end] =
    focus.kind === "piece"
      ? focusView.map((place) => clamp(scene.xAt(place), -2, frame.width + 2))
      : [scene.start(stops[0]), scene.end(stops[stops.length - 1])];
  if (end < start) return;
  const top = frame.namesBottom + 2;
  const bottom = focus.kind === "bar" || !scene.track.cover ? frame.height : frame.strip.bottom;
  painter.box(start, top, Math.max(2, end - start), bottom - top, theme.chosenBand);
}

/** Covers whatever slid under the left margin, and numbers the lanes there. */
function drawGutter(painter: Painter, scene: Scene): void {
  const { track, frame, theme } = scene;
  painter.box(0, 0, GUTTER, frame.height, theme.paper);
  const style = { fill: theme.muted, size: 11, align: "middle" } as const;
  const every = Math.ceil((13 * track.colours.length) / (frame.lanes * frame.laneHeight));
  for (let rank = 1; rank <= track.colours.length; rank += every)
    painter.text(String(track.colours[rank - 1]), GUTTER / 2 - 2, scene.laneY(scene.laneOf(rank)), style);
  if (track.cover && track.rank.includes(0))
    painter.text("off", GUTTER / 2 - 2, scene.y(track.rank.indexOf(0)), style);
}

export function drawScene(painter: Painter, scene: Scene): void {
  const { frame, theme } = scene;
  const { cover } = scene.track;
  painter.box(0, 0, frame.width, frame.height, theme.paper);
  drawBottleneck(painter, scene);
  drawChosenBand(painter, scene);
  for (let lane = 0; lane < frame.lanes; lane++)
    painter.box(0, scene.laneY(lane), frame.width, 1, theme.rule);
  drawAxis(painter, scene);
  drawNames(painter, scene);
  drawBars(painter, scene);
  if (cover) drawReaches(painter, scene, cover);
  if (cover) drawService(painter, scene, cover);
  drawStops(painter, scene);
  drawGutter(painter, scene);
  if (cover) drawServiceKey(painter, scene, cover);
}
