import { EMBEDDED, embedFiles } from "../../platform/client/files.ts";

/** This file as it was built, with `link` and its files inside. The script and styles are untouched, so their hashes hold. */
export async function savedPage(link: string): Promise<Blob> {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  page.querySelector("#app")?.replaceChildren();
  page.querySelector("body")?.removeAttribute("data-state");
  page.removeAttribute("data-present");
  page.dataset.link = link;
  for (const file of page.querySelectorAll(EMBEDDED)) file.remove();
  const html = `<!doctype html>\n${page.outerHTML}`;
  const end = html.lastIndexOf("</body>");
  return new Blob([html.slice(0, end), ...(await embedFiles(link)), html.slice(end)]);
}
