/** What the style sheet gives a shape. A picture of the SVG cannot see the style sheet. */
const PROPERTIES =
  `fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin
  opacity vector-effect paint-order font-size font-family text-anchor dominant-baseline display`.split(/\s+/);

/** Draws the SVG that lies over a map's canvas, such as flow arrows or the worst mode's mark. */
export async function drawOverlay(
  context: CanvasRenderingContext2D,
  canvas: HTMLCanvasElement,
): Promise<void> {
  const overlay = canvas.parentElement?.querySelector("svg");
  if (!overlay?.childElementCount) return;
  const [box, origin] = [overlay.getBoundingClientRect(), canvas.getBoundingClientRect()];
  const copy = overlay.cloneNode(true) as SVGSVGElement;
  const shapes = copy.querySelectorAll("*");
  overlay.querySelectorAll("*").forEach((shape, index) => {
    const style = getComputedStyle(shape);
    for (const name of PROPERTIES) shapes[index]?.setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute("width", String(box.width));
  copy.setAttribute("height", String(box.height));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  context.drawImage(image, box.left - origin.left, box.top - origin.top, box.width, box.height);
}
