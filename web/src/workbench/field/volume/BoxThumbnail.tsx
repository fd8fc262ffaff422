import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Picture } from "#bindings";
import { boxPainter, drawEmptyBox } from "../../../ui/box/drawing.ts";
import { project, type Triple } from "../../../ui/box/projection.ts";
import { prepare } from "../../../ui/mapDrawing.ts";
import { theme } from "../../../ui/theme.ts";
import { useSize } from "../../../ui/useSize.ts";
import { colouredBox } from "./colouring.ts";
import { angles } from "./view.ts";

interface Props {
  picture?: Picture;
  spectral: boolean;
  label: string;
  lengths: Triple;
}

/** A box without axes, on a scale of its own. It turns with the large one. */
export function BoxThumbnail({ picture, spectral, label, lengths }: Props) {
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(root);
  const [look, seen] = [theme.value, angles.value];
  const draw = useMemo(() => {
    if (!picture) return undefined;
    const { slices, ...colours } = colouredBox(picture, spectral);
    return boxPainter(slices, { ...colours, dark: look.dark }, look, true);
  }, [picture, look]);
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    const view = project(seen, spectral ? [1, 1, 1] : lengths, { left: 0, top: 0, ...size });
    if (context) (draw ?? drawEmptyBox)(context, view, look);
  }, [draw, size, seen, look, spectral, String(lengths)]);
  return (
    <div class="thumbnail of-box" ref={root} role="img" aria-label={label}>
      <canvas ref={canvas} />
    </div>
  );
}
