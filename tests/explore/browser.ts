/** Opens pages in Chromium, from a file and with no network. */
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import type { Browser, Locator, Page as Tab } from "playwright-core";
import { launchChromium } from "../support/chromium.ts";
import { settled } from "./reading.ts";

type Open = (page: { html: string }, options?: { width?: number; isDark?: boolean }) => Promise<Tab>;

let browser: Browser;
Deno.test.beforeAll(async () => void (browser = await launchChromium()));
Deno.test.afterAll(() => browser.close());

/** A test fails too if a page throws, logs an error or asks for anything but its own file. */
export function browserTest(name: string, run: (open: Open) => Promise<void>): void {
  Deno.test({ name, sanitizeOps: false, sanitizeResources: false }, async () => {
    const path = await Deno.makeTempFile({ suffix: ".html" });
    const faults: string[] = [];
    const context = await browser.newContext({ offline: true });
    const tab = await context.newPage();
    tab.setDefaultTimeout(20_000);
    tab.on("pageerror", ({ message }) => faults.push(message));
    tab.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    tab.on("request", (request) => /^(file|blob):/.test(request.url()) || faults.push(request.url()));
    try {
      await run(async ({ html }, { width = 1200, isDark = false } = {}) => {
        await Deno.writeTextFile(path, html);
        await tab.setViewportSize({ width, height: 1000 });
        await tab.emulateMedia({ colorScheme: isDark ? "dark" : "light" });
        await tab.goto(pathToFileURL(path).href);
        await settled(tab);
        return tab;
      });
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
      await Deno.remove(path);
    }
  });
}

export const button = (within: Tab | Locator, name: string): Locator =>
  within.getByRole("button", { name, exact: true });

export async function downloaded(tab: Tab, name: string): Promise<string> {
  const [download] = await Promise.all([tab.waitForEvent("download"), button(tab, name).click()]);
  return await Deno.readTextFile(await download.path());
}
