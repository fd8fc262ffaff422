// The browser's address bar and history.

/** Safari refuses more than 100 changes of address in 30 seconds. In milliseconds. */
const REPLACE_INTERVAL = 320;

let pending: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The link in the address. Failing that, the one that a saved page carries in `<html data-link>`. */
export function readAddress(): string {
  return location.search + location.hash || (document.documentElement.dataset.link ?? "");
}

export function pushAddress(link: string): void {
  flush();
  write("pushState", link);
}

/** Rewrites the current history entry, at once unless that was just done. */
export function replaceAddress(link: string): void {
  pending = link;
  if (timer === undefined) flush();
}

/** Calls `listener` after Back, Forward or an edit of the address. */
export function onAddressChange(listener: () => void): void {
  addEventListener("popstate", () => {
    pending = undefined;
    listener();
  });
}

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (pending === undefined) return;
  write("replaceState", pending);
  pending = undefined;
  timer = setTimeout(flush, REPLACE_INTERVAL);
}

function write(method: "pushState" | "replaceState", link: string): void {
  try {
    history[method](null, "", `${location.href.replace(/[?#].*/s, "")}#${link}`);
  } catch {
    // A sandboxed frame may not change its address. The lab works on without it.
  }
}
