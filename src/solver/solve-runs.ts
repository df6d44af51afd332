// Solves sets that are all runs in some order of their points, as the intervals that they are.

import { type Instance, type Interval, linesOf } from "../problem/instance.ts";
import type { Bottleneck, Proof, SearchCertificate } from "../problem/result.ts";
import { setCount } from "../problem/set-system.ts";
import { colouringOf, coloursFrom, numbersOf } from "./listing.ts";
import type { Found, Run } from "./run.ts";
import { placeOf } from "./sets/bottleneck.ts";
import type { Compiled } from "./sets/compile.ts";
import { solveLines } from "./solve-lines.ts";

/** A bottleneck's proof, with its points counted from 1 at its start. */
function fromItsStart(bottleneck: Bottleneck): Proof {
  const place = (point: number): number => point - bottleneck.from + 1;
  const moved = ([from, to]: Interval): Interval => [place(from), place(to)];
  const shifted = (search: SearchCertificate): SearchCertificate => ({
    ...search,
    order: search.order.map(place),
  });
  const { by, certificate } = bottleneck;
  if (by === "lp")
    return { by, certificate: { ...certificate, intervals: certificate.intervals.map(moved) } };
  if (by !== "nesting") return { by: "search", ...(certificate && { certificate: shifted(certificate) }) };
  const steps = certificate.steps.map(({ refutation, ...step }) => ({
    ...step,
    interval: moved(step.interval),
    ...(refutation && { refutation: shifted(refutation) }),
  }));
  return { by, certificate: { steps } };
}

/** Point p of the system has the place `places[p]`. No point counts as fixed. */
export async function solveRuns(
  instance: Instance,
  compiled: Compiled,
  places: Int32Array,
  run: Run,
): Promise<Found> {
  const lines = linesOf(instance);
  const { system, coordinate } = compiled;
  const { start, members } = system;
  const pointAt = new Int32Array(places.length);
  for (const [point, place] of places.entries()) pointAt[place] = point;
  const intervals = Array.from({ length: setCount(system) }, (_, set): Interval => {
    let from = places.length;
    for (let at = start[set]; at < start[set + 1]; at++) from = Math.min(from, places[members[at]]);
    return [from, from + start[set + 1] - start[set] - 1];
  });
  const known =
    run.known &&
    Array.from(coloursFrom(numbersOf(lines, compiled, run.known)), (colour, point) => ({
      point: places[point],
      colour,
    })).filter(({ colour }) => colour > 0);
  const { colouring, bottleneck, ...found } = await solveLines({ intervals, k: system.k }, { ...run, known });
  const colours = new Int32Array(places.length);
  for (const { point, colour } of colouring) colours[pointAt[point]] = colour;
  const points = bottleneck ? Array.from(pointAt.subarray(bottleneck.from, bottleneck.to + 1)) : [];
  const order = points.map((point) => coordinate[point]);
  return {
    ...found,
    colouring: colouringOf(lines, compiled, colours),
    bottleneck: bottleneck && { ...placeOf(instance, compiled, points), order, ...fromItsStart(bottleneck) },
  };
}
