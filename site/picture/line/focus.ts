// What the reader points at on a line: the stops that it holds, and what to say of it.

import { figure } from "../../../src/words/numbers.ts";
import { groupName, stretchInWords } from "../../../src/words/places.ts";
import { readHeard, readHints, readPoint } from "../readout.ts";
import { stopsHeard } from "./cover.ts";
import { type LineLayout, stopsOfBar } from "./track.ts";

export interface Selection {
  readonly kind: "bar" | "stop" | "piece";
  readonly index: number;
}

export interface Focus extends Selection {
  /** In order. */
  readonly stops: ReadonlySet<number>;
  readonly unique: readonly number[];
}

export function focusOn(track: LineLayout, { kind, index }: Selection): Focus {
  const heard = kind === "piece" && track.cover ? stopsHeard(track.cover, index) : [index];
  const stops = kind === "bar" ? stopsOfBar(track, index) : heard;
  const { unique } = track.hearing.of(stops.map((stop) => track.point[stop]));
  return { kind, index, stops: new Set(stops), unique: unique.map(track.stopOf) };
}

function hints({ terms, cover, groups }: LineLayout): string[] {
  if (cover) {
    const below = groups?.length ? "The bars at the foot are the proof's: masts heard together." : "";
    return [
      `Each mast stands at the height of its channel, ${cover.sampled ? "amid the spots that hear it" : "on a bar that shows its reach"}. A hollow mast is off air.`,
      `Point at a spot to see what is heard there. ${below}`,
    ];
  }
  const bar = terms.isRadio ? "a set of masts heard together at some spot" : "an interval";
  return [
    `A ${terms.point}'s height and number give its ${terms.colour}. A hollow one ${terms.isRadio ? "is off air" : "has none"}.`,
    `Each bar is ${bar}. Point at one to see which ${terms.colour}s are ${terms.unique} in it.`,
  ];
}

export function readOut(track: LineLayout, focus?: Focus): void {
  if (!focus) return void readHints(...hints(track));
  const { line, point, position, cover } = track;
  const { kind, index } = focus;
  const points = Array.from(focus.stops, (stop) => point[stop]);
  if (kind === "stop") {
    const at = `at ${figure(position[index])} ${cover?.unit ?? ""}`.trim();
    readPoint(track, point[index], line.masts && !cover?.sampled ? at : "");
  } else if (kind === "piece" && cover) {
    readHeard(track, stretchInWords(cover.pieces[index], cover.unit), points);
  } else {
    const group = track.groups?.[index] ?? { from: points[0], to: points[points.length - 1] };
    const name = line.masts ? groupName(line, group) : `Interval [${group.from}, ${group.to}]`;
    readHeard(track, name, points, group.points?.length ?? group.to - group.from + 1);
  }
}
