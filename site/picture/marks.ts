// The marks that the line and the map share.

import { faded, inkOn } from "../palette.ts";
import { textWidth } from "./canvas-painter.ts";
import type { Painter, TextStyle } from "./painter.ts";

/** The usual width of a letter in a name or on an axis. */
export const LETTER = 6;

const LEAST_NUMBERED_RADIUS = 6.5;

/** `ringed`: unique where the reader points. `faded`: repeated there. */
export type Look = "plain" | "ringed" | "faded";

export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly colour: number;
  readonly paint: string;
}

/** Small, muted and centred text, unless `style` says otherwise. */
export function drawLabel(
  painter: Painter,
  text: string,
  x: number,
  y: number,
  style?: Partial<TextStyle>,
): void {
  painter.text(text, x, y, { fill: painter.theme.muted, size: 11, align: "middle", ...style });
}

/** A coloured point: a disc with its colour's number. */
export function drawMark(painter: Painter, mark: Mark, look: Look): void {
  const { x, y } = mark;
  const { theme } = painter;
  const label = String(mark.colour);
  const radius = look === "ringed" ? Math.max(label.length > 2 ? 11 : 8, mark.radius) : mark.radius;
  const paint = look === "faded" ? faded(mark.paint, theme.paper, 0.3) : mark.paint;
  if (look === "ringed") {
    painter.disc(x, y, radius + 3.5, theme.ink);
    painter.disc(x, y, radius + 1.5, theme.paper);
  }
  painter.disc(x, y, radius, paint);
  const size = Math.round(Math.min(radius + 2, (2.5 * radius) / label.length));
  if (radius < LEAST_NUMBERED_RADIUS || size < 8) return;
  drawLabel(painter, label, x, y, { fill: inkOn(paint), size, bold: true });
}

/** A point without a colour. */
export function drawHollow(painter: Painter, x: number, y: number, radius: number): void {
  painter.disc(x, y, radius, painter.theme.muted);
  painter.disc(x, y, radius - Math.min(1.3, radius / 2), painter.theme.paper);
}

export type Key = readonly (readonly [paint: string | undefined, label: string])[];

const KEY_PITCH = 18;

/** Where each entry of a key goes, in rows no wider than `width`. */
function layKey(key: Key, width: number): { x: number; row: number }[] {
  let [x, row] = [0, 0];
  return key.map(([paint, label]) => {
    const wide = (paint ? 15 : 0) + textWidth(label);
    // An entry without a paint is a heading, and starts a row.
    if (x > 0 && (!paint || x + wide > width)) [x, row] = [0, row + 1];
    x += wide + 16;
    return { x: x - wide - 16, row };
  });
}

export function keyHeight(key: Key, width: number): number {
  return ((layKey(key, width).at(-1)?.row ?? -1) + 1) * KEY_PITCH;
}

export function drawKey(painter: Painter, key: Key, left: number, top: number, width: number): void {
  for (const [index, { x, row }] of layKey(key, width).entries()) {
    const [paint, label] = key[index];
    const y = top + (row + 0.5) * KEY_PITCH;
    if (paint) painter.box(left + x, y - 5, 10, 10, paint, 2);
    drawLabel(painter, label, left + x + (paint ? 15 : 0), y, { align: "start" });
  }
}
