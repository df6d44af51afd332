import type { Theme } from "./theme.ts";

export const FONT_FAMILY =
  '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif';

export interface TextStyle {
  readonly fill: string;
  readonly size: number;
  readonly align: "start" | "middle" | "end";
  readonly bold?: boolean;
  /** In degrees, anticlockwise. */
  readonly slant?: number;
  /** A paint round the letters, which keeps them legible over other shapes. */
  readonly halo?: string;
  /** The text in full, where it had to be cut short. */
  readonly whole?: string;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type Path = readonly (readonly [x: number, y: number])[];

/** What the picture is drawn with: a canvas on the page, or SVG for a download. */
export interface Painter {
  readonly theme: Theme;
  box(x: number, y: number, width: number, height: number, fill: string, radius?: number): void;
  /** Many plain boxes, with no seams between those that meet. */
  boxes(boxes: readonly Box[], fill: string): void;
  shape(outline: Path, fill: string): void;
  disc(x: number, y: number, radius: number, fill: string): void;
  ring(x: number, y: number, radius: number, stroke: string, width: number): void;
  line(path: Path, stroke: string, width: number): void;
  /** Whatever `draw` paints lets what is beneath show through, shape by shape. */
  translucent(opacity: number, draw: () => void): void;
  /** `y` is the middle of the letters. */
  text(text: string, x: number, y: number, style: TextStyle): void;
}
