import { useEffect } from "preact/hooks";
import { presenting } from "../platform/state/layout.ts";
import { change } from "../platform/state/link.ts";
import { nextGrid, oneCycle, restart, stepBy, togglePlay } from "../platform/state/transport.ts";

export function togglePresentation(): void {
  change({ present: presenting.peek() ? null : 1 }, { replace: true });
}

/** A presenter's clicker sends Page Down and Page Up or the arrows, `.` or B to blank, and F5 and Escape. */
export const SHORTCUTS = [
  { keys: [" ", ".", "b"], shown: "Space . B", does: "Play or pause", act: togglePlay },
  { keys: ["ArrowRight", "PageDown"], shown: "→ PageDown", does: "One step forward", act: () => stepBy(1) },
  { keys: ["ArrowLeft", "PageUp"], shown: "← PageUp", does: "One step back", act: () => stepBy(-1) },
  { keys: ["g"], shown: "G", does: "Next grid", act: nextGrid },
  { keys: ["c"], shown: "C", does: "One cycle", act: oneCycle },
  { keys: ["r"], shown: "R", does: "Restart", act: restart },
  { keys: ["p"], shown: "P", does: "Presentation mode", act: togglePresentation },
];

/** Whether the key means something to the element that has the focus. */
function belongsToTarget({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, textarea")) return true;
  // A clicker must go on working after its owner has touched a control.
  if (key.startsWith("Page")) return false;
  if (target.closest("input, select")) return true;
  if (key === " ") return target.closest("button, summary, a") !== null;
  return key.startsWith("Arrow") && target.closest(".table, .bracketed") !== null;
}

/** Once the reader has scrolled down to a panel, the keys scroll again. */
function stageIsInView(): boolean {
  return (document.querySelector(".pictures")?.getBoundingClientRect().bottom ?? 0) > 0;
}

/** Whether a key press is for the page as a whole. */
export function isForPage(event: KeyboardEvent): boolean {
  return !(
    event.defaultPrevented ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    belongsToTarget(event)
  );
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isForPage(event)) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  // A clicker's start button would otherwise reload the page.
  const act =
    key === "F5" && presenting.peek() ? togglePlay : SHORTCUTS.find(({ keys }) => keys.includes(key))?.act;
  if (!act || !stageIsInView()) return;
  event.preventDefault();
  act();
}

export function useKeys(): void {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
}
