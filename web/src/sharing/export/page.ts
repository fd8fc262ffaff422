/** This file as it was built, with `link` inside. The script and styles are untouched, so their hashes hold. */
export function savedPage(link: string): string {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  page.querySelector("#app")?.replaceChildren();
  page.querySelector("body")?.removeAttribute("data-state");
  page.removeAttribute("data-present");
  page.dataset.link = link;
  return `<!doctype html>\n${page.outerHTML}`;
}
