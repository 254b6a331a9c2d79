/** Cuts within a budget between two districts, against a mixed-integer programme. */
import { alternatives, cutProblem } from "../../mod.ts";
import { twoDistricts } from "../inputs/flows.ts";
import { overlapByMip } from "../peers/highs.ts";
import { heading, row, whole } from "../table.ts";
import { time, timeOnce } from "../timing.ts";

const K = 5;
const SECONDS = 10;

export function districts(seed: number): void {
  heading("Five cuts within a budget", ["streets", "within", "overlap", "ms", "HiGHS's overlap", "HiGHS, ms"]);
  for (const [side, within] of [[10, 0.2], [15, 0.1], [20, 0.1], [30, 0.05], [50, 0.1]]) {
    const network = twoDistricts(side, seed);
    const solve = () => alternatives(cutProblem(network), { k: K, within, measure: "sum" });
    const { solutions, score, bound, optimal, best, slack } = solve();
    const ours = time(() => solve().score);
    let verdict = "none found";
    const theirs = timeOnce(() => {
      const { overlap, isProven } = overlapByMip(network, {
        k: solutions.length,
        most: best + slack,
        seconds: SECONDS,
      });
      if (Number.isFinite(overlap)) verdict = `${whole(overlap)}, ${isProven ? "proven" : "unproven"}`;
      return overlap;
    });
    const proof = optimal ? "proven" : `at least ${bound}`;
    row(whole(network.arcs.length), `${100 * within}%`, `${score}, ${proof}`, ours.ms, verdict, theirs.ms);
  }
}
