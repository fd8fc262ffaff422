import { readFileSync } from "node:fs";
import { expectShown } from "./claims.ts";
import { address, expect, test } from "./fixtures.ts";

const manual = readFileSync(new URL("../docs/teaching.md", import.meta.url), "utf8");

test("the link of each exercise opens what does it", async ({ page }) => {
  const links = Array.from(manual.matchAll(/^\| 9\..*`#([^`]+)`/gm), ([, link = ""]) => link);
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    await page.goto(address(link));
    const figure = page.locator("select[name=figure]");
    if (link.startsWith("figure=")) await expect(figure).toHaveValue(link.split(/[=&]/)[1] ?? "");
    else if (link.startsWith("panel=")) await expect(page.locator(".panel table").first()).toBeVisible();
    else await expect(page.locator("body")).toHaveAttribute("data-state", "converged");
    await expect(page.locator(".panel [aria-busy=true]")).toHaveCount(0);
    // At the exercise's tolerance, the finest grid keeps an algebraic error that the study points out.
    await expectShown(page, link, /^At n = 256 the maximum errors/);
  }
});
