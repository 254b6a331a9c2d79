/** Starts `deno task lab` on a free local port, with settings of its own, and opens it in Chromium. */
import { dirname, join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { ROOT } from "../../tools/jupyter.ts";
import { launchChromium } from "../support/chromium.ts";

/** Nothing is saved over the notebooks, nothing asks the network, and every cell is in the page. */
const SETTINGS = {
  "docmanager-extension/plugin": { autosave: false },
  "apputils-extension/notification": { fetchNews: "false", checkForUpdates: false },
  "notebook-extension/tracker": { windowingMode: "none" },
};

/** Calls `use` with a page at the address that the task prints, token and all. */
export async function withLab(use: (page: Page, address: URL) => Promise<void>): Promise<void> {
  const home = await Deno.makeTempDir();
  const lab = await startLab(home);
  let browser: Browser | undefined;
  try {
    const address = await addressIn(lab.stderr);
    browser = await launchChromium();
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    page.setDefaultTimeout(90_000);
    await page.goto(address);
    await use(page, new URL(address));
  } finally {
    await browser?.close();
    lab.kill("SIGTERM");
    await lab.status;
    await Deno.remove(home, { recursive: true });
  }
}

/** Picks an item from one of JupyterLab's menus, or from a menu inside that. */
export async function choose(page: Page, menu: string, ...items: string[]): Promise<void> {
  await page.getByRole("menuitem", { name: menu, exact: true }).click();
  for (const item of items) await page.locator(".lm-Menu-itemLabel").getByText(item, { exact: true }).click();
}

async function startLab(home: string): Promise<Deno.ChildProcess> {
  for (const [plugin, settings] of Object.entries(SETTINGS)) {
    const path = join(home, "lab", "user-settings", "@jupyterlab", `${plugin}.jupyterlab-settings`);
    await Deno.mkdir(dirname(path), { recursive: true });
    await Deno.writeTextFile(path, JSON.stringify(settings));
  }
  const probe = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  const { port } = probe.addr;
  probe.close();
  const args = ["run", "-A", "tools/lab.ts", "--no-browser", `--port=${port}`, "--LabApp.extension_manager=readonly"];
  const env = { JUPYTER_CONFIG_DIR: home, JUPYTER_DATA_DIR: home, JUPYTER_RUNTIME_DIR: home };
  return new Deno.Command(Deno.execPath(), { args, env, cwd: ROOT, stdin: "null", stdout: "null", stderr: "piped" })
    .spawn();
}

/** The first address with a token in a log. Goes on reading, so that the server never waits on a full pipe. */
function addressIn(stream: Deno.ChildProcess["stderr"]): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    const write = (text: string) => {
      log += text;
      const [address] = /http:\/\/127\.0\.0\.1\S+token=\w+(?=\s)/.exec(log) ?? [];
      if (address) resolve(address);
    };
    stream.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }))
      .finally(() => reject(new Error(`JupyterLab stopped before it gave an address:\n${log}`)));
  });
}
