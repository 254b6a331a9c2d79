import type { Fastest } from "./peers/cpp.ts";
import { heading, meanAndWorst, row, times } from "./table.ts";
import { ratio, type Timed } from "./timing.ts";

/** One input, solved by us and by C++. */
export interface Heat {
  arcs: number;
  ours: Timed;
  theirs: Fastest;
}

/** Prints a table of heats. Each makes its own input, so that only one is in memory at a time. */
export function race(title: string, heats: Record<string, () => Heat>): void {
  heading(title, ["input", "arcs", "ms", "C++ takes", "by"]);
  const ratios = Object.entries(heats).map(([name, heat]) => {
    const { arcs, ours, theirs } = heat();
    const slower = ratio(theirs, ours);
    row(name, arcs, ours.ms, times(slower), theirs.method);
    return slower;
  });
  row("mean (worst)", "", "", meanAndWorst(ratios), "");
}
