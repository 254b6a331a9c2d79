/** `deno task picture` photographs a live page for the README: cuts between two states, along county borders. */
// @ts-types="@types/d3-polygon"
import { polygonCentroid } from "d3-polygon";
import { feature } from "topojson-client";
import us from "us-atlas/counties-10m.json" with { type: "json" };
import { fileURLToPath } from "node:url";
import { exploreCuts } from "@kdiverse/core/explore";
import { countyNetwork } from "../notebooks/counties.ts";
import { launchChromium } from "../tests/support/chromium.ts";

const coordinates = new Map<string, number[]>();
const labels = new Map<string, string>();
for (const { id, properties, geometry } of feature(us, us.objects.counties).features) {
  const rings: [number, number][][] = geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
  const [longest = []] = rings.sort((a, b) => b.length - a.length);
  const centre = polygonCentroid(longest);
  if (centre.every(Number.isFinite)) coordinates.set(id, centre);
  labels.set(id, properties.name);
}

const title = "Four ways to part Utah from Kentucky";
const page = exploreCuts(countyNetwork("Utah", "Kentucky"), { title, coordinates, labels, k: 4, within: 0.1 });

const browser = await launchChromium();
const tab = await browser.newPage({ viewport: { width: 1200, height: 860 }, deviceScaleFactor: 1.5 });
await tab.setContent(page.html);
await tab.locator('main[aria-busy="false"]').waitFor({ timeout: 120_000 });
await tab.getByRole("button", { name: "Show all" }).click();
await tab.mouse.move(0, 0);
await tab.waitForTimeout(1000); // The map is painted again once it rests.
await tab.locator("main").screenshot({ path: fileURLToPath(new URL("../docs/images/page.png", import.meta.url)) });
await browser.close();
