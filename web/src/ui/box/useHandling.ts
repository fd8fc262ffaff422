// What the mouse, a finger and the keys do to a box.
import { useRef, useState } from "preact/hooks";
import { useDrag } from "../useDrag.ts";
import { SHORTEST_RAIL } from "./drawing.ts";
import {
  type Angles,
  AXES,
  type Axis,
  type Pixel,
  type Projection,
  rail,
  type Triple,
} from "./projection.ts";

export interface Handling {
  angles: Angles;
  /** `held` says that the box is still in hand. Without angles it goes back to its first ones. */
  onTurn(angles: Angles | undefined, held: boolean): void;
  /** A slice's knob is dragged to this share of its axis. */
  onSlide?(axis: Axis, share: number): void;
  /** A key moves a slice by one layer. */
  onNudge?(axis: Axis, direction: 1 | -1): void;
}

const DEGREES_PER_PIXEL = 0.5;
const DEGREES_PER_KEY = 10;
/** In pixels. A pointer that has moved less has clicked. */
const CLICK = 4;

/** The keys turn the box as a drag in their direction does. */
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

function turned({ turn, tilt }: Angles, [right, down]: Pixel, degrees: number): Angles {
  const next = turn - degrees * right;
  return {
    turn: next - 360 * Math.round(next / 360),
    tilt: Math.max(-90, Math.min(90, tilt + degrees * down)),
  };
}

/** Handlers for an element whose parent has the origin of the pixels, and what the pointer rests on. */
export function useHandling(
  { angles, onTurn, onSlide, onNudge }: Handling,
  { view, knobs, rem }: { view: Projection; knobs?: Triple; rem: number },
  onClick: (pixel: Pixel) => void,
) {
  const drag = useRef<{ from: Pixel; angles: Angles; knob?: Axis; reached?: Angles }>(undefined);
  const [hover, setHover] = useState<Pixel>();
  const locate = (event: PointerEvent, element: Element): Pixel => {
    const origin = element.parentElement?.getBoundingClientRect();
    return [event.clientX - (origin?.left ?? 0), event.clientY - (origin?.top ?? 0)];
  };
  const knobAt = ([x, y]: Pixel, reach = 0.7) =>
    AXES.find((axis) => {
      const { at, length } = rail(view, axis);
      const [knobX, knobY] = at(knobs?.[axis] ?? Number.NaN);
      return length >= SHORTEST_RAIL * rem && Math.hypot(x - knobX, y - knobY) < reach * rem;
    });
  const dragging = useDrag({
    onStart(press, element) {
      const from = locate(press, element);
      drag.current = { from, angles, knob: knobAt(from, press.pointerType === "touch" ? 1.2 : undefined) };
      setHover(undefined);
    },
    onMove(event, element) {
      const [held, pixel] = [drag.current, locate(event, element)];
      if (!held) return;
      if (held.knob !== undefined) return onSlide?.(held.knob, rail(view, held.knob).shareAt(pixel));
      const moved: Pixel = [pixel[0] - held.from[0], pixel[1] - held.from[1]];
      if (!held.reached && Math.hypot(...moved) < CLICK) return;
      held.reached = turned(held.angles, moved, DEGREES_PER_PIXEL);
      onTurn(held.reached, true);
    },
    onEnd(release) {
      const held = drag.current;
      drag.current = undefined;
      if (held?.reached) onTurn(held.reached, false);
      else if (held && release && held.knob === undefined) onClick(held.from);
    },
  });
  const handlers = {
    ...dragging,
    onPointerMove(event: PointerEvent) {
      dragging.onPointerMove(event);
      if (!drag.current && event.pointerType !== "touch")
        setHover(locate(event, event.currentTarget as Element));
    },
    onPointerLeave: () => setHover(undefined),
    onKeyDown(event: KeyboardEvent) {
      const [arrow, axis] = [ARROWS[event.key], AXES.find((axis) => "xyz"[axis] === event.key.toLowerCase())];
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (arrow) onTurn(turned(angles, arrow, DEGREES_PER_KEY), false);
      else if (event.key === "Home") onTurn(undefined, false);
      else if (axis !== undefined && onNudge) onNudge(axis, event.shiftKey ? -1 : 1);
      else return;
      event.preventDefault();
    },
  };
  return { handlers, hover, isOnKnob: hover !== undefined && knobAt(hover) !== undefined };
}
