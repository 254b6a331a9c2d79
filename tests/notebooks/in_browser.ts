/** `deno task test:browser`: real JupyterLab, in Chromium, used as a reader would use it. */
import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { withLab } from "./lab.ts";

const NOTEBOOK = ".jp-NotebookPanel:visible";

async function choose(page: Page, menu: string, item: string) {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).click();
}

/** The descriptions of the figures that show, once the browser has decoded each. */
function figuresIn(scope: Locator): Promise<string[]> {
  return scope.locator(".jp-OutputArea img:visible").evaluateAll((images) =>
    Promise.all(images.map((image) => image.decode().then(() => image.alt)))
  );
}

async function runAll(page: Page) {
  const notebook = page.locator(NOTEBOOK);
  const prompts = notebook.locator(".jp-CodeCell .jp-InputPrompt");
  await page.getByText("Deno | Idle").waitFor();
  await choose(page, "Edit", "Clear Outputs of All Cells");
  assert.deepEqual(await figuresIn(notebook), []);
  await choose(page, "Run", "Run All Cells");
  const errors = notebook.locator(
    '[data-mime-type="application/vnd.jupyter.stderr"], [data-mime-type="application/vnd.jupyter.error"]',
  );
  await prompts.last().filter({ hasText: /\d/ }).or(errors).first().waitFor();
  assert.deepEqual(await errors.allTextContents(), []);
  await page.getByText("Deno | Idle").waitFor();
}

Deno.test("JupyterLab", { sanitizeOps: false, sanitizeResources: false }, (t) =>
  withLab(async (page, address) => {
    const notebook = page.locator(NOTEBOOK);

    await t.step("lets nobody in without the token", async () => {
      const response = await fetch(new URL("/api/contents", address));
      await response.body?.cancel();
      assert.equal(response.status, 403);
    });

    await t.step("opens on the tour, whose saved figures show before it is run", async () => {
      await notebook.getByRole("heading", { name: /A tour/ }).waitFor();
      await notebook.locator(".jp-CodeCell").last().locator(".jp-InputPrompt").waitFor();
      await notebook.getByAltText(/^3 cuts/).first().waitFor();
    });

    await t.step("runs the tour, from the network to three cuts", async () => {
      await runAll(page);
      const figures = await figuresIn(notebook);
      for (const title of [/^A network/, /^A 3-potential/, /^3 cuts/]) {
        assert.ok(figures.some((alt) => title.test(alt)), `${title}`);
      }
    });

    const stepper = notebook.locator(".jp-OutputArea").filter({ has: page.locator("img"), hasText: /k = \d/ }).first();
    const shown =
      async () => [await stepper.locator("b:visible").allTextContents(), await stepper.locator("img:visible").count()];

    await t.step("shows one frame of a slider where scripts are off", async () => {
      await page.goto(new URL("/lab/tree/notebooks/02_measures.ipynb?reset", address).href);
      await stepper.waitFor();
      assert.deepEqual(await shown(), [["k = 4"], 1]);
    });

    await t.step("moves the slider once the notebook has run", async () => {
      await runAll(page);
      const slider = stepper.getByRole("slider");
      await slider.click({ position: { x: 2, y: 8 } });
      assert.deepEqual(await shown(), [["k = 1"], 1]);
      await slider.press("ArrowRight");
      assert.deepEqual(await shown(), [["k = 2"], 1]);
      assert.match(await stepper.locator("img:visible").getAttribute("alt") ?? "", /2 level sets/);
    });
  }));
