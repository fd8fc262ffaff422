import { useEffect } from "preact/hooks";
import { presenting } from "../../platform/state/layout.ts";
import { isForPage } from "../../workbench/keys.ts";
import { go, neighbour, stop } from "../lessons/progress.ts";

const DIRECTIONS: Record<string, 1 | -1> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };
/** In the reading view these keys scroll, as in any article. */
const SCROLLING = ["PageDown", "PageUp", " "];

function onKeyDown(event: KeyboardEvent): void {
  const [here, direction] = [stop.peek(), DIRECTIONS[event.key]];
  if (!here || !isForPage(event)) return;
  const isOnWideText =
    event.target instanceof Element && event.target.matches(".displayed, pre, .prose-table");
  if (!presenting.peek() && (SCROLLING.includes(event.key) || (direction && isOnWideText))) {
    event.stopPropagation();
  } else if (direction && !event.shiftKey) {
    event.preventDefault();
    go(neighbour(here, direction));
  }
}

/** Turns a clicker's keys to the lesson. With Shift they still step through the cycle. */
export function useClicker(): void {
  useEffect(() => {
    // The document hears a key before the window, where the page's own keys are.
    document.addEventListener("keydown", onKeyDown);
    return () => document.removeEventListener("keydown", onKeyDown);
  }, []);
}
