/** `deno task bench [SUITE…] [--seed N]` prints the tables of docs/performance.md. */
import { join } from "node:path";
import { parseArgs } from "node:util";
import { scramble } from "../lib/base/random.ts";
import * as kd from "../mod.ts";
import { grid, ladder, line, randomMarket, rotatingMarket, tangle } from "./families.ts";
import { buildLemon, loadLinearSolver, textbookGaleShapley } from "./peers.ts";
import { heading, ratio, row, time, type Timed, timeOnce, times, whole } from "./timing.ts";

const flags = parseArgs({ options: { seed: { type: "string", default: "1" } }, allowPositionals: true });
const seed = Number(flags.values.seed), MEASURES = ["sum", "cov"] as const;

/** From arcs in memory to the k cuts themselves. */
function solve(network: kd.Network, options: kd.DiverseOptions<kd.CutArc>): number {
  return kd.diverse(kd.minCuts(network), { spread: false, ...options }).diversity;
}

function againstLemon(): void {
  const folder = Deno.makeTempDirSync(), lemon = buildLemon(folder);
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  if (!lemon) return console.log("\nLEMON is left out: it needs g++ and Debian's liblemon-dev.");
  heading("Against LEMON", "network", "arcs", "k", "sum, ms", "LEMON takes", "cov, ms", "LEMON takes");
  const logs = [0, 0], sizes = [[8000, 18, 10], [2000, 36, 30], [500, 100, 80]];
  for (const family of [tangle, ladder]) {
    for (const [routes, length, k] of sizes) {
      const network = family(routes, family === ladder ? length >> 1 : length, seed);
      const cells = MEASURES.flatMap((measure, i) => {
        const ours = time(() => solve(network, { k, measure })), slower = ratio(lemon(network, k, measure), ours);
        logs[i] += Math.log(slower) / (2 * sizes.length);
        return [ours.ms, times(slower)];
      });
      row(`${family.name} of ${whole(routes)}`, network.arcs.length, k, ...cells);
    }
  }
  row("geometric mean", "", "", ...logs.flatMap((log) => ["", times(Math.exp(log))]));
}

async function againstOtherMethods(): Promise<void> {
  const solveLinear = await loadLinearSolver();
  heading(
    "Against the reductions and an LP",
    "measure",
    "arcs",
    "k",
    "default, ms",
    "§4.1 takes",
    "§4.2 takes",
    "HiGHS takes",
  );
  for (const measure of MEASURES) {
    for (const [routes, k] of [[100, 10], [100, 30], [500, 10]]) {
      const network = tangle(routes, 24, seed);
      const by = (method: kd.Method): Timed => time(() => solve(network, { k, measure, method }));
      const linear = time(() => solveLinear(kd.potentialProblem(kd.minCuts(network), { k, measure })));
      const peers = [by("min-cost-flow"), by("max-flow"), linear], ours = by("auto");
      row(measure, network.arcs.length, k, ours.ms.toFixed(1), ...peers.map((peer) => times(ratio(peer, ours))));
    }
  }
}

function growth(): void {
  heading("Ten times the size", "network", "arcs", "ms", "peak memory, MB");
  for (const routes of [6500, 65_000]) {
    const args = ["run", "--allow-sys", join(import.meta.dirname!, "growth.ts"), `${routes}`, `${seed}`];
    const { stdout } = new Deno.Command(Deno.execPath(), { args, stderr: "inherit" }).outputSync();
    const { arcs, ms, megabytes } = JSON.parse(new TextDecoder().decode(stdout));
    row(`tangle of ${whole(routes)}`, arcs, ms, megabytes);
  }
}

function shapes(): void {
  heading("Other shapes and options", "problem", "k", "bare, ms", "with spread");
  const both = (name: string, k: number, work: (options: { k: number; spread: boolean }) => number): void => {
    const [bare, spread] = [false, true].map((spread) => time(() => work({ k, spread })));
    row(name, k, bare.ms, times(ratio(spread, bare)));
  };
  const cuts = (name: string, network: kd.Network, ks: number[], weight?: (arc: kd.CutArc) => number): void => {
    for (const k of ks) {
      both(`${name}, ${whole(network.arcs.length)} arcs`, k, (options) => solve(network, { ...options, weight }));
    }
  };
  const scattered = ({ index }: kd.CutArc): number => 1 + (scramble(index + seed) >>> 0) % 100;
  cuts("tangle", tangle(2000, 36, seed), [10, 50, 1000]);
  cuts("path", line(200_000), [10]);
  cuts("grid", grid(300), [10]);
  cuts("weighted tangle", tangle(2000, 36, seed), [10, 200], scattered);
  cuts("weighted path", line(200_000), [10], scattered);
  cuts("weighted grid", grid(150), [10], scattered);
  const streets = grid(100, seed), market = rotatingMarket(256);
  for (const k of [5, 50]) {
    both(
      `near-minimum cuts of a grid, ${whole(streets.arcs.length)} edges`,
      k,
      (options) => kd.nearMinCuts(streets, { ...options, penalty: 20 }).cost,
    );
  }
  both("market with 32,640 rotations", 10, (options) => kd.diverse(kd.stableMatchings(market), options).diversity);
}

function matchings(): void {
  heading("Ten matchings against one", "market", "ten diverse, ms", "one by Gale–Shapley, ms", "ratio");
  const market = randomMarket(2000, seed), one = time(() => textbookGaleShapley(market));
  const ten = time(() => kd.diverse(kd.stableMatchings(market), { k: 10 }).diversity);
  row("2,000 a side, complete lists", ten.ms, one.ms, times(ten.ms / one.ms));
}

/** It must be the first to solve anything in this process, while nothing has been compiled. */
function firstCall(): void {
  heading("The first call", "network", "arcs", "k", "first, ms", "later, ms");
  const network = tangle(8000, 18, seed), work = (): number => solve(network, { k: 10 }), first = timeOnce(work);
  time(work);
  row("tangle of 8,000", network.arcs.length, 10, first.ms, time(work).ms);
}

// A process inherits the peak memory of its parent, so `growth` comes while this one is small.
const SUITES = { growth, first: firstCall, lemon: againstLemon, methods: againstOtherMethods, shapes, matchings };
const unknown = flags.positionals.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined || !Number.isInteger(seed) || seed < 1) {
  console.error(`Usage: deno task bench [${Object.keys(SUITES).join("|")}]… [--seed N], where N is 1 or more`);
  Deno.exit(2);
}
for (const [name, suite] of Object.entries(SUITES)) {
  if (flags.positionals.length === 0 || flags.positionals.includes(name)) await suite();
}
