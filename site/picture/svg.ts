import { textWidth } from "./canvas-painter.ts";
import { FONT_FAMILY, type Painter, type Path, type Size, type TextStyle } from "./painter.ts";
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

function pointsOf(path: Path): string {
  return path.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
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
    boxes(boxes, fill) {
      const d = boxes.map(({ left, top, right, bottom }) => {
        const [x, y, farX, farY] = [left, top, right, bottom].map((edge) => Math.round(10 * edge) / 10);
        return `M${x} ${y}H${farX}V${farY}H${x}z`;
      });
      if (boxes.length > 0) add("path", { d: d.join(""), fill });
    },
    shape: (path, fill) => add("polygon", { points: pointsOf(path), fill }),
    line: (path, stroke, width) =>
      add("polyline", { points: pointsOf(path), fill: "none", ...outline(stroke, width) }),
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

const CAPTION_INSET = 8;

/** What a saved picture says about itself. */
export interface Caption {
  readonly headline: string;
  readonly settings: string;
}

/** Some text in rows that fit a width, at a size. */
function wrapped(text: string, size: number, width: number): string[] {
  const rows: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${rows.at(-1)} ${word}`;
    // Bold letters, and another viewer's font, are a little wider.
    if (rows.length > 0 && (textWidth(longer) * size) / 10 <= width) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return rows;
}

/**
 * What `draw` paints, in the paints of a printed page. The caption stands above the picture unless that `isOnPage`,
 * which says the same.
 */
export function svgOf(
  { width, height }: Size,
  { headline, settings }: Caption,
  isOnPage: boolean,
  draw: (painter: Painter) => void,
): SVGElement {
  const rowsOf = (text: string, style: TextStyle): [string, TextStyle][] =>
    isOnPage ? [] : wrapped(text, style.size, width - 2 * CAPTION_INSET).map((row) => [row, style]);
  const rows = [
    ...rowsOf(headline, { fill: LIGHT.ink, size: 15, align: "start", bold: true }),
    ...rowsOf(settings, { fill: LIGHT.muted, size: 12, align: "start" }),
  ];
  const above = isOnPage ? 0 : 20 * rows.length + 2 * CAPTION_INSET;
  const viewBox = `0 ${-above} ${width} ${height + above}`;
  const root = node("svg", { width, height: height + above, viewBox, "font-family": FONT_FAMILY });
  root.append(node("title", {}, headline), node("desc", {}, settings));
  const painter = svgPainter(root);
  draw(painter);
  painter.box(0, -above, width, above, LIGHT.paper);
  for (const [index, [row, style]] of rows.entries())
    painter.text(row, CAPTION_INSET, CAPTION_INSET - above + 20 * (index + 0.5), style);
  return root;
}
