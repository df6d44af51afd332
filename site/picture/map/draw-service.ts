// How well the map's places are served: the ground of an area, the routes, or the spots of a survey. The worst is
// drawn last, and large enough to be seen, so that no fault hides.

import { groupedBy } from "../../../src/problem/numbered/groups.ts";
import { GRADES, type Grade } from "../grades.ts";
import { clamp } from "../numeric.ts";
import type { Box, Painter, Path } from "../painter.ts";
import { isInView, type MapScene, themeOfGrades, usualGap } from "./map-scene.ts";

/** In pixels: the least size of a patch that the plan fails, and the most that masts could hide. */
const LEAST_FAULT = 3;
const WIDEST_HIDDEN = 30;
/** Past this many in view, a survey's spots are plain squares, which are quicker to draw. */
const MOST_ROUND_SPOTS = 4000;

/** It has a cross, for those who cannot tell red from green. */
function drawFault(painter: Painter, x: number, y: number, radius: number): void {
  painter.disc(x, y, radius, painter.theme.failing);
  for (const slope of [0.4, -0.4]) {
    const stroke: Path = [
      [x - 0.4 * radius, y - slope * radius],
      [x + 0.4 * radius, y + slope * radius],
    ];
    painter.line(stroke, painter.theme.paper, 1.25);
  }
}

function boxAround(x: number, y: number, half: number): Box {
  return { left: x - half, top: y - half, right: x + half, bottom: y + half };
}

export function drawGround(painter: Painter, scene: MapScene, grades: readonly Grade[]): void {
  const { layout, transform, width, height } = scene;
  const paints = themeOfGrades(layout, painter.theme);
  const patches = layout.spots?.patches ?? scene.patches;
  for (const grade of grades) {
    const least = grade === "failing" && layout.spots ? LEAST_FAULT : 0;
    const boxes: Box[] = [];
    for (const box of patches?.byGrade.get(grade) ?? []) {
      const [left, right] = [transform.applyX(box.left), transform.applyX(box.right)];
      const [top, bottom] = [transform.applyY(box.top), transform.applyY(box.bottom)];
      if (right < 0 || left > width || bottom < 0 || top > height) continue;
      const wider = Math.max(0, least - (bottom - top)) / 2;
      boxes.push({ left: left - wider, top: top - wider, right: right + wider, bottom: bottom + wider });
    }
    painter.boxes(boxes, paints[grade]);
  }
  // A sliver may lie between the rows of the patches.
  const faults = layout.faults
    .map(([x, y]) => transform.apply([x, y]))
    .filter(([x, y]) => isInView(scene, x, y));
  painter.boxes(
    faults.map(([x, y]) => boxAround(x, y, LEAST_FAULT / 2)),
    paints.failing,
  );
}

export function drawRoutes(painter: Painter, { layout, transform, pointed }: MapScene): void {
  const paints = themeOfGrades(layout, painter.theme);
  const inPixels = (path: Path): Path => path.map(([x, y]) => transform.apply([x, y]));
  const legs = layout.legs.map(({ state, path }) => ({ state, path: inPixels(path) }));
  if (pointed?.stretch) painter.line(inPixels(pointed.stretch), paints.ink, 11);
  for (const { path } of legs) painter.line(path, paints.paper, 7);
  for (const state of GRADES) {
    for (const { path } of legs.filter((leg) => leg.state === state)) {
      painter.line(path, paints[state], state === "served" ? 3 : 5);
      if (state !== "served") painter.disc(...path[0], 3.5, paints[state]);
    }
  }
}

/** A failing stretch that is short enough to lie under a mast or two. */
export function drawRouteFaults(painter: Painter, { layout, transform }: MapScene): void {
  for (const { path } of layout.legs.filter(({ state }) => state === "failing")) {
    const [[x, y], [farX, farY]] = [path[0], path[path.length - 1]].map((end) => transform.apply([...end]));
    if (Math.hypot(farX - x, farY - y) > WIDEST_HIDDEN) continue;
    painter.disc(x, y, 6, painter.theme.paper);
    drawFault(painter, x, y, 5);
  }
}

export function drawSurvey(painter: Painter, scene: MapScene): void {
  const { layout, transform } = scene;
  const { spots } = layout;
  if (!spots || layout.geography.receivers !== "spots") return;
  const paints = themeOfGrades(layout, painter.theme);
  const inView = Array.from(spots.x, (x, spot) => ({
    x: transform.applyX(x),
    y: transform.applyY(spots.y[spot]),
    grade: spots.judged.gradeOf(spot),
  })).filter(({ x, y }) => isInView(scene, x, y));
  const usual = clamp(0.48 * usualGap(inView), 3, 8);
  const byGrade = groupedBy(inView, ({ grade }) => grade);
  for (const grade of GRADES) {
    const own = byGrade.get(grade) ?? [];
    const radius = grade === "failing" ? Math.max(4.5, usual) : grade === "gap" ? 0.7 * usual : usual;
    if (inView.length > MOST_ROUND_SPOTS) {
      painter.boxes(
        own.map(({ x, y }) => boxAround(x, y, 0.6 * radius)),
        paints[grade],
      );
      continue;
    }
    for (const { x, y } of own) {
      if (grade === "failing") drawFault(painter, x, y, radius);
      else painter.disc(x, y, radius, paints[grade]);
      if (grade === "tight") painter.ring(x, y, radius - 0.5, paints.fair, 1);
    }
  }
}
