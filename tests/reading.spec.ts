// The reading view of lessons, and the pages that serve the whole course.
import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { address, expect, open, test } from "./fixtures.ts";
import { lesson, lessonRegion, openOwn, press } from "./lessons.ts";

const FILLER = "This sentence only takes up room. ".repeat(40);
const LONG = lesson(
  [8, 16, 32]
    .map(
      (n) =>
        `## Grid $${n}$\nlink: n=${n}\ncontrols: n\n\n${FILLER}\n### And?\nreveal: n=${n + 4}\n\nSo. ${FILLER}`,
    )
    .join("\n"),
);

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

/** Scrolls as a reader does, until a step's heading is near the top of the text. */
async function scrollToStep(page: Page, number: number): Promise<void> {
  const marker = page.locator(`[data-stop="${2 * number}"]`);
  const distance = await marker.evaluate(
    (marker) =>
      marker.getBoundingClientRect().top - Number.parseFloat(getComputedStyle(marker).scrollMarginTop),
  );
  await page.mouse.move(200, 700);
  await page.mouse.wheel(0, Math.round(distance));
}

const sidewaysOverflow = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

test("the lab follows the text in both directions, and stays beside it", { tag: "@firefox" }, async ({
  page,
}) => {
  await openOwn(page, LONG);
  await expect(lessonRegion(page).getByRole("heading", { level: 3 })).toHaveCount(3);
  for (const [number, n] of [
    [3, "32"],
    [2, "16"],
  ] as const) {
    await scrollToStep(page, number);
    await expect(page.locator("[name=n]")).toHaveValue(n);
    await expect(page.locator(".main-picture")).toBeInViewport({ ratio: 1 });
  }
  // An answer is a stop of its own once it is open.
  await page.getByRole("button", { name: "Show the answer" }).nth(1).click();
  await expect(page.locator("[name=n]")).toHaveValue("20");
  await scrollToStep(page, 3);
  await expect(page.locator("[name=n]")).toHaveValue("32");
  await page.mouse.wheel(0, -450);
  await expect(page.locator("[name=n]")).toHaveValue("20");
  await page.reload();
  await expect(page.locator(".answer").nth(1)).toBeInViewport();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("[name=n]")).toHaveValue("32");
  await expect(page.locator(".step-text h3").nth(2)).toBeInViewport();
});

test("the keys of an article scroll it, and Back returns to an experiment that was scrolled away", async ({
  page,
}) => {
  await openOwn(page, LONG);
  await page.locator("[name=n]").fill("64");
  await page.locator("[name=n]").blur();
  await page.keyboard.press("PageDown");
  await expect(page.locator("[name=n]")).toHaveValue("16");
  await expect(page).not.toHaveURL(/answer=1|at=/);
  await page.goBack();
  await expect(page.locator("[name=n]")).toHaveValue("64");
  await expect(page.locator(".step-text").first()).toBeInViewport();
});

const WIDE = String.raw`u_{i,j} \gets u_{i,j} + \frac{\omega}{4} u_{i-1,j} + u_{i+1,j} + u_{i,j-1} + u_{i,j+1} + h^2 f_{i,j} - 4u_{i,j} + u_{i+1,j+1} + u_{i-1,j-1}`;
const TYPED = lesson(String.raw`## Formulas
link: n=8

The cycle's residual $${WIDE}$ is long. \[ ${WIDE} \]

\begin{align} r &= f - Av \\ e &= \begin{cases} ${WIDE} & \text{on the coarsest grid} \\ P e & \text{elsewhere} \end{cases} \end{align}

$$R = \begin{bmatrix} 1 \\ 2 \\ 1 \end{bmatrix}$$

1. Smooth.
   - <b onclick="x()">Twice</b>.

| Cycle | Visits |
| --- | --- |
| W | $2^k$ ${"unbroken".repeat(20)} |

~~~python
# one sweep ${"x".repeat(200)}
~~~

[The page](https://example.org/course "Week 3") and [a finer grid](#n=32).`);

for (const [name, options] of [
  ["a laptop", {}],
  ["a phone", PHONE],
] as const) {
  test.describe(`on ${name}`, () => {
    test.use(options);
    test("Markdown and TeX are set, and nothing wide leaves the text's column", async ({ page }) => {
      await openOwn(page, TYPED);
      const text = lessonRegion(page).locator(".step-text");
      await expect(text.locator("ol > li > ul > li")).toHaveText('<b onclick="x()">Twice</b>.');
      await expect(text.locator("table td").first()).toHaveText("W");
      await expect(text.locator("pre")).toContainText("# one sweep");
      await expect(text.getByRole("link", { name: "The page" })).toHaveAttribute(
        "href",
        "https://example.org/course",
      );
      await page.evaluate(() => document.fonts.ready);
      const boxes = await text.evaluate((step) => {
        const edge = step.getBoundingClientRect().right + 1;
        const inline = [...step.querySelectorAll(".breakable math"), ...step.children];
        const [broken, , matrix] = step.querySelectorAll(".displayed");
        const height = (selector: string) =>
          matrix?.querySelector(selector)?.getBoundingClientRect().height ?? 0;
        return {
          outside: inline.filter((part) => part.getBoundingClientRect().right > edge).length,
          scrolls: (broken?.scrollWidth ?? 0) > (broken?.clientWidth ?? 0),
          bracketGrows: height("mrow > mo") > 0.9 * height("mtable"),
        };
      });
      expect(boxes).toEqual({ outside: 0, scrolls: false, bracketGrows: true });
      expect(await sidewaysOverflow(page)).toBe(0);
      await text.getByRole("link", { name: "a finer grid" }).click();
      await expect(page).toHaveURL(/n=32.*lesson=own/);
    });
  });
}

