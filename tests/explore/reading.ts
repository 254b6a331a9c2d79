/** Reads a page in a browser. */
import assert from "node:assert/strict";
import type { FrameLocator, Page as Tab } from "playwright-core";

/** Waits until the last request has been answered or refused. */
export async function settled(page: Tab | FrameLocator): Promise<void> {
  await page.locator("main").evaluate("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))");
  await page.locator('main[aria-busy="false"]').waitFor();
}

/** Checks the values in the table of alternatives against a result of the library. */
export async function assertValues(page: Tab | FrameLocator, { values }: { values: readonly number[] }): Promise<void> {
  await settled(page);
  const cells = await page.getByRole("table", { name: "Alternatives" }).locator("td:nth-child(2)").allTextContents();
  assert.deepEqual(cells.map((text) => Number(text.replaceAll(",", ""))), values);
}
