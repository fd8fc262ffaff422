// The marks over a picture, such as flow arrows or the worst mode's ring, drawn again with a pen.
//
// On the page they are SVG in a stretched box from 0 to 1, with strokes that do not scale. Few programs besides
// browsers can draw that, so an export has plain paths in its own units.
import type { Pen } from "../../ui/pen.ts";
import type { Box } from "../../ui/raster.ts";

/** The smallest type of a label, in the export's units. */
const SMALLEST_TYPE = 11;

/** Draws the SVG that lies over a canvas on the page into a box. */
export function drawOverlay(pen: Pen, canvas: HTMLCanvasElement, box: Box): void {
  const overlay = canvas.parentElement?.querySelector("svg");
  if (!overlay?.childElementCount) return;
  pen.save();
  if (getComputedStyle(overlay).overflow !== "visible") {
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
  }
  const onto = new DOMMatrix([box.width, 0, 0, box.height, box.left, box.top]);
  // Labels come last, so that in a small figure no grid point hides a digit.
  const shapes = ["path, rect, circle", "text"].flatMap((kinds) => [
    ...overlay.querySelectorAll<SVGGraphicsElement>(kinds),
  ]);
  for (const shape of shapes) {
    const own = shape.transform.baseVal;
    let matrix = onto;
    for (let index = 0; index < own.numberOfItems; index++)
      matrix = matrix.multiply(own.getItem(index).matrix);
    drawShape(pen, shape, matrix);
  }
  pen.restore();
}

function drawShape(pen: Pen, shape: SVGGraphicsElement, matrix: DOMMatrix): void {
  const style = getComputedStyle(shape);
  const to = (x: number, y: number): [number, number] => [matrix.a * x + matrix.e, matrix.d * y + matrix.f];
  const length = (name: string) => Number(shape.getAttribute(name));
  /** Older editors take no opacity in a colour. */
  const paint = (part: "fill" | "stroke", draw: () => void) => {
    const [red, green, blue, alpha = 1] = style[part].match(/[\d.]+/g)?.map(Number) ?? [];
    if (red === undefined || alpha === 0) return;
    pen[`${part}Style`] = `rgb(${red},${green},${blue})`;
    pen.globalAlpha = alpha * Number(style.opacity);
    draw();
  };
  pen.lineWidth = Number.parseFloat(style.strokeWidth);
  pen.lineCap = style.strokeLinecap as CanvasLineCap;
  pen.lineJoin = style.strokeLinejoin as CanvasLineJoin;
  pen.setLineDash(style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? []);

  if (shape.tagName === "text") {
    const size = Math.max(SMALLEST_TYPE, Math.round(Number.parseFloat(style.fontSize) * matrix.a));
    const font = `${style.fontWeight} ${size}px ${style.fontFamily}`;
    Object.assign(pen, { font, textAlign: "center", textBaseline: "alphabetic" });
    paint("stroke", () => pen.strokeText(shape.textContent ?? "", ...to(0, 0)));
    paint("fill", () => pen.fillText(shape.textContent ?? "", ...to(0, 0)));
    return;
  }
  pen.beginPath();
  if (shape.tagName === "circle") {
    pen.arc(...to(length("cx"), length("cy")), length("r") * matrix.a, 0, 2 * Math.PI);
  } else if (shape.tagName === "rect") {
    pen.rect(...to(length("x"), length("y")), length("width") * matrix.a, length("height") * matrix.d);
  } else {
    for (const { x, y, isJoined } of corners(shape.getAttribute("d") ?? ""))
      pen[isJoined ? "lineTo" : "moveTo"](...to(x, y));
  }
  // A path of straight lines may have a fill that covers nothing.
  if (shape.tagName !== "path" || /z/i.test(shape.getAttribute("d") ?? "")) paint("fill", () => pen.fill());
  paint("stroke", () => pen.stroke());
}

/** The corners of a path of straight lines, in which each command has its own letter. */
function* corners(path: string) {
  let [x, y, start] = [0, 0, { x: 0, y: 0 }];
  for (const [, letter = "", numbers = ""] of path.matchAll(/([MLHVZ])([^MLHVZ]*)/gi)) {
    const [first = 0, second = 0] = numbers
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const command = letter.toUpperCase();
    const [fromX, fromY] = letter === command ? [0, 0] : [x, y];
    if (command === "Z") ({ x, y } = start);
    else if (command === "H") x = fromX + first;
    else if (command === "V") y = fromY + first;
    else [x, y] = [fromX + first, fromY + second];
    if (command === "M") start = { x, y };
    yield { x, y, isJoined: command !== "M" };
  }
}
