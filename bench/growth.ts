/** Solves one network in a process of its own, so that the peak of memory is this problem's. */
import process from "node:process";
import { diverse, minCuts } from "../mod.ts";
import { tangle } from "./families.ts";
import { time } from "./timing.ts";

const [routes, seed] = Deno.args.map(Number), network = tangle(routes, 28, seed);
const { ms } = time(() => diverse(minCuts(network), { k: 10, spread: false }).diversity);
console.log(JSON.stringify({ arcs: network.arcs.length, ms, megabytes: process.resourceUsage().maxRSS / 1024 }));
