// Painting error onto the guess. The strokes go into the link.
import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import { addStroke, edit } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { change, link, navigate, setting } from "../../platform/state/link.ts";
import type { Point } from "../../platform/state/pointer.ts";
import { shot } from "../../platform/state/run.ts";
import { useMapSides } from "../../ui/mapShape.tsx";

export const RADII = { fine: 0.02, medium: 0.06, broad: 0.2 };

/** The brush in hand, if any. `sign` is that of the error it paints. */
export const brush = signal<{ size: keyof typeof RADII; sign: 1 | -1 }>();
/** Why the latest stroke was not taken. */
export const paintFault = signal("");

function paint(points: readonly Point[]): void {
  const { size = "medium", sign = 1 } = brush.peek() ?? {};
  // On a random guess a first stroke would be lost in the noise.
  const blank = !setting("paint") && setting("guess") === "random";
  // On a scale that follows it, the stroke would never be seen to fade.
  const locked = setting("paint") ? link.peek() : edit(link.peek(), "scale", "locked");
  const base = edit(blank ? edit(locked, "guess", "zero") : locked, "at", setting("at") && "0");
  const slices = shot.peek()?.frame.picture.slices;
  const path = Float64Array.from(points.flatMap(({ x, y }) => [x, y]));
  try {
    // The error is the solution minus the guess, so positive error is a dent in the guess.
    navigate(addStroke(base, -sign, RADII[size], path, slices?.normal, slices?.cut?.[slices.normal]));
    paintFault.value = "";
  } catch (thrown) {
    paintFault.value = toFailure(thrown).message;
  }
}

export function dab(point: Point): void {
  paint([point]);
}

/** Keeps the first strokes; a negative count drops the last ones. */
export function keepStrokes(count: number): void {
  const paint = setting("paint").split(";").slice(0, count).join(";");
  // With no stroke left, a zero guess for zero data would have no error to show.
  const bare =
    !paint &&
    setting("guess") === "zero" &&
    setting("rhs") === "0" &&
    setting("boundary") === "0" &&
    !setting("solution");
  change({ paint, ...(bare && { guess: null }) });
  paintFault.value = "";
}

/** Pointer handlers that gather a stroke, and the stroke so far. */
function useStroke(locate: (event: PointerEvent) => Point | undefined) {
  const [points, setPoints] = useState<Point[]>();
  const handlers = {
    onPointerDown(event: PointerEvent) {
      const point = event.button === 0 && locate(event);
      if (!point) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      setPoints([point]);
    },
    onPointerMove(event: PointerEvent) {
      const point = locate(event);
      if (point) setPoints((earlier) => earlier && [...earlier, point]);
    },
    onPointerUp() {
      if (points) paint(points);
      setPoints(undefined);
    },
    onPointerCancel: () => setPoints(undefined),
    onClick: (event: MouseEvent) => event.stopPropagation(),
  };
  return { points, handlers };
}

/** Takes the pointer over a map, and shows the stroke as it is drawn. On a line, strokes are upright bands. */
export function PaintLayer({ line }: { line?: boolean }) {
  const { points, handlers } = useStroke((event) => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    const share = (offset: number, size: number) => Math.max(0, Math.min(1, offset / size));
    return {
      x: share(event.clientX - box.left, box.width),
      y: line ? 0 : share(box.bottom - event.clientY, box.height),
    };
  });
  const { size = "medium", sign = 1 } = brush.value ?? {};
  const [width, height] = useMapSides();
  const path = points
    ?.map(({ x, y }, index) =>
      line ? `M${x} 0V1` : `${index ? "L" : "M"}${x * width} ${(1 - y) * height}h0`,
    )
    .join("");
  return (
    <>
      {path && (
        <path
          class={`stroke ${sign > 0 ? "positive" : "negative"}`}
          d={path}
          transform={`scale(${1 / width} ${1 / height})`}
          stroke-width={1.2 * RADII[size]}
        />
      )}
      <rect class="paint-layer" width={1} height={1} {...handlers} />
    </>
  );
}