test.describe("on a phone", () => {
  test.use(PHONE);
  test("small pictures stay over the text, and the whole lab opens without moving it", async ({ page }) => {
    await openOwn(page, LONG);
    await scrollToStep(page, 2);
    await expect(page.locator(".lab-bar")).toContainText("Step 2");
    for (const picture of [".main-picture", ".convergence canvas"]) {
      await expect(page.locator(picture)).toBeInViewport({ ratio: 1 });
    }
    const heading = page.locator(".step-text h3").nth(1);
    const before = await heading.boundingBox();
    expect(before?.y).toBeLessThan(400);
    await press(page, "Open the lab");
    // A click fails if another card lies over its target.
    for (const target of [".player .primary", "[name=n]", "[name=panel]"]) {
      await page.locator(target).first().click({ trial: true });
    }
    await page.locator("[name=n]").fill("24");
    await press(page, "Back to the text");
    expect(await heading.boundingBox()).toEqual(before);
    await expect(page).toHaveURL(/n=24.*step=2/);
  });
});

test("a link from one lesson to another leads to its own step", async ({ page }) => {
  await openOwn(page, lesson(`## A\nlink: n=8\n## B\n## C\n\nSee [this](#lesson=omega&step=2).`));
  await press(page, /^Step 3/);
  await page.getByRole("link", { name: "this" }).click();
  await expect(page.getByRole("heading", { name: "Choosing ω" })).toBeAttached();
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await expect(page.locator(".lab-bar")).toContainText("Step 2");
});

test("a lesson prints as an article, with its answers and the pictures of each step", async ({
  page,
}, info) => {
  await page.addInitScript(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
  });
  await openOwn(page, LONG);
  const before = page.url();
  await press(page, "Print with pictures");
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  await expect(page).toHaveURL(before);
  await page.pdf({ path: info.outputPath("lesson.pdf") });
  const read = (program: string, ...flags: string[]) => execFileSync(program, flags, { encoding: "utf8" });
  const text = read("pdftotext", info.outputPath("lesson.pdf"), "-");
  expect(text.match(/So\. This/g)).toHaveLength(3);
  expect(text).not.toMatch(/Export|Show the answer|All controls/);
  // Each of the six stops has its field and its convergence plot.
  expect(
    read("pdfimages", "-list", info.outputPath("lesson.pdf")).match(/^ +\d+ +\d+ image /gm),
  ).toHaveLength(12);
});

test("a term links to its definition once, and a word that only resembles one does not", async ({ page }) => {
  await openOwn(
    page,
    lesson(
      "## A\nlink: n=8\n\nBoth smoothing\nfactors are small. The smoothing factor of a presmoothers fas.\n\n`residual`",
    ),
  );
  await expect(page.locator("a.term")).toHaveText(["smoothing factors"]);
  await page.locator("a.term").click();
  const definition = page.getByRole("dialog", { name: "Smoothing factor" });
  await definition.getByRole("link", { name: "Choosing ω" }).click();
  await expect(definition).toHaveCount(0);
  await expect(page).toHaveURL(/lesson=omega/);

  await page.goto(address("lesson=glossary"));
  await page.getByLabel("Find a term").fill("galerkin");
  await expect(page.locator("dt").first()).toContainText("Galerkin");
  await page.getByRole("link", { name: "Notation" }).click();
  await expect(page.getByRole("row", { name: "The smoothing factor" }).locator("math").first()).toHaveText(
    "μ",
  );
});

test("the contents show what has been read, after the tab was closed", async ({ page, context }) => {
  await open(page, "lesson=aliasing&step=2");
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).length)).toBeGreaterThan(0);
  await page.close();
  const later = await context.newPage();
  await open(later, "lesson=contents");
  const row = (title: string) =>
    later.locator(".contents li", { has: later.getByRole("link", { name: title, exact: true }) });
  await expect(row("Aliasing")).toContainText(/1 of \d steps/);
  await expect(row("Choosing ω")).not.toContainText(/\d of/);
  await later.getByRole("link", { name: "Continue: Aliasing, step 2" }).click();
  await expect(later.locator(".step-text h3").nth(1)).toBeInViewport();
});
