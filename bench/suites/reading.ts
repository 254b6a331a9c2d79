/** From the text of a file to a network. */
import { seededRandom, shuffle } from "../../lib/base/random.ts";
import { readNetwork } from "../../lib/io/mod.ts";
import { type FlowArc, town } from "../inputs/flows.ts";
import { heading, row } from "../table.ts";
import { areEnough, medianOf, type Timed } from "../timing.ts";

const numbered = (v: number): string => `${v}`;
const named = (v: number): string => `junction ${v}`;

function csvOf(arcs: FlowArc[], name: (v: number) => string): string {
  return `from,to,capacity\n${
    arcs.map(({ from, to, capacity }) => `${name(from)},${name(to)},${capacity}\n`).join("")
  }`;
}

export async function reading(seed: number): Promise<void> {
  heading("Reading files", ["file", "arcs", "MB", "ms"]);
  const arcs = town(523, seed);
  const files = [
    ["CSV, numbered vertices", arcs, numbered],
    ["CSV, named vertices", arcs, named],
    ["CSV, named vertices, rows in random order", shuffle([...arcs], seededRandom(seed)), named],
  ] as const;
  for (const [title, rows, name] of files) {
    const text = csvOf(rows, name);
    const runs: Timed[] = [];
    while (!areEnough(runs)) {
      const start = performance.now();
      const { lines } = await readNetwork(text, { name: "town.csv", source: name(0), sink: name(1) });
      runs.push({ value: lines.length, ms: performance.now() - start });
    }
    const { value, ms } = medianOf(runs);
    row(title, value, text.length / 1e6, ms);
  }
}
