import { useRef } from "preact/hooks";
import { useDrag } from "./useDrag.ts";

interface Props {
  min?: number;
  max: number;
  step?: number;
  value: number;
  name?: string;
  disabled?: boolean;
  "aria-label"?: string;
  "aria-valuetext"?: string;
  /** A CSS colour for the thumb and the filled part of the track, in place of the accent. */
  colour?: string;
  onMove(value: number): void;
  /** A pointer has taken hold of the slider, or has let it go. */
  onHold?(isHeld: boolean): void;
}

/**
 * A slider. A browser's own slider jumps to any finger that lands on it, even one that is only scrolling.
 * So on a touch screen the input takes no pointer, and the element around it moves the value instead.
 */
export function Range({ min = 0, max, value, colour, onMove, onHold, ...attributes }: Props) {
  const input = useRef<HTMLInputElement>(null);
  const follow = ({ clientX }: PointerEvent) => {
    const slider = input.current;
    if (!slider || slider.disabled) return;
    // The thumb is about as wide as the slider is high, and its centre stops short of each end.
    const { left, width, height } = slider.getBoundingClientRect();
    const before = slider.value;
    // The input rounds the value to its step, and keeps it in its range.
    slider.valueAsNumber = min + ((max - min) * (clientX - left - height / 2)) / (width - height);
    if (slider.value !== before) onMove(slider.valueAsNumber);
  };
  const drag = useDrag({
    onStart(press) {
      onHold?.(true);
      follow(press);
    },
    onMove: follow,
    onEnd() {
      onHold?.(false);
      input.current?.focus({ preventScroll: true });
    },
  });
  return (
    <span
      class="range draggable"
      {...drag}
      onPointerDown={(event) => event.target !== input.current && drag.onPointerDown(event)}
    >
      <input
        ref={input}
        type="range"
        {...{ min, max }}
        {...attributes}
        value={value}
        style={{ "--filled": `${(100 * (value - min)) / (max - min || 1)}%`, "--accent": colour }}
        onPointerDown={() => onHold?.(true)}
        onPointerUp={() => onHold?.(false)}
        onInput={(event) => onMove(event.currentTarget.valueAsNumber)}
      />
    </span>
  );
}
