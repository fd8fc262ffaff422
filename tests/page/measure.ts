// Measurements of the page's layout.
import type { Frame, Page } from "@playwright/test";
import { expect, open } from "../fixtures.ts";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** Waits for two frames, by which time the page has drawn whatever was due. */
export function drawn(page: Page | Frame): Promise<unknown> {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Waits until nothing is being computed, also by a job that another job starts when it ends. */
export async function atRest(page: Page | Frame): Promise<void> {
  const busy = page.locator("body:not([data-state]), body[data-state=running], [aria-busy=true], progress");
  await expect(async () => {
    for (let look = 0; look < 4; look++) {
      expect(await busy.count()).toBe(0);
      await drawn(page);
    }
  }).toPass({ intervals: [100], timeout: 90_000 });
}

/** Opens the search and cancels it at its first methods, since the whole search takes long. */
export async function openSearch(page: Page): Promise<void> {
  await open(page, "v=1&n=8&speed=max&panel=studies&study=search");
  await expect(page.getByRole("button", { name: /^Adopt/ }).first()).toBeVisible({ timeout: 90_000 });
  // The search may have ended by itself.
  await page.locator(".panel .progress button").evaluateAll((all: HTMLElement[]) => all[0]?.click());
  await atRest(page);
}

/** From now on, notes in every frame which of the page's boxes have moved. Returns the way to ask for them. */
export async function watchBoxes(page: Page): Promise<() => Promise<string[]>> {
  const moved = await page.evaluateHandle(() => {
    const boxes =
      ".card, .plot-area, .map-square, .ladder, .diagram, .factor, .control, .transport button, nav";
    const [first, moved] = [new Map<Element, number[]>(), new Set<string>()];
    const look = () => {
      for (const element of document.querySelectorAll(boxes)) {
        if (!element.checkVisibility() && !first.has(element)) continue;
        const { left, top, width, height } = element.getBoundingClientRect();
        const now = [left, top + scrollY, width, height];
        const before = first.get(element) ?? now;
        first.set(element, before);
        if (now.some((side, index) => Math.abs(side - (before[index] ?? 0)) > 1))
          moved.add(`${element.className}: from ${before.map(Math.round)} to ${now.map(Math.round)}`);
      }
      requestAnimationFrame(look);
    };
    look();
    return moved;
  });
  return () => moved.evaluate((moved) => [...moved]);
}

/** The texts inside `scope` that are cut off, that run out of their card, or that overprint each other. */
export function illegible(page: Page, scope: string): Promise<string[]> {
  return page.locator(scope).evaluate((root) => {
    const faults: string[] = [];
    const texts: { text: string; element: Element; box: DOMRect }[] = [];
    for (const element of root.querySelectorAll("figcaption, h2, p, math, .ladder :is(span, small)")) {
      if (!element.checkVisibility({ visibilityProperty: true }) || element.closest(".visually-hidden"))
        continue;
      const [text, box] = [element.textContent ?? "", element.getBoundingClientRect()];
      const card = element.closest(".card")?.getBoundingClientRect() ?? box;
      // The algorithm may scroll, so long as its lit line is in view.
      const mayScroll = element.closest(".algorithm") && !element.closest("[aria-current=step]");
      if (element.scrollWidth > element.clientWidth + 1 && !element.closest("math"))
        faults.push(`cut: ${text}`);
      if (box.left < card.left || box.right > card.right) faults.push(`off its card: ${text}`);
      if (mayScroll) continue;
      if (box.top < card.top || box.bottom > Math.min(card.bottom, innerHeight))
        faults.push(`hidden: ${text}`);
      texts.push({ text, element, box });
    }
    for (const [index, { text, element, box }] of texts.entries()) {
      for (const other of texts.slice(0, index)) {
        const across = Math.min(box.right, other.box.right) - Math.max(box.left, other.box.left);
        const down = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
        if (across > 1 && down > 1 && !other.element.contains(element))
          faults.push(`${text} over ${other.text}`);
      }
    }
    return faults;
  });
}
