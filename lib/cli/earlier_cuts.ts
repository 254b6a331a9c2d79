/** An earlier cordon may no longer cut, as when a bypass has been built. It is then compared with its gaps closed. */

import { type CutArc, diverse, minCuts, type Network } from "../../mod.ts";
import { listed } from "../base/text.ts";
import type { SolutionsFile } from "../io/mod.ts";
import type { Job } from "./job.ts";
import type { Roads } from "./roads.ts";

/** Adds to each cut the cheapest arcs that it lacks, with a warning. */
export function withGapsClosed(
  job: Job,
  earlier: SolutionsFile<CutArc>,
  network: Network,
  roads: Roads,
): SolutionsFile<CutArc> {
  const warnings = [...earlier.warnings];
  const solutions = earlier.solutions.map((cut, i) => {
    const closed = new Set(cut.map(({ index }) => index));
    const arcs = network.arcs.map((arc, index) => closed.has(index) ? { ...arc, capacity: 0 } : arc);
    const [gaps] = diverse(minCuts({ ...network, arcs }, job.watch()), { k: 1 }).solutions;
    if (gaps.length > 0) {
      const added = listed(gaps, (arc) => roads.show(arc), 4);
      warnings.push(
        `the given cut ${earlier.numbers[i]} now leaves a path open, so it is compared with ${added} added`,
      );
    }
    return [...cut, ...gaps];
  });
  return { ...earlier, solutions, warnings };
}
