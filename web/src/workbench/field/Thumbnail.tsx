import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "#bindings";
import { prepare } from "../../ui/mapDrawing.ts";
import { drawRaster } from "../../ui/raster.ts";
import { drawSeries } from "../../ui/series.ts";
import { theme } from "../../ui/theme.ts";
import { useSize } from "../../ui/useSize.ts";
import { coloured, valuesOf } from "./colouring.ts";
import { colourOf } from "./naming.ts";

/** The least area for each marked point, in square pixels. */
const ROOM = 36;

/** A picture without axes, on a scale of its own. */
export function Thumbnail({
  picture,
  spectral,
  label,
  points = [],
}: {
  picture?: Picture;
  spectral: boolean;
  label: string;
  /** The grid's points, in shares of the sides. They are marked if there is room. */
  points?: readonly [number, number][];
}) {
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(root);
  const look = theme.value;
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (!context || !picture) return;
    const box = { left: 0, top: 0, ...size };
    if (picture.raster.height > 1) {
      const { raster, ...colours } = coloured(picture, spectral);
      drawRaster(context, raster, box, { ...colours, dark: look.dark });
      if (spectral || points.length * ROOM > size.width * size.height) return;
      context.fillStyle = look.token("ink");
      for (const [x, y] of points)
        context.fillRect(x * (size.width - 1.5), (1 - y) * (size.height - 1.5), 1.5, 1.5);
      return;
    }
    const y = valuesOf(picture);
    const share = (value: number) =>
      (spectral ? -1 : 0) + ((spectral ? 2 : 1) * value) / (picture.largest || 1);
    const to = {
      x: (index: number) => (index * size.width) / (y.length - 1),
      y: (value: number) => (0.5 - 0.44 * share(value)) * size.height,
      box,
      ratio: 0.6,
    };
    drawSeries(
      context,
      { label, x: y.map((_, index) => index), y },
      to,
      look.token(colourOf(picture)),
      look.rem,
    );
  }, [picture, size, look]);
  return (
    <div class="thumbnail" ref={root} role="img" aria-label={label}>
      <canvas ref={canvas} />
    </div>
  );
}
