/** `--penalty`: cuts with the least total of capacity and penalised overlap. */

import { type CutArc, nearMinCuts, type Network, type Restriction } from "../../mod.ts";
import { counted } from "../base/text.ts";
import type { Job, Report } from "./job.ts";
import { figure, headline, listSolutions, type Wording } from "./wording.ts";

export function withPenalty(
  { args, k, watch }: Job,
  network: Network,
  limits: Restriction<CutArc>,
  wording: Wording<CutArc>,
): Report<CutArc> {
  const penalty = args.amount("penalty")!;
  const result = nearMinCuts(network, { k, penalty, ...limits, ...watch() });
  const { minimum, cost, capacities, overlap, diversity, distinct, resolution, solutions } = result;
  const charge = overlap > 0 ? `, plus ${counted(overlap, "overlap")} at ${figure(penalty)}` : ", with no overlap";
  const hint = "For more variety, raise --penalty; or ask for different cuts with --within in its place";
  return {
    json: { capacity: minimum, resolution, cost, capacities, overlap, diversity, distinct, solutions },
    lines: () => [
      `${headline(k, distinct, "cut")} A minimum cut has capacity ${figure(minimum)}.`,
      `Cost ${figure(cost)} (their capacities${charge}), the least possible. Diversity ${figure(diversity)}.`,
      "",
      ...listSolutions(solutions, wording, { detail: (i) => `capacity ${figure(capacities[i])}` }),
    ],
    notes: () => distinct < k && minimum > 0 ? [hint] : [],
  };
}
