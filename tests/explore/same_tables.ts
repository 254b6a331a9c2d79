/**
 * For every kind of input and question, a page's download is the table of the command that wrote the page, of the
 * command that it copies, and of the call that it copies. `deno task test:pages` runs this.
 */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page as Tab } from "playwright-core";
import samples from "../../data/README.md" with { type: "text" };
import { csvOf } from "../../lib/ask/mod.ts";
import { run } from "../../lib/cli/run.ts";
import { exploreClosures, exploreCuts, exploreMatchings } from "../../lib/explore/mod.ts";
import { browserTest, button, downloaded } from "./browser.ts";
import { settled } from "./reading.ts";
import { cyclicMarket, HOSTILE, oreBody, tiedMarket, town } from "./samples.ts";

const folder = Deno.makeTempDirSync();
Deno.test.afterAll(() => Deno.remove(folder, { recursive: true }));

function file(name: string, text: string): string {
  Deno.writeTextFileSync(join(folder, name), text);
  return `'${join(folder, name)}'`;
}

/** Runs a command line as a shell parts it, and gives the file that it writes. */
async function written(line: string, name: string): Promise<string> {
  const script = `kdiverse() { printf '%s\\0' "$@"; }; ${line}`;
  const typed = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0").slice(0, -1);
  const words = typed.map((word) => /^(kept|start)\.csv$/.test(word) ? join(folder, word) : word);
  let said = "";
  const streams = { async *input() {}, print: () => Promise.resolve(true), say: (text: string) => void (said += text) };
  assert.ok(await run([...words, "--out", join(folder, name)], streams) <= 1, `${line}\n${said}`);
  return await Deno.readTextFile(join(folder, name));
}

async function copied(tab: Tab, what: string): Promise<string> {
  await button(tab, `Copy the ${what}`).click();
  return await tab.locator("pre", { hasText: what === "call" ? "ask(" : /^kdiverse/ }).innerText();
}

let scripts = 0;

async function assertCallAgrees(tab: Tab, table: string): Promise<void> {
  const name = `call${scripts++}.js`;
  file(name, `${await copied(tab, "call")}\nexport { answer, input };`);
  const { input, answer } = await import(pathToFileURL(join(folder, name)).href);
  assert.equal(csvOf(input, answer), table);
}

/** Gives the download, once the copied command and call are known to agree with it. */
async function agreedTable(tab: Tab): Promise<string> {
  await settled(tab);
  assert.deepEqual(await tab.getByRole("alert").allInnerTexts(), []);
  const table = await downloaded(tab, "Download CSV");
  const command = await copied(tab, "command");
  for (const name of command.match(/(?<= )(kept|start)\.csv/g) ?? []) {
    file(name, await downloaded(tab, `Download ${name}`));
  }
  assert.equal(await written(command, "copied.csv"), table, command);
  await assertCallAgrees(tab, table);
  return table;
}

type Step = (tab: Tab) => Promise<unknown>;

const press = (name: string | RegExp): Step => (tab) => tab.getByRole("button", { name, exact: true }).first().click();
const check = (name: string): Step => (tab) => tab.getByLabel(name, { exact: true }).check();
const fill = (label: string, text: string): Step => (tab) => tab.getByLabel(label, { exact: true }).fill(text);
const openFirstRoad: Step = (tab) => tab.locator(".chip").first().click();
const clickCell: Step = (tab) => tab.getByRole("application").click();
const find = (name: string): Step => async (tab) => {
  await tab.getByRole("searchbox").fill(name);
  await tab.keyboard.press("Enter");
};

const cell = (id: unknown): string => `"${id === "2,1" ? HOSTILE.replaceAll('"', '""') : `-${id}`}"`;
const streets = town(6, 4).network.arcs.map(({ from, to, capacity }, a) => [cell(from), cell(to), capacity, 1 + a % 5]);
const GRID = `cuts ${file("my roads.csv", ["from,to,capacity,length", ...streets].join("\n"))}`;
const ACROSS = `${GRID} --source=-1,1 --sink=-4,2`;
const TOWN = "cuts data/town.geojson --source-area data/town_west.geojson --sink-area 8.535,47.29,8.55,47.33";
const links = ["3 1 50", "1 6 50", "3 4 7", "4 5 8", "5 6 9", "6 2 50"].map((link) => `${link} 1 1 0.15 4 0 0 1 ;`);
const ZONED = `cuts ${
  file(
    "a_net.tntp",
    ["<NUMBER OF NODES> 6\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 6\n<END OF METADATA>", ...links, ""].join("\n"),
  )
}`;
const PIPES = "cuts data/pipes.csv --nodes data/pipes_costs.csv --source Spring --sink Town";
const STRICT = `matchings ${file("strict.json", JSON.stringify(cyclicMarket(5)))}`;
const TIED = `matchings ${file("tied.json", JSON.stringify(tiedMarket(12, 4)))}`;
const RANKS = "matchings data/ranks.csv --ranks --capacities data/seats.csv";
const EARLIER = file("earlier.csv", `left,right\n${[0, 1, 2, 3, 4].map((i) => `a${i},x${4 - i}\n`).join("")}`);
const blocks = oreBody(24, 4).map((
  value,
  i,
) => [1 + i % 6, 10 + 2 * (Math.floor(i / 6) % 4), 101 + Math.floor(i / 24), value]);
const SOLID = `closures ${file("model.csv", ["x,y,z,value", ...blocks].join("\n"))} --slope 45`;
const PIT = `closures ${file("pit.dat", oreBody(14, 6).join("\n"))} --grid 14x1x6 --slope 45`;
const WORKS = "closures data/works.csv --requires data/works_requires.csv --bonds data/works_bonds.csv";

