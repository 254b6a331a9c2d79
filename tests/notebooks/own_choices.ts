/** Every notebook's code, with a reader's own k and data. It runs as one script, which is quicker than in Jupyter. */
import assert from "node:assert/strict";
import { basename } from "node:path";
import { notebookFiles, NOTEBOOKS } from "../../tools/jupyter.ts";
import { cellsOf, codeOf, type Edit, SETS_K } from "./edited.ts";

const KS = [1, 2, 4, 7];
const IMPORT = /^import [^;]+;$/gm;

const SMALL_LANES: Edit[] = [["{ twoLanes }", "{ randomLanes }"], ["= twoLanes;", "= randomLanes(2, 2, { seed: k });"]];

/** For each notebook, data that differs from its own, and is different again for each k. */
const OTHER_DATA: Record<string, Edit[]> = {
  "01": [["= threeLanes;", "= randomLanes(3, 4, { seed: k });"], ["range(1, 40)", "range(1, 3)"]],
  "02": [["seed: 2509", "seed: k"]],
  "03": SMALL_LANES,
  "04": [["twoLanes }", "randomLanes }"], SMALL_LANES[1]],
  "05": [["market = seven;", "market = randomMarket(8, 8, { seed: k });"], ["50, 100, 200, 400", "50"]],
  "06": [['"aU bU bV', '"aU aV bV hZ'], ["wire: 2", "wire: 1"]],
  "07": [['"Oregon", "Georgia"', '"Maine", "Vermont"'], ['"Alabama", "North Carolina"', '"Maine", "New York"'], [
    '"Montana", "Louisiana"',
    '"Florida", "Maine"',
  ]],
  "08": [["spaceOf(100)", "spaceOf(k)"], ["[2, 4, 8, 16, 32, 64]", "[k]"], ["[30, 100, 300, 1000]", "[10]"], [
    "30_000",
    "100",
  ]],
  "09": [["seed: 135", "seed: k"], ["randomTown(30, 24", "randomTown(12, 10"]],
  "10": [["seed: 1", "seed: k"], ["[44, 30, 10]", "[24, 20, 8]"]],
};

function scriptOf(name: string): string {
  const code = codeOf(cellsOf(name), [[SETS_K, ""], ...OTHER_DATA[name.slice(0, 2)] ?? []]).join("\n");
  const imports = new Set(code.match(IMPORT));
  return [...imports, `for (const k of [${KS}]) {`, code.replace(IMPORT, ""), "}"].join("\n");
}

/** What a script prints if it fails. */
async function errorOf(script: string): Promise<string | undefined> {
  const args = ["eval", "--ext=ts", script];
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd: NOTEBOOKS }).output();
  return success ? undefined : new TextDecoder().decode(stderr);
}

Deno.test(`every notebook runs with k = ${KS.join(", ")}, on other data`, async (t) => {
  for (const name of notebookFiles(".ipynb").map((path) => basename(path))) {
    await t.step(name, async () => {
      assert.ifError(await errorOf(scriptOf(name)));
    });
  }
});

Deno.test("a mistake in notebook 4's exercise is an error that names the vertex", async () => {
  for (const [levels, message] of [["{ c: 7 }", /p\(c\) is 7/], ["{ C: 3 }", /no vertex "C"/]] as const) {
    const code = codeOf(cellsOf("04"), [[/const levels = .*/, `const levels = ${levels};`]]).join("\n");
    assert.match(await errorOf(code) ?? "", message);
  }
});
