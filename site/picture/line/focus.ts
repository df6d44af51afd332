// What the reader points at on a line: the stops that it holds, and what to say of it.

import { figure } from "../../../src/words/numbers.ts";
import { groupName, stretchInWords } from "../../../src/words/places.ts";
import { readHeard, readHints, readLevels, readPoint } from "../readout.ts";
import { stopsHeard } from "./line-coverage.ts";
import { type LineLayout, type StopRun, stopsOfBar } from "./line-layout.ts";

export interface Selection {
  readonly kind: "bar" | "stop" | "piece";
  readonly index: number;
}

export interface Focus extends Selection, StopRun {
  /** In order. */
  readonly stops: ReadonlySet<number>;
  readonly unique: readonly number[];
}

export function focusOn(layout: LineLayout, { kind, index }: Selection): Focus {
  const coverage = kind === "piece" ? layout.coverage : undefined;
  const servers = coverage?.spots?.judged.serversAt(coverage.spots.indices[index]);
  const stops =
    servers?.points.map(layout.stopOf).sort((a, b) => a - b) ??
    (coverage ? stopsHeard(coverage, index) : kind === "bar" ? stopsOfBar(layout, index) : [index]);
  const unique = servers?.clean ?? layout.hearing.of(stops.map((stop) => layout.point[stop])).unique;
  const [first, last] = [stops[0], stops[stops.length - 1]];
  return { kind, index, first, last, stops: new Set(stops), unique: unique.map(layout.stopOf) };
}

function hints({ terms, coverage, groups }: LineLayout): string[] {
  if (coverage) {
    const below = groups?.length ? "The bars at the foot are the proof's: masts heard together." : "";
    return [
      `Each mast stands at the height of its channel, ${coverage.sampled ? "amid the spots that hear it" : "on a bar that shows its reach"}. A hollow mast is off air.`,
      `Point at a spot to see ${coverage.spots ? "its levels" : "what is heard there"}. ${below}`,
    ];
  }
  const bar = terms.isRadio ? "a set of masts heard together at some spot" : "an interval";
  return [
    `A ${terms.point}'s height and number give its ${terms.colour}. A hollow one ${terms.isRadio ? "is off air" : "has none"}.`,
    `Each bar is ${bar}. Point at one to see which ${terms.colour}s are ${terms.unique} in it.`,
  ];
}

export function readOut(layout: LineLayout, focus?: Focus): void {
  if (!focus) return void readHints(...hints(layout));
  const { line, point, position, coverage } = layout;
  const { kind, index } = focus;
  const points = Array.from(focus.stops, (stop) => point[stop]);
  if (kind === "stop") {
    const at = `at ${figure(position[index])} ${coverage?.unit ?? ""}`.trim();
    readPoint(layout, point[index], line.masts && !coverage?.sampled ? at : "");
  } else if (kind === "piece" && coverage?.spots) {
    const { judged, indices } = coverage.spots;
    const { position: at = 0 } = judged.demands.spots[indices[index]];
    readLevels(layout, stretchInWords({ from: at, to: at }, coverage.unit), judged, indices[index]);
  } else if (kind === "piece" && coverage) {
    readHeard(layout, stretchInWords(coverage.pieces[index], coverage.unit), points);
  } else {
    const group = layout.groups?.[index] ?? { from: point[focus.first], to: point[focus.last] };
    const name = line.masts ? groupName(line, group) : `Interval [${group.from}, ${group.to}]`;
    readHeard(layout, name, points, group.points?.length ?? group.to - group.from + 1);
  }
}
