// Tells a drag or a tap from a swipe that scrolls the page.
import { useRef } from "preact/hooks";

/** How far a finger moves before its direction is known, in CSS pixels. */
const SLOP = 8;

interface Drag {
  /** The drag begins. The event is that of the press, which for a finger was a moment ago. */
  onStart(press: PointerEvent, element: HTMLElement): void;
  onMove?(event: PointerEvent, element: HTMLElement): void;
  /** The drag is over. There is no event if the browser took the pointer away. */
  onEnd?(release: PointerEvent | undefined, element: HTMLElement): void;
}

/**
 * Pointer handlers for an element that can be dragged. A mouse starts its drag when it is pressed. A finger or
 * a pen starts one only when it moves sideways or is lifted in place, so a swipe up or down just scrolls.
 * The element needs the class `draggable`, which leaves such swipes to the browser.
 */
export function useDrag({ onStart, onMove, onEnd }: Drag) {
  const held = useRef<{ press: PointerEvent; hasStarted: boolean }>(undefined);
  const elementOf = (event: PointerEvent) => event.currentTarget as HTMLElement;
  const gestureOf = ({ pointerId }: PointerEvent) =>
    held.current?.press.pointerId === pointerId ? held.current : undefined;
  return {
    onPointerDown(press: PointerEvent) {
      if (press.button !== 0 || !press.isPrimary) return;
      elementOf(press).setPointerCapture(press.pointerId);
      held.current = { press, hasStarted: press.pointerType === "mouse" };
      if (held.current.hasStarted) onStart(press, elementOf(press));
    },
    onPointerMove(event: PointerEvent) {
      const gesture = gestureOf(event);
      if (!gesture) return;
      if (!gesture.hasStarted) {
        const across = Math.abs(event.clientX - gesture.press.clientX);
        const down = Math.abs(event.clientY - gesture.press.clientY);
        if (Math.max(across, down) < SLOP) return;
        if (down >= across) {
          held.current = undefined;
          return;
        }
        gesture.hasStarted = true;
        onStart(gesture.press, elementOf(event));
      }
      onMove?.(event, elementOf(event));
    },
    onPointerUp(event: PointerEvent) {
      const gesture = gestureOf(event);
      if (!gesture) return;
      held.current = undefined;
      if (!gesture.hasStarted) onStart(gesture.press, elementOf(event));
      onEnd?.(event, elementOf(event));
    },
    onPointerCancel(event: PointerEvent) {
      const gesture = gestureOf(event);
      if (!gesture) return;
      held.current = undefined;
      if (gesture.hasStarted) onEnd?.(undefined, elementOf(event));
    },
  };
}
