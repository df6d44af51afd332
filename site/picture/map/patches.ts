// The ground of an area, as boxes of each grade.

import type { Grade } from "../grades.ts";
import type { Box } from "../painter.ts";

export class Patches {
  readonly byGrade = new Map<Grade, Box[]>();

  /** A box that carries on from the last of its grade lengthens that one. */
  add(grade: Grade, box: Box): void {
    const boxes = this.byGrade.get(grade) ?? [];
    const last = boxes.at(-1);
    const isInRow = last && Math.abs(last.top - box.top) < (box.bottom - box.top) / 10;
    if (isInRow && last.left <= box.left && box.left <= last.right)
      boxes[boxes.length - 1] = { ...last, right: box.right };
    else boxes.push(box);
    this.byGrade.set(grade, boxes);
  }
}
