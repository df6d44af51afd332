// What a plan comes to on each line of a network.

import { pointOf } from "../../../src/problem/geography/coverage.ts";
import { Geography } from "../../../src/problem/geography/geography.ts";
import { checkIntervals } from "../../../src/proof/check-intervals.ts";
import { Hearing } from "../../../src/proof/hearing.ts";
import type { JudgedSpots } from "../judged-spots.ts";
import { type Drawn, mayFail } from "../picture.ts";
import type { Steps } from "../slices.ts";
import type { DrawableLine } from "./drawable-lines.ts";
import { piecesOf } from "./line-coverage.ts";

/** The last four are lengths, or numbers of measured spots, or where coverage is not known, of intervals. */
export interface LineFigures {
  readonly masts: number;
  readonly colours: number;
  size: number;
  failing: number;
  short: number;
  gap: number;
}

export function* figuresOf(
  lines: readonly DrawableLine[],
  drawn: Drawn,
  judged?: JudgedSpots,
): Steps<LineFigures[]> {
  const geography = new Geography(drawn.instance);
  const plans = geography.plansOf(drawn.colouring);
  const ofNetwork = geography.isNetwork ? new Hearing(plans[0]) : undefined;
  const all: LineFigures[] = [];
  for (const [index, drawable] of lines.entries()) {
    yield;
    const { line, intervals, track, spots } = drawable;
    if (!track) {
      const failing = mayFail(drawn) ? checkIntervals(drawable, drawn.k, plans[index], 0).length : 0;
      const [masts, colours] = [line.masts?.length ?? 0, new Set(plans[index].colour).size];
      all.push({ masts, colours, size: intervals.length, failing, short: 0, gap: 0 });
      continue;
    }
    const hearing = ofNetwork ?? new Hearing(plans[index]);
    const points = [...new Set(track.from.map((_, entry) => pointOf(track, entry)))];
    const colours = new Set(points.map((point) => hearing.colourOf(point)).filter(Boolean)).size;
    const figures = { masts: points.length, colours, size: 0, failing: 0, short: 0, gap: 0 };
    for (const [order, { from, to, state }] of piecesOf(
      geography,
      drawable,
      drawn.k,
      hearing,
      judged,
    ).entries()) {
      // A spot counts as it does in the result's `unserved`.
      const weight = (spots && judged?.demands.spots[spots.indices[order]].weight) ?? 1;
      const size = weight * (geography.sampling?.step ?? (geography.receivers === "spots" ? 1 : to - from));
      figures.size += size;
      if (state === "failing" || state === "short" || state === "gap") figures[state] += size;
    }
    all.push(figures);
  }
  return all;
}
