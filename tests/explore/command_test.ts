/** The command that a page gives goes through a real shell, and must find what the page's solver finds. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Pair } from "../../mod.ts";
import { run } from "../../lib/cli/run.ts";
import { type ClosuresData, solveClosures } from "../../lib/explore/questions/closures.ts";
import { type CutsData, solveCuts } from "../../lib/explore/questions/cuts.ts";
import { type MatchingsData, solveMatchings } from "../../lib/explore/questions/matchings.ts";
import { closuresRecipe, cutsRecipe, KEPT_FILE, matchingsRecipe } from "../../lib/explore/questions/recipe.ts";
import { hastened } from "../../lib/explore/questions/request.ts";
import { closuresToCsv, cutsToCsv, matchingsToCsv } from "../../lib/io/mod.ts";
import { lacks } from "../cli/support.ts";
import { called, cyclicMarket, dataIn, HOSTILE, oreBody, tiedMarket, town } from "./samples.ts";

async function kdiverse(words: string[]) {
  let printed = "";
  let said = "";
  const code = await run([...words, "--json"], {
    async *input() {},
    print: (text) => Promise.resolve(Boolean(printed += text)),
    say: (text) => void (said += text),
  });
  assert.equal(code, 0, said);
  return JSON.parse(printed);
}

/** A folder with one input file, in which a page is written and its commands are run. */
class Folder {
  readonly #path = Deno.makeTempDirSync();

  async pageOf<T>(command: string, name: string, content: string, flags: string) {
    const input = join(this.#path, name);
    const page = join(this.#path, "page.html");
    Deno.writeTextFileSync(input, content);
    await kdiverse([command, input, ...flags.split(" "), "--out", page]);
    return dataIn<T>({ html: Deno.readTextFileSync(page) });
  }

  async answerTo({ command }: { command: string }, kept = "") {
    const keptPath = join(this.#path, KEPT_FILE);
    Deno.writeTextFileSync(keptPath, kept);
    const script = `kdiverse() { printf '%s\\0' "$@"; }; ${command}`;
    const words = execFileSync("sh", ["-c", script], { encoding: "utf8" }).split("\0").slice(0, -1);
    return await kdiverse(words.map((word) => word === KEPT_FILE ? keptPath : word));
  }

  [Symbol.dispose]() {
    Deno.removeSync(this.#path, { recursive: true });
  }
}

const ignore = lacks("read", "write", "run") || Deno.build.os === "windows";

Deno.test("the command gives the cuts that are shown", { ignore }, async () => {
  using folder = new Folder();
  const nameOf = (id: unknown) => id === "2,1" ? HOSTILE : `-${id}`;
  const cell = (id: unknown) => `"${nameOf(id).replaceAll('"', '""')}"`;
  const rows = town(6, 4).network.arcs.map(({ from, to, capacity }) => `${cell(from)},${cell(to)},${capacity}`);
  const sheet = ["from,to,capacity", ...rows].join("\n");
  for (const flag of ["--directed", "--undirected", "--cut-vertices"]) {
    const data = await folder.pageOf<CutsData>("cuts", "my roads.csv", sheet, `--source=-0,0 --sink=-4,2 -k 2 ${flag}`);
    const moved = { ...data.request, source: [HOSTILE, "-1,1"], budget: { within: 0.905 }, measure: "sum" as const };
    const [first, second] = solveCuts(data, moved).solutions;
    const forbid = flag === "--undirected" ? [] : [first[0]]; // There, a flag would name two parallel arcs.
    const request = hastened({ ...moved, k: 3, kept: [second], forbid });
    const { solutions } = await folder.answerTo(cutsRecipe(data, request), cutsToCsv([second], data.file));
    assert.equal(solutions.length, 3);
    assert.deepEqual(solutions, solveCuts(data, request).solutions);
  }
});

Deno.test(
  "a zone that is no longer a terminal is closed, by the page, the call and the command",
  { ignore },
  async () => {
    using folder = new Folder();
    const links = ["3 1 50", "1 6 50", "3 4 7", "4 5 8", "5 6 9", "6 2 50"];
    const tntp = `<NUMBER OF NODES> 6\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 6\n<END OF METADATA>\n` +
      links.map((link) => `${link} 1 1 0.15 4 0 0 1 ;\n`).join("");
    for (const [flags, values] of [["", [7, 8, 9]], [" --cut-vertices", [1, 1]]] as const) {
      const data = await folder.pageOf<CutsData>("cuts", "a_net.tntp", tntp, `--source 1 --sink 2 -k 3${flags}`);
      const idOf = (name: string) => data.network.vertices.find((id) => String(id) === name)!;
      const request = { ...data.request, source: [idOf("3")], sink: [idOf("6")], budget: { slack: 2 } };
      const recipe = cutsRecipe(data, request);
      const shown = solveCuts(data, request);
      assert.deepEqual(shown.values, values);
      assert.deepEqual(shown.solutions.map((cut) => cut.length), values.map(() => 1));
      assert.deepEqual((await folder.answerTo(recipe)).values, values);
      assert.deepEqual(called(recipe, { network: data.network }).solutions, shown.solutions);
    }
  },
);

Deno.test("the command gives the matchings that are shown", { ignore }, async () => {
  using folder = new Folder();
  const markets: [object, Pair, { within: number } | { slack: number }][] = [
    [cyclicMarket(5), { left: "a0", right: "x1" }, { slack: Infinity }],
    [tiedMarket(12, 4), { left: "s0", right: tiedMarket(12, 4).left.s0[0] }, { within: 0.3 }],
  ];
  for (const [market, banned, budget] of markets) {
    const data = await folder.pageOf<MatchingsData>("matchings", "market.json", JSON.stringify(market), "-k 3");
    const kept = solveMatchings(data, data.request).solutions.slice(0, 1);
    const request = { ...data.request, budget, kept, forbid: [banned] };
    const keptTable = matchingsToCsv(data.market, kept, { summary: true });
    const { solutions } = await folder.answerTo(matchingsRecipe(data, request), keptTable);
    assert.equal(solutions.length, 3);
    assert.deepEqual(solutions, solveMatchings(data, request).solutions);
  }
});

Deno.test("the command gives the closed sets that are shown", { ignore }, async () => {
  using folder = new Folder();
  const values = oreBody(14, 6).join("\n");
  const data = await folder.pageOf<ClosuresData>("closures", "pit.dat", values, "--grid 14x1x6 --slope 45");
  const kept = solveClosures(data, data.request).solutions;
  const request = { ...data.request, k: 3, budget: { slack: 20 }, kept, require: [70], forbid: [7], keepBest: true };
  const { solutions } = await folder.answerTo(closuresRecipe(data, request), closuresToCsv(kept, data));
  assert.equal(solutions.length, 3);
  assert.deepEqual(solutions, solveClosures(data, request).solutions);
});
