/** `deno task test:browser`: real JupyterLab, in Chromium, used as a reader would use it. */
import assert from "node:assert/strict";
import { join } from "node:path";
import type { Locator, Page } from "playwright-core";
import { ROOT } from "../../tools/jupyter.ts";
import { cellsOf, codeOf, notebookOf } from "./edited.ts";
import { choose, withLab } from "./lab.ts";

const NOTEBOOK = ".jp-NotebookPanel:visible";
const ERRORS = '[data-mime-type="application/vnd.jupyter.stderr"], [data-mime-type="application/vnd.jupyter.error"]';

const SLIDER = `import { plotLines, stepper } from "@kdiverse/core/plot";
stepper([1, 2, 3], (k) => plotLines({ y: [[0, k]] }, { title: "Frame " + k }), { name: "k", start: 2 })`;

/** The descriptions of the figures that show, once the browser has decoded each. */
function figuresIn(scope: Locator): Promise<string[]> {
  return scope.locator(".jp-OutputArea img:visible").evaluateAll((images) =>
    Promise.all(images.map((image) => image.decode().then(() => image.alt)))
  );
}

function idle(page: Page): Promise<void> {
  return page.getByText("Deno | Idle").waitFor();
}

/**
 * Waits until a cell has stopped waiting for the kernel, and checks that it was not run. Then it pauses as a reader
 * would, since a request that follows a failed run within half a second counts as a part of it.
 */
async function notRun(cell: Locator) {
  await cell.locator(".jp-InputPrompt").filter({ hasNotText: "*" }).waitFor();
  assert.equal(await cell.locator(".jp-OutputArea").textContent(), "");
  await cell.page().waitForTimeout(700);
}

/** Runs every cell afresh, and checks that none fails. */
async function runAll(page: Page) {
  const notebook = page.locator(NOTEBOOK);
  const errors = notebook.locator(ERRORS);
  await idle(page);
  await choose(page, "Edit", "Clear Outputs of All Cells");
  assert.deepEqual(await figuresIn(notebook), []);
  await choose(page, "Run", "Run All Cells");
  await notebook.locator(".jp-CodeCell .jp-InputPrompt").last().filter({ hasText: /\d/ }).or(errors).first().waitFor();
  assert.deepEqual(await errors.allTextContents(), []);
  await idle(page);
}

/** Opens a new notebook in a folder of the project, and removes it when it is disposed of. */
async function openNew(page: Page, folder: string, text: string) {
  const name = `test-${crypto.randomUUID()}`;
  const path = join(ROOT, folder, `${name}.ipynb`);
  await Deno.writeTextFile(path, text);
  try {
    await page.goto(new URL(`/lab/tree/${folder}/${name}.ipynb?reset`, page.url()).href);
    await idle(page);
  } catch (error) {
    await Deno.remove(path);
    throw error;
  }
  return {
    /** Presses Ctrl+S, and gives what is then in the file. */
    async save(): Promise<string> {
      const saved = page.waitForResponse((response) =>
        response.request().method() === "PUT" && response.url().includes(`${name}.ipynb`)
      );
      await page.keyboard.press("ControlOrMeta+s");
      await saved;
      return await Deno.readTextFile(path);
    },
    async [Symbol.asyncDispose]() {
      await Deno.remove(path);
      await Deno.remove(join(ROOT, folder, ".ipynb_checkpoints", `${name}-checkpoint.ipynb`)).catch(() => {});
    },
  };
}

