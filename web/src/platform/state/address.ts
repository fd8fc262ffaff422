// The browser's address bar and history. The link is in the fragment, and the query is the host's.
import { holdsLink, hostQuery } from "#bindings";

/** WebKit refuses more than 100 changes of address in 30 seconds: allow a burst, then one in each interval. */
const BURST = 20;
/** In milliseconds. */
const INTERVAL = 400;
const SOON = 60;

/** A frame shares its history with the page around it, whose Back button is not the lab's to fill. */
export const framed = window.parent !== window;

/** The latest link, while it is not in the address. */
let unwritten: { link: string; push: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** When the changes so far will have been paid for, at one in each interval. */
let paidAt = 0;
let keyRepeats = false;

for (const type of ["keydown", "keyup", "pointerdown"]) {
  addEventListener(type, (event) => (keyRepeats = event instanceof KeyboardEvent && event.repeat), true);
}

/** The link in the address. Failing that, the one that a saved page carries in `<html data-link>`. */
export function readAddress(): string {
  const text = location.search + location.hash;
  return unwritten?.link ?? (holdsLink(text) ? text : (document.documentElement.dataset.link ?? ""));
}

/** This page's address with another link in it. */
export function addressOf(link: string): string {
  const query = hostQuery(location.search + location.hash);
  return `${location.href.replace(/[?#].*/s, "")}${query && `?${query}`}#${link}`;
}

/** A frame makes no history entries, and a held key only one. */
const mayPush = (): boolean => !framed && !keyRepeats;

/** Makes a new history entry, where it may. */
export function pushAddress(link: string): void {
  if (!mayPush()) {
    replaceAddress(link);
    return;
  }
  flush(BURST);
  unwritten = { link, push: true };
  flush(BURST);
}

/** Rewrites the current history entry. A drag leaves half of the burst to the clicks that follow it. */
export function replaceAddress(link: string): void {
  unwritten = { link, push: unwritten?.push ?? false };
  flush(BURST / 2);
}

/** The same for a slider in motion. The browser's work on its history waits until the picture has been drawn. */
export function writeAddressSoon(link: string, push: boolean): void {
  if (push) flush(BURST);
  if (!unwritten) timer = setTimeout(() => flush(BURST / 2), SOON);
  unwritten = { link, push: (push && mayPush()) || (unwritten?.push ?? false) };
}

/** Calls `listener` after Back, Forward or an edit of the address. */
export function onAddressChange(listener: () => void): void {
  addEventListener("popstate", () => {
    unwritten = undefined;
    listener();
  });
}

function flush(burst: number): void {
  clearTimeout(timer);
  if (!unwritten) return;
  const now = performance.now();
  const wait = paidAt - now - (burst - 1) * INTERVAL;
  if (wait > 0) {
    timer = setTimeout(() => flush(burst), wait);
    return;
  }
  paidAt = Math.max(paidAt, now) + INTERVAL;
  try {
    history[unwritten.push ? "pushState" : "replaceState"](null, "", addressOf(unwritten.link));
    unwritten = undefined;
  } catch {
    // A sandboxed frame may not change its address. The lab works on without it.
  }
}
