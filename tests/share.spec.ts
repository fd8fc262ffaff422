import jsQR from "jsqr";
import { address, expect, open, test } from "./fixtures.ts";
import { converged, HOSTILE, openDialog, pixels } from "./sharing.ts";

const SMALL = "v=1&n=16&omega=1.1&speed=max";

test("a copied link restores the experiment, the pins, the view, the title and the note", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "v=1&n=16&omega=1.1&view=residual&panel=compare&speed=max&pin1=v:1~n:16~smoother:jacobi");
  const dialog = await openDialog(page, "Share");
  await dialog.getByLabel("Title").pressSequentially("Week 3");
  await dialog.getByLabel("Note").fill("Drag ω.\nWhat happens at 2?");
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await expect(dialog.getByText("Copied.")).toBeVisible();

  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.getByRole("heading", { name: "Week 3" })).toBeVisible();
  expect(await other.locator(".introduction p").innerText()).toBe("Drag ω.\nWhat happens at 2?");
  await expect(other.locator("[name=omega]").first()).toHaveValue("1.1");
  await expect(other.locator("[name=view][value=residual]")).toHaveAttribute("aria-selected", "true");
  await expect(other.getByRole("figure", { name: "A: Jacobi" })).toBeVisible();
});

test("the QR code fills the screen and scans as the link", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, SMALL);
  await (await openDialog(page, "Share")).getByRole("button", { name: "Show to the room" }).click();
  const code = page.getByRole("dialog", { name: "Scan to open" }).getByRole("img");
  await expect(code).toBeInViewport({ ratio: 1 });
  const { data, width, height } = await pixels(page, await code.screenshot());
  expect(height).toBeGreaterThan(0.88 * 768);
  expect(jsQR(data, width, height, { inversionAttempts: "dontInvert" })?.data).toBe(address(SMALL));

  await page.keyboard.press("Escape");
  await page.getByLabel("Note").fill("ω".repeat(600));
  await expect(page.getByText("a QR code holds 2953")).toBeVisible();
});

test("a teacher chooses the controls that show", async ({ page, context }) => {
  await open(page, SMALL);
  const dialog = await openDialog(page, "Share");
  await dialog.getByText("Controls shown").click();
  await dialog.getByRole("button", { name: "Show none" }).click();
  await dialog.getByRole("checkbox", { name: "Weight ω" }).check();
  await dialog.getByRole("checkbox", { name: "Smoother" }).check();
  await expect(dialog.getByLabel("Link", { exact: true })).toHaveValue(
    address(`${SMALL}&controls=smoother,omega`),
  );

  const student = await context.newPage();
  await open(student, `${SMALL}&controls=smoother,omega`);
  await expect(student.locator("[name=smoother]")).toBeVisible();
  await expect(student.locator("[name=problem], [name=cycle], [name=n]")).toHaveCount(0);

  await dialog.getByRole("button", { name: "Show all" }).click();
  await expect(page).toHaveURL(address(SMALL));
});

test("a hostile title and note stay text", async ({ page }) => {
  await open(page, SMALL);
  const dialog = await openDialog(page, "Share");
  await dialog.getByLabel("Title").fill(HOSTILE);
  await dialog.getByLabel("Note").fill(HOSTILE);
  await expect(page).toHaveURL(/&note=/);
  await page.reload();
  await converged(page);
  await expect(page.locator(".introduction > *")).toHaveText([HOSTILE, HOSTILE]);
  await expect(page).toHaveTitle(`${HOSTILE} · Multigrid Lab`);
  await expect(page.locator("[name=n]").first()).toHaveValue("16");
  await expect(page.locator("img")).toHaveCount(0);
});

test("a hostile formula or key is quoted as text", async ({ page }) => {
  await open(page, `n=16&${encodeURIComponent("<img src=x>")}=1&rhs=${encodeURIComponent(HOSTILE)}`);
  await expect(page.getByText("“<imgsrc=x>” is unknown")).toBeVisible();
  await expect(page.locator("[name=rhs]")).toHaveValue(HOSTILE);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a link that went through mail opens as the clean one, and later changes hold", async ({ page }) => {
  await page.goto(`${address()}?utm_source=mail&amp;N=16&amp;Smoother=Jacobi&amp;omega=0%2C8&amp;speed=max`);
  await converged(page);
  await expect(page.locator("[name=omega]").first()).toHaveValue("0.8");
  await page.locator("[name=smoother]").selectOption("red-black");
  await expect(page).toHaveURL(`${address()}?utm_source=mail#v=1&n=16&omega=0.8&speed=max`);
});
