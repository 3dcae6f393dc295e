// Paints a scene as SVG that refers to nothing outside itself.

import type { Shape, Style } from "../scene";
import { baseline, FONT_FAMILY } from "./canvas";
import type { Picture } from "./picture";
import { visible } from "./text";

const round = (value: number): number => Math.round(value * 100) / 100;

const ANCHORS = { left: "start", center: "middle", right: "end" };

const escapeXml = (text: string): string => visible(text).replace(/[&<>"]/g, (letter) => `&#${letter.charCodeAt(0)};`);

function tag(name: string, attributes: Record<string, string | number | undefined>, content?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : ` ${key}="${typeof value === "number" ? round(value) : value}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

const styled = ({ fill, stroke, lineWidth, dash }: Style): Record<string, string | number | undefined> => ({
  fill: fill ?? "none",
  stroke,
  "stroke-width": stroke && lineWidth,
  "stroke-dasharray": dash?.join(" "),
});

function element(shape: Shape): string {
  switch (shape.kind) {
    case "path":
      return tag("polyline", { points: shape.points.map((point) => point.map(round)).join(" "), ...styled(shape) });
    case "circle":
      return tag("circle", { cx: shape.x, cy: shape.y, r: shape.radius, ...styled(shape) });
    case "box": {
      const { x, y, width, height, radius } = shape;
      return tag("rect", {
        x,
        y,
        width,
        height,
        rx: radius && Math.min(radius, width / 2, height / 2),
        ...styled(shape),
      });
    }
    case "text": {
      const font = { "font-size": shape.size, "font-weight": shape.bold ? "bold" : undefined };
      const place = { x: shape.x, y: baseline(shape), "text-anchor": ANCHORS[shape.align ?? "center"] };
      return tag("text", { ...place, ...font, fill: shape.fill }, escapeXml(shape.text));
    }
  }
}

export function toSvg({ width, height, shapes, theme }: Picture): string {
  const content = ["", tag("rect", { width, height, fill: theme.paper }), ...shapes.map(element), ""].join("\n");
  const size = { width, height, viewBox: `0 0 ${width} ${height}` };
  return `${tag("svg", { xmlns: "http://www.w3.org/2000/svg", ...size, "font-family": FONT_FAMILY, "stroke-linejoin": "round" }, content)}\n`;
}
