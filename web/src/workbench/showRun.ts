import { focusRegion } from "../ui/focus.ts";

/** Whether most of the first element that matches `selector` is on the screen, or it fills most of the screen. */
export function isInView(selector: string): boolean {
  const { top = 0, bottom = 0, height = 0 } = document.querySelector(selector)?.getBoundingClientRect() ?? {};
  return Math.min(bottom, innerHeight) - Math.max(top, 0) > 0.8 * Math.min(height, innerHeight);
}

/** After an action whose purpose is to watch a run: brings the field onto the screen, and gives it the focus. */
export function showRun(): void {
  // The action has changed the page, which is drawn again before the next frame.
  requestAnimationFrame(() => {
    const stage = document.querySelector<HTMLElement>(".stage, .figure-view");
    if (!stage) return;
    if (!isInView(".main-picture, .figure-view")) {
      // `scrollIntoView` would also move the course page around a frame.
      const top = scrollY + stage.getBoundingClientRect().top;
      scrollTo({ top: top + stage.offsetHeight < innerHeight ? 0 : top });
    }
    focusRegion(stage);
  });
}
