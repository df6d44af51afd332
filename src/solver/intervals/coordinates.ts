// Between the reduced hypergraph's points and the caller's own coordinates.

import type { Reduction } from "../../intervals/reduction.ts";
import type { Colours } from "../../problem/colours.ts";
import type { ColouredPoint } from "../../problem/instance.ts";
import { type Interval, type Line, onLine } from "../../problem/instance.ts";
import { planByLine } from "../../problem/plan.ts";
import { countBelow } from "../../problem/ranking.ts";
import type { Bottleneck, Proof } from "../../problem/result.ts";
import type { LowerBound } from "../bounds.ts";

export function colouringOf(lines: readonly Line[], reduction: Reduction, colours: Colours): ColouredPoint[] {
  const { coordinate, lineStart } = reduction;
  const colouring = new Array<ColouredPoint>(colours.reduce((count, colour) => count + +(colour > 0), 0));
  let listed = 0;
  for (const [index, { name, masts }] of lines.entries()) {
    for (let reduced = lineStart[index]; reduced < lineStart[index + 1]; reduced++) {
      if (colours[reduced] === 0) continue;
      const point = smallIfPossible(coordinate[reduced]);
      const entry: { -readonly [Field in keyof ColouredPoint]: ColouredPoint[Field] } = {
        point,
        colour: colours[reduced],
      };
      if (name !== undefined) entry.line = name;
      if (masts?.[point - 1].name !== undefined) entry.name = masts[point - 1].name;
      if (masts) entry.position = masts[point - 1].position;
      colouring[listed++] = entry;
    }
  }
  return colouring;
}

/** The same number, in the form that V8 stores inside an object and not as a box of its own. */
function smallIfPossible(whole: number): number {
  return whole < 2 ** 30 ? whole | 0 : whole;
}

/** The inverse of `colouringOf`. */
export function coloursOf(
  lines: readonly Line[],
  reduction: Reduction,
  colouring: readonly ColouredPoint[],
): Colours {
  const { coordinate, lineStart } = reduction;
  const colours = new Int32Array(coordinate.length);
  for (const [index, { point, colour }] of planByLine(lines, colouring).entries()) {
    const own = coordinate.subarray(lineStart[index], lineStart[index + 1]);
    for (let entry = 0; entry < point.length; entry++) {
      colours[lineStart[index] + countBelow(own, point[entry])] = colour[entry];
    }
  }
  return colours;
}

/** A proof with each of its intervals renamed. */
function mapProof(proof: Proof, rename: (interval: Interval) => Interval): Proof {
  if (proof.by === "nesting") {
    const steps = proof.certificate.steps.map((step) => ({ ...step, interval: rename(step.interval) }));
    return { by: "nesting", certificate: { steps } };
  }
  if (proof.by !== "lp") return proof;
  return {
    by: "lp",
    certificate: { ...proof.certificate, intervals: proof.certificate.intervals.map(rename) },
  };
}

export function bottleneckOf(lines: readonly Line[], reduction: Reduction, bound: LowerBound): Bottleneck {
  const rename = ([from, to]: Interval): Interval => [
    reduction.coordinate[from],
    reduction.lastCoordinate[to],
  ];
  const [from, to] = rename([bound.window.from, bound.window.to]);
  const line = lines[countBelow(reduction.lineStart, bound.window.from + 1) - 1];
  const masts = line.masts && { fromMast: line.masts[from - 1], toMast: line.masts[to - 1] };
  return { from, to, ...onLine(line), ...masts, ...mapProof(bound.proof, rename) };
}
