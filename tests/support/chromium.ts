import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "chrome"];

/** Starts the browser that the variable CHROMIUM names, or else the first on PATH. */
export function launchChromium() {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  const onPath = folders.flatMap((folder) => BROWSERS.map((name) => join(folder, name)));
  const executablePath = Deno.env.get("CHROMIUM") ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error("Cannot find Chromium: put it on PATH, or set CHROMIUM to the program's path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