Deno.test("JupyterLab", { sanitizeOps: false, sanitizeResources: false }, (t) =>
  withLab(async (page, address) => {
    const notebook = page.locator(NOTEBOOK);
    const cells = notebook.locator(".jp-CodeCell");
    const slider = notebook.getByRole("slider");
    const hint = notebook.getByText("Run All Cells to turn the slider on");
    page.on("dialog", (dialog) => dialog.accept()); // Leaving an unsaved notebook.

    await t.step("lets nobody in without the token", async () => {
      const response = await fetch(new URL("/api/contents", address));
      await response.body?.cancel();
      assert.equal(response.status, 403);
    });

    await t.step("opens on the tour, whose saved figures show before it is run", async () => {
      await notebook.getByRole("heading", { name: /A tour/ }).waitFor();
      await notebook.getByAltText(/^3 cuts/).first().waitFor();
    });

    await t.step("runs the tour, from the network to three cuts", async () => {
      await runAll(page);
      const figures = await figuresIn(notebook);
      for (const title of [/^A network/, /^A 3-potential/, /^3 cuts/]) {
        assert.ok(figures.some((alt) => title.test(alt)), `${title}`);
      }
    });

    await t.step("runs the starter in the project's own folder", async () => {
      await using _ = await openNew(page, ".", notebookOf(codeOf(cellsOf("starter"))));
      await runAll(page);
      assert.ok((await figuresIn(notebook)).some((alt) => alt.startsWith("3 cuts")));
    });

    await t.step("reads a reader's own two-way roads, and names that file in an error", async () => {
      const folder = await Deno.makeTempDir();
      const path = join(folder, "lanes.csv");
      const all = cellsOf("07");
      const section = all.slice(all.findIndex(({ source }) => source[0].startsWith("## Your own file")));
      const code = codeOf(section, [['"../data/pipes.csv"', JSON.stringify(path)], [/^ *nodes:.*\n/m, ""], [
        "undirected: false",
        "undirected: true",
      ]]);
      await using _ = await openNew(page, "notebooks", notebookOf(code));
      await Deno.writeTextFile(path, "from,to,capacity\nSpring,Mill,21\nTown,Mill,22\n");
      await runAll(page);
      assert.match(await notebook.innerText(), /Spring,Mill,21/);
      await Deno.writeTextFile(path, "from,to,capacity\nSpring,Mill,21\nTown,Mill,-1\n");
      await choose(page, "Run", "Run All Cells");
      assert.match(await notebook.locator(ERRORS).first().innerText(), /lanes\.csv/);
      await Deno.remove(folder, { recursive: true });
    });

    await t.step("stops Run All at a cell that fails at once, on a kernel that has already run", async () => {
      const later = Array<string>(30).fill("6 * 7");
      await using _ = await openNew(page, "notebooks", notebookOf(["0", ...later]));
      await runAll(page);
      for (const [code, message] of [["[3 1 1]", /Expected ','/], ['throw new Error("k is 0")', /k is 0/]] as const) {
        await cells.first().getByRole("textbox").fill(code);
        await choose(page, "Run", "Run All Cells");
        await cells.first().locator(ERRORS).filter({ hasText: message }).waitFor();
        await notRun(cells.last());
        assert.equal(await notebook.locator(".jp-OutputArea").getByText("42", { exact: true }).count(), 0);
      }
      await cells.first().getByRole("textbox").fill("0");
      await runAll(page);
    });

    await t.step("shows an interrupt, stops Run All there, and goes on working", async () => {
      const endless = 'const kept = 42; console.log("begun"); while (true);';
      await using _ = await openNew(page, "notebooks", notebookOf([endless, "kept + 1"]));
      await choose(page, "Run", "Run All Cells");
      await cells.first().locator(".jp-OutputArea").getByText("begun").waitFor();
      await choose(page, "Kernel", "Interrupt Kernel");
      assert.match(await cells.first().locator(ERRORS).innerText(), /^Interrupted: the cell was stopped/);
      await notRun(cells.last());
      await cells.last().locator(".jp-InputPrompt").click();
      await choose(page, "Run", "Run Selected Cell and Do not Advance");
      await cells.last().locator(".jp-OutputArea").getByText("43").waitFor();
    });

    await t.step("a restart frees the kernel from a cell that awaits and then never ends", async () => {
      const endless = 'await 0; console.log("begun"); while (true);';
      await using _ = await openNew(page, "notebooks", notebookOf([endless, "6 * 7"]));
      await choose(page, "Run", "Run All Cells");
      await cells.first().locator(".jp-OutputArea").getByText("begun").waitFor();
      await choose(page, "Kernel", "Restart Kernel…");
      await page.getByRole("button", { name: "Confirm Kernel Restart" }).click();
      await idle(page);
      await cells.last().locator(".jp-InputPrompt").click();
      await choose(page, "Run", "Run Selected Cell and Do not Advance");
      await cells.last().locator(".jp-OutputArea").getByText("42").waitFor();
    });

    await t.step("a slider moves, lets Ctrl+S through, and says so when a reload has turned it off", async () => {
      // The second cell is never run, so its output keeps the saved notebook untrusted.
      await using file = await openNew(page, "notebooks", notebookOf([SLIDER, "0"], ["", "<b>From elsewhere</b>"]));
      await choose(page, "Run", "Run Selected Cell and Do not Advance");
      await slider.click({ position: { x: 2, y: 8 } });
      assert.equal(await hint.isVisible(), false);
      assert.match((await figuresIn(notebook)).join("|"), /^Frame 1[^|]*$/);
      await slider.press("End");
      await slider.press("ArrowLeft");
      assert.match((await figuresIn(notebook)).join("|"), /^Frame 2[^|]*$/);
      assert.match(await file.save(), /Frame 3/);

      await page.reload();
      await hint.waitFor();
      assert.ok(await slider.isDisabled());
      assert.match((await figuresIn(notebook)).join("|"), /^Frame 2[^|]*$/);
    });
  }));
