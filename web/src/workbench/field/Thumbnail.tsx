import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "#bindings";
import { prepare } from "../../ui/mapDrawing.ts";
import { drawRaster } from "../../ui/raster.ts";
import { drawSeries } from "../../ui/series.ts";
import { theme } from "../../ui/theme.ts";
import { useSize } from "../../ui/useSize.ts";
import { coloured, valuesOf } from "./colouring.ts";

/** A picture without axes, on a scale of its own. */
export function Thumbnail({
  picture,
  spectral,
  label,
}: {
  picture?: Picture;
  spectral: boolean;
  label: string;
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
      return drawRaster(context, raster, box, { ...colours, dark: look.dark });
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
    drawSeries(context, { label, x: y.map((_, index) => index), y }, to, look.token("series-1"), look.rem);
  }, [picture, size, look]);
  return (
    <div class="thumbnail" ref={root} role="img" aria-label={label}>
      <canvas ref={canvas} />
    </div>
  );
}