/** A command line, and what a reader then does on its page. */
const CASES: Record<string, [line: string, ...Step[]]> = {
  "the best cuts, counted": [
    `${GRID} --source=-0,0 --sink=-5,3 --unit -k 3 --measure cov --count --curve`,
    press("Keep"),
  ],
  "cuts within a budget": [`${ACROSS} -k 3 --within 90%`, press("Keep"), openFirstRoad, press("Forbid")],
  "cuts by length, and other terminals": [
    `${ACROSS} -k 3 --slack 60 --compare-by length --seed 4`,
    find("onerror"),
    press("Make it the source"),
  ],
  "cuts at a price": [`${ACROSS} --undirected -k 3 --price 20`, openFirstRoad, press("Forbid")],
  "a street forbidden by name": [`${TOWN} -k 3 --within 50% --forbid 'Market Street'`, check("Show the margins")],
  "a street required by name": [`${TOWN} -k 2 --within 50%`, find("market street"), press("Require")],
  "zones that stop being terminals": [
    `${ZONED} --source 1 --sink 2 -k 3 --slack 2`,
    find("3"),
    press("Make it the source"),
  ],
  "cuts of vertices": [`${PIPES} --cut-vertices --vertex-cost cost -k 2 --within 50% --margins`, check("A price")],
  "all stable matchings": [`${STRICT} -k 3 --measure abs`, fill("Within", "20"), press("Ban a0 with x0")],
  "matchings with a goal": [`${STRICT} -k 2 --goal left --slack 10 --worst-rank 4 --margins`, press("Keep")],
  "matchings at a price": [`${STRICT} -k 2 --price 1`, check("Nothing")],
  "projects and lecturers": ["matchings data/allocation.json -k 2", check("A budget")],
  "many to many": [`${STRICT} --capacities 2 --left-capacities 2 -k 2 --within 50%`],
  "matchings with ties": [`${TIED} -k 3 --within 30% --fewer-placed 1`, press(/^Pin /), press("Keep")],
  "ties in file order": [`${RANKS} --ties order --without s1 -k 2 --within 25%`, check("Place the most")],
  "a repair": [`${STRICT} --like ${EARLIER}`, fill("Alternatives (k)", "2")],
  "a check": [`${STRICT} --check ${EARLIER}`],
  "a pit": [`${PIT} -k 3 --slack 20 --forbid 0,0,5 --keep-best --margins`, press("Keep"), clickCell],
  "a model numbered from 1": [`${SOLID} -k 3 --within 30%`, check("Out"), clickCell],
  "MineLib's files": ["closures data/pit.upit --requires data/pit.prec -k 2 --price 1"],
  "an image": ["closures data/image.csv --threshold 128 --smooth 20 -k 3 --within 5%", clickCell],
  "a list of works": [`${WORKS} -k 3 --within 20% --compare-by ore`, press(/^Out /), check("Show the margins")],
};

for (const [name, [line, ...steps]] of Object.entries(CASES)) {
  browserTest(`the page, the command and the call agree on ${name}`, async (open) => {
    const tab = await open({ html: await written(`kdiverse ${line}`, "page.html") });
    assert.equal(await agreedTable(tab), await written(`kdiverse ${line}`, "table.csv"));
    if (steps.length === 0) return;
    for (const step of steps) {
      await step(tab);
      await settled(tab);
    }
    assert.ok(await button(tab, "Undo").isEnabled());
    await agreedTable(tab);
  });
}

browserTest("the page, the command and the call agree on a sample of every format", async (open) => {
  for (const [, line] of samples.matchAll(/`((?:cuts|matchings|closures) .*?)`/g)) {
    const tab = await open({ html: await written(`kdiverse ${line} -k 3`, "page.html") });
    assert.equal(await agreedTable(tab), await written(`kdiverse ${line} -k 3`, "table.csv"), line);
  }
});

browserTest("a page with no terminals gives the table of the command that has them", async (open) => {
  const tab = await open({ html: await written(`kdiverse ${ZONED} -k 3 --slack 2`, "page.html") });
  assert.match(await tab.getByRole("alert").innerText(), /^Choose a source and a sink on the map/);
  for (const step of [find("1"), press("Make it the source"), find("6"), press("Make it the sink")]) await step(tab);
  assert.equal(
    await agreedTable(tab),
    await written(`kdiverse ${ZONED} -k 3 --slack 2 --source 1 --sink 6`, "table.csv"),
  );
});

browserTest("forbidding a street on the map is forbidding it by name, and GeoJSON agrees too", async (open) => {
  const line = `kdiverse ${TOWN} -k 3 --within 50%`;
  const tab = await open({ html: await written(line, "page.html") });
  for (const step of [find("market street"), press("Forbid"), settled]) await step(tab);
  const forbidding = `${line} --forbid 'Market Street'`;
  assert.equal(await downloaded(tab, "Download CSV"), await written(forbidding, "table.csv"));
  assert.equal(await downloaded(tab, "Download GeoJSON"), await written(forbidding, "map.geojson"));
});

browserTest("the call of a page that knows no file brings its data along", async (open) => {
  const pages = [
    exploreCuts(town(4, 3).network, { within: 0.3, weight: (arc) => 1 + (arc as { index: number }).index % 3 }),
    exploreMatchings(cyclicMarket(4), { price: 2 }),
    exploreClosures({ values: { [HOSTILE]: 1, b: -1, c: 0.5 } }, { slack: 1 }),
  ];
  for (const page of pages) {
    const tab = await open(page);
    await assertCallAgrees(tab, await downloaded(tab, "Download CSV"));
  }
});
