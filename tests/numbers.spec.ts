// A link gives the same numbers, to the last bit, natively and in each browser.
import { binary, expect, open, test } from "./fixtures.ts";
import { LINKS } from "./links.ts";

for (const command of ["solve", "measure", "predict"] as const) {
  test(`${command} gives the binary's report`, { tag: "@firefox" }, async ({ page }) => {
    await open(page, "v=1&n=16");
    for (const link of LINKS) {
      const report = await page.evaluate(([name, text]): Promise<object> => window.lab[name](text), [
        command,
        link,
      ] as const);
      expect({ ...report, seconds: 0 }, link).toEqual({ ...binary<object>(command, link), seconds: 0 });
    }
  });
}
