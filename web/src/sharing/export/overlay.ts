import type { Box } from "../../ui/raster.ts";

/** What the style sheet gives a shape. A picture of the SVG cannot see the style sheet. */
const PROPERTIES =
  `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin
  opacity vector-effect paint-order font-size font-family font-weight text-anchor dominant-baseline display`.split(
    /\s+/,
  );

/** A copy of the SVG that lies over a canvas, such as flow arrows or the worst mode's mark, and its place there. */
export function overlayOf(canvas: HTMLCanvasElement, within?: Box) {
  const overlay = canvas.parentElement?.querySelector("svg");
  if (!overlay?.childElementCount) return undefined;
  const [own, origin] = [overlay.getBoundingClientRect(), canvas.getBoundingClientRect()];
  const box = within ?? {
    left: own.left - origin.left,
    top: own.top - origin.top,
    width: own.width,
    height: own.height,
  };
  const svg = overlay.cloneNode(true) as SVGSVGElement;
  const shapes = svg.querySelectorAll("*");
  overlay.querySelectorAll("*").forEach((shape, index) => {
    const style = getComputedStyle(shape);
    for (const name of PROPERTIES) shapes[index]?.setAttribute(name, style.getPropertyValue(name));
  });
  svg.setAttribute("width", String(box.width));
  svg.setAttribute("height", String(box.height));
  return { svg, box };
}
