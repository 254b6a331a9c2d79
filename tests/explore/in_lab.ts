/** Every page inside real JupyterLab. `deno task test:pages` runs this. */
import assert from "node:assert/strict";
import type { FrameLocator, Page as Tab } from "playwright-core";
import * as kd from "../../mod.ts";
import { notebookOf } from "../notebooks/edited.ts";
import { choose, withLab } from "../notebooks/lab.ts";
import { assertValues, settled } from "./reading.ts";
import { cyclicMarket, oreBody, town } from "./samples.ts";

const NAME = "live_pages_test.ipynb";
const FILE = new URL(`../../notebooks/${NAME}`, import.meta.url);

const CELLS = [
  `import * as explore from "@kdiverse/core/explore";
import * as samples from "${new URL("samples.ts", import.meta.url)}";`,
  "explore.exploreCuts(samples.town(7, 5).network, { coordinates: samples.town(7, 5).coordinates })",
  'explore.exploreMatchings(samples.cyclicMarket(5), { goal: "left" })',
  "explore.exploreClosures({ values: samples.oreBody(12, 6) }, { grid: [12, 1, 6] })",
  "explore.exploreMethod(samples.LANES)",
];

Deno.test("live pages in JupyterLab", { sanitizeOps: false, sanitizeResources: false }, async (t) => {
  await Deno.writeTextFile(FILE, notebookOf(CELLS));
  try {
    await withLab((tab, address) => useNotebook(t, tab, new URL(`/lab/tree/notebooks/${NAME}?reset`, address).href));
  } finally {
    await Deno.remove(FILE);
    await Deno.remove(new URL(".ipynb_checkpoints/live_pages_test-checkpoint.ipynb", FILE)).catch(() => {});
  }
});

async function useNotebook(t: Deno.TestContext, tab: Tab, address: string): Promise<void> {
  const outputs = tab.locator(".jp-NotebookPanel:visible .jp-OutputArea-output");
  const frames = outputs.locator("iframe");
  async function pageAt(i: number): Promise<FrameLocator> {
    await frames.nth(3).waitFor();
    await frames.nth(i).scrollIntoViewIfNeeded();
    return frames.nth(i).contentFrame();
  }
  await tab.goto(address);
  await tab.getByText("Deno | Idle").waitFor();
  await choose(tab, "Run", "Run All Cells");

  await t.step("each answers its controls as the library does", async () => {
    const problems: kd.Problem<unknown>[] = [
      kd.cutProblem(town(7, 5).network),
      kd.matchingProblem(cyclicMarket(5), { goal: "left" }),
      kd.closureProblem({ values: oreBody(12, 6) }),
    ];
    for (const [i, problem] of problems.entries()) {
      const page = await pageAt(i);
      await page.getByLabel("Within").fill("150");
      await assertValues(page, kd.alternatives(problem, { k: 3, within: 1.5 }));
    }
    const method = await pageAt(3);
    await method.getByRole("slider", { name: "p(b)" }).first().press("ArrowUp");
    await method.getByRole("button", { name: "Minimise" }).waitFor();
  });

  await t.step("a page is as tall as its content, follows the theme, and lets a table be downloaded", async () => {
    const page = await pageAt(0);
    await settled(page);
    await choose(tab, "Settings", "Theme", "JupyterLab Dark");
    await page.locator('html[style*="color-scheme: dark"]').waitFor();
    const fits = () => page.locator("html").evaluate((html) => html.scrollHeight <= html.clientHeight);
    for (let tries = 0; tries < 50 && !await fits(); tries++) await tab.waitForTimeout(100);
    assert.ok(await fits());
    const [download] = await Promise.all([tab.waitForEvent("download"), page.getByText("Download CSV").click()]);
    assert.match(await Deno.readTextFile(await download.path()), /^from,to,capacity,cut 1/);
  });

  await t.step("Ctrl+S saves from inside a page, and pages live on after a reload", async () => {
    const saved = tab.waitForResponse((response) =>
      response.request().method() === "PUT" && response.url().includes(NAME)
    );
    await (await pageAt(0)).getByLabel("Within").press("Control+s");
    await saved;
    await tab.goto(address);
    await assertValues(await pageAt(0), kd.alternatives(kd.cutProblem(town(7, 5).network), { k: 3, within: 0.05 }));
  });

  await t.step("an untrusted notebook shows still figures, and says why", async () => {
    await tab.goto("about:blank");
    // Any change from outside breaks the signature that the notebook was trusted by.
    await Deno.writeTextFile(
      FILE,
      (await Deno.readTextFile(FILE)).replace("import * as explore", "import  * as explore"),
    );
    await tab.goto(address);
    await outputs.getByText("This is a still picture").nth(3).waitFor();
    assert.deepEqual([await outputs.locator("img").count(), await frames.count()], [4, 0]);
  });
}
