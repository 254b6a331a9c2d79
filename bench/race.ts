import type { Fastest } from "./peers/cpp.ts";
import { heading, meanAndWorst, row, times } from "./table.ts";
import { ratio, type Timed } from "./timing.ts";

/** One input, solved by us, by C++, and by `or-tools-wasm`. */
export interface Heat {
  arcs: number;
  ours: Timed;
  theirs: Fastest;
  orTools: Timed;
}

/** Prints a table of heats. Each makes its own input, so that only one is in memory at a time. */
export function race(title: string, heats: Record<string, () => Heat>): void {
  const results = Object.entries(heats).map(([name, heat]) => ({ name, ...heat() }));
  const cpp = results.map(({ theirs, ours }) => ratio(theirs, ours));
  const wasm = results.map(({ orTools, ours }) => ratio(orTools, ours));
  heading(title, ["input", "arcs", "ms", "or-tools-wasm takes", "C++ takes", "by"]);
  for (const [i, { name, arcs, ours, theirs }] of results.entries()) {
    row(name, arcs, ours.ms, times(wasm[i]), times(cpp[i]), theirs.method);
  }
  row("mean (worst)", "", "", meanAndWorst(wasm), meanAndWorst(cpp), "");
}
