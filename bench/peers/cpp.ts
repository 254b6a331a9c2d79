/** Builds and runs the C++ peers. Each prints an optimum and the milliseconds that it took. */
import { spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Network } from "../../mod.ts";
import type { FlowArc, PricedArc } from "../inputs/flows.ts";
import { median, type Timed } from "../timing.ts";

/** A peer that this machine cannot build. */
export class MissingPeer extends Error {}

/** The time of the faster method, and its name. */
export interface Fastest extends Timed {
  method: string;
}

/** No method is waited for longer than this. */
const PATIENCE_MS = 60_000;

/** What a method gets beyond the best time so far, to start and to read its input. */
const GRACE_MS = 500;

/** The path of a peer's program, compiled if its source is newer. */
function built(name: string, packages: string, flags: string[] = []): string {
  const source = join(import.meta.dirname!, `${name}.cpp`);
  const folder = join(import.meta.dirname!, "..", "built");
  const program = join(folder, name);
  const builtAt = statSync(program, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (builtAt > statSync(source).mtimeMs) return program;
  mkdirSync(folder, { recursive: true });
  const { status } = spawnSync("g++", ["-O3", "-std=c++17", "-w", source, "-o", program, ...flags]);
  if (status !== 0) throw new MissingPeer(`it needs g++ and Debian's ${packages}`);
  return program;
}

/** Whichever method is faster on this input speaks for C++. One that cannot win any more is stopped. */
function fastest(program: string, methods: string[], args: string[], input: string | Uint8Array): Fastest {
  const run = (method: string, timeout = PATIENCE_MS): Fastest => {
    const { status, stdout } = spawnSync(program, [method, ...args], { input, timeout, encoding: "utf8" });
    const [value, ms] = status === 0 ? stdout.split(" ").map(Number) : [NaN, Infinity];
    return { value, ms, method };
  };
  let best = run(methods[0]);
  for (const method of methods.slice(1)) {
    const rival = run(method, Math.min(PATIENCE_MS, Math.ceil(best.ms) + GRACE_MS));
    if (rival.ms < best.ms) best = rival;
  }
  return { ...median(() => run(best.method), [best]), method: best.method };
}

/** The greatest diversity of k minimum cuts, where all capacities are 1. */
export function cppDiversity({ arcs }: Network, k: number, measure: string): Fastest {
  const input = arcs.map(({ from, to }) => `${from} ${to}\n`).join("");
  return fastest(built("diverse", "liblemon-dev"), ["simplex", "scaling"], [`${k}`, measure], input);
}

function cppFlow(arcs: readonly (FlowArc & { cost?: number })[], methods: string[], args: string[]): Fastest {
  const program = built("flows", "liblemon-dev and libmaxflow-dev", ["-I/usr/include/maxflow-3.0", "-lmaxflow"]);
  const numbers = new Int32Array(4 * arcs.length);
  arcs.forEach(({ from, to, capacity, cost = 0 }, a) => numbers.set([from, to, capacity, cost], 4 * a));
  return fastest(program, methods, args, new Uint8Array(numbers.buffer));
}

/** To try the likely winner first only saves waiting. */
export function cppMaxFlow(arcs: readonly FlowArc[], methods = ["trees", "preflow"]): Fastest {
  return cppFlow(arcs, methods, []);
}

export function cppMinCostFlow(arcs: readonly PricedArc[], amount: number): Fastest {
  return cppFlow(arcs, ["scaling", "simplex"], [`${amount}`]);
}
