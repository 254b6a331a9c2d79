/** `deno task test:package`: does the main job in every way that the package can be installed, outside the checkout. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import config from "../../deno.json" with { type: "json" };
import { ROOT } from "../../tools/jupyter.ts";
import { launchChromium } from "../support/chromium.ts";
import { startRegistry } from "./registry.ts";

const DENO = Deno.execPath();
const GIT_URL = pathToFileURL(ROOT).href;
const CUTS = "s a\na b\nb t\ns c\nc d\nd t\n";
const ANSWER = "12 cut 1 <svg <!doctype";

const MAIN_JOB = `
import { diverse, minCuts, stableMatchings } from "@kdiverse/core";
import { exploreCuts } from "@kdiverse/core/explore";
import { cutsToCsv, readNetwork } from "@kdiverse/core/io";
import { plotCuts } from "@kdiverse/core/plot";
const { network } = await readNetwork(${JSON.stringify(CUTS)}, { source: "s", sink: "t" });
const { solutions, diversity } = diverse(minCuts(network), { k: 3 });
const market = { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } };
if (diverse(stableMatchings(market), { k: 2 }).diversity !== 4) throw new Error("The matchings are not diverse");
const figure = plotCuts(network, solutions);
const page = exploreCuts(network, { k: 3, measure: "sum" });
console.log(String(diversity), cutsToCsv(solutions).split(",")[3], figure.svg.slice(0, 4), page.html.slice(0, 9));
`;

const IN_A_PAGE = `
import { diverse, minCuts } from "@kdiverse/core";
const arcs = ${JSON.stringify(CUTS)}.trim().split("\\n").map(([from, , to]) => ({ from, to }));
document.body.textContent = diverse(minCuts({ arcs, source: "s", sink: "t" }), { k: 3 }).diversity;
`;

const LIVE_PAGE = MAIN_JOB.replace(/console\.log.*/, "console.log(page.html);");

const home = Deno.makeTempDirSync();
addEventListener("unload", () => rmSync(home, { recursive: true }));

/** A new folder with the main job in it, and a way to run programs there. */
function project(name: string, files: Record<string, string>) {
  const cwd = join(home, name);
  const env = { ...Deno.env.toObject(), INIT_CWD: cwd };
  mkdirSync(cwd);
  for (const [file, text] of Object.entries({ "main.mjs": MAIN_JOB, "cuts.txt": CUTS, ...files })) {
    writeFileSync(join(cwd, file), text);
  }
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1e7 }).trim();
  const checkCommand = (program: string) => {
    const outputs = ["--json", "--out=cuts.svg", "--out=cuts.html"];
    const answer = run(program, "cuts", "cuts.txt", "--source=s", "--sink=t", "-k", "3", ...outputs);
    assert.equal(JSON.parse(answer).diversity, 12);
    assert.match(readFileSync(join(cwd, "cuts.svg"), "utf8"), /^<svg/);
    assert.match(readFileSync(join(cwd, "cuts.html"), "utf8"), /^<!doctype html>/);
  };
  return { cwd, env, run, checkCommand };
}

/** Runs a job as a notebook's only cell. It does not block, so that a server in this process can answer. */
async function checkInNotebook(cwd: string, job: string, env: Record<string, string>) {
  const cell = {
    id: "job",
    cell_type: "code",
    metadata: {},
    execution_count: null,
    outputs: [],
    source: `${job}figure`,
  };
  const path = join(cwd, "job.ipynb");
  writeFileSync(path, JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] }));
  const runner = ["--config", join(ROOT, "deno.json"), join(ROOT, "tools", "notebooks.ts")];
  await deno(cwd, { ...env, INIT_CWD: cwd }, "run", "-A", ...runner, "--save", path);
  const outputs: { text?: string[]; data?: object }[] = JSON.parse(readFileSync(path, "utf8")).cells[0].outputs;
  assert.equal(outputs.flatMap(({ text }) => text ?? []).join("").trim(), ANSWER);
  assert.ok(outputs.some(({ data }) => data && "image/svg+xml" in data));
}

async function deno(cwd: string, env: Record<string, string>, ...args: string[]) {
  const { success, stdout, stderr } = await new Deno.Command(DENO, { args, cwd, env }).output();
  assert.ok(success, new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout).trim();
}

