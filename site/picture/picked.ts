// What the reader chooses in the picture, by a click or with Enter.

import type { Mast, PointOnLine } from "../../src/problem/instance/instance.ts";

export interface Picked {
  /** The mast that stands there, if one does. */
  readonly mast?: PointOnLine;
  /** A position on a line, or coordinates on a map. */
  readonly place: Pick<Mast, "line" | "position" | "latitude" | "longitude" | "x" | "y">;
}

const listeners: ((picked: Picked) => void)[] = [];

export function onPicked(listener: (picked: Picked) => void): void {
  listeners.push(listener);
}

export function announcePicked(picked: Picked): void {
  for (const listener of listeners) listener(picked);
}
