/** `deno task bench [SUITE…] [--seed N] [--write]` prints the tables of docs/performance.md, or renews them. */
import { parseArgs } from "node:util";
import { writeTables } from "./page.ts";
import { MissingPeer } from "./peers/cpp.ts";
import { command } from "./suites/command.ts";
import { districts } from "./suites/districts.ts";
import { againstLemon, methods, weighted } from "./suites/diverse.ts";
import { growth, maxFlows, minCostFlows } from "./suites/flows.ts";
import { searches } from "./suites/searches.ts";
import { ties } from "./suites/ties.ts";
import { TABLES, whole } from "./table.ts";

const SUITES: Record<string, (seed: number) => void | Promise<void>> = {
  command,
  lemon: againstLemon,
  methods,
  weighted,
  "max-flow": maxFlows,
  "min-cost-flow": minCostFlows,
  growth,
  districts,
  searches,
  ties,
};

const options = { seed: { type: "string" }, write: { type: "boolean" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const seed = Number(values.seed ?? 1);
if (!positionals.every((name) => Object.hasOwn(SUITES, name)) || !Number.isInteger(seed) || seed < 1) {
  console.error(
    `Usage: deno task bench [${Object.keys(SUITES).join("|")}]… [--seed N] [--write], where N is 1 or more`,
  );
  Deno.exit(2);
}
for (const [name, suite] of Object.entries(SUITES)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const start = performance.now();
  TABLES.clear();
  try {
    await suite(seed);
    if (values.write) writeTables(TABLES);
    console.error(`\nThe suite ${name} took ${whole((performance.now() - start) / 1000)} s.`);
  } catch (error) {
    if (!(error instanceof MissingPeer)) throw error;
    console.log(`\nThe suite ${name} is left out: ${error.message}`);
  }
}
