// A field as a surface over its domain. The cells are painted from the back to the front.
import type { Projection } from "../box/projection.ts";
import { SHADES, shades } from "../palettes.ts";
import type { Colouring, Raster } from "../raster.ts";
import type { Theme } from "../theme.ts";

/** The most points along a side. */
const MOST = 66;

/** The columns or rows to draw. An odd stride keeps a chessboard from passing for a plane. */
function picked(count: number): number[] {
  const stride = Math.ceil(count / MOST) | 1;
  const indices = Array.from({ length: Math.ceil((count - 1) / stride) }, (_, index) => index * stride);
  return [...indices, count - 1];
}

export function drawSurface(
  context: CanvasRenderingContext2D,
  { width, height, values, vertices }: Raster,
  view: Projection,
  { palette, dark, range: [low, high] }: Colouring,
  theme: Theme,
): void {
  const share = (index: number, count: number) => (vertices ? index / (count - 1) : (index + 0.5) / count);
  const [columns, rows] = [picked(width), picked(height)];
  if (view.towards[0] < 0) columns.reverse();
  if (view.towards[1] < 0) rows.reverse();
  const points = rows.map((row) =>
    columns.map((column) => {
      const level = Math.max(0, Math.min(1, ((values[row * width + column] ?? 0) - low) / (high - low)));
      return { level, pixel: view.to([share(column, width), share(row, height), level]) };
    }),
  );
  const bytes = new Uint8Array(shades(palette, dark).buffer);
  const colours = Array.from(
    { length: SHADES },
    (_, shade) => `rgb(${bytes.subarray(4 * shade, 4 * shade + 3)})`,
  );

  context.save();
  context.strokeStyle = theme.token("line-strong");
  context.beginPath();
  for (const corner of [0, 1, 3, 2, 0]) context.lineTo(...view.to([corner % 2, corner >> 1, 0]));
  context.stroke();
  Object.assign(context, { lineJoin: "round", lineWidth: 0.5, strokeStyle: `${theme.token("ink")}55` });
  for (let row = 1; row < rows.length; row++) {
    for (let column = 1; column < columns.length; column++) {
      const [back, front] = [points[row - 1], points[row]];
      const corners = [back?.[column - 1], back?.[column], front?.[column], front?.[column - 1]];
      const mean = corners.reduce((sum, corner) => sum + (corner?.level ?? 0) / 4, 0);
      // Outside a domain there are no values.
      if (Number.isNaN(mean)) continue;
      context.beginPath();
      for (const corner of corners) if (corner) context.lineTo(...corner.pixel);
      context.closePath();
      context.fillStyle = colours[Math.min(SHADES - 1, Math.floor(mean * SHADES))] ?? "";
      context.fill();
      context.stroke();
    }
  }
  context.restore();
}
