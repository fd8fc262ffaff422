import { useRef } from "preact/hooks";
import type { Slider } from "#bindings";
import { change, resolved } from "../../platform/state/link.ts";
import { Range } from "../../ui/Range.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";

/** Key presses closer together than this many milliseconds make one entry in the history, as a drag does. */
const GESTURE_GAP = 800;

/** A slider, and a box for the exact value. */
export function SliderInput({ slider, ...props }: InputProps & { slider: Slider }) {
  const { option, value } = props;
  const gesture = useRef({ held: false, moved: Number.NEGATIVE_INFINITY });
  const position = slider.logarithmic ? Math.log10 : Number;
  const hold = (held: boolean) => {
    gesture.current = { held, moved: Number.NEGATIVE_INFINITY };
  };
  const move = (to: number) => {
    const { held, moved } = gesture.current;
    const replace = held ? Number.isFinite(moved) : performance.now() - moved < GESTURE_GAP;
    gesture.current.moved = performance.now();
    change({ [option.key]: slider.logarithmic ? (10 ** to).toPrecision(2) : to }, { replace, drag: true });
  };
  const [min, max] = [position(slider.min), position(slider.max)];
  const at = Math.max(position(resolved.value.meanings[option.key] ?? Number(value)) || 0, min);
  return (
    <div class="slider">
      <TextInput {...props} />
      <Range
        data-key={option.key}
        aria-label={`${option.label}, slider`}
        aria-valuetext={value}
        min={min}
        max={max}
        step={slider.step}
        value={at}
        onHold={hold}
        onMove={move}
      />
    </div>
  );
}
