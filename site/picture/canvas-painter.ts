import { FONT_FAMILY, type Painter } from "./painter.ts";
import { PixelMask } from "./pixel-mask.ts";
import { screenTheme } from "./theme.ts";

/** More boxes than this are first joined into runs of pixels. */
const MOST_BOXES_DRAWN = 3000;

let measuring: CanvasRenderingContext2D | undefined;

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("This browser cannot draw the picture.");
  return context;
}

/** The width of a label, in the size that names and keys have. */
export function textWidth(text: string): number {
  measuring ??= Object.assign(contextOf(document.createElement("canvas")), { font: `11px ${FONT_FAMILY}` });
  return measuring.measureText(text).width;
}

/** Sizes a canvas, in CSS pixels, for the screen's density and returns a painter for it. */
export function canvasPainter(canvas: HTMLCanvasElement, width: number, height: number): Painter {
  const density = devicePixelRatio;
  const snap = (length: number): number => Math.round(length * density);
  if (canvas.width !== snap(width) || canvas.height !== snap(height)) {
    [canvas.width, canvas.height] = [snap(width), snap(height)];
    canvas.style.height = `${height}px`;
  }
  const context = contextOf(canvas);
  let [lastFill, lastFont] = ["", ""];
  const use = (fill: string): void => {
    if (fill !== lastFill) context.fillStyle = lastFill = fill;
  };
  const stroke = (paint: string, thickness: number): void => {
    Object.assign(context, { strokeStyle: paint, lineWidth: thickness * density, lineJoin: "round" });
  };
  return {
    theme: screenTheme(),
    box(x, y, boxWidth, boxHeight, fill, radius = 0) {
      use(fill);
      const [across, down] = [Math.max(1, snap(x + boxWidth) - snap(x)), Math.max(1, snap(boxHeight))];
      if (radius < 2) return context.fillRect(snap(x), snap(y), across, down);
      context.beginPath();
      context.roundRect(snap(x), snap(y), across, down, radius * density);
      context.fill();
    },
    boxes(boxes, fill) {
      use(fill);
      const pixels = boxes.length > MOST_BOXES_DRAWN ? new PixelMask(canvas) : undefined;
      for (const { left, top, right, bottom } of boxes) {
        const [x, y] = [snap(left), snap(top)];
        (pixels ?? context).fillRect(x, y, Math.max(1, snap(right) - x), Math.max(1, snap(bottom) - y));
      }
      pixels?.paint(context);
    },
    shape(outline, fill) {
      use(fill);
      context.beginPath();
      for (const [x, y] of outline) context.lineTo(x * density, y * density);
      context.fill();
    },
    disc(x, y, radius, fill) {
      use(fill);
      context.beginPath();
      context.arc(x * density, y * density, radius * density, 0, 2 * Math.PI);
      context.fill();
    },
    ring(x, y, radius, paint, thickness) {
      stroke(paint, thickness);
      context.beginPath();
      context.arc(x * density, y * density, radius * density, 0, 2 * Math.PI);
      context.stroke();
    },
    line(path, paint, thickness) {
      stroke(paint, thickness);
      context.beginPath();
      for (const [x, y] of path) context.lineTo(x * density, y * density);
      context.stroke();
    },
    translucent(opacity, draw) {
      context.globalAlpha = opacity;
      draw();
      context.globalAlpha = 1;
    },
    text(text, x, y, { fill, size, align, bold, slant = 0, halo }) {
      use(fill);
      const font = `${bold ? 600 : 400} ${size * density}px ${FONT_FAMILY}`;
      if (font !== lastFont) context.font = lastFont = font;
      context.textAlign = align === "middle" ? "center" : align;
      context.translate(x * density, y * density);
      context.rotate((-slant * Math.PI) / 180);
      if (halo) {
        stroke(halo, 3);
        context.strokeText(text, 0, 0.35 * size * density);
      }
      context.fillText(text, 0, 0.35 * size * density);
      context.resetTransform();
    },
  };
}
