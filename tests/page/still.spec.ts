// A run moves nothing on the page, and its end says at a glance how it went.
import { expect, open, test } from "../fixtures.ts";
import { button, control, enter, expectState } from "./helpers.ts";
import { atRest, PHONE, watchBoxes } from "./measure.ts";

const LINKS = [
  "n=16&solution=exp(x*y)",
  "dim=1&n=16&smoother=jacobi",
  "dim=3&n=8",
  "n=16&bc=N&rhs=1",
  "n=16&problem=convection&eps=0.01",
  "n=16&coarsen=classical&panel=setup",
];

for (const [name, screen, keys] of [
  ["a phone", PHONE, ""],
  ["a laptop", { viewport: { width: 1366, height: 768 } }, ""],
  ["a projector", { viewport: { width: 1366, height: 768 } }, "&present=1"],
] as const) {
  test.describe(name, () => {
    test.use(screen);

    test("no box moves while a run converges, is slow or diverges", async ({ page }) => {
      // A phone has the least room, so it takes every problem. The wide screens share them out.
      for (const link of LINKS.filter((_, index) => screen === PHONE || index % 2 === Number(keys !== ""))) {
        await page.goto("about:blank");
        await open(page, `v=1&${link}&speed=20&cycles=20&at=0${keys}`);
        await expect(page.locator(".main-picture canvas")).toBeVisible();
        if (link.includes("panel")) await atRest(page);
        const moved = await watchBoxes(page);
        await button(page, "Play").dispatchEvent("click");
        await atRest(page);
        for (const omega of ["0.3", "2", "1"]) {
          await page.locator("input[data-key=omega]").fill(omega);
          await atRest(page);
        }
        expect.soft(await moved(), link).toEqual([]);
      }
    });

    test("the slider of θ stays in place while it is moved", async ({ page }) => {
      await open(
        page,
        `v=1&n=12&problem=anisotropic&coarsen=classical&panel=setup&setup-stage=strength&speed=max${keys}`,
      );
      await atRest(page);
      const slider = page.locator(".panel input[data-key=strength]");
      const place = () => slider.evaluate((input) => Math.round(input.getBoundingClientRect().top + scrollY));
      const before = await place();
      for (const strength of ["0", "0.9", "0.3"]) {
        await slider.fill(strength);
        await atRest(page);
        expect(await place()).toBe(before);
      }
    });
  });
}

test("a status that is longer than its box can be read to its end", async ({ page }) => {
  await page.setViewportSize(PHONE.viewport);
  await open(page, "v=1&n=16&speed=max");
  await atRest(page);
  await expect(button(page, "Read on")).toHaveCount(0);
  await enter(page, "omega", "0.3");
  await atRest(page);
  await button(page, "Read on").click();
  await page.locator(".status").scrollIntoViewIfNeeded();
  await expect(page.locator(".diagnosis > p")).toBeInViewport({ ratio: 1 });
  await button(page, "Show less").click();
  await expect(page.locator(".diagnosis > p")).not.toBeInViewport({ ratio: 1 });
});

test("a run that has converged ends on the word Solved, until the reader asks for what is left", async ({
  page,
}) => {
  const solved = page.locator(".success");
  await open(page);
  await button(page, "Explore").click();
  await expect(solved).toContainText(/Solved.*error is 1\.4×10⁹ times smaller/);
  await expect(solved.getByText("Solved")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".magnification")).toBeHidden();
  for (const dim of ["1", "3"]) {
    await enter(page, "n", "16");
    await control(page, "dim").selectOption(dim);
    await atRest(page);
    await expect(solved).toBeVisible();
  }
  await button(page, "Magnify what is left").click();
  await expect(page.locator(".magnification.converged")).toBeVisible();
  await control(page, "dim").selectOption("2");
  await atRest(page);
  await expect(solved).toHaveCount(0);
});

test("nothing covers a run that has failed, or a picture that the link asks for", async ({ page }) => {
  for (const [link, state] of [
    ["cycle=none", "max-cycles"],
    ["omega=2.5", "diverged"],
    ["rhs=1&tol=1e-30", "stagnated"],
    ["at=5", "paused"],
    ["view=error", "converged"],
    ["scale=follow", "converged"],
    ["scale=locked", "converged"],
    ["view=spectrum", "converged"],
    ["view=solution&rhs=1", "converged"],
    ["section=1", "converged"],
  ] as const) {
    await page.goto("about:blank");
    await open(page, `v=1&n=16&speed=max&${link}`);
    await expectState(page, state);
    await expect(page.locator(".success"), link).toHaveCount(0);
    await expect(page.locator(".status[data-tone=good]"), link).toHaveCount(Number(state === "converged"));
  }
});
