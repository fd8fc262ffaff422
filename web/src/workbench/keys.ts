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

function hasModifier({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey;
}

/** Whether a key press is for the page as a whole. */
export function isForPage(event: KeyboardEvent): boolean {
  return !(event.defaultPrevented || hasModifier(event) || belongsToTarget(event));
}

function shortcutOf(key: string) {
  return SHORTCUTS.find(({ keys }) => keys.includes(key.length === 1 ? key.toLowerCase() : key));
}

function onKeyDown(event: KeyboardEvent): void {
  if (!isForPage(event)) return;
  // A clicker's start button would otherwise reload the page.
  const act = event.key === "F5" && presenting.peek() ? togglePlay : shortcutOf(event.key)?.act;
  if (!act || !(act === togglePresentation || stageIsInView())) return;
  event.preventDefault();
  act();
}

/** Whether the focus is where a pointer left it. Tab shows that the keyboard has taken over. */
let isFocusFromPointer = false;

const TEXT_FIELD = "textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])";

/**
 * While presenting, a control that was used with a pointer does not keep the keys. A key that reaches it is
 * sent to the page instead, as if nothing had the focus. A text field keeps the keys until Enter.
 */
function takeKeyFromControl(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key === "Tab") isFocusFromPointer = false;
  if (!isFocusFromPointer || !presenting.peek() || hasModifier(event)) return;
  if (!(target instanceof HTMLElement) || target === document.body) return;
  if (target.closest("dialog, [role=menu], textarea")) return;
  if (target.matches(TEXT_FIELD)) {
    if (key === "Enter") setTimeout(() => target.blur());
  } else if (key.startsWith("Arrow") || shortcutOf(key)) {
    event.preventDefault();
    event.stopPropagation();
    target.blur();
    document.body.dispatchEvent(new KeyboardEvent(event.type, event));
  }
}

export function useKeys(): void {
  useEffect(() => {
    const listening = new AbortController();
    const first = { capture: true, signal: listening.signal };
    const notePointer = () => {
      isFocusFromPointer = true;
    };
    addEventListener("pointerdown", notePointer, first);
    addEventListener("keydown", takeKeyFromControl, first);
    addEventListener("keydown", onKeyDown, listening);
    return () => listening.abort();
  }, []);
}
