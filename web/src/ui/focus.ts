// Keeps the keyboard's place on the page when the element that has the focus goes away.

/** Gives the focus to an element that is not a control, without scrolling. Tab then goes on from its start. */
export function focusRegion(region: HTMLElement): void {
  if (region.tabIndex < 0 && !region.hasAttribute("tabindex")) {
    region.tabIndex = -1;
    region.addEventListener("blur", () => region.removeAttribute("tabindex"), { once: true });
  }
  region.focus({ preventScroll: true });
}

function canHoldFocus(element: HTMLElement): boolean {
  return element.getBoundingClientRect().height > 0 && !element.matches(":disabled");
}

/**
 * Whenever the focused element is removed, hidden or disabled, moves the focus to the nearest element around it
 * that is still shown. A browser would drop it to the top of the page.
 */
export function keepFocus(): void {
  /** The element that had the focus last, and then its ancestors. */
  let path: HTMLElement[] = [];
  let isCheckDue = false;
  const check = () => {
    isCheckDue = false;
    const [last] = path;
    if (!last) return;
    const active = document.activeElement;
    if (canHoldFocus(last)) {
      if (active !== last) path = [];
    } else if (active === last || active === document.body) {
      const region = path.find(canHoldFocus);
      if (region) focusRegion(region);
    }
  };
  const checkSoon = () => {
    if (!isCheckDue) requestAnimationFrame(check);
    isCheckDue = true;
  };
  const remember = (event: Event) => {
    path = event.composedPath().filter((target) => target instanceof HTMLElement);
  };
  document.addEventListener("focusin", remember);
  document.addEventListener("focusout", checkSoon);
  const observer = new MutationObserver(checkSoon);
  observer.observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["disabled", "hidden"],
  });
}
