export const FONT_FAMILY =
  '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Liberation Sans", Arial, sans-serif';

export interface TextStyle {
  readonly fill: string;
  readonly size: number;
  readonly align: "start" | "middle";
  readonly bold?: boolean;
  /** In degrees, anticlockwise. */
  readonly slant?: number;
  /** The text in full, where it had to be cut short. */
  readonly whole?: string;
}

/** What the picture is drawn with: a canvas on the page, or SVG for a download. */
export interface Painter {
  box(x: number, y: number, width: number, height: number, fill: string, radius?: number): void;
  disc(x: number, y: number, radius: number, fill: string): void;
  /** `y` is the middle of the letters. */
  text(text: string, x: number, y: number, style: TextStyle): void;
}