Deno.test("from JSR", async (t) => {
  const urls = Object.keys(config.exports).map((entry) => `jsr:${config.name}${entry.slice(1)}`);
  const everyEntry = urls.map((url, i) => `import * as entry${i} from "${url}";\nObject.keys(entry${i})[0].length;\n`);
  const job = everyEntry.join("") + MAIN_JOB.replaceAll('from "@kdiverse', 'from "jsr:@kdiverse');
  const { cwd } = project("jsr", { "main.ts": job });
  await using registry = startRegistry(Deno.makeTempDirSync({ dir: home }));
  const env = { JSR_URL: registry.url };
  await deno(ROOT, env, "publish", "--allow-dirty", "--no-check", "--no-provenance", "--token", "stand-in");

  await t.step("in a script", async () => assert.equal(await deno(cwd, env, "run", "--check", "main.ts"), ANSWER));
  await t.step("in a notebook", () => checkInNotebook(cwd, job, env));
  await t.step("as a command", async () => {
    const flags = ["--source=s", "--sink=t", "-k", "3", "--json"];
    const answer = await deno(cwd, env, "run", "-R", `jsr:${config.name}/cli`, "cuts", "cuts.txt", ...flags);
    assert.equal(JSON.parse(answer).diversity, 12);
  });
});

Deno.test("from the tarball", async (t) => {
  const { cwd, run } = project("tarball", { "package.json": "{}", "page.js": IN_A_PAGE, "live.mjs": LIVE_PAGE });
  const tarball = join(cwd, "core.tgz");
  execFileSync(DENO, ["pack", "--quiet", "--allow-dirty", "--output", tarball], { cwd: ROOT, stdio: "pipe" });
  run("npm", "install", tarball);

  await t.step("holds the library and nothing else", () => {
    const names = readdirSync(join(cwd, "node_modules", "@kdiverse", "core")).sort();
    assert.deepEqual(names, ["LICENSE", "README.md", "lib", "mod.d.ts", "mod.js", "package.json"]);
  });
  await t.step("in Node", () => assert.equal(run("node", "main.mjs"), ANSWER));
  await t.step("in Deno, with no permission", () => assert.equal(run(DENO, "run", "main.mjs"), ANSWER));

  await t.step("in a notebook", () => checkInNotebook(cwd, MAIN_JOB, {}));

  await t.step({
    name: "in Chromium, from a bundle of the core, and as a live page",
    sanitizeOps: false,
    sanitizeResources: false,
    async fn() {
      run(DENO, "bundle", "--platform=browser", "--format=iife", "--output=bundle.js", "page.js");
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: readFileSync(join(cwd, "bundle.js"), "utf8") });
        assert.equal(await page.textContent("body"), "12");
        await page.setContent(run("node", "live.mjs"));
        await page.getByText("No two share any arc").waitFor();
      } finally {
        await browser.close();
      }
    },
  });
});

Deno.test("from a git URL, with npm", async (t) => {
  const { cwd, run, checkCommand } = project("npm", { "package.json": "{}" });
  run("npm", "install", `git+${GIT_URL}`);
  await t.step("in Node", () => assert.equal(run("node", "main.mjs"), ANSWER));
  const command = join(cwd, "node_modules", ".bin", "kdiverse");
  await t.step("as a command", () => checkCommand(command));
  await t.step("on every sample, since Node 20 lacks methods that Deno has", () => {
    const listing = readFileSync(join(ROOT, "data", "README.md"), "utf8");
    for (const [, line] of listing.matchAll(/`((?:cuts|matchings|closures) .*?)`/g)) {
      const args = line.split(" ").map((word) => word.startsWith("data/") ? join(ROOT, word) : word);
      assert.equal(JSON.parse(run(command, ...args, "-k", "3", "--json")).solutions.length, 3, line);
    }
  });
});

Deno.test("from a clone, with Deno", async (t) => {
  const { cwd, env, run, checkCommand } = project("deno", { "deno.json": "{}" });
  const clone = join(home, "kdiverse");
  run("git", "clone", "--quiet", GIT_URL, clone);
  await t.step("linked", () => {
    run(DENO, "link", clone);
    assert.equal(run(DENO, "run", "main.mjs"), ANSWER);
  });
  await t.step("as a command", () => {
    const from = ["--config", join(clone, "deno.json"), join(clone, "lib", "cli", "mod.ts")];
    run(DENO, "install", "--global", "--root", cwd, "-RW", "--name", "kdiverse", ...from);
    Object.assign(env, { PATH: dirname(DENO) + delimiter + Deno.env.get("PATH") });
    checkCommand(join(cwd, "bin", "kdiverse"));
  });
});
