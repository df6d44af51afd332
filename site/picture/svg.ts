import { FONT_FAMILY, type Painter, type Size } from "./painter.ts";
import { LIGHT } from "./theme.ts";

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
  let opacity: number | undefined;
  const add = (tag: string, attributes: Attributes): void =>
    root.append(node(tag, { ...attributes, opacity }));
  const outline = (stroke: string, width: number): Attributes => ({
    stroke,
    "stroke-width": width,
    "stroke-linejoin": "round",
  });
  return {
    theme: LIGHT,
    box: (x, y, width, height, fill, rx) => add("rect", { x, y, width, height, rx, fill }),
    disc: (cx, cy, r, fill) => add("circle", { cx, cy, r, fill }),
    ring: (cx, cy, r, stroke, width) => add("circle", { cx, cy, r, fill: "none", ...outline(stroke, width) }),
    line(path, stroke, width) {
      const points = path.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
      add("polyline", { points, fill: "none", ...outline(stroke, width) });
    },
    translucent(given, draw) {
      opacity = given;
      draw();
      opacity = undefined;
    },
    text(text, x, y, { fill, size, align, bold, slant, halo, whole }) {
      const font = { "font-size": size, "font-weight": bold ? 600 : undefined, "text-anchor": align };
      const transform = slant ? `rotate(${-slant} ${x.toFixed(2)} ${y.toFixed(2)})` : undefined;
      const edge = halo ? { ...outline(halo, 3), "paint-order": "stroke" } : {};
      const made = node("text", { x, y: y + 0.35 * size, fill, ...font, ...edge, transform }, text);
      if (whole !== undefined) made.append(node("title", {}, whole));
      root.append(made);
    },
  };
}

/** What `draw` paints, in the paints of a printed page. */
export function svgOf({ width, height }: Size, title: string, draw: (painter: Painter) => void): SVGElement {
  const root = node("svg", { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT_FAMILY });
  root.append(node("title", {}, title));
  draw(svgPainter(root));
  return root;
}
