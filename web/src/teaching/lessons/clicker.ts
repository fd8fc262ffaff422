import { useEffect } from "preact/hooks";
import { isForPage } from "../../workbench/keys.ts";
import { go, neighbour, stop } from "./progress.ts";

const DIRECTIONS: Record<string, 1 | -1> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

function onKeyDown(event: KeyboardEvent): void {
  const [here, direction] = [stop.peek(), DIRECTIONS[event.key]];
  if (!here || !direction || event.shiftKey || !isForPage(event)) return;
  event.preventDefault();
  go(neighbour(here, direction));
}

/** Turns a clicker's keys to the lesson. With Shift they still step through the cycle. */
export function useClicker(): void {
  useEffect(() => {
    // The document hears a key before the window, where the page's own keys are.
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);
}
