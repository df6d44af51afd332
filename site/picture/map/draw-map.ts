// The map from the ground up: how well places are served, reaches, masts, and the scale. It has no backdrop, since
// that would tell another host where the masts are.

import { lengthInWords } from "../../../src/words/numbers.ts";
import { GRADES } from "../grades.ts";
import { drawKey, drawLabel } from "../marks.ts";
import { roundestBetween } from "../numeric.ts";
import type { Painter } from "../painter.ts";
import { drawMasts, drawNames, drawReaches } from "./draw-masts.ts";
import { drawGround, drawRouteFaults, drawRoutes, drawSurvey } from "./draw-service.ts";
import { fullHeight, type MapScene, mapKey, mastsInView } from "./map-scene.ts";

const READABLE_RADIUS = 6;

/** A ring round the place. With spots, whose masts have no plain reach, a line leads to each that can serve. */
function drawPointed(painter: Painter, { layout, transform, pointed }: MapScene): void {
  if (!pointed?.at) return;
  const { ink, paper, muted } = painter.theme;
  const at = transform.apply([...pointed.at]);
  for (const point of layout.spots && layout.masts.length > 0 ? pointed.points : []) {
    const { x, y } = layout.masts[point - 1];
    const isClean = pointed.clean.includes(point);
    painter.line([at, transform.apply([x, y])], isClean ? ink : muted, isClean ? 1.5 : 0.75);
  }
  const radius = layout.geography.receivers === "spots" ? 11 : 6;
  painter.ring(...at, radius, paper, 5);
  painter.ring(...at, radius, ink, 2);
}

function drawScale(painter: Painter, { layout, transform, width, height }: MapScene): void {
  const { ink, paper } = painter.theme;
  const pixelsPerUnit = transform.k * layout.plane.scaleAt(...transform.invert([width / 2, height / 2]));
  const length = roundestBetween(55 / pixelsPerUnit, 140 / pixelsPerUnit);
  const [left, right, y] = [14, 14 + length * pixelsPerUnit, height - 12];
  const bar = [
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ] as const;
  painter.line(bar, paper, 4.5);
  painter.line(bar, ink, 1.5);
  const label = lengthInWords(length, layout.geography.surface.unit);
  drawLabel(painter, label, (left + right) / 2, y - 11, { fill: ink, halo: paper });
}

export function drawMap(painter: Painter, scene: MapScene): void {
  const { width, height } = scene;
  const { theme } = painter;
  const masts = mastsInView(scene);
  painter.box(0, 0, width, height, theme.paper);
  drawGround(painter, scene, GRADES);
  drawReaches(painter, scene);
  drawRoutes(painter, scene);
  drawSurvey(painter, scene);
  drawNames(painter, scene, masts);
  drawMasts(painter, scene, masts);
  // Masts must not hide a fault. Those that are too small to read may be hidden by one.
  if (masts.length > 0 && masts.every(({ radius }) => radius < READABLE_RADIUS))
    drawGround(painter, scene, ["failing"]);
  drawRouteFaults(painter, scene);
  drawPointed(painter, scene);
  drawScale(painter, scene);
  painter.box(0, height, width, fullHeight(scene) - height + 2, theme.paper);
  painter.line(
    [
      [0.5, 0.5],
      [width - 0.5, 0.5],
      [width - 0.5, height],
      [0.5, height],
      [0.5, 0.5],
    ],
    theme.bar,
    1,
  );
  drawKey(painter, mapKey(scene, theme), 0, height + 6, width);
}
