/** `deno task bench [SUITE…] [--seed N]` prints the tables of docs/performance.md. */
import { parseArgs } from "node:util";
import { MissingPeer } from "./peers/cpp.ts";
import { closures, pits } from "./suites/closures.ts";
import { districts } from "./suites/districts.ts";
import { againstLemon, firstCall, growth, matchings, methods, shapes, weighted } from "./suites/diverse.ts";
import { hardShapes, maxFlows, minCostFlows } from "./suites/flows.ts";
import { reading } from "./suites/reading.ts";

// A process inherits the peak memory of its parent, so the suites that measure it come while this one is small.
const SUITES: Record<string, (seed: number) => void | Promise<void>> = {
  growth,
  first: firstCall,
  pits,
  lemon: againstLemon,
  methods,
  weighted,
  shapes,
  matchings,
  "max-flow": maxFlows,
  hard: hardShapes,
  "min-cost-flow": minCostFlows,
  closures,
  districts,
  reading,
};

const { values, positionals } = parseArgs({ options: { seed: { type: "string" } }, allowPositionals: true });
const seed = Number(values.seed ?? 1);
if (!positionals.every((name) => Object.hasOwn(SUITES, name)) || !Number.isInteger(seed) || seed < 1) {
  console.error(`Usage: deno task bench [${Object.keys(SUITES).join("|")}]… [--seed N], where N is 1 or more`);
  Deno.exit(2);
}
for (const [name, suite] of Object.entries(SUITES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  try {
    await suite(seed);
  } catch (error) {
    if (!(error instanceof MissingPeer)) throw error;
    console.log(`\nThe suite ${name} is left out: ${error.message}`);
  }
}
