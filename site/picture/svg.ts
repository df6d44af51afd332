import { drawScene } from "./draw-scene.ts";
import { FONT_FAMILY, type Painter } from "./painter.ts";
import type { Scene } from "./scene.ts";

type Attributes = Record<string, string | number | undefined>;

/** What XML cannot hold even when escaped. */
const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function node(tag: string, attributes: Attributes, text = ""): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    made.setAttribute(name, typeof value === "number" ? String(Number(value.toFixed(2))) : value);
  }
  made.textContent = text.replace(NOT_XML, "\ufffd");
  return made;
}

function svgPainter(root: SVGElement): Painter {
  return {
    box: (x, y, width, height, fill, rx) => root.append(node("rect", { x, y, width, height, rx, fill })),
    disc: (cx, cy, r, fill) => root.append(node("circle", { cx, cy, r, fill })),
    text(text, x, y, { fill, size, align, bold, slant, whole }) {
      const font = { "font-size": size, "font-weight": bold ? 600 : undefined, "text-anchor": align };
      const transform = slant ? `rotate(${-slant} ${x.toFixed(2)} ${y.toFixed(2)})` : undefined;
      const made = node("text", { x, y: y + 0.35 * size, fill, ...font, transform }, text);
      if (whole !== undefined) made.append(node("title", {}, whole));
      root.append(made);
    },
  };
}

/** A scene as the text of an SVG file. */
export function sceneAsSvg(scene: Scene, title: string): string {
  const { width, height } = scene.frame;
  const root = node("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT_FAMILY });
  root.append(node("title", {}, title));
  drawScene(svgPainter(root), scene);
  return `${new XMLSerializer().serializeToString(root)}\n`;
}
