/** What a user waits for: a new process that reads a file, solves with default options, and prints the answer. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BENCHES, noisyDiscs, orebody } from "../inputs/closures.ts";
import { layers } from "../inputs/flows.ts";
import { upTo } from "../inputs/tied.ts";
import { heading, row } from "../table.ts";
import { median, timeOnce } from "../timing.ts";

const COMMAND = join(import.meta.dirname!, "../../lib/cli/mod.ts");
const PEAK_MEMORY = join(import.meta.dirname!, "../peak_memory.ts");

/** Runs the command, and gives its peak memory in megabytes. */
function run(args: string[]): number {
  const options = { encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stderr } = spawnSync(
    Deno.execPath(),
    ["run", "-A", "--preload", PEAK_MEMORY, COMMAND, ...args],
    options,
  );
  if (status !== 0) throw new Error(`kdiverse ${args.join(" ")} failed: ${stderr}`);
  return Number(stderr.trim().split("\n").at(-1)) / 1024;
}

function pitFile(seed: number): string[] {
  return Array.from(orebody(120, seed).values, String);
}

function imageFile(seed: number): string[] {
  const side = 1000;
  const greys = noisyDiscs(side, seed).values.map((value) => value + 128);
  return upTo(side).map((y) => greys.subarray(y * side, (y + 1) * side).join());
}

function edgeFile(seed: number): string[] {
  const name = (v: number): string => ["s", "t"][v] ?? `junction ${v}`;
  const rows = layers(10_000, 34, seed).map(({ from, to, capacity }) => `${name(from)},${name(to)},${capacity}`);
  return ["from,to,capacity", ...rows];
}

export function command(seed: number): void {
  const folder = Deno.makeTempDirSync();
  const saved = (name: string, lines: string[]): string => {
    Deno.writeTextFileSync(join(folder, name), `${lines.join("\n")}\n`);
    return join(folder, name);
  };
  try {
    const pit = ["closures", saved("pit.txt", pitFile(seed)), "--grid", `120x120x${BENCHES}`, "--slope", "45"];
    const image = ["closures", saved("image.csv", imageFile(seed)), "--threshold", "128", "--smooth", "20"];
    const edges = ["cuts", saved("edges.csv", edgeFile(seed)), "--source", "s", "--sink", "t"];
    const jobs = {
      "nothing but the version": ["--version"],
      "the best pit of 345,600 blocks": pit,
      "five pits within 1%": [...pit, "-k", "5", "--within", "1%"],
      "the best outline in 1000 × 1000 pixels": image,
      "a minimum cut of a million named arcs": [...edges, "-k", "1"],
    };
    heading("The command", ["job", "ms", "peak memory, MB"]);
    run(["--version"]); // Deno compiles the command once, and keeps the result.
    for (const [name, args] of Object.entries(jobs)) {
      const { ms, value: megabytes } = median(() => timeOnce(() => run(args)));
      row(name, ms, megabytes);
    }
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
