import { useLayoutEffect, useRef } from "preact/hooks";
import type { Picture } from "#bindings";
import { coloured, valuesOf } from "../field/colouring.ts";
import { meshName, pictureName } from "../field/naming.ts";
import type { Scene } from "../field/scene.ts";
import { formatNumber } from "../ui/format.ts";
import { prepare } from "../ui/mapDrawing.ts";
import { drawRaster } from "../ui/raster.ts";
import { drawSeries } from "../ui/series.ts";
import { theme } from "../ui/theme.ts";
import { useSize } from "../ui/useSize.ts";

/** Every level's latest field, each on a scale of its own. Inside a cycle the active level is marked. */
export function Ladder({ frame, info, spectral }: Scene) {
  if (info.cells.length === 1) return null;
  const inside = frame.position.step > 0;
  const levels = [...info.cells.keys()].slice(inside ? 0 : 1);
  return (
    <ol class="ladder" aria-label="The grids">
      {levels.map((level, rung) => {
        const picture = frame.ladder.find((picture) => picture.level === level);
        const content = picture
          ? `${pictureName(picture, spectral)}, up to ${formatNumber(picture.largest, 2)}`
          : "not reached yet";
        const label = `Grid ${meshName(level)}, n = ${info.cells[level]}: ${content}`;
        return (
          <li
            key={level}
            title={label}
            aria-current={inside && level === frame.picture.level}
            style={{ "--size": Math.max(0.8 ** rung, 0.28) }}
          >
            <Thumbnail picture={picture} spectral={spectral} label={label} />
            <span>{meshName(level)}</span>
          </li>
        );
      })}
    </ol>
  );
}

function Thumbnail({ picture, spectral, label }: { picture?: Picture; spectral: boolean; label: string }) {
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
