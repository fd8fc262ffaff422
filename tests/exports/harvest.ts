// Takes many files from the Export dialog at once, and reads what the screen shows beside them.
import type { Page } from "@playwright/test";
import { expect } from "../fixtures.ts";

export interface Harvested {
  title: string;
  /** By the label of the button that saves each. */
  files: Record<string, Buffer>;
}

/** Waits until nothing has been computed for a few frames in a row, since one job may start another. */
export async function settled(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const busy = "body:not([data-state]), body[data-state=running], [aria-busy=true], progress";
    for (let calm = 0; calm < 4; calm = document.querySelector(busy) ? 0 : calm + 1)
      await new Promise((resume) => setTimeout(resume, 20));
  });
}

/**
 * Presses these buttons for every figure. The files are taken from the page, since a browser delays a burst of downloads.
 * A table that is refused as too long for LaTeX has no such file.
 */
export async function harvest(page: Page, labels: string[], format = "slide"): Promise<Harvested[]> {
  const found = await page.evaluate(
    async ({ labels, format }) => {
      const pause = () => new Promise((resume) => setTimeout(resume));
      const named = (root: ParentNode, name: string) =>
        [...root.querySelectorAll("button")].find((button) => button.textContent?.trim() === name);
      named(document, "Export")?.click();
      await pause();
      const section = document.querySelector("dialog section");
      if (!section) throw new Error("The Export dialog did not open.");
      named(section, `For a ${format}`)?.click();
      await pause();

      const [blobs, { createObjectURL }, { click }] = [[] as Blob[], URL, HTMLAnchorElement.prototype];
      URL.createObjectURL = (blob) => {
        // A new worker's script gets an address too.
        if (blob instanceof Blob && !blob.type.includes("script")) blobs.push(blob);
        return createObjectURL(blob);
      };
      HTMLAnchorElement.prototype.click = () => {};
      const figures = [];
      for (const row of section.querySelectorAll(".file-row:not([aria-label=Animation])")) {
        const files: Record<string, string> = {};
        for (const label of labels.filter((label) => named(row, label))) {
          named(row, label)?.click();
          do await pause();
          while (section.querySelector("progress"));
          const [blob, said] = [blobs.splice(0).pop(), section.querySelector(".notice")?.textContent];
          if (/past the limit of \d+ for LaTeX/.test(said ?? "")) continue;
          if (!blob || !said?.startsWith("Asked")) throw new Error(`${row.ariaLabel} as ${label}: ${said}`);
          files[label] = await new Promise((resolve) => {
            const reader = new FileReader();
            reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
            reader.readAsDataURL(blob);
          });
        }
        figures.push({ title: row.ariaLabel ?? "", files });
      }
      Object.assign(URL, { createObjectURL });
      Object.assign(HTMLAnchorElement.prototype, { click });
      section.closest("dialog")?.close();
      return figures;
    },
    { labels, format },
  );
  await expect(page.getByRole("dialog")).toHaveCount(0);
  return found.map(({ title, files }) => ({
    title,
    files: Object.fromEntries(
      Object.entries(files).map(([label, text]) => [label, Buffer.from(text, "base64")]),
    ),
  }));
}

/** The legend of each plot and the cells of each table with a caption, by title. */
export function onScreen(page: Page) {
  return page.evaluate(() => {
    const texts = (all: Iterable<Element>) => [...all].map((element) => element.textContent?.trim() ?? "");
    const plots = [...document.querySelectorAll("figure.plot")].map((plot) => ({
      title: plot.querySelector("figcaption")?.textContent ?? "",
      legend: texts(plot.querySelectorAll(".legend li")),
    }));
    const tables = [...document.querySelectorAll<HTMLTableElement>(":not(.paper section) > .table table")];
    return {
      plots,
      tables: tables.map(({ caption, rows }) => ({
        title: caption?.textContent ?? "",
        cells: [...rows].map((row) => texts(row.cells)),
      })),
    };
  });
}

/** The largest differences in brightness and in hue between two pictures, each averaged over 24 × 16 patches. Out of 255. */
export function difference(page: Page, pictures: Buffer[]): Promise<{ brightness: number; hue: number }> {
  return page.evaluate(
    async (pictures) => {
      const [first, second] = await Promise.all(
        pictures.map(async (base64) => {
          const file = new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]);
          const context = new OffscreenCanvas(480, 320).getContext("2d");
          context?.drawImage(await createImageBitmap(file), 0, 0, 480, 320);
          const means = Array<number>(4 * 24 * 16).fill(0);
          context?.getImageData(0, 0, 480, 320).data.forEach((value, at) => {
            const [column, row] = [Math.floor(((at >> 2) % 480) / 20), Math.floor((at >> 2) / 480 / 20)];
            const square = 4 * (24 * row + column) + (at % 4);
            means[square] = (means[square] ?? 0) + value / 400;
          });
          return means;
        }),
      );
      const gaps = (first ?? []).map((value, at) => value - (second?.[at] ?? Number.NaN));
      // Red and green are each set against the blue of their patch.
      const hues = gaps.map((gap, at) => (at % 4 < 2 ? gap - (gaps[at - (at % 4) + 2] ?? 0) : 0));
      return { brightness: Math.max(...gaps.map(Math.abs)), hue: Math.max(...hues.map(Math.abs)) };
    },
    pictures.map((picture) => picture.toString("base64")),
  );
}

/** The link in the metadata or the comment of a file. */
export function linkIn(file: Buffer | undefined): string {
  const text = file?.toString("latin1") ?? "";
  const chunk = text.indexOf("tEXtComment");
  const comment = chunk < 0 ? text : text.slice(chunk, chunk + 4 + (file?.readUInt32BE(chunk - 4) ?? 0));
  const link = comment.match(/Multigrid Lab: #([^\s<]+)/)?.[1] ?? "";
  return link.replaceAll("&amp;", "&").replace(/%2C|%3B/g, decodeURIComponent);
}
