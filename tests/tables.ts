import type { Locator, Page } from "@playwright/test";

/** The cells of a table's body under one heading. */
export async function column(page: Page, table: string, heading: string): Promise<Locator> {
  const root = page.getByRole("table", { name: table });
  const index = await root
    .getByRole("columnheader", { name: heading, exact: true })
    .evaluate((cell) => (cell as HTMLTableCellElement).cellIndex);
  return root.locator(`tbody tr > :nth-child(${index + 1})`);
}

/** The cells of a table's row, after its heading. */
export function row(page: Page, table: string, heading: string): Locator {
  const has = page.getByRole("rowheader", { name: heading, exact: true });
  return page.getByRole("table", { name: table }).getByRole("row").filter({ has }).getByRole("cell");
}
